# OpenSSL 1.1 and 3: counted objects, the sizes of output buffers, results that must be checked, and TLS input.
#
# The manual's naming gives the ownership: `get0` lends, `get1`, `dup` and `new` give a reference, `set0` and `add0` take
# one, and `set1` and `add1` take their own. A call under `use` keeps none of the objects that it is given.
include:
  - ./checks.yaml
  - ./libraries.yaml
  - ./openssl/bio.yaml
  - ./openssl/bn.yaml
  - ./openssl/ciphers.yaml
  - ./openssl/crypto.yaml
  - ./openssl/digests.yaml
  - ./openssl/keys.yaml
  - ./openssl/pem.yaml
  - ./openssl/ssl.yaml
  - ./openssl/x509.yaml

checks:
  - id: openssl-object-leak
    message: An OpenSSL object is never freed
    cwe: 401
    help: It may hold key material, which only its free function wipes. Free it on every path.
  - id: openssl-object-double-release
    message: An OpenSSL object is freed twice
    cwe: 415
    severity: error
    help: Free each reference once. SSL_set_bio and the set0 calls take one over, and BIO_free_all frees a whole chain.
  - id: openssl-object-use-after-release
    message: An OpenSSL object is used after it was freed
    cwe: 416
    severity: error
    help: Free it after its last use, or take a reference with its up_ref function.
  - id: openssl-object-wrong-release
    message: An OpenSSL object that is only lent is freed, or one is freed by the function for another type
    cwe: 762
    severity: error
    help: Pair each TYPE_new with TYPE_free. To keep what a get0 call lends, take a reference with its up_ref function.
  - id: openssl-object-order
    message: A digest or cipher context is used before it is initialized, or after it was finished
    cwe: 666
    help: Call Init, then Update, then Final. After Final, call Init again.
