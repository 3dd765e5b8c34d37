# <openssl/crypto.h>, <openssl/rand.h>, <openssl/err.h>, <openssl/objects.h>, stacks and engines.
defaults:
  mode: function

constants:
  PROVISO_ALLOCATION_LIMIT: 0x40000000

summaries:
  # Behind OPENSSL_malloc and its kin.
  - call: CRYPTO_malloc(size, file, line)
    allocates: {bytes: size, content: uninitialized}
  - call: CRYPTO_zalloc(size, file, line)
    allocates: {bytes: size, content: zero}
  - call: CRYPTO_realloc(block, size, file, line)
    must-use: true
    cases:
      - when: "!known(size == 0)"
        allocates: {bytes: size}
        copies:
          from: block
          to: return
          count: "known(block == null) ? 0 : min(bytes(block), size)"
      - when: known(size == 0)
        ensures: return == null
  - call:
      - CRYPTO_strdup(s, file, line)
      - CRYPTO_strndup(s, size, file, line)
    allocates: {content: unknown}
  - call: CRYPTO_memdup(s, size, file, line)
    allocates: {bytes: size}
    copies: {from: s, to: return, count: "known(s == null) ? 0 : size"}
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

  - call: [ERR_get_error(), ERR_peek_error(), ERR_peek_last_error(), ERR_new(), ERR_clear_error()]
  - call: ERR_print_errors_fp(stream)
    requires: stream != null
  - call: ERR_error_string(code, buf)
    writes:
      buf: "known(buf == null) ? 0 : 256"
    ensures: return != null
  - call: ERR_error_string_n(code, buf, size)
    writes: {buf: size}

  - call: [ERR_reason_error_string(code), ERR_lib_error_string(code), ERR_print_errors(bio)]
  - call: ERR_set_debug(file, line, function)
    keeps: [file, function]
  - call: ERR_set_error(library, reason, format, ...)
    format: {print: format}

  - call: [OpenSSL_version_num(), OBJ_obj2nid(object), OBJ_nid2sn(nid), OBJ_nid2ln(nid)]
    pure: true
  - call: OpenSSL_version(part)
    ensures: return != null
  - call: [OBJ_txt2nid(text), OBJ_sn2nid(text), OBJ_ln2nid(text)]
    strings: text
    ensures: return >= 0
  # Like snprintf, it returns the length of the whole text.
  - call: OBJ_obj2txt(buf, size, object, numeric)
    writes:
      buf: "known(buf == null) ? 0 : max(size, 0)"
  - call:
      - OPENSSL_init_crypto(options, settings)
      - OPENSSL_init_ssl(options, settings)
      - RAND_status()
      - RAND_poll()
      - ENGINE_register_all_complete()
    ensures: return in 0..1
  - call: ENGINE_load_builtin_engines()

  # Behind the sk_TYPE macros. Whether a stack owns its items is up to the code that frees it.
  - call: &stacks [OPENSSL_sk_new_null(), OPENSSL_sk_new(compare)]
    allocates: {content: unknown}
  - call: OPENSSL_sk_num(stack)
    ensures: return >= -1 && (!known(stack != null) || return >= 0)
  - call:
      - OPENSSL_sk_push(stack, item)
      - OPENSSL_sk_unshift(stack, item)
      - OPENSSL_sk_insert(stack, item, index)
    keeps: item
  - call:
      - OPENSSL_sk_value(stack, index)
      - OPENSSL_sk_delete(stack, index)
      - OPENSSL_sk_pop(stack)
      - OPENSSL_sk_shift(stack)
      - OPENSSL_sk_free(stack)
      - OPENSSL_sk_pop_free(stack, free)

  # ENGINE_init takes a second kind of reference, which keeps the engine alive until ENGINE_finish.
  - call: ENGINE_by_id(name)
    cases:
      - allocates: {content: unknown}
        ensures: return != null
      - ensures: return == null
        note: Assuming that there is no such engine
  - call: ENGINE_init(engine)
    must-use: true
    ensures: return in 0..1
  - call:
      - ENGINE_finish(engine)
      - ENGINE_free(engine)
      - ENGINE_ctrl_cmd_string(engine, command, argument, optional)

propagators:
  - call:
      - CRYPTO_strdup(s, file, line)
      - CRYPTO_strndup(s, size, file, line)
    from: s
    to: return

sinks:
  - id: untrusted-allocation-size
    call:
      - CRYPTO_malloc(size, file, line)
      - CRYPTO_zalloc(size, file, line)
      - CRYPTO_realloc(block, size, file, line)
    at: size
    unless: size <= PROVISO_ALLOCATION_LIMIT
    ignore-labels: [stdin, file, environment, arguments]
  - {id: format-string, call: "ERR_set_error(library, reason, format, ...)", at: format}
  - {id: untrusted-search-path, call: ENGINE_by_id(name), at: name, ignore-labels: [file, environment, arguments]}

resources:
  - id: memory
    acquire:
      - call:
          - CRYPTO_malloc(size, file, line)
          - CRYPTO_zalloc(size, file, line)
          - CRYPTO_realloc(block, size, file, line)
          - CRYPTO_strdup(s, file, line)
          - CRYPTO_strndup(s, size, file, line)
          - CRYPTO_memdup(s, size, file, line)
        value: return
        when: return != null
        kind: OPENSSL_malloc
    release:
      - call:
          - CRYPTO_free(block, file, line)
          - CRYPTO_clear_free(block, size, file, line)
        value: block
        kind: OPENSSL_malloc
      - call: CRYPTO_realloc(block, size, file, line)
        value: block
        when: return != null || known(size == 0)
        kind: OPENSSL_malloc
    borrow:
      - call: [ERR_reason_error_string(code), ERR_lib_error_string(code), OBJ_nid2sn(nid), OBJ_nid2ln(nid)]
        value: return
        when: return != null
  - id: openssl-object
    noun: OpenSSL object
    acquire:
      - {call: *stacks, value: return, when: return != null}
      - {call: ENGINE_by_id(name), value: return, when: return != null}
    retain:
      - {call: ENGINE_init(engine), value: engine, when: return == 1}
    release:
      - {call: [OPENSSL_sk_free(stack), "OPENSSL_sk_pop_free(stack, free)"], value: stack}
      - {call: [ENGINE_free(engine), ENGINE_finish(engine)], value: engine}
    borrow:
      - call:
          pattern: (ASN1|BIO|CMS|DH|DSA|EC|ECDSA|EVP|OCSP|PKCS7|PKCS12|RSA|SSL|X509)_(\w+_)?get0(_\w+)?
        value: return
        when: return != null
