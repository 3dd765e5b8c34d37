# <openssl/bn.h>
defaults:
  mode: function

summaries:
  - call: &new [BN_new(), BN_secure_new(), BN_dup(n)]
    allocates: {content: unknown}
  - call: &contexts [BN_CTX_new(), BN_CTX_secure_new()]
    allocates: {content: unknown}
  # Given a number, they fill in that one.
  - call: &decoding
      - BN_bin2bn(data, size, n)
      - BN_lebin2bn(data, size, n)
      - BN_mpi2bn(data, size, n)
    reads:
      data: max(size, 0)
    cases: &given-or-new
      - when: known(n == null)
        allocates: {content: unknown}
      - when: "!known(n == null)"
        ensures: return == null || return == n
  - call: ASN1_INTEGER_to_BN(integer, n)
    cases: *given-or-new
  - call: &parsing
      - BN_hex2bn(out, text)
      - BN_dec2bn(out, text)
      - BN_asc2bn(out, text)
    cases:
      - when: known(out[0] == null)
        allocates: {value: "out[0]", content: unknown}
        sets: {out->$made: 1}
        ensures: return > 0 && out[0] != null
      - when: known(out == null) || !known(out[0] == null)
        sets: {out->$made: 0}
        ensures: return > 0
      - when: used(return)
        ensures: return == 0
        note: Assuming that the text is no number
  - call: [BN_bn2hex(n), BN_bn2dec(n)]
    requires: n != null
    allocates: {content: unknown}
  - call: [BN_free(n), BN_clear_free(n), BN_CTX_free(context)]
  - call: BN_value_one()
    pure: true
    ensures: return != null

  - call: BN_num_bits(n)
    requires: n != null
    ensures: return >= 0
  # It writes BN_num_bytes(n) bytes, which may be none.
  - call: BN_bn2bin(n, buf)
    requires: n != null
    changes: buf
    ensures: return >= 0
  - call:
      - BN_bn2binpad(n, buf, size)
      - BN_bn2lebinpad(n, buf, size)
    requires: n != null
    writes: {buf: size}
    ensures: return == size || return == -1
  - call:
      - BN_set_word(n, word)
      - BN_set_flags(n, flags)
      - BN_set_negative(n, negative)
      - BN_get_word(n)
      - BN_print_fp(stream, n)
      - BN_print(bio, n)
    requires: n != null
  - call: BN_cmp(a, b)
    ensures: return in -1..1
  - call:
      - BN_add(result, a, b)
      - BN_sub(result, a, b)
      - BN_mul(result, a, b, context)
      - BN_mod_exp(result, a, b, modulus, context)
    requires: [result != null, a != null, b != null]
    ensures: return in 0..1
  - call: BN_div(quotient, remainder, a, b, context)
    requires: [a != null, b != null]
    ensures: return in 0..1
  - call: BN_copy(n, original)
    ensures: return == null || return == n

resources:
  - id: memory
    acquire:
      - {call: [BN_bn2hex(n), BN_bn2dec(n)], value: return, when: return != null, kind: OPENSSL_malloc}
  - id: openssl-object
    acquire:
      - {call: *new, value: return, when: return != null, kind: BN}
      - {call: *decoding, value: return, when: return != null && known(n == null), kind: BN}
      - {call: "ASN1_INTEGER_to_BN(integer, n)", value: return, when: return != null && known(n == null), kind: BN}
      - {call: *parsing, value: out, when: return > 0 && known(out->$made == 1), kind: BN}
      - {call: *contexts, value: return, when: return != null, kind: BN_CTX}
    borrow:
      - {call: BN_value_one(), value: return}
    release:
      - {call: [BN_free(n), BN_clear_free(n)], value: n, kind: BN}
      - {call: BN_CTX_free(context), value: context, kind: BN_CTX}
    use:
      - value: arg0
        call:
          - pattern: BN_(u?(add|sub|cmp)|mul|sqr|exp|gcd|nnmod|[lr]shift1?|(add|sub|mul|div|mod)_word|clear|zero_ex)
          - pattern: BN_mod_(add|sub|mul|sqr|exp_mont|exp_mont_consttime)
          - pattern: BN_(is_(zero|one|odd|word|negative|bit_set|prime_ex)|(set|clear)_bit|mask_bits|check_prime)
          - pattern: BN_((priv_|pseudo_)?rand(_range)?|generate_prime_ex|CTX_(start|get|end))
