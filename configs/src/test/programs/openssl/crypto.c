#include <openssl/bio.h>
#include <openssl/bn.h>
#include <openssl/crypto.h>
#include <openssl/rand.h>
#include <openssl/sha.h>
#include <stdlib.h>

int key_checked(unsigned char *key) { return RAND_bytes(key, 32) == 1; }
void key_unchecked(unsigned char *key) { RAND_bytes(key, 32); } // expect: unused-result

void one_shot(const unsigned char *data, size_t size) {
  unsigned char digest[SHA_DIGEST_LENGTH];
  SHA1(data, size, digest);
  SHA256(data, size, digest); // expect: out-of-bounds
}

void own_allocator(const BIGNUM *number) {
  OPENSSL_free(BN_bn2hex(number));
  free(OPENSSL_malloc(8)); // expect: memory-wrong-release
}

int file_lost(char *line) {
  BIO *file = BIO_new_file("key.pem", "r"); // expect: openssl-object-leak
  if (!file || BIO_gets(file, line, 80) <= 0)
    return 0;
  return BIO_free(file);
}

void chained(void) {
  BIO *filter = BIO_new(BIO_f_null());
  BIO_free_all(BIO_push(filter, BIO_new(BIO_s_mem())));
}
