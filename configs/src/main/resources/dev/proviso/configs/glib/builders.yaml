# GString, GArray, GByteArray and GBytes: buffers that know their length.
defaults:
  mode: function

summaries:
  - call: &strings
      - g_string_new(text)
      - g_string_new_len(text, size)
      - g_string_sized_new(size)
    allocates: {content: unknown}
    ensures: return != null && return->str != null
  - call: &adding
      - g_string_append(string, text)
      - g_string_prepend(string, text)
      - g_string_assign(string, text)
      - g_string_insert(string, position, text)
      - g_string_insert_c(string, position, text)
      - g_string_append_c(string, text)
      - g_string_append_unichar(string, text)
    changes: string
    ensures: return == string
  - call: g_string_append_len(string, text, size)
    reads:
      text: max(size, 0)
    changes: string
    ensures: return == string
  - call:
      - g_string_truncate(string, size)
      - g_string_set_size(string, size)
      - g_string_erase(string, position, size)
    changes: string
    ensures: return == string
  - call: &printing
      - g_string_printf(string, format, ...)
      - g_string_append_printf(string, format, ...)
    strings: format
    format: {print: format}
    changes: string
  # Unless told to free the content too, they hand it to the caller.
  - call: g_string_free(string, wholly)
    cases:
      - when: known(wholly == 0)
        ensures: return == string->str
      - when: known(wholly != 0)
        ensures: return == null
      - when: "!known(wholly == 0) && !known(wholly != 0)"

  - call: &arrays
      - g_array_new(terminated, cleared, size)
      - g_array_sized_new(terminated, cleared, size, reserved)
      - g_byte_array_new()
      - g_byte_array_sized_new(reserved)
    allocates: {content: unknown}
    sets: {return->len: 0}
    ensures: return != null
  # The elements may be pointers, which the array then leads to.
  - call:
      - g_array_append_vals(array, data, count)
      - g_array_prepend_vals(array, data, count)
    keeps: data
    changes: array
    ensures: return == array
  - call: g_byte_array_append(array, data, size)
    reads: {data: size}
    changes: array
    ensures: return == array
  - call:
      - g_array_free(array, wholly)
      - g_byte_array_free(array, wholly)
      - g_array_unref(array)
      - g_byte_array_unref(array)
      - g_bytes_unref(bytes)

  - call: g_bytes_new(data, size)
    reads: {data: size}
    allocates: {content: unknown}
    ensures: return != null
  - call:
      - g_bytes_new_take(data, size)
      - g_bytes_new_static(data, size)
    reads: {data: size}
    keeps: data
    allocates: {content: unknown}
    ensures: return != null
  - call: g_bytes_get_data(bytes, size)
    changes: size
  - call: g_bytes_get_size(bytes)
    pure: true
  - call: &retaining [g_array_ref(object), g_byte_array_ref(object), g_bytes_ref(object)]
    ensures: return == object

propagators:
  - {call: [g_string_new(text), "g_string_new_len(text, size)"], from: text, to: return->str}
  - {call: *adding, from: [string->str, text], to: string->str}
  - {call: "g_string_append_len(string, text, size)", from: [string->str, text], to: string->str}
  - {call: "g_string_append_printf(string, format, ...)", from: [string->str, format, varargs], to: string->str}
  - {call: "g_string_printf(string, format, ...)", from: [format, varargs], to: string->str, overwrite: true}
  - {call: "g_byte_array_append(array, data, size)", from: [array->data, data], to: array->data}
  - {call: "g_bytes_new(data, size)", from: data, to: return}
  - {call: "g_bytes_get_data(bytes, size)", from: bytes, to: return}

sinks:
  - {id: format-string, call: *printing, at: format}

resources:
  - id: glib-object
    noun: GLib object
    acquire:
      - {call: *strings, value: return, kind: GString}
      - {call: *arrays, value: return, kind: GArray}
      - {call: [g_bytes_new, g_bytes_new_take, g_bytes_new_static], value: return, kind: GBytes}
    retain:
      - {call: *retaining, value: object}
    release:
      - {call: "g_string_free(string, wholly)", value: string, kind: GString}
      - call:
          - g_array_free(array, wholly)
          - g_byte_array_free(array, wholly)
          - g_array_unref(array)
          - g_byte_array_unref(array)
        value: array
        kind: GArray
      - {call: g_bytes_unref(bytes), value: bytes, kind: GBytes}
    use:
      - {call: {pattern: "g_(byte_)?array_(set_size|set_clear_func|sort|remove_\\w+)"}, value: arg0}
  - id: memory
    acquire:
      - {call: "g_string_free(string, wholly)", value: return, when: known(wholly == 0), kind: malloc}
    borrow:
      - {call: "g_bytes_get_data(bytes, size)", value: return, when: return != null}
