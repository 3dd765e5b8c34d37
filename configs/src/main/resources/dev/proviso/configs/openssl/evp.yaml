# <openssl/evp.h>: digests, ciphers and keys.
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

  - call:
      - EVP_MD_CTX_new()
      - EVP_CIPHER_CTX_new()
      - EVP_PKEY_new()
      - EVP_PKEY_CTX_new_id(id, engine)
    allocates: {content: unknown}
  - call: [EVP_MD_CTX_free(object), EVP_CIPHER_CTX_free(object), EVP_PKEY_free(object), EVP_PKEY_CTX_free(object)]

  # Digests
  - call: &digest-init
      - EVP_DigestInit(context, algorithm)
      - EVP_DigestInit_ex(context, algorithm, engine)
    must-use: true
    requires: context != null
    sets: {context->$size: algorithm->$size}
    ensures: return in 0..1
  - call: EVP_DigestUpdate(context, data, size)
    requires: context != null
    reads: {data: size}
    ensures: return in 0..1
  - call: &digest-final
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

  # Ciphers. The output is at least as long as the input; a null output passes data that is only authenticated.
  - call: &cipher-init
      - EVP_EncryptInit_ex(context, cipher, engine, key, iv)
      - EVP_DecryptInit_ex(context, cipher, engine, key, iv)
      - EVP_CipherInit_ex(context, cipher, engine, key, iv, encrypt)
    must-use: true
    requires: context != null
    ensures: return in 0..1
  - call: &cipher-update
      - EVP_EncryptUpdate(context, output, length, input, size)
      - EVP_DecryptUpdate(context, output, length, input, size)
      - EVP_CipherUpdate(context, output, length, input, size)
    must-use: true
    requires: context != null
    reads:
      input: "known(input == null) ? 0 : size"
    writes:
      output: "known(output == null) ? 0 : size"
      length: sizeof(*length)
    ensures: return in 0..1 && length[0] >= 0
  # When decrypting, this result is the only sign that the data was tampered with.
  - call: &cipher-final
      - EVP_EncryptFinal_ex(context, output, length)
      - EVP_DecryptFinal_ex(context, output, length)
      - EVP_CipherFinal_ex(context, output, length)
    must-use: true
    requires: context != null
    changes: output
    writes: {length: sizeof(*length)}
    ensures: return in 0..1 && length[0] in 0..32
  - call: [EVP_MD_CTX_reset(context), EVP_CIPHER_CTX_reset(context)]

  # Signatures. Only 1 means valid.
  - call:
      - EVP_DigestVerifyFinal(context, signature, size)
      - EVP_DigestVerify(context, signature, size, data, data_size)
      - EVP_VerifyFinal(context, signature, size, key)
      - EVP_PKEY_verify(context, signature, size, data, data_size)
    must-use: true
    requires: context != null
    reads: {signature: size}
    ensures: return <= 1

  # Base64
  - call: EVP_EncodeBlock(text, data, size)
    reads: {data: size}
    writes: {text: (size + 2) / 3 * 4 + 1}
    ensures: return == (size + 2) / 3 * 4
  - call: EVP_DecodeBlock(data, text, size)
    reads: {text: size}
    writes: {data: size / 4 * 3}
    ensures: return in -1..size / 4 * 3

propagators:
  - call: *cipher-update
    from: input
    to: output
  - call: EVP_DecodeBlock(data, text, size)
    from: text
    to: data

resources:
  - id: openssl-object
    states: [idle, running]
    acquire:
      - {call: EVP_MD_CTX_new(), value: return, when: return != null, kind: EVP_MD_CTX}
      - {call: EVP_CIPHER_CTX_new(), value: return, when: return != null, kind: EVP_CIPHER_CTX}
      - {call: EVP_PKEY_new(), value: return, when: return != null, kind: EVP_PKEY}
      - {call: "EVP_PKEY_CTX_new_id(id, engine)", value: return, when: return != null, kind: EVP_PKEY_CTX}
    release:
      - {call: EVP_MD_CTX_free(object), value: object, kind: EVP_MD_CTX}
      - {call: EVP_CIPHER_CTX_free(object), value: object, kind: EVP_CIPHER_CTX}
      - {call: EVP_PKEY_free(object), value: object, kind: EVP_PKEY}
      - {call: EVP_PKEY_CTX_free(object), value: object, kind: EVP_PKEY_CTX}
    # The other ways to initialize a context have no summary, so it escapes there and its state is forgotten.
    transitions:
      - {call: *digest-init, value: context, to: running}
      - {call: *cipher-init, value: context, to: running}
      - {call: "EVP_DigestUpdate(context, data, size)", value: context, from: running}
      - {call: *cipher-update, value: context, from: running}
      - {call: *digest-final, value: context, from: running, to: idle}
      - {call: *cipher-final, value: context, from: running, to: idle}
      - {call: [EVP_MD_CTX_reset(context), EVP_CIPHER_CTX_reset(context)], value: context, to: idle}
