# OpenSSL 1.1 and 3: objects that must be freed, the sizes of output buffers, results that must be checked, and TLS input.
include:
  - ./checks.yaml
  - ./openssl/bio.yaml
  - ./openssl/crypto.yaml
  - ./openssl/evp.yaml
  - ./openssl/ssl.yaml

checks:
  - id: openssl-object-leak
    message: An OpenSSL object is never freed
    cwe: 401
    help: It may hold key material, which only its free function wipes. Free it on every path.
  - id: openssl-object-double-release
    message: An OpenSSL object is freed twice
    cwe: 415
    severity: error
    help: Free it once. Calls such as SSL_set_bio and BIO_push take over the objects that they are given.
  - id: openssl-object-use-after-release
    message: An OpenSSL object is used after it was freed
    cwe: 416
    severity: error
    help: Free it after its last use, or take a reference with its up_ref function.
  - id: openssl-object-wrong-release
    message: An OpenSSL object is freed by the function for another type
    cwe: 762
    severity: error
    help: Pair each TYPE_new with TYPE_free.
  - id: openssl-object-order
    message: A digest or cipher context is used before it is initialized, or after it was finished
    cwe: 666
    help: Call Init, then Update, then Final. After Final, call Init again.
