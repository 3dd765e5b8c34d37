#include <assert.h>
#include <openssl/bn.h>
#include <openssl/evp.h>
#include <openssl/pem.h>
#include <openssl/ssl.h>
#include <string.h>

static EVP_PKEY *new_key(void) {
  EVP_PKEY *key = NULL;
  EVP_PKEY_CTX *context = EVP_PKEY_CTX_new_id(EVP_PKEY_ED25519, NULL);
  if (context && EVP_PKEY_keygen_init(context) == 1)
    EVP_PKEY_keygen(context, &key);
  EVP_PKEY_CTX_free(context);
  return key;
}

static EVP_PKEY *through_pem(EVP_PKEY *key) {
  BIO *memory = BIO_new(BIO_s_mem());
  EVP_PKEY *copy = NULL;
  if (memory && PEM_write_bio_PrivateKey(memory, key, NULL, NULL, 0, NULL, NULL))
    copy = PEM_read_bio_PrivateKey(memory, NULL, NULL, NULL);
  BIO_free(memory);
  return copy;
}

static EVP_PKEY *keeps_what_is_lent(EVP_PKEY *key) {
  X509 *certificate = X509_new();
  EVP_PKEY *lent = NULL;
  if (certificate && X509_set_pubkey(certificate, key) && (lent = X509_get0_pubkey(certificate)))
    EVP_PKEY_up_ref(lent);
  X509_free(certificate);
  return lent;
}

static void chains(int wholly) {
  BIO *memory = BIO_new(BIO_s_mem()), *base64 = BIO_new(BIO_f_base64());
  BIO_push(base64, memory);
  BIO_write(base64, "abc", 3);
  if (wholly) {
    BIO_free_all(base64);
  } else {
    BIO_free(base64);
    BIO_free(memory);
  }
}

static void connection(void) {
  SSL_CTX *context = SSL_CTX_new(TLS_client_method());
  if (!context)
    return;
  SSL_CTX_set_min_proto_version(context, TLS1_2_VERSION);
  SSL *ssl = SSL_new(context);
  SSL_CTX_free(context);
  BIO *bio = ssl ? BIO_new(BIO_s_mem()) : NULL;
  if (bio) {
    SSL_set_bio(ssl, bio, bio);
    BIO_puts(bio, "still the connection's");
    SSL_set_tlsext_host_name(ssl, "localhost");
  }
  SSL_free(ssl);
}

static int encrypts(int padding) {
  unsigned char key[32] = {0}, iv[16] = {0}, plain[20] = {0}, secret[32];
  int count = 0, rest = 0;
  EVP_CIPHER_CTX *context = EVP_CIPHER_CTX_new();
  int done = context && EVP_EncryptInit_ex(context, EVP_aes_256_cbc(), NULL, key, iv) &&
             EVP_CIPHER_CTX_set_padding(context, padding) &&
             EVP_EncryptUpdate(context, secret, &count, plain, padding ? 20 : 16) &&
             EVP_EncryptFinal_ex(context, secret + count, &rest);
  EVP_CIPHER_CTX_free(context);
  return done ? count + rest : -1;
}

static int numbers(void) {
  BIGNUM *a = NULL, *b = BN_bin2bn((const unsigned char *)"\1", 1, NULL);
  int same = b && BN_hex2bn(&a, "02") && BN_hex2bn(&a, "01") && BN_cmp(a, b) == 0;
  BN_free(a);
  BN_free(b);
  return same;
}

int main(void) {
  EVP_PKEY *key = new_key();
  assert(key);
  EVP_PKEY_free(through_pem(key));
  EVP_PKEY_free(keeps_what_is_lent(key));
  EVP_PKEY_free(key);
  chains(0);
  chains(1);
  connection();
  unsigned char data[3];
  assert(EVP_DecodeBlock(data, (const unsigned char *)"  YWJj\r\n", 8) == 3);
  assert(encrypts(1) == 32 && encrypts(0) == 16 && numbers());
  return 0;
}
