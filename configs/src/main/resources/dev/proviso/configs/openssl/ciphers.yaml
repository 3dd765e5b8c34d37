# The ciphers of <openssl/evp.h>.
#
# A cipher's sizes are the ghost fields $key, $iv and $block, which Init hands to the context. While the context encrypts,
# $pending counts the bytes that wait for a whole block; otherwise it is -1.
defaults:
  mode: function

summaries:
  - call: [EVP_aes_128_cbc()]
    pure: true
    sets: {return->$key: 16, return->$iv: 16, return->$block: 16}
    ensures: return != null
  - call: [EVP_aes_128_ecb()]
    pure: true
    sets: {return->$key: 16, return->$iv: 0, return->$block: 16}
    ensures: return != null
  - call: [EVP_aes_128_ctr(), EVP_aes_128_cfb128(), EVP_aes_128_ofb()]
    pure: true
    sets: {return->$key: 16, return->$iv: 16, return->$block: 1}
    ensures: return != null
  - call: [EVP_aes_128_gcm()]
    pure: true
    sets: {return->$key: 16, return->$iv: 12, return->$block: 1}
    ensures: return != null
  - call: [EVP_aes_192_cbc()]
    pure: true
    sets: {return->$key: 24, return->$iv: 16, return->$block: 16}
    ensures: return != null
  - call: [EVP_aes_192_ecb()]
    pure: true
    sets: {return->$key: 24, return->$iv: 0, return->$block: 16}
    ensures: return != null
  - call: [EVP_aes_192_ctr(), EVP_aes_192_cfb128(), EVP_aes_192_ofb()]
    pure: true
    sets: {return->$key: 24, return->$iv: 16, return->$block: 1}
    ensures: return != null
  - call: [EVP_aes_192_gcm()]
    pure: true
    sets: {return->$key: 24, return->$iv: 12, return->$block: 1}
    ensures: return != null
  - call: [EVP_aes_256_cbc()]
    pure: true
    sets: {return->$key: 32, return->$iv: 16, return->$block: 16}
    ensures: return != null
  - call: [EVP_aes_256_ecb()]
    pure: true
    sets: {return->$key: 32, return->$iv: 0, return->$block: 16}
    ensures: return != null
  - call: [EVP_aes_256_ctr(), EVP_aes_256_cfb128(), EVP_aes_256_ofb(), EVP_chacha20()]
    pure: true
    sets: {return->$key: 32, return->$iv: 16, return->$block: 1}
    ensures: return != null
  - call: [EVP_aes_256_gcm(), EVP_chacha20_poly1305()]
    pure: true
    sets: {return->$key: 32, return->$iv: 12, return->$block: 1}
    ensures: return != null
  - call: [EVP_des_ede3_cbc()]
    pure: true
    sets: {return->$key: 24, return->$iv: 8, return->$block: 8}
    ensures: return != null
  - call: EVP_get_cipherbyname(name)
    strings: name
  - call: EVP_CIPHER_fetch(library, name, properties)
    strings: name
    allocates: {content: unknown}
  - call: [EVP_CIPHER_get_key_length(object), EVP_CIPHER_CTX_get_key_length(object)]
    ensures: return <= 64 && (!known(object->$key in 1..64) || return == object->$key)
  - call: [EVP_CIPHER_get_block_size(object), EVP_CIPHER_CTX_get_block_size(object)]
    ensures: return in 0..32 && (!known(object->$block in 1..32) || return == object->$block)
  - call: EVP_CIPHER_get_iv_length(cipher)
    ensures: return in 0..16 && (!known(cipher->$iv in 0..16) || return == cipher->$iv)
  - call: [
      EVP_CIPHER_CTX_get_iv_length(object), EVP_CIPHER_CTX_iv(object), EVP_CIPHER_CTX_iv_noconst(object),
      EVP_CIPHER_free(object), EVP_CIPHER_CTX_free(object), EVP_CIPHER_CTX_reset(object)]
  - call:
      - EVP_CIPHER_CTX_get_updated_iv(context, buf, size)
      - EVP_CIPHER_CTX_get_original_iv(context, buf, size)
    writes: {buf: size}

  - call: EVP_CIPHER_CTX_new()
    allocates: {content: unknown}
  - call: EVP_CIPHER_CTX_set_key_length(context, size)
    requires: context != null
    sets: {context->$key: size}
  - call: EVP_CIPHER_CTX_set_padding(context, on)
    requires: context != null
    sets: {context->$padding: on}
  # For the commands that get or set a tag (16 and 17), the number is the size of the buffer.
  - call: EVP_CIPHER_CTX_ctrl(context, command, number, buf)
    requires:
      - context != null
      - "!known(command in 16..17) || buf == null || number <= bytes(buf)"
    changes: buf

  # A null cipher keeps the last one, and a null key or IV is given later.
  - call: &encrypting
      - EVP_EncryptInit(context, cipher, key, iv)
      - EVP_EncryptInit_ex(context, cipher, engine, key, iv)
      - EVP_EncryptInit_ex2(context, cipher, key, iv, parameters)
    <<: &init
      must-use: true
      requires: context != null
      reads:
        key: "known(key == null) ? 0 : known(cipher == null) ? context->$key : cipher->$key"
        iv: "known(iv == null) || !known(cipher->$block > 1) ? 0 : cipher->$iv"
      ensures: return in 0..1
    sets:
      <<: &sizes
        context->$key: "known(cipher == null) ? context->$key : cipher->$key"
        context->$block: "known(cipher == null) ? context->$block : cipher->$block"
      context->$pending: 0
  - call: &either
      - EVP_CipherInit(context, cipher, key, iv, encrypt)
      - EVP_CipherInit_ex(context, cipher, engine, key, iv, encrypt)
      - EVP_CipherInit_ex2(context, cipher, key, iv, encrypt, parameters)
    <<: *init
    sets:
      <<: *sizes
      context->$pending: "known(encrypt == 1) ? 0 : -1"
  - call: &decrypting
      - EVP_DecryptInit(context, cipher, key, iv)
      - EVP_DecryptInit_ex(context, cipher, engine, key, iv)
      - EVP_DecryptInit_ex2(context, cipher, key, iv, parameters)
    <<: *init
    sets:
      <<: *sizes
      context->$pending: -1

  # A null output passes data that is only authenticated.
  - call: &update
      - EVP_EncryptUpdate(context, output, length, input, size)
      - EVP_DecryptUpdate(context, output, length, input, size)
      - EVP_CipherUpdate(context, output, length, input, size)
    must-use: true
    requires: [context != null, length != null]
    reads:
      input: "known(input == null) ? 0 : size"
    ensures: return in 0..1
    cases:
      - when: known(context->$block == 16 && context->$pending in 0..15)
        writes: {output: (context->$pending + size) / 16 * 16}
        sets:
          length[0]: (context->$pending + size) / 16 * 16
          context->$pending: (context->$pending + size) % 16
      - when: "!known(context->$block == 16 && context->$pending in 0..15)"
        writes:
          output: "known(output == null) ? 0 : size"
          length: sizeof(*length)
        ensures: length[0] >= 0
  # Padding adds a last block. When decrypting, the result is the only sign that the data was tampered with.
  - call: &final
      - EVP_EncryptFinal(context, output, length)
      - EVP_EncryptFinal_ex(context, output, length)
      - EVP_DecryptFinal(context, output, length)
      - EVP_DecryptFinal_ex(context, output, length)
      - EVP_CipherFinal(context, output, length)
      - EVP_CipherFinal_ex(context, output, length)
    must-use: true
    requires: context != null
    writes: {length: sizeof(*length)}
    ensures: return in 0..1 && length[0] in 0..32
    cases:
      - when: known(context->$block > 1 && context->$pending >= 0) && !known(context->$padding == 0)
        writes: {output: context->$block}
      - when: "!known(context->$block > 1 && context->$pending >= 0) || known(context->$padding == 0)"
        changes: output
  - call: EVP_Cipher(context, output, input, size)
    requires: context != null
    reads:
      input: "known(input == null) ? 0 : size"
    writes:
      output: "known(output == null) ? 0 : size"

propagators:
  - {call: *update, from: input, to: output}
  - {call: "EVP_Cipher(context, output, input, size)", from: input, to: output}

resources:
  - id: openssl-object
    acquire:
      - {call: EVP_CIPHER_CTX_new(), value: return, when: return != null, kind: EVP_CIPHER_CTX}
      - {call: "EVP_CIPHER_fetch(library, name, properties)", value: return, when: return != null}
    retain:
      - {call: EVP_CIPHER_up_ref(object), value: object}
    release:
      - {call: EVP_CIPHER_CTX_free(object), value: object, kind: EVP_CIPHER_CTX}
      # Freeing one of the built-in ciphers does nothing.
      - {call: EVP_CIPHER_free(object), value: object, when: "!known(object->$key in 1..64)"}
    transitions:
      - {call: *encrypting, value: context, to: running}
      - {call: *either, value: context, to: running}
      - {call: *decrypting, value: context, to: running}
      - {call: *update, value: context, from: running}
      - {call: *final, value: context, from: running, to: idle}
      - {call: EVP_CIPHER_CTX_reset(context), value: context, to: idle}
