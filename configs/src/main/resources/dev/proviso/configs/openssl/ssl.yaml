# <openssl/ssl.h> and <openssl/x509.h>
defaults:
  mode: function

summaries:
  - call: SSL_CTX_new(method)
    requires: method != null
    allocates: {content: unknown}
  # The connection takes a reference to the context, which therefore outlives SSL_CTX_free.
  - call: SSL_new(context)
    requires: context != null
    allocates: {content: unknown}
  - call: X509_new()
    allocates: {content: unknown}
  - call: [SSL_CTX_free(object), SSL_free(object), X509_free(object)]
  # A peer need not send one.
  - call: SSL_get1_peer_certificate(connection)
    requires: connection != null
    cases:
      - allocates: {content: unknown}
        ensures: return != null
      - ensures: return == null
        note: Assuming that the peer has sent no certificate

  # After a failure of these the program would go on without the identity or the trust that it meant to set up.
  - call: &loading
      - SSL_CTX_use_certificate_file(context, path, type)
      - SSL_CTX_use_certificate_chain_file(context, path)
      - SSL_CTX_use_PrivateKey_file(context, path, type)
    must-use: true
    strings: path
    requires: context != null
  - call:
      - SSL_CTX_load_verify_locations(object, file, folder)
      - SSL_CTX_check_private_key(object)
      - SSL_CTX_set_cipher_list(object, list)
      - SSL_set1_host(object, name)
      - SSL_connect(object)
      - SSL_accept(object)
      - SSL_do_handshake(object)
      - SSL_get_verify_result(object)
      - X509_verify_cert(object)
      - X509_verify(object, key)
    must-use: true
    requires: object != null
    ensures: errno >= 0
  - call:
      - SSL_CTX_set_default_verify_paths(object)
      - SSL_CTX_set_verify(object, mode, callback)
      - SSL_CTX_set_verify_depth(object, depth)
      - SSL_CTX_set_options(object, options)
      - SSL_set_verify(object, mode, callback)
      - SSL_set_fd(object, fd)
      - SSL_get_error(object, result)
      - SSL_pending(object)
      - SSL_shutdown(object)
    requires: object != null

  - call: &reading
      - SSL_read(connection, buf, size)
      - SSL_peek(connection, buf, size)
    must-use: true
    requires: connection != null
    writes: {buf: size}
    cases:
      - ensures: return in 1..size - 1
      - ensures: return == size
        note: Assuming that the peer sends enough to fill the buffer
      - ensures: return <= 0 && errno >= 0
        note: Assuming that the read fails
  - call: &reading-ex
      - SSL_read_ex(connection, buf, size, count)
      - SSL_peek_ex(connection, buf, size, count)
    must-use: true
    requires: connection != null
    writes: {buf: size, count: sizeof(*count)}
    ensures: return in 0..1 && count[0] <= size && errno >= 0
  - call: SSL_write(connection, buf, size)
    requires: connection != null
    reads: {buf: size}
    ensures: return <= size && errno >= 0
  - call: SSL_write_ex(connection, buf, size, count)
    requires: connection != null
    reads: {buf: size}
    writes: {count: sizeof(*count)}
    ensures: return in 0..1 && count[0] <= size && errno >= 0

  - call: X509_NAME_oneline(name, buf, size)
    writes:
      buf: "known(buf == null) ? 0 : size"
  - call: X509_NAME_get_text_by_NID(name, nid, buf, size)
    writes:
      buf: "known(buf == null) ? 0 : size"

# Encryption says who sent the data, not that it is harmless. The peer writes its certificate's names, too.
sources:
  - {call: *reading, to: buf, when: return > 0, label: network}
  - {call: *reading-ex, to: buf, label: network}
  - call:
      - X509_NAME_oneline(name, buf, size)
      - X509_NAME_get_text_by_NID(name, nid, buf, size)
    to: buf
    label: network

sinks:
  - id: path-traversal
    call: *loading
    at: path
    ignore-labels: [stdin, file, environment, arguments]

resources:
  - id: openssl-object
    acquire:
      - {call: SSL_CTX_new(method), value: return, when: return != null, kind: SSL_CTX}
      - {call: SSL_new(context), value: return, when: return != null, kind: SSL}
      - call: [X509_new(), SSL_get1_peer_certificate(connection)]
        value: return
        when: return != null
        kind: X509
    release:
      - {call: SSL_CTX_free(object), value: object, kind: SSL_CTX}
      - {call: SSL_free(object), value: object, kind: SSL}
      - {call: X509_free(object), value: object, kind: X509}
