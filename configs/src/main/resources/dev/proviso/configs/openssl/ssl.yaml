# <openssl/ssl.h>
defaults:
  mode: function

summaries:
  - call: [TLS_method(), TLS_client_method(), TLS_server_method(), DTLS_method(), DTLS_client_method(), DTLS_server_method()]
    pure: true
    ensures: return != null
  - call: SSL_CTX_new(method)
    requires: method != null
    allocates: {content: unknown}
  # The connection leads to its context and its socket, and the caller may get them back to release them.
  - call: SSL_new(context)
    requires: context != null
    allocates: {content: unknown}
    sets: {return->$context: context}
  - call: SSL_set_fd(connection, fd)
    requires: connection != null
    sets: {connection->$fd: fd}
  - call: SSL_get_SSL_CTX(connection)
    keeps: connection->$context
  - call: [SSL_get_fd(connection), SSL_get_rfd(connection), SSL_get_wfd(connection)]
    keeps: connection->$fd
    ensures: return >= -1
  - call: SSL_get1_session(connection)
    allocates: {content: unknown}
  - call: [SSL_CTX_free(object), SSL_free(object), SSL_SESSION_free(object)]
  - call: &retaining [SSL_CTX_up_ref(object), SSL_up_ref(object), SSL_SESSION_up_ref(object)]
    requires: object != null
    ensures: return == 1
  # A peer need not send one.
  - call: &peer [SSL_get1_peer_certificate(connection), SSL_get_peer_certificate(connection)]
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
    must-use: true
    requires: object != null
    ensures: errno >= 0
  - call:
      - SSL_CTX_set_default_verify_paths(object)
      - SSL_CTX_set_verify(object, mode, callback)
      - SSL_CTX_set_verify_depth(object, depth)
      - SSL_CTX_set_options(object, options)
      - SSL_set_verify(object, mode, callback)
      - SSL_set_bio(object, input, output)
      - SSL_set0_rbio(object, input)
      - SSL_set0_wbio(object, output)
      - SSL_set_connect_state(object)
      - SSL_set_accept_state(object)
      - SSL_set_session(object, session)
      - SSL_get_version(object)
      - SSL_get_current_cipher(object)
      - SSL_get_servername(object, type)
      - SSL_get_error(object, result)
      - SSL_pending(object)
      - SSL_shutdown(object)
    requires: object != null

  - call: &lent
      - SSL_CTX_get_cert_store(object)
      - SSL_get_certificate(object)
      - SSL_get_privatekey(object)
      - SSL_get_session(object)
      - SSL_get_peer_cert_chain(object)
    requires: object != null
  - call: SSL_CIPHER_get_name(cipher)
    ensures: return != null
  - call: SSL_get0_alpn_selected(connection, name, size)
    writes: {name: sizeof(*name), size: sizeof(*size)}
    ensures: size[0] <= 255
  # Behind many of the header's macros. Commands 3, 4 and 55 copy DH parameters, an EC key and the server's name, and 14
  # takes over a certificate of the chain. Others may keep their argument.
  - call: &controlling
      - SSL_CTX_ctrl(object, command, number, argument)
      - SSL_ctrl(object, command, number, argument)
    cases:
      - when: known(command in 3..4 || command == 14 || command == 55)
      - when: "!known(command in 3..4 || command == 14 || command == 55)"
        changes: argument
        keeps: argument

  - call: &reading
      - SSL_read(connection, buf, size)
      - SSL_peek(connection, buf, size)
    must-use: true
    requires: connection != null
    cases:
      - writes: {buf: size}
        ensures: return in 1..size - 1
      - writes: {buf: size}
        ensures: return == size
        note: Assuming that the peer sends enough to fill the buffer
      - when: used(return)
        ensures: return <= 0 && errno >= 0
        note: Assuming that the read fails
  - call: &reading-ex
      - SSL_read_ex(connection, buf, size, count)
      - SSL_peek_ex(connection, buf, size, count)
    must-use: true
    requires: [connection != null, count != null]
    cases:
      - writes: {buf: size, count: sizeof(*count)}
        ensures: return == 1 && count[0] < size
      - writes: {buf: size}
        sets: {"count[0]": size}
        ensures: return == 1
        note: Assuming that the peer sends enough to fill the buffer
      - when: used(return)
        changes: count
        ensures: return == 0 && errno >= 0
        note: Assuming that the read fails
  - call: SSL_write(connection, buf, size)
    requires: connection != null
    reads: {buf: size}
    ensures: return <= size && errno >= 0
  - call: SSL_write_ex(connection, buf, size, count)
    requires: connection != null
    reads: {buf: size}
    writes: {count: sizeof(*count)}
    ensures: return in 0..1 && count[0] <= size && errno >= 0

# Encryption says who sent the data, not that it is harmless.
sources:
  - {call: *reading, to: buf, when: return > 0, label: network}
  - {call: *reading-ex, to: buf, when: return > 0, label: network}
  - {call: "SSL_get_servername(connection, type)", to: return, label: network}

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
      - {call: *peer, value: return, when: return != null, kind: X509}
      - {call: SSL_get1_session(connection), value: return, when: return != null}
    retain:
      - {call: *retaining, value: object}
    release:
      - {call: SSL_CTX_free(object), value: object, kind: SSL_CTX}
      - {call: SSL_free(object), value: object, kind: SSL}
      - {call: SSL_SESSION_free(object), value: object}
    borrow:
      - {call: *lent, value: return, when: return != null}
    transfer:
      - {call: "SSL_set_bio(connection, input, output)", value: [input, output]}
      - call:
          - SSL_set0_rbio(connection, inner)
          - SSL_set0_wbio(connection, inner)
          - SSL_CTX_set_cert_store(context, inner)
          - SSL_CTX_set_client_CA_list(context, inner)
          - SSL_set_client_CA_list(connection, inner)
        value: inner
      - {call: *controlling, value: argument, when: return > 0 && known(command == 14)}
    use:
      - value: arg0
        call:
          - pattern: SSL_(CTX_)?(use_(certificate|PrivateKey|RSAPrivateKey)\w*|load_verify_\w+|(set1|add1)_\w+)
          - pattern: SSL_(CTX_)?set_(cipher_list|ciphersuites|alpn_protos|session_id_context|security_level|hostflags)
          - pattern: SSL_(CTX_)?set_(default_passwd_cb|(keylog|info|msg)_callback|timeout|shutdown|quiet_shutdown)
          - pattern: SSL_(CTX_)?((set|get|clear)_options|get_(verify_mode|shutdown|state|ex_data)|callback_ctrl)
          - pattern: SSL_(clear|has_pending|is_init_finished|session_reused|version|want|state_string(_long)?)
