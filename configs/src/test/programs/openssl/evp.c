#include <openssl/evp.h>

int hashed(const void *data, size_t size, unsigned char *out) {
  unsigned char digest[32];
  unsigned length;
  EVP_MD_CTX *context = EVP_MD_CTX_new();
  int done = context && EVP_DigestInit_ex(context, EVP_sha256(), NULL) && EVP_DigestUpdate(context, data, size) &&
             EVP_DigestFinal_ex(context, digest, &length);
  EVP_MD_CTX_free(context);
  return done ? digest[length - 1] : -1;
}

int digest_too_large(EVP_MD_CTX *context) {
  unsigned char digest[32];
  if (!EVP_DigestInit_ex(context, EVP_sha512(), NULL))
    return 0;
  return EVP_DigestFinal_ex(context, digest, NULL); // expect: out-of-bounds
}

int lost_on_failure(void) {
  EVP_MD_CTX *context = EVP_MD_CTX_new(); // expect: openssl-object-leak
  if (!context || !EVP_DigestInit_ex(context, EVP_sha256(), NULL))
    return 0;
  EVP_MD_CTX_free(context);
  return 1;
}

void never_initialized(const void *data) {
  EVP_MD_CTX *context = EVP_MD_CTX_new();
  if (context)
    EVP_DigestUpdate(context, data, 8); // expect: openssl-object-order
  EVP_MD_CTX_free(context);
}

void tag_unchecked(EVP_CIPHER_CTX *context, unsigned char *text) {
  int length;
  EVP_DecryptFinal_ex(context, text, &length); // expect: unused-result
}

int output_too_small(EVP_CIPHER_CTX *context, const unsigned char *input) {
  unsigned char output[16];
  int length;
  return EVP_EncryptUpdate(context, output, &length, input, 64); // expect: out-of-bounds
}

void encoded(const unsigned char *data) {
  unsigned char text[16];
  EVP_EncodeBlock(text, data, 9);
  EVP_EncodeBlock(text, data, 12); // expect: out-of-bounds
}
