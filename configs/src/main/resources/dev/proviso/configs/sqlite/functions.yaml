# What the SQL functions of an application get and give: values, results and their context.
defaults:
  mode: function

summaries:
  - call: sqlite3_value_text(value)
    ensures: return == null || bytes(return) == value->$bytes + 1
  - call: sqlite3_value_blob(value)
    ensures: return == null || bytes(return) == value->$bytes
  - call: sqlite3_value_bytes(value)
    ensures: return == value->$bytes
  - call: &numbers [sqlite3_value_int(value), sqlite3_value_int64(value), sqlite3_value_double(value)]
    pure: true
  - call: [sqlite3_value_type(value), sqlite3_value_numeric_type(value)]
    ensures: return in SQLITE_INTEGER..SQLITE_NULL
  - call: sqlite3_value_dup(value)
    allocates: {content: unknown}
  - call: [sqlite3_value_text16(value), sqlite3_value_free(value)]

  - call:
      - sqlite3_user_data(context)
      - sqlite3_context_db_handle(context)
      - sqlite3_aggregate_context(context, size)
      - sqlite3_get_auxdata(context, index)
      - sqlite3_result_int(context, value)
      - sqlite3_result_int64(context, value)
      - sqlite3_result_double(context, value)
      - sqlite3_result_value(context, value)
      - sqlite3_result_null(context)
      - sqlite3_result_zeroblob(context, size)
      - sqlite3_result_error_code(context, code)
      - sqlite3_result_error_nomem(context)
      - sqlite3_result_error_toobig(context)
    requires: context != null
  - call: sqlite3_set_auxdata(context, index, data, destructor)
    requires: context != null
    keeps: data
  - call:
      - sqlite3_result_text(context, data, size, destructor)
      - sqlite3_result_error(context, data, size)
    requires:
      - context != null
      - check: "!known(data != null && size < 0 && strlen(data) >= bytes(data))"
        id: unterminated-string
        message: With a negative size the text must be a string, and this one has no terminator
    reads:
      data: "known(data == null) ? 0 : max(size, 0)"
  - call: &sized
      - sqlite3_result_blob(context, data, size, destructor)
      - sqlite3_result_blob64(context, data, size, destructor)
      - sqlite3_result_text16(context, data, size, destructor)
      - sqlite3_result_text64(context, data, size, destructor, encoding)
    requires: context != null
    reads:
      data: "known(data == null) ? 0 : max(size, 0)"

# A function's arguments come from a table, or from whoever wrote the query.
sources:
  - call: &contents [sqlite3_value_text(value), sqlite3_value_text16(value), sqlite3_value_blob(value)]
    to: return
    label: file
  - {call: *numbers, to: return, label: file}
  - {call: sqlite3_value_bytes(value), to: return, label: file}

resources:
  - id: memory
    acquire:
      - {call: sqlite3_value_dup(value), value: return, when: return != null, kind: sqlite3_value_dup}
    release:
      - {call: sqlite3_value_free(value), value: value, kind: sqlite3_value_dup}
    borrow:
      - {call: *contents, value: return, when: return != null}
      - {call: "sqlite3_aggregate_context(context, size)", value: return, when: return != null}
    # Only with SQLITE_TRANSIENT (-1) is the data copied.
    transfer:
      - {call: "sqlite3_result_text(context, data, size, destructor)", value: data, when: "!known(destructor + 1 == 0)"}
      - {call: *sized, value: data, when: "!known(destructor + 1 == 0)"}
