# Public keys: EVP_PKEY, and the older RSA, DSA, DH and EC interfaces.
defaults:
  mode: function

summaries:
  - call: &keys [EVP_PKEY_new(), EVP_PKEY_dup(key)]
    allocates: {content: unknown}
  - call: &contexts
      - EVP_PKEY_CTX_new(key, engine)
      - EVP_PKEY_CTX_new_id(id, engine)
      - EVP_PKEY_CTX_new_from_name(library, name, properties)
      - EVP_PKEY_CTX_new_from_pkey(library, key, properties)
    allocates: {content: unknown}
  - call: &raw
      - EVP_PKEY_new_raw_private_key(type, engine, data, size)
      - EVP_PKEY_new_raw_public_key(type, engine, data, size)
      - EVP_PKEY_new_mac_key(type, engine, data, size)
    reads:
      data: max(size, 0)
    allocates: {content: unknown}
  - call: &others [
      RSA_new(), DSA_new(), DH_new(), DSA_SIG_new(), ECDSA_SIG_new(), EC_KEY_new(), EC_KEY_dup(key),
      EC_KEY_new_by_curve_name(nid), EC_GROUP_new_by_curve_name(nid), EC_GROUP_dup(group), EC_POINT_new(group),
      EC_POINT_dup, RSAPublicKey_dup(key), RSAPrivateKey_dup(key), EVP_PKEY_get1_RSA(key), EVP_PKEY_get1_DSA(key),
      EVP_PKEY_get1_DH(key), EVP_PKEY_get1_EC_KEY(key)]
    allocates: {content: unknown}
  - call: &loading
      - ENGINE_load_private_key(engine, name, method, data)
      - ENGINE_load_public_key(engine, name, method, data)
    changes: data
    allocates: {content: unknown}
  - call: &signing
      - DSA_do_sign(digest, size, key)
      - ECDSA_do_sign(digest, size, key)
    requires: key != null
    reads: {digest: size}
    allocates: {content: unknown}
  - call: [EVP_PKEY_free(object), EVP_PKEY_CTX_free(object)]
  - call: &freeing [
      RSA_free(object), DSA_free(object), DH_free(object), DSA_SIG_free(object), ECDSA_SIG_free(object),
      EC_KEY_free(object), EC_GROUP_free(object), EC_POINT_free(object), EC_POINT_clear_free(object)]
  - call: &retaining [
      EVP_PKEY_up_ref(object), RSA_up_ref(object), DSA_up_ref(object), DH_up_ref(object), EC_KEY_up_ref(object)]
    requires: object != null
    ensures: return == 1

  # They make a new key unless they are given one to fill in.
  - call: &generating
      - EVP_PKEY_keygen(context, out)
      - EVP_PKEY_paramgen(context, out)
      - EVP_PKEY_generate(context, out)
      - EVP_PKEY_get_bn_param(key, name, out)
    requires: out != null
    cases:
      - when: known(out[0] == null)
        allocates: {value: "out[0]", content: unknown}
        sets: {out->$made: 1}
        ensures: return == 1 && out[0] != null
      - when: "!known(out[0] == null)"
        sets: {out->$made: 0}
        ensures: return == 1
      - when: used(return)
        ensures: return <= 0
        note: Assuming that the call fails

  # The length goes in as the room, and comes out as the size. A null output asks for the size.
  - call:
      - EVP_PKEY_encrypt(context, output, length, input, size)
      - EVP_PKEY_decrypt(context, output, length, input, size)
      - EVP_PKEY_sign(context, output, length, input, size)
    must-use: true
    requires: length != null
    reads: {input: size}
    changes: [output, length]
  - call: EVP_PKEY_derive(context, output, length)
    must-use: true
    requires: length != null
    changes: [output, length]

  # Only 1 means valid.
  - call: EVP_PKEY_verify(context, signature, size, data, data_size)
    must-use: true
    requires: context != null
    reads: {signature: size, data: data_size}
    ensures: return <= 1
  - call:
      - DSA_do_verify(digest, size, signature, key)
      - ECDSA_do_verify(digest, size, signature, key)
    must-use: true
    reads: {digest: size}
    ensures: return in -1..1
  - call:
      - RSA_verify(type, digest, size, signature, signature_size, key)
      - ECDSA_verify(type, digest, size, signature, signature_size, key)
    must-use: true
    reads: {digest: size, signature: signature_size}
    ensures: return in -1..1
  - call: RSA_sign(type, digest, size, signature, length, key)
    must-use: true
    requires: [signature != null, key != null]
    reads: {digest: size}
    changes: [signature, length]
    ensures: return in 0..1
  - call:
      - RSA_public_encrypt(size, input, output, key, padding)
      - RSA_public_decrypt(size, input, output, key, padding)
      - RSA_private_encrypt(size, input, output, key, padding)
      - RSA_private_decrypt(size, input, output, key, padding)
    must-use: true
    requires: [output != null, key != null]
    reads: {input: size}
    changes: output
    ensures: return >= -1
  - call: EC_POINT_point2oct(group, point, form, buf, size, context)
    writes:
      buf: "known(buf == null) ? 0 : size"
    ensures: known(buf == null) || return <= size
  - call: EC_POINT_oct2point(group, point, buf, size, context)
    must-use: true
    reads: {buf: size}
    ensures: return in 0..1

resources:
  - id: openssl-object
    acquire:
      - {call: *keys, value: return, when: return != null, kind: EVP_PKEY}
      - {call: *raw, value: return, when: return != null, kind: EVP_PKEY}
      - {call: *loading, value: return, when: return != null, kind: EVP_PKEY}
      - {call: *contexts, value: return, when: return != null, kind: EVP_PKEY_CTX}
      - {call: *others, value: return, when: return != null}
      - {call: *signing, value: return, when: return != null}
      - {call: *generating, value: out, when: return == 1 && known(out->$made == 1)}
    retain:
      - {call: *retaining, value: object}
    release:
      - {call: EVP_PKEY_free(object), value: object, kind: EVP_PKEY}
      - {call: EVP_PKEY_CTX_free(object), value: object, kind: EVP_PKEY_CTX}
      - {call: *freeing, value: object}
    transfer:
      - call:
          - RSA_set0_key(key, a, b, c)
          - RSA_set0_crt_params(key, a, b, c)
          - DSA_set0_pqg(key, a, b, c)
          - DH_set0_pqg(key, a, b, c)
        value: [a, b, c]
        when: return == 1
      - call:
          - RSA_set0_factors(key, a, b)
          - DSA_set0_key(key, a, b)
          - DH_set0_key(key, a, b)
          - DSA_SIG_set0(signature, a, b)
          - ECDSA_SIG_set0(signature, a, b)
        value: [a, b]
        when: return == 1
      - {call: "EVP_PKEY_assign(key, type, inner)", value: inner, when: return == 1}
    borrow:
      - call:
          - RSA_get0_key(key, a, b, c)
          - RSA_get0_crt_params(key, a, b, c)
          - DSA_get0_pqg(key, a, b, c)
          - DH_get0_pqg(key, a, b, c)
        value: [a, b, c]
      - call:
          - RSA_get0_factors(key, a, b)
          - DSA_get0_key(key, a, b)
          - DH_get0_key(key, a, b)
          - DSA_SIG_get0(signature, a, b)
          - ECDSA_SIG_get0(signature, a, b)
        value: [a, b]
    use:
      - value: arg0
        call:
          - pattern: EVP_PKEY_(set1_\w+|get_(id|base_id|bits|size|security_bits|raw_\w+|\w+_param)|is_a|eq|cmp|check)
          - pattern: EVP_PKEY_((keygen|paramgen|sign|verify|encrypt|decrypt|derive|fromdata)_init|derive_set_peer)
          - pattern: EVP_PKEY_CTX_(set1?|add1)_(rsa|dsa|dh|ec|hkdf|signature|params|group)\w*
          - pattern: (RSA|DSA|DH)_(size|bits|generate_(key|key_ex|parameters_ex)|check|check_key|compute_key|blinding_on)
          - pattern: EC_KEY_(generate_key|check_key|set_(group|private_key|public_key\w*|asn1_flag|conv_form))
          - pattern: EC_GROUP_(get_\w+|set_asn1_flag|set_point_conversion_form|method_of|cmp)
          - pattern: EC_POINT_([gs]et_\w+|add|mul|cmp|copy|is_\w+)
          - EC_METHOD_get_field_type
          - ECDH_compute_key
