# Certificates, their names and stores: <openssl/x509.h>, <openssl/x509v3.h> and <openssl/asn1.h>.
defaults:
  mode: function

summaries:
  - call: &certificates [X509_new(), X509_dup(certificate)]
    allocates: {content: unknown}
  - call: &keys [X509_get_pubkey(certificate), X509_REQ_get_pubkey(request)]
    allocates: {content: unknown}
  - call: &others [
      X509_REQ_new(), X509_CRL_new(), X509_NAME_new(), X509_NAME_dup(name), X509_STORE_new(), X509_STORE_CTX_new(),
      X509_VERIFY_PARAM_new(), ASN1_OCTET_STRING_new(), ASN1_INTEGER_new(), ASN1_TIME_new(), ASN1_STRING_new()]
    allocates: {content: unknown}
  - call: X509_free(object)
  - call: &freeing [
      X509_REQ_free(object), X509_CRL_free(object), X509_NAME_free(object), X509_STORE_free(object),
      X509_STORE_CTX_free(object), X509_VERIFY_PARAM_free(object), ASN1_OCTET_STRING_free(object),
      ASN1_INTEGER_free(object), ASN1_TIME_free(object), ASN1_STRING_free(object), ASN1_STRING_clear_free(object)]
  - call: &retaining [X509_up_ref(object), X509_CRL_up_ref(object), X509_STORE_up_ref(object)]
    requires: object != null
    ensures: return == 1

  - call: &parts
      - X509_get_subject_name(object)
      - X509_get_issuer_name(object)
      - X509_get_serialNumber(object)
      - X509_getm_notBefore(object)
      - X509_getm_notAfter(object)
      - X509_REQ_get_subject_name(object)
      - X509_STORE_CTX_get_current_cert(object)
    requires: object != null
  - call: &entries
      - X509_NAME_get_entry(name, index)
      - X509_NAME_ENTRY_get_data(entry)
      - X509_NAME_ENTRY_get_object(entry)
  - call: X509_NAME_entry_count(name)
    ensures: return >= 0
  - call: X509_NAME_get_index_by_NID(name, nid, after)
    ensures: return >= -2
  - call: X509_NAME_oneline(name, buf, size)
    cases:
      - when: known(buf == null)
        allocates: {content: unknown}
      - when: "!known(buf == null)"
        writes: {buf: size}
        ensures: (return == null || return == buf) && strlen(buf) < max(size, 1)
  - call: X509_NAME_get_text_by_NID(name, nid, buf, size)
    cases:
      - when: known(buf == null)
        ensures: return >= -1
      - when: "!known(buf == null)"
        writes: {buf: size}
        ensures: return in 0..size - 1
      - when: used(return) && !known(buf == null)
        ensures: return == -1
        note: Assuming that the name has no such part
  - call: ASN1_STRING_length(string)
    requires: string != null
    pure: true
    ensures: return >= 0
  - call: ASN1_STRING_get0_data(string)
    requires: string != null
  - call: ASN1_STRING_to_UTF8(out, string)
    requires: out != null
    cases:
      - allocates: {value: "out[0]", content: unknown}
        ensures: return >= 0 && out[0] != null
      - when: used(return)
        ensures: return < 0
        note: Assuming that the string cannot be converted
  - call: X509_verify_cert_error_string(code)
    ensures: return != null

  # The result is the verdict.
  - call:
      - X509_verify_cert(object)
      - X509_verify(object, key)
      - X509_REQ_verify(object, key)
      - X509_CRL_verify(object, key)
      - X509_check_private_key(object, key)
      - X509_check_issued(object, subject)
      - X509_check_email(object, address, size, flags)
      - X509_check_ip(object, address, size, flags)
      - X509_check_ip_asc(object, address, flags)
    must-use: true
    requires: object != null
    ensures: errno >= 0
  - call: X509_check_host(certificate, name, size, flags, matched)
    must-use: true
    requires: certificate != null
    changes: matched
    ensures: return in -2..1

# The peer writes its certificate's names.
sources:
  - call:
      - X509_NAME_oneline(name, buf, size)
      - X509_NAME_get_text_by_NID(name, nid, buf, size)
    to: buf
    label: network
  - {call: "X509_NAME_oneline(name, buf, size)", to: return, when: known(buf == null), label: network}
  - {call: "ASN1_STRING_to_UTF8(out, string)", to: "out[0]", when: return >= 0, label: network}
  - {call: ASN1_STRING_get0_data(string), to: return, label: network}

resources:
  - id: memory
    acquire:
      - call: X509_NAME_oneline(name, buf, size)
        value: return
        when: return != null && known(buf == null)
        kind: OPENSSL_malloc
      - {call: "ASN1_STRING_to_UTF8(out, string)", value: out, when: return >= 0, kind: OPENSSL_malloc}
  - id: openssl-object
    acquire:
      - {call: *certificates, value: return, when: return != null, kind: X509}
      - {call: *keys, value: return, when: return != null, kind: EVP_PKEY}
      - {call: *others, value: return, when: return != null}
    retain:
      - {call: *retaining, value: object}
    release:
      - {call: X509_free(object), value: object, kind: X509}
      - {call: *freeing, value: object}
    borrow:
      - {call: *parts, value: return, when: return != null}
      - {call: *entries, value: return, when: return != null}
    # The setters copy what they are given, and a store takes a reference of its own.
    use:
      - value: arg0
        call:
          - pattern: X509_(REQ_|CRL_)?(set1_\w+|set_(version|serialNumber|pubkey|\w+_name)|add_ext|sign|digest|cmp|print(_ex|_fp|_ex_fp)?)
          - pattern: X509_get_(version|ext_(count|by_NID|d2i)|signature_nid)
          - pattern: X509_NAME_(add_entry\w*|cmp|print(_ex|_ex_fp)?|hash_ex)
          - pattern: X509_STORE_(add_(cert|crl)|set_(flags|default_paths|verify_cb|depth|purpose)|load_\w+)
          - pattern: X509_STORE_CTX_(init|cleanup|[gs]et_error|get_error_depth|set_(flags|purpose|time))
          - pattern: X509_VERIFY_PARAM_(set1?|add1|clear)_\w+
          - pattern: ASN1_((OCTET_)?STRING_(set|cmp|print\w*)|INTEGER_[gs]et\w*|TIME_(print|diff|compare|to_tm))
          - X509_gmtime_adj
