# Lists, forms, URLs and strings.
defaults:
  mode: c-library

summaries:
  # It copies the text, and returns the head of the list, which is new only if the list was empty. That a longer
  # list may fail to grow is not followed: nearly all code, the manual's too, overwrites its only pointer.
  - call: curl_slist_append(list, text)
    strings: text
    cases:
      - when: known(list == null)
        allocates: {content: unknown}
        sets: {return->$new: 1}
      - when: "!known(list == null) && (known(list != null) || known(list->$new == 1))"
        ensures: return == list
      - when: "!known(list == null) && !known(list != null) && !known(list->$new == 1)"
        keeps: list
  - call: [curl_mime_init(handle), curl_url(), curl_url_dup(url)]
    allocates: {content: unknown}
  - call: [curl_slist_free_all(list), curl_mime_free(form), curl_url_cleanup(url), curl_mime_addpart(form)]

  - call:
      - curl_mime_name(part, text)
      - curl_mime_filename(part, text)
      - curl_mime_type(part, text)
      - curl_mime_encoder(part, text)
      - curl_mime_filedata(part, text)
      - curl_url_set(url, part, text, flags)
    ensures: return >= 0
  # The size CURL_ZERO_TERMINATED, which is (size_t) -1, means a string.
  - call: curl_mime_data(part, data, size)
    reads:
      data: "known(data == null) ? 0 : known(size >= 0xffffffff) ? strlen(data) + 1 : size"
    ensures: return >= 0
  - call:
      - curl_mime_subparts(part, inner)
      - curl_mime_headers(part, inner, owns)
    keeps: inner
  - call: curl_url_get(url, part, out, flags)
    requires: out != null
    cases:
      - allocates: {value: "out[0]", content: unknown}
        ensures: return == 0 && out[0] != null
      - when: used(return)
        sets: {"out[0]": "null"}
        ensures: return > 0
        note: Assuming that the URL has no such part

  # A size of 0 means a string.
  - call: &escaping
      - curl_easy_escape(handle, text, size)
      - curl_escape(text, size)
    reads: &measured
      text: "known(text == null) ? 0 : known(size == 0) ? strlen(text) + 1 : size"
    allocates: {content: unknown}
  - call: curl_easy_unescape(handle, text, size, length)
    reads: *measured
    changes: length
    allocates: {content: unknown}
  - call: curl_unescape(text, size)
    reads: *measured
    allocates: {content: unknown}
  - call: curl_getenv(name)
    strings: name
    allocates: {content: unknown}
  - call: curl_free(block)
  - call: &texts [curl_version(), curl_easy_strerror(code), curl_multi_strerror(code), curl_share_strerror(code)]
    ensures: return != null

sources:
  - {call: curl_getenv(name), to: return, label: environment}

propagators:
  # Escaped text has letters, digits, "-._~" and "%" only. It stays one part of a URL, but may be "..".
  - {call: *escaping, from: text, to: return, clean-for: [request-forgery, command-injection, sql-injection]}
  - call: &unescaping
      - curl_easy_unescape(handle, text, size, length)
      - curl_unescape(text, size)
    from: text
    to: return
  - {call: "curl_url_set(url, part, text, flags)", from: text, to: url}
  - {call: "curl_url_get(url, part, out, flags)", from: url, to: "out[0]"}

sinks:
  - {id: path-traversal, call: "curl_mime_filedata(part, path)", at: path, ignore-labels: [stdin, file, environment, arguments]}

resources:
  - id: curl-object
    acquire:
      - {call: "curl_slist_append(list, text)", value: return, when: return != null && known(list == null), kind: list}
      - {call: curl_mime_init(handle), value: return, when: return != null, kind: form}
      - {call: [curl_url(), curl_url_dup(url)], value: return, when: return != null, kind: url}
    release:
      - {call: curl_slist_free_all(list), value: list, kind: list}
      - {call: curl_mime_free(form), value: form, kind: form}
      - {call: curl_url_cleanup(url), value: url, kind: url}
  # libcurl may have an allocator of its own, so its strings go back through curl_free.
  - id: memory
    acquire:
      - {call: *escaping, value: return, when: return != null, kind: curl_free}
      - {call: *unescaping, value: return, when: return != null, kind: curl_free}
      - {call: curl_getenv(name), value: return, when: return != null, kind: curl_free}
      - {call: "curl_url_get(url, part, out, flags)", value: out, when: return == 0, kind: curl_free}
    release:
      - {call: curl_free(block), value: block, kind: curl_free}
    borrow:
      - {call: *texts, value: return}
