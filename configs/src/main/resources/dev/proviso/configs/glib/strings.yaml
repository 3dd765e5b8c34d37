# Strings, and arrays of them.
defaults:
  mode: function

summaries:
  # A null string gives null.
  - call: g_strdup(s)
    cases:
      - when: known(s == null)
        ensures: return == null
      - when: known(s != null)
        allocates: {bytes: strlen(s) + 1}
        copies: {from: s, to: return, count: strlen(s) + 1}
        ensures: return != null
      - when: "!known(s == null) && !known(s != null)"
        allocates: {content: unknown}
        ensures: (s == null || return != null) && strlen(return) == strlen(s)
  - call: g_strndup(s, n)
    allocates: {bytes: n + 1}
    ensures: known(s == null) || return != null
  - call: &printing
      - g_strdup_printf(format, ...)
      - g_strdup_vprintf(format, list)
    strings: format
    format: {print: format}
    allocates: {bytes: formatted(format) + 1}
    ensures: return != null && strlen(return) == formatted(format)
  - call: &joining
      - g_strconcat(first, ...)
      - g_strjoin(first, ...)
      - g_build_filename(first, ...)
      - g_build_path(first, ...)
    requires:
      - check: "count(varargs) == 0 ? !known(first != null) : !known(last(varargs) != 0)"
        message: The list of strings does not end with a null pointer
    allocates: {content: unknown}
    ensures: return != null
  - call: &deriving
      - g_ascii_strdown(s, n)
      - g_ascii_strup(s, n)
      - g_utf8_strdown(s, n)
      - g_utf8_strup(s, n)
      - g_utf8_casefold(s, n)
      - g_strescape(s, exceptions)
      - g_strcompress(s)
      - g_markup_escape_text(s, n)
      - g_path_get_basename(s)
      - g_path_get_dirname(s)
      - g_canonicalize_filename(s, base)
      - g_filename_display_name(s)
      - g_strjoinv(separator, s)
      - g_strsplit(s, separator, most)
      - g_strsplit_set(s, separators, most)
    requires: s != null
    allocates: {content: unknown}
    ensures: return != null
  - call: g_path_get_basename(s)
    requires: s != null
    allocates: {content: unknown}
    sets: {return->$leaf: 1}
    ensures: return != null
  - call: g_shell_quote(s)
    strings: s
    allocates: {content: unknown}
    ensures: return != null
  - call: &optional
      - g_strdupv(s)
      - g_uri_unescape_string(s, illegal)
      - g_uri_escape_string(s, allowed, utf8)
    allocates: {content: unknown}
  - call: g_base64_encode(s, size)
    reads: {s: size}
    allocates: {content: unknown}
    ensures: return != null
  - call: g_base64_decode(s, size)
    strings: s
    writes: {size: sizeof(*size)}
    allocates: {content: unknown}
  - call: g_strfreev(strings)
  - call: g_strv_length(strings)
    requires: strings != null

  - call: g_strlcpy(dst, src, size)
    strings: src
    writes: {dst: size}
    ensures: return == old(strlen(src)) && strlen(dst) < max(size, 1)
  - call: g_strlcat(dst, src, size)
    strings: src
    requires: size <= bytes(dst)
    changes: dst
  - call: &printing-into
      - g_snprintf(buf, size, format, ...)
      - g_vsnprintf(buf, size, format, list)
    strings: format
    format: {print: format}
    writes: {buf: size}
    ensures: return == formatted(format) && (known(size == 0) || strlen(buf) < max(size, 1))
  - call: &output
      - g_print(format, ...)
      - g_printerr(format, ...)
      - g_printf(format, ...)
    strings: format
    format: {print: format}
  # They change the string in place, and return it.
  - call: [g_strchomp(s), g_strchug(s), g_strreverse(s), "g_strdelimit(s, old_ones, new_one)"]
    requires:
      - check: "!literal(s)"
        message: The string is changed in place, so it must not be a string literal
    changes: s
    ensures: return == s

  - call:
      - g_strcmp0(a, b)
      - g_ascii_strcasecmp(a, b)
      - g_ascii_strncasecmp(a, b, n)
    pure: true
  - call: g_str_equal(a, b)
    pure: true
    requires: [a != null, b != null]
  - call:
      - g_str_has_prefix(s, part)
      - g_str_has_suffix(s, part)
    pure: true
    ensures: return == 0 || (s != null && strlen(part) <= strlen(s))
  - call:
      - g_strrstr(s, part)
      - g_strstr_len(s, n, part)
    ensures: return == null || within(return, s)
  - call: &numbers
      - g_ascii_strtoll(s, end, base)
      - g_ascii_strtoull(s, end, base)
      - g_ascii_strtod(s, end)
    strings: s
    ensures: within(end[0], s) && errno >= 0
  - call: g_utf8_validate(s, n, end)
    changes: end
  - call: [g_str_hash(s), g_path_is_absolute(s), "g_utf8_strlen(s, n)"]
    pure: true
  - call: &lent [g_strerror(number), g_intern_string(s), g_intern_static_string(s), g_quark_to_string(quark)]

propagators:
  - {call: [g_strdup(s), "g_strndup(s, n)", "g_base64_decode(s, size)"], from: s, to: return}
  - {call: *deriving, from: s, to: return}
  - {call: *optional, from: s, to: return}
  - {call: *numbers, from: s, to: return}
  - {call: *joining, from: [first, varargs], to: return}
  - {call: g_shell_quote(s), from: s, to: return, clean-for: command-injection}
  - {call: "g_strdup_printf(format, ...)", from: [format, varargs], to: return}
  - {call: "g_strdup_vprintf(format, list)", from: [format, list], to: return}
  - {call: "g_snprintf(buf, size, format, ...)", from: [format, varargs], to: buf, overwrite: true}
  - {call: "g_vsnprintf(buf, size, format, list)", from: [format, list], to: buf, overwrite: true}
  - {call: "g_strlcpy(dst, src, size)", from: src, to: dst, overwrite: true}
  - {call: "g_strlcat(dst, src, size)", from: src, to: dst}

# A string that equals a trusted one is as good as chosen from a list.
filters:
  - {call: &ordering ["g_strcmp0(a, b)", "g_ascii_strcasecmp(a, b)"], clean: a, when: return == 0 && !untrusted(b)}
  - {call: *ordering, clean: b, when: return == 0 && !untrusted(a)}
  - {call: "g_str_equal(a, b)", clean: a, when: return != 0 && !untrusted(b)}
  - {call: "g_str_equal(a, b)", clean: b, when: return != 0 && !untrusted(a)}
  - call: g_build_filename(folder, name, end)
    clean: return
    for: path-traversal
    when: known(name->$leaf == 1) && !untrusted(folder)

sinks:
  - {id: format-string, call: *printing, at: format}
  - {id: format-string, call: *printing-into, at: format}
  - {id: format-string, call: *output, at: format}

resources:
  - id: memory
    acquire:
      - {call: *printing, value: return, kind: malloc}
      - {call: *joining, value: return, kind: malloc}
      - {call: *deriving, value: return, kind: malloc}
      - {call: *optional, value: return, when: return != null, kind: malloc}
      - call: [
          g_strdup, g_strndup, g_strnfill, g_shell_quote, g_base64_encode, g_base64_decode, g_markup_printf_escaped,
          g_format_size, g_compute_checksum_for_data, g_compute_checksum_for_string, g_uri_parse_scheme,
          g_utf8_normalize, g_utf8_make_valid, g_date_time_format, g_uuid_string_random]
        value: return
        when: return != null
        kind: malloc
      # Where these set an error, the result is null.
      - call:
          - g_convert(s, n, to, from, read, written, error)
          - g_locale_to_utf8(s, n, read, written, error)
          - g_locale_from_utf8(s, n, read, written, error)
          - g_filename_to_utf8(s, n, read, written, error)
          - g_filename_from_utf8(s, n, read, written, error)
          - g_filename_to_uri(s, host, error)
          - g_filename_from_uri(s, host, error)
        value: return
        when: return != null && (error == null || error[0] == null)
        kind: malloc
    release:
      - {call: g_strfreev(strings), value: strings, kind: malloc}
    borrow:
      - {call: *lent, value: return, when: return != null}
