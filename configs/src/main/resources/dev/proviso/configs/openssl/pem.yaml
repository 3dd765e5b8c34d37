# Reading and writing objects as PEM and DER: <openssl/pem.h>, the d2i and i2d functions, and PKCS #12.
defaults:
  mode: function

summaries:
  # Input that does not parse is an everyday matter. Given a place, they also store the object there or fill in the one
  # that it holds, and it is then followed no further.
  - call: &pem
      pattern: >-
        PEM_read(_bio)?_(X509(_AUX|_REQ|_CRL)?|PrivateKey|PUBKEY|(RSA|DSA|EC)(PrivateKey|_PUBKEY)|RSAPublicKey|DHparams|PKCS7|SSL_SESSION)
      args: 4
    changes: arg3
    cases: &second
      - when: known(arg1 == null)
        allocates: {content: unknown}
        ensures: return != null
      - when: "!known(arg1 == null)"
        keeps: arg1[0]
        sets: {"arg1[0]": return}
        ensures: return != null
      - ensures: return == null
        note: Assuming that the input does not parse
  - call: &streamed
      pattern: d2i_(X509(_REQ|_CRL)?|PrivateKey|PUBKEY|RSAPrivateKey|RSA_PUBKEY|PKCS7|PKCS12)_(bio|fp)
      args: 2
    cases: *second
  - call: &der
      pattern: >-
        d2i_(X509(_REQ|_CRL|_NAME)?|AutoPrivateKey|PUBKEY|(RSA|DSA|EC)(PrivateKey|_PUBKEY)|RSAPublicKey|(EC)?DSA_SIG|PKCS7|PKCS12|SSL_SESSION)
      args: 3
    requires: arg1 != null
    reads: {"arg1[0]": arg2}
    sets: {"arg1[0]": "arg1[0] + unknown()"}
    cases:
      - when: known(arg0 == null)
        allocates: {content: unknown}
        ensures: return != null
      - when: "!known(arg0 == null)"
        keeps: arg0[0]
        sets: {"arg0[0]": return}
        ensures: return != null
      - ensures: return == null
        note: Assuming that the input does not parse

  - call: PKCS12_parse(bundle, password, key, certificate, chain)
    must-use: true
    changes: [key, certificate, chain]
    ensures: return in 0..1
  - call: PKCS7_verify(message, certificates, store, content, output, flags)
    must-use: true
    ensures: return in 0..1
  - call: [PKCS7_free(object), PKCS12_free(object)]

resources:
  - id: openssl-object
    acquire:
      - {call: *pem, value: return, when: return != null && known(arg1 == null)}
      - {call: *streamed, value: return, when: return != null && known(arg1 == null)}
      - {call: *der, value: return, when: return != null && known(arg0 == null)}
    release:
      - {call: [PKCS7_free(object), PKCS12_free(object)], value: object}
    use:
      - value: arg0
        call:
          - pattern: PEM_write_\w+
          - pattern: i2d_(X509|PrivateKey|PublicKey|PUBKEY|RSA|DSA|EC|PKCS|SSL_SESSION|ASN1_)\w*
