# GError, assertions and logging.
defaults:
  mode: function

summaries:
  # A failed precondition is a fault of the program, after which GLib promises nothing. So the early return of
  # g_return_if_fail is no path on which to look for leaks.
  - call: [
      g_return_if_fail_warning, g_assertion_message_expr, g_assertion_message_error, g_assertion_message_cmpstr,
      g_assertion_message_cmpnum]
    noreturn: true
  - call: &logging
      - g_log(domain, level, format, ...)
      - g_logv(domain, level, format, list)
      - g_log_structured_standard(domain, level, file, line, function, format, ...)
    strings: format
    format: {print: format}

  - call: g_error_new(domain, code, format, ...)
    strings: format
    format: {print: format}
    allocates: {content: unknown}
    ensures: return != null
  - call: ["g_error_new_literal(domain, code, text)", g_error_copy(error)]
    allocates: {content: unknown}
    ensures: return != null
  # A null place means that the caller does not want the error.
  - call: g_set_error(error, domain, code, format, ...)
    strings: format
    format: {print: format}
    <<: &setting
      requires:
        - check: error == null || !known(error[0] != null)
          message: An error is set over another one, which GLib refuses
      allocates: {value: "error[0]", content: unknown}
      ensures: error[0] != null
  - call: g_set_error_literal(error, domain, code, text)
    <<: *setting
  - call: g_error_free(error)
    requires: error != null
  - call: g_clear_error(error)
    sets: {"error[0]": "null"}
  - call: g_propagate_error(place, error)
    sets: {"place[0]": error}
  - call: g_prefix_error(error, format, ...)
    strings: format
    format: {print: format}
  - call: g_error_matches(error, domain, code)
    pure: true
    ensures: error != null || return == 0

sinks:
  - {id: format-string, call: *logging, at: format}
  - id: format-string
    call:
      - g_error_new(domain, code, format, ...)
      - g_set_error(error, domain, code, format, ...)
      - g_prefix_error(error, format, ...)
    at: format

resources:
  - id: glib-object
    acquire:
      - {call: [g_error_new, g_error_new_literal, g_error_copy], value: return, kind: GError}
      - {call: [g_set_error, g_set_error_literal], value: arg0, kind: GError}
    release:
      - {call: g_error_free(error), value: error, kind: GError}
      - {call: g_clear_error(error), value: "error[0]", kind: GError}
      - {call: "g_propagate_error(place, error)", value: error, when: known(place == null), kind: GError}
