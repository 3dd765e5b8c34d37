# Easy, multi and share handles.
#
# A transfer runs the program's callbacks, which may change anything, so curl_easy_perform has no summary.
x-lists: &lists >-
  known(option == CURLOPT_HTTPHEADER || option == CURLOPT_PROXYHEADER || option == CURLOPT_RESOLVE
  || option == CURLOPT_CONNECT_TO || option == CURLOPT_MAIL_RCPT || option == CURLOPT_QUOTE || option == CURLOPT_PREQUOTE
  || option == CURLOPT_POSTQUOTE || option == CURLOPT_MIMEPOST || option == CURLOPT_CURLU)

defaults:
  mode: c-library

summaries:
  - call: &easy [curl_easy_init(), curl_easy_duphandle(handle)]
    allocates: {content: unknown}
  - call: [curl_multi_init(), curl_share_init()]
    allocates: {content: unknown}
  - call: [curl_easy_cleanup(handle), curl_easy_reset(handle), curl_global_cleanup()]
  - call: [curl_multi_cleanup(handle), curl_share_cleanup(handle), curl_global_init(flags)]
    ensures: return >= 0

  # Strings are copied, apart from the body of a POST. Of lists the handle keeps the pointer: see the loans. Any other
  # pointer is for a callback, and escapes.
  - call: curl_easy_setopt(handle, option, value)
    requires:
      - check: "!known(option == CURLOPT_ERRORBUFFER) || value == 0 || 256 <= bytes(value)"
        id: out-of-bounds
        message: The buffer for errors must hold CURL_ERROR_SIZE bytes
    ensures: return >= 0
    cases:
      - when: *lists
      - when: >-
          known(option == CURLOPT_URL || option == CURLOPT_USERAGENT || option == CURLOPT_REFERER
          || option == CURLOPT_PROXY || option == CURLOPT_USERPWD || option == CURLOPT_USERNAME
          || option == CURLOPT_PASSWORD || option == CURLOPT_COOKIE || option == CURLOPT_CUSTOMREQUEST
          || option == CURLOPT_CAINFO || option == CURLOPT_RANGE || option == CURLOPT_COPYPOSTFIELDS
          || option == CURLOPT_POSTFIELDS)
      - when: >-
          !known(option == CURLOPT_HTTPHEADER || option == CURLOPT_PROXYHEADER || option == CURLOPT_RESOLVE
          || option == CURLOPT_CONNECT_TO || option == CURLOPT_MAIL_RCPT || option == CURLOPT_QUOTE
          || option == CURLOPT_PREQUOTE || option == CURLOPT_POSTQUOTE || option == CURLOPT_MIMEPOST
          || option == CURLOPT_CURLU || option == CURLOPT_URL || option == CURLOPT_USERAGENT || option == CURLOPT_REFERER
          || option == CURLOPT_PROXY || option == CURLOPT_USERPWD || option == CURLOPT_USERNAME
          || option == CURLOPT_PASSWORD || option == CURLOPT_COOKIE || option == CURLOPT_CUSTOMREQUEST
          || option == CURLOPT_CAINFO || option == CURLOPT_RANGE || option == CURLOPT_COPYPOSTFIELDS
          || option == CURLOPT_POSTFIELDS)
        keeps: value
        changes: value
  - call:
      - curl_multi_setopt(handle, option, value)
      - curl_share_setopt(handle, option, value)
      - curl_multi_assign(handle, socket, value)
    keeps: value
  - call: curl_easy_getinfo(handle, item, out)
    changes: out
    ensures: return >= 0

  # The multi handle gives the easy one back in its messages, so that it may be freed from there.
  - call: curl_multi_add_handle(multi, handle)
    keeps: handle
  - call: curl_multi_remove_handle(multi, handle)
  - call:
      - curl_multi_info_read(multi, out)
      - curl_multi_timeout(multi, out)
    changes: out
  - call:
      - curl_multi_wait(multi, others, count, timeout, ready)
      - curl_multi_poll(multi, others, count, timeout, ready)
    requires: count == 0 || count * sizeof(*others) <= bytes(others)
    changes: [others, ready]

  - call: curl_easy_recv(handle, buf, size, count)
    requires: count != null
    cases:
      - writes: {buf: size, count: sizeof(*count)}
        ensures: return == 0 && count[0] < size
      - writes: {buf: size}
        sets: {"count[0]": size}
        ensures: return == 0
        note: Assuming that the peer sends enough to fill the buffer
      - when: used(return)
        changes: count
        ensures: return > 0
        note: Assuming that receiving fails
  - call: curl_easy_send(handle, buf, size, count)
    reads: {buf: size}
    writes: {count: sizeof(*count)}
    ensures: count[0] <= size

sources:
  - call: curl_easy_setopt(handle, option, handler)
    when: option == CURLOPT_WRITEFUNCTION || option == CURLOPT_HEADERFUNCTION
    callback: handler(data, size, count, own)
    to: data
    label: network
  - {call: "curl_easy_recv(handle, buf, size, count)", to: buf, when: return == 0, label: network}
  - call: curl_easy_getinfo(handle, item, out)
    to: out[0]
    when: known(item == CURLINFO_CONTENT_TYPE || item == CURLINFO_REDIRECT_URL)
    label: network

sinks:
  - id: request-forgery
    call: curl_easy_setopt(handle, option, value)
    at: value
    labels: network
    unless: option != CURLOPT_URL && option != CURLOPT_PROXY

resources:
  - id: curl-object
    noun: libcurl object
    acquire:
      - {call: *easy, value: return, when: return != null, kind: easy}
      - {call: curl_multi_init(), value: return, when: return != null, kind: multi}
      - {call: curl_share_init(), value: return, when: return != null, kind: share}
    release:
      - {call: curl_easy_cleanup(handle), value: handle, kind: easy}
      - {call: curl_multi_cleanup(handle), value: handle, kind: multi}
      # It stays while an easy handle uses it.
      - {call: curl_share_cleanup(handle), value: handle, when: return == 0, kind: share}
    use:
      - call: [curl_easy_perform, curl_easy_pause, curl_multi_perform, curl_multi_socket_action, curl_multi_fdset]
        value: arg0

loans:
  - id: curl-object-use-after-release
    noun: list
    hold:
      - {call: "curl_easy_setopt(handle, option, value)", value: value, holder: handle, slot: option, when: *lists}
    need: &transfer
      - {call: curl_easy_perform(handle), holder: handle}
    drop:
      - {call: curl_easy_reset(handle), holder: handle}
  - id: memory-use-after-release
    noun: data
    hold:
      - call: curl_easy_setopt(handle, option, value)
        value: value
        holder: handle
        slot: option
        when: known(option == CURLOPT_POSTFIELDS || option == CURLOPT_ERRORBUFFER || option == CURLOPT_WRITEDATA)
    need: *transfer
    drop:
      - {call: curl_easy_reset(handle), holder: handle}
      - call: curl_easy_setopt(handle, option, value)
        holder: handle
        slot: CURLOPT_POSTFIELDS
        when: known(option == CURLOPT_HTTPGET || option == CURLOPT_COPYPOSTFIELDS || option == CURLOPT_MIMEPOST)
