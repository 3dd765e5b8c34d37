# Prepared statements: prepare, bind, step, read the columns, reset, finalize.
defaults:
  mode: function

checks:
  - id: sqlite-statement-leak
    message: A prepared statement is never finalized
    cwe: 772
    help: It holds its locks and keeps the connection from closing. Call sqlite3_finalize on every path.
  - id: sqlite-statement-double-release
    message: A prepared statement is finalized twice
    cwe: 675
    severity: error
    help: Finalizing frees the statement. Do it once, and set the pointer to null afterwards.
  - id: sqlite-statement-use-after-release
    message: A prepared statement is used after it was finalized
    cwe: 672
    severity: error
    help: Finalize it after its last use. To run it again, call sqlite3_reset instead.
  - id: sqlite-statement-order
    message: Calls on a prepared statement come in the wrong order
    cwe: 666
    help: Bind, then step, then read the columns. Call sqlite3_reset before binding again.

summaries:
  - call: &preparing
      - sqlite3_prepare(db, sql, size, out, tail)
      - sqlite3_prepare_v2(db, sql, size, out, tail)
      - sqlite3_prepare_v3(db, sql, size, flags, out, tail)
      - sqlite3_prepare16(db, sql, size, out, tail)
      - sqlite3_prepare16_v2(db, sql, size, out, tail)
      - sqlite3_prepare16_v3(db, sql, size, flags, out, tail)
    requires: [sql != null, out != null]
    sets: {"tail[0]": sql + unknown()}
    cases:
      # Text without a statement succeeds and gives null.
      - allocates: {value: "out[0]", content: unknown}
        sets: {"out[0]->$connection": db}
        ensures: return == SQLITE_OK
      - sets: {"out[0]": "null"}
        ensures: return > SQLITE_OK
        note: Assuming that the statement cannot be prepared
  # What was known of the row is gone.
  - call: [sqlite3_step(statement), sqlite3_reset(statement)]
    changes: statement
    ensures: return >= 0
  - call: &describing
      - sqlite3_sql(statement)
      - sqlite3_bind_parameter_name(statement, index)
  - call: sqlite3_db_handle(statement)
    keeps: statement->$connection
  - call:
      - sqlite3_stmt_readonly(statement)
      - sqlite3_stmt_busy(statement)
      - sqlite3_stmt_status(statement, counter, reset)
      - sqlite3_finalize(statement)
      - sqlite3_clear_bindings(statement)
      - sqlite3_column_count(statement)
      - sqlite3_data_count(statement)
      - sqlite3_bind_parameter_count(statement)
      - sqlite3_bind_parameter_index(statement, name)
    ensures: return >= 0

  # Parameters count from 1 and columns from 0.
  - call: &values
      - sqlite3_bind_int(statement, index, value)
      - sqlite3_bind_int64(statement, index, value)
      - sqlite3_bind_double(statement, index, value)
      - sqlite3_bind_null(statement, index)
      - sqlite3_bind_zeroblob(statement, index, size)
      - sqlite3_bind_zeroblob64(statement, index, size)
      - sqlite3_bind_value(statement, index, value)
    requires: index >= 1
    ensures: return >= 0
  # A destructor other than SQLITE_STATIC (0) and SQLITE_TRANSIENT (-1) takes the data over; see the resource.
  - call: &buffers
      - sqlite3_bind_text(statement, index, data, size, destructor)
      - sqlite3_bind_text16(statement, index, data, size, destructor)
      - sqlite3_bind_blob(statement, index, data, size, destructor)
      - sqlite3_bind_blob64(statement, index, data, size, destructor)
      - sqlite3_bind_text64(statement, index, data, size, destructor, encoding)
    requires: index >= 1
    reads:
      data: "known(data == null) ? 0 : max(size, 0)"
    ensures: return >= 0
  - call: sqlite3_bind_text(statement, index, data, size, destructor)
    requires:
      - index >= 1
      - check: "!known(data != null && size < 0 && strlen(data) >= bytes(data))"
        id: unterminated-string
        message: With a negative size the text must be a string, and this one has no terminator
    reads:
      data: "known(data == null) ? 0 : max(size, 0)"
    ensures: return >= 0

  - call: &numbers
      - sqlite3_column_int(statement, column)
      - sqlite3_column_int64(statement, column)
      - sqlite3_column_double(statement, column)
    requires: column >= 0
  # NULL in the table gives a null pointer, but the schema often rules that out, so it is no case.
  # Each column's size is a ghost field, at the column's number from the statement's address.
  - call: sqlite3_column_text(statement, column)
    requires: column >= 0
    ensures: return == null || bytes(return) == (statement + column)->$bytes + 1
  - call: sqlite3_column_blob(statement, column)
    requires: column >= 0
    ensures: return == null || bytes(return) == (statement + column)->$bytes
  - call: sqlite3_column_bytes(statement, column)
    requires: column >= 0
    ensures: return == (statement + column)->$bytes
  - call:
      - sqlite3_column_text16(statement, column)
      - sqlite3_column_value(statement, column)
    requires: column >= 0
  - call: sqlite3_column_bytes16(statement, column)
    requires: column >= 0
    ensures: return >= 0
  - call: sqlite3_column_type(statement, column)
    requires: column >= 0
    ensures: return in SQLITE_INTEGER..SQLITE_NULL
  - call: &names
      - sqlite3_column_name(statement, column)
      - sqlite3_column_decltype(statement, column)
      - sqlite3_column_database_name(statement, column)
      - sqlite3_column_table_name(statement, column)
      - sqlite3_column_origin_name(statement, column)
    requires: column >= 0

sources:
  - call: &contents
      - sqlite3_column_text(statement, column)
      - sqlite3_column_text16(statement, column)
      - sqlite3_column_blob(statement, column)
    to: return
    label: file
  - {call: *numbers, to: return, label: file}
  - {call: "sqlite3_column_bytes(statement, column)", to: return, label: file}

sinks:
  - id: sql-injection
    call: *preparing
    at: sql

resources:
  - id: sqlite-statement
    noun: prepared statement
    states: [ready, stepped]
    acquire:
      - call: *preparing
        value: out
        when: return == SQLITE_OK
    release:
      - call: sqlite3_finalize(statement)
        value: statement
    # Whoever walks the connection's list can reach every statement.
    transfer:
      - call: sqlite3_next_stmt(db, statement)
        value: all
    transitions:
      - call: sqlite3_step(statement)
        value: statement
        to: stepped
      - call: sqlite3_reset(statement)
        value: statement
        to: ready
      - {call: *values, value: statement, from: ready, message: &rebinding A parameter is bound before the statement is reset}
      - {call: *buffers, value: statement, from: ready, message: *rebinding}
      - {call: *numbers, value: statement, from: stepped, message: &reading A column is read before the statement has run}
      - {call: *contents, value: statement, from: stepped, message: *reading}
  - id: memory
    transfer:
      - call: *buffers
        value: data
        when: "!known(destructor == 0) && !known(destructor + 1 == 0)"
    borrow:
      - {call: *contents, value: return, when: return != null}
      - {call: *names, value: return, when: return != null}
      - {call: *describing, value: return, when: return != null}

loans:
  - id: memory-use-after-release
    noun: column's text
    lend:
      - {call: *contents, value: return, owner: statement, kind: sqlite-row}
      - {call: *names, value: return, owner: statement, kind: sqlite-statement}
    end:
      - {call: [sqlite3_step(statement), sqlite3_reset(statement)], owner: statement, kind: sqlite-row}
  # With SQLITE_STATIC the statement reads the caller's data whenever it runs. Binding the parameter anew ends that.
  - id: memory-use-after-release
    noun: bound data
    hold:
      - {call: *buffers, value: data, holder: statement, slot: index, when: known(destructor == 0)}
    need:
      - {call: sqlite3_step(statement), holder: statement}
    drop:
      - {call: sqlite3_clear_bindings(statement), holder: statement}
      - {call: *values, holder: statement, slot: index}
      - {call: *buffers, holder: statement, slot: index, when: "!known(destructor == 0)"}
