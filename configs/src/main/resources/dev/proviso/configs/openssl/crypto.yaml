# <openssl/crypto.h>, <openssl/rand.h>, <openssl/err.h>, <openssl/bn.h> and the one-shot digests.
defaults:
  mode: function

summaries:
  # Behind OPENSSL_malloc and its kin.
  - call: CRYPTO_malloc(size, file, line)
    allocates: {bytes: size, content: uninitialized}
  - call: CRYPTO_zalloc(size, file, line)
    allocates: {bytes: size, content: zero}
  - call: CRYPTO_strdup(s, file, line)
    allocates: {content: unknown}
  - call: CRYPTO_free(block, file, line)
  - call: CRYPTO_clear_free(block, size, file, line)
    requires: block == null || size <= bytes(block)
  - call: OPENSSL_cleanse(buf, size)
    fills: {to: buf, value: 0, count: size}
  - call: CRYPTO_memcmp(a, b, size)
    must-use: true
    pure: true
    reads: {a: size, b: size}

  # After a failure the buffer holds nothing random.
  - call:
      - RAND_bytes(buf, size)
      - RAND_priv_bytes(buf, size)
    must-use: true
    writes: {buf: size}
    ensures: return in -1..1
  - call: RAND_seed(buf, size)
    reads: {buf: size}

  - call: [ERR_get_error(), ERR_peek_error(), ERR_clear_error()]
  - call: ERR_print_errors_fp(stream)
    requires: stream != null
  - call: ERR_error_string(code, buf)
    writes:
      buf: "known(buf == null) ? 0 : 256"
    ensures: return != null
  - call: ERR_error_string_n(code, buf, size)
    writes: {buf: size}

  # A null digest goes to a static buffer.
  - call: MD5(data, size, digest)
    reads: {data: size}
    writes:
      digest: "known(digest == null) ? 0 : 16"
  - call: SHA1(data, size, digest)
    reads: {data: size}
    writes:
      digest: "known(digest == null) ? 0 : 20"
  - call: SHA256(data, size, digest)
    reads: {data: size}
    writes:
      digest: "known(digest == null) ? 0 : 32"
  - call: SHA384(data, size, digest)
    reads: {data: size}
    writes:
      digest: "known(digest == null) ? 0 : 48"
  - call: SHA512(data, size, digest)
    reads: {data: size}
    writes:
      digest: "known(digest == null) ? 0 : 64"

  - call: &numbers [BN_new(), BN_secure_new(), BN_dup(n)]
    allocates: {content: unknown}
  - call: BN_CTX_new()
    allocates: {content: unknown}
  - call: [BN_bn2hex(n), BN_bn2dec(n)]
    requires: n != null
    allocates: {content: unknown}
  - call: [BN_free(n), BN_clear_free(n), BN_CTX_free(context)]
  - call: BN_num_bits(n)
    requires: n != null
    ensures: return >= 0
  - call: BN_bn2binpad(n, buf, size)
    requires: n != null
    writes: {buf: size}
    ensures: return == size || return == -1

propagators:
  - call: CRYPTO_strdup(s, file, line)
    from: s
    to: return

resources:
  - id: memory
    acquire:
      - call:
          - CRYPTO_malloc(size, file, line)
          - CRYPTO_zalloc(size, file, line)
          - CRYPTO_strdup(s, file, line)
          - BN_bn2hex(n)
          - BN_bn2dec(n)
        value: return
        when: return != null
        kind: OPENSSL_malloc
    release:
      - call:
          - CRYPTO_free(block, file, line)
          - CRYPTO_clear_free(block, size, file, line)
        value: block
        kind: OPENSSL_malloc
  - id: openssl-object
    noun: OpenSSL object
    acquire:
      - {call: *numbers, value: return, when: return != null, kind: BN}
      - {call: BN_CTX_new(), value: return, when: return != null, kind: BN_CTX}
    release:
      - {call: [BN_free(n), BN_clear_free(n)], value: n, kind: BN}
      - {call: BN_CTX_free(context), value: context, kind: BN_CTX}
