# Digests, MACs, signatures over a digest, and Base64: <openssl/evp.h>, <openssl/hmac.h> and the one-shot digests.
#
# An algorithm's output size is kept in the ghost field $size, and Init hands it to the context.
defaults:
  mode: function

summaries:
  - {call: EVP_md5(), pure: true, sets: {return->$size: 16}, ensures: return != null}
  - {call: EVP_sha1(), pure: true, sets: {return->$size: 20}, ensures: return != null}
  - {call: EVP_sha224(), pure: true, sets: {return->$size: 28}, ensures: return != null}
  - {call: [EVP_sha256(), EVP_sha3_256()], pure: true, sets: {return->$size: 32}, ensures: return != null}
  - {call: EVP_sha384(), pure: true, sets: {return->$size: 48}, ensures: return != null}
  - {call: [EVP_sha512(), EVP_sha3_512()], pure: true, sets: {return->$size: 64}, ensures: return != null}

  - call: EVP_get_digestbyname(name)
    strings: name
  - call: EVP_MD_fetch(library, name, properties)
    strings: name
    allocates: {content: unknown}
  - call: EVP_MD_get_size(algorithm)
    cases:
      - when: known(algorithm->$size in 1..64)
        ensures: return == algorithm->$size
      - when: "!known(algorithm->$size in 1..64)"
        ensures: return in -1..64
  - call: [EVP_MD_get_block_size(algorithm), EVP_MD_get_type(algorithm), EVP_MD_get0_name(algorithm)]
    pure: true
  - call: EVP_MD_CTX_get0_md(context)
    sets: {return->$size: context->$size}

  - call: [EVP_MD_CTX_new(), HMAC_CTX_new(), EVP_MAC_CTX_new(algorithm), "EVP_MAC_fetch(library, name, properties)"]
    allocates: {content: unknown}
  - call: [
      EVP_MD_CTX_free(object), EVP_MD_CTX_reset(object), EVP_MD_free(object), HMAC_CTX_free(object),
      HMAC_CTX_reset(object), EVP_MAC_free(object), EVP_MAC_CTX_free(object)]

  - call: &init
      - EVP_DigestInit(context, algorithm)
      - EVP_DigestInit_ex(context, algorithm, engine)
      - EVP_DigestInit_ex2(context, algorithm, parameters)
    must-use: true
    requires: context != null
    # A null algorithm starts over with the same one.
    sets:
      context->$size: "known(algorithm == null) ? context->$size : algorithm->$size"
    ensures: return in 0..1
  - call: &copying
      - EVP_MD_CTX_copy(context, original)
      - EVP_MD_CTX_copy_ex(context, original)
    requires: context != null
    sets: {context->$size: original->$size}
    ensures: return in 0..1
  - call: &update
      - EVP_DigestUpdate(context, data, size)
      - EVP_DigestSignUpdate(context, data, size)
      - EVP_DigestVerifyUpdate(context, data, size)
    requires: context != null
    reads: {data: size}
    ensures: return in 0..1
  - call: &final
      - EVP_DigestFinal(context, digest, length)
      - EVP_DigestFinal_ex(context, digest, length)
    must-use: true
    requires: context != null
    writes: {digest: context->$size}
    sets: {"length[0]": context->$size}
    ensures: return in 0..1
  - call: EVP_Digest(data, size, digest, length, algorithm, engine)
    must-use: true
    reads: {data: size}
    writes: {digest: algorithm->$size}
    sets: {"length[0]": algorithm->$size}
    ensures: return in 0..1
  - call: HMAC(algorithm, key, key_size, data, size, digest, length)
    reads: {data: size}
    requires: key == null || key_size <= bytes(key)
    writes:
      digest: "known(digest == null) ? 0 : algorithm->$size"
    sets: {"length[0]": algorithm->$size}
  - call: PKCS5_PBKDF2_HMAC(password, password_size, salt, salt_size, rounds, algorithm, size, key)
    must-use: true
    requires: rounds >= 1
    reads: {salt: salt_size}
    writes: {key: size}
    ensures: return in 0..1

  - call: HMAC_Init_ex(context, key, key_size, algorithm, engine)
    requires: [context != null, key == null || key_size <= bytes(key)]
    sets:
      context->$size: "known(algorithm == null) ? context->$size : algorithm->$size"
    ensures: return in 0..1
  - call:
      - HMAC_Update(context, data, size)
      - EVP_MAC_update(context, data, size)
    requires: context != null
    reads: {data: size}
    ensures: return in 0..1
  - call: HMAC_Final(context, digest, length)
    requires: context != null
    writes: {digest: context->$size}
    sets: {"length[0]": context->$size}
    ensures: return in 0..1

  # A null digest goes to a static buffer.
  - call: MD5(data, size, digest)
    reads: {data: size}
    writes:
      digest: "known(digest == null) ? 0 : 16"
  - call: SHA1(data, size, digest)
    reads: {data: size}
    writes:
      digest: "known(digest == null) ? 0 : 20"
  - call: SHA224(data, size, digest)
    reads: {data: size}
    writes:
      digest: "known(digest == null) ? 0 : 28"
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

  # Signatures. Only 1 means valid.
  - call: &signing-init
      - EVP_DigestSignInit(context, inner, algorithm, engine, key)
      - EVP_DigestVerifyInit(context, inner, algorithm, engine, key)
    must-use: true
    requires: context != null
    changes: inner
    sets: {context->$size: algorithm->$size}
  - call: &signing
      - EVP_DigestSignFinal(context, signature, length)
      - EVP_DigestSign(context, signature, length, data, size)
    must-use: true
    requires: [context != null, length != null]
    changes: [signature, length]
  - call:
      - EVP_DigestVerifyFinal(context, signature, size)
      - EVP_DigestVerify(context, signature, size, data, data_size)
      - EVP_VerifyFinal(context, signature, size, key)
    must-use: true
    requires: context != null
    reads: {signature: size}
    ensures: return <= 1

  # Base64
  - call: EVP_EncodeBlock(text, data, size)
    reads: {data: size}
    writes: {text: (size + 2) / 3 * 4 + 1}
    ensures: return == (size + 2) / 3 * 4
  # White space at either end is trimmed first. In text that is not known, that is taken to be a line's end at most.
  - call: EVP_DecodeBlock(data, text, size)
    reads: {text: size}
    writes:
      data: 'matches(text, "^\s|\s$") ? min(size / 4 * 3, bytes(data)) : size / 4 * 3'
    ensures: return in -1..size / 4 * 3

propagators:
  - call: EVP_DecodeBlock(data, text, size)
    from: text
    to: data

resources:
  - id: openssl-object
    states: [idle, running]
    acquire:
      - {call: EVP_MD_CTX_new(), value: return, when: return != null, kind: EVP_MD_CTX}
      - call:
          - EVP_MD_fetch(library, name, properties)
          - EVP_MAC_fetch(library, name, properties)
          - EVP_MAC_CTX_new(algorithm)
          - HMAC_CTX_new()
        value: return
        when: return != null
    retain:
      - {call: [EVP_MD_up_ref(object), EVP_MAC_up_ref(object)], value: object}
    release:
      - {call: EVP_MD_CTX_free(object), value: object, kind: EVP_MD_CTX}
      - {call: [EVP_MAC_free(object), EVP_MAC_CTX_free(object), HMAC_CTX_free(object)], value: object}
      # Freeing one of the built-in algorithms does nothing.
      - {call: EVP_MD_free(object), value: object, when: "!known(object->$size in 1..64)"}
    use:
      - {call: [EVP_MAC_init, EVP_MAC_final, EVP_MD_CTX_set_flags, EVP_DigestFinalXOF, EVP_SignFinal], value: arg0}
    # The other ways to initialize a context have no rule, so it escapes there and its state is forgotten.
    transitions:
      - {call: *init, value: context, to: running}
      - {call: *copying, value: context, to: running}
      - {call: *signing-init, value: context, to: running}
      - {call: *update, value: context, from: running}
      - {call: *final, value: context, from: running, to: idle}
      - {call: EVP_MD_CTX_reset(context), value: context, to: idle}
