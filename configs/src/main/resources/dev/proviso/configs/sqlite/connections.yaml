# Connections, with the blobs and backups that belong to them.
defaults:
  mode: function

checks:
  - id: sqlite-connection-leak
    message: A database connection is never closed
    cwe: 772
    help: Call sqlite3_close on every path. sqlite3_open leaves a connection to close even when it fails.
  - id: sqlite-connection-double-release
    message: A database connection is closed twice
    cwe: 675
    severity: error
    help: Closing frees the connection. Close it once, and set the pointer to null afterwards.
  - id: sqlite-connection-use-after-release
    message: A database connection is used after it was closed
    cwe: 672
    severity: error
    help: Close it after its last use, which includes sqlite3_errmsg.

summaries:
  - call: &opening
      - sqlite3_open(path, out)
      - sqlite3_open_v2(path, out, flags, vfs)
      - sqlite3_open16(path, out)
    requires: out != null
    allocates: {value: "out[0]", content: unknown}
    ensures: return >= 0 && (return != SQLITE_OK || out[0] != null)
  # A null connection is fine in all of these.
  - call: [sqlite3_close(db), sqlite3_close_v2(db), sqlite3_errcode(db), sqlite3_extended_errcode(db)]
    ensures: return >= 0
  - call: [sqlite3_errmsg(db), sqlite3_errstr(code), sqlite3_libversion(), sqlite3_sourceid()]
    ensures: return != null
  - call: [
      sqlite3_initialize(), sqlite3_shutdown(), sqlite3_libversion_number(), sqlite3_threadsafe(),
      sqlite3_sleep(milliseconds), sqlite3_enable_shared_cache(on)]
    ensures: return >= 0
  - call: sqlite3_complete(sql)
    strings: sql
    ensures: return >= 0
  - call:
      - sqlite3_stricmp(a, b)
      - sqlite3_strnicmp(a, b, size)
    pure: true
  - call: sqlite3_randomness(size, buf)
    writes:
      buf: "known(buf == null) ? 0 : max(size, 0)"
  - call:
      - sqlite3_changes(db)
      - sqlite3_changes64(db)
      - sqlite3_total_changes(db)
      - sqlite3_get_autocommit(db)
      - sqlite3_busy_timeout(db, milliseconds)
      - sqlite3_extended_result_codes(db, on)
      - sqlite3_enable_load_extension(db, on)
    requires: db != null
    ensures: return >= 0
  - call:
      - sqlite3_last_insert_rowid(db)
      - sqlite3_interrupt(db)
      - sqlite3_error_offset(db)
      - sqlite3_limit(db, limit, value)
      - sqlite3_db_readonly(db, schema)
      - sqlite3_db_filename(db, schema)
      - sqlite3_next_stmt(db, statement)
      - sqlite3_wal_autocheckpoint(db, pages)
      - sqlite3_wal_checkpoint(db, schema)
      - sqlite3_declare_vtab(db, sql)
    requires: db != null
  # The option decides what the other arguments are.
  - call:
      - sqlite3_config(option, ...)
      - sqlite3_db_config(db, option, ...)
    changes: varargs
    keeps: varargs
    ensures: return >= 0
  - call: sqlite3_file_control(db, schema, option, argument)
    requires: db != null
    changes: argument
    ensures: return >= 0
  - call: sqlite3_db_status(db, counter, current, highest, reset)
    writes: {current: sizeof(*current), highest: sizeof(*highest)}
    ensures: return >= 0

  # The connection keeps the handler's argument. It is not itself given away.
  - call:
      - sqlite3_busy_handler(db, handler, argument)
      - sqlite3_progress_handler(db, steps, handler, argument)
      - sqlite3_set_authorizer(db, handler, argument)
      - sqlite3_trace_v2(db, events, handler, argument)
      - sqlite3_commit_hook(db, handler, argument)
      - sqlite3_rollback_hook(db, handler, argument)
      - sqlite3_update_hook(db, handler, argument)
      - sqlite3_create_function(db, name, count, encoding, argument, scalar, step, final)
      - sqlite3_create_function_v2(db, name, count, encoding, argument, scalar, step, final, destroy)
      - sqlite3_create_window_function(db, name, count, encoding, argument, step, final, value, inverse, destroy)
      - sqlite3_create_collation(db, name, encoding, argument, compare)
      - sqlite3_create_collation_v2(db, name, encoding, argument, compare, destroy)
    requires: db != null
    keeps: argument
  - call:
      - sqlite3_create_module(db, name, module, argument)
      - sqlite3_create_module_v2(db, name, module, argument, destroy)
    requires: db != null
    keeps: [module, argument]
    ensures: return >= 0

  - call: sqlite3_serialize(db, schema, size, flags)
    changes: size
    allocates: {content: unknown}
  - call: sqlite3_deserialize(db, schema, data, size, room, flags)
    reads: {data: size}
    keeps: data
    ensures: return >= 0

  - call: sqlite3_exec(db, sql, callback, argument, error)
    changes: argument
    keeps: argument
    cases:
      - sets: {"error[0]": "null"}
        ensures: return == SQLITE_OK
      - when: known(error == null)
        ensures: return > SQLITE_OK
      - when: "!known(error == null)"
        allocates: {value: "error[0]", content: unknown}
        ensures: return > SQLITE_OK
        note: Assuming that the statement fails
  - call: sqlite3_get_table(db, sql, table, rows, columns, error)
    requires: table != null
    changes: [rows, columns]
    cases:
      - allocates: {value: "table[0]", content: unknown}
        sets: {"error[0]": "null"}
        ensures: return == SQLITE_OK && table[0] != null
      - when: known(error == null)
        sets: {"table[0]": "null"}
        ensures: return > SQLITE_OK
      - when: "!known(error == null)"
        allocates: {value: "error[0]", content: unknown}
        sets: {"table[0]": "null"}
        ensures: return > SQLITE_OK
        note: Assuming that the statement fails
  - call: sqlite3_free_table(table)
  - call: sqlite3_load_extension(db, path, entry, error)
    strings: path
    cases:
      - ensures: return == SQLITE_OK
      - when: known(error == null)
        ensures: return > SQLITE_OK
      - when: "!known(error == null)"
        allocates: {value: "error[0]", content: unknown}
        ensures: return > SQLITE_OK
        note: Assuming that the extension cannot be loaded

  - call: sqlite3_blob_open(db, schema, table, column, row, flags, out)
    strings: [table, column]
    requires: [db != null, out != null]
    cases:
      - allocates: {value: "out[0]", content: unknown}
        ensures: return == SQLITE_OK && out[0] != null
      - sets: {"out[0]": "null"}
        ensures: return > SQLITE_OK
  - call: [sqlite3_blob_bytes(blob), sqlite3_blob_close(blob)]
    ensures: return >= 0
  - call: sqlite3_blob_reopen(blob, row)
    ensures: return >= 0
  - call: sqlite3_blob_read(blob, buf, size, offset)
    writes: {buf: size}
  - call: sqlite3_blob_write(blob, buf, size, offset)
    reads: {buf: size}
  - call: sqlite3_backup_init(to, to_schema, from, from_schema)
    strings: [to_schema, from_schema]
    requires: [to != null, from != null, to != from]
    cases:
      - allocates: {content: unknown}
        ensures: return != null
      - ensures: return == null
        note: Assuming that the backup cannot start
  - call:
      - sqlite3_backup_step(backup, pages)
      - sqlite3_backup_remaining(backup)
      - sqlite3_backup_pagecount(backup)
    requires: backup != null
    ensures: return >= 0
  - call: sqlite3_backup_finish(backup)
    ensures: return >= 0

# What one user stored, another's query reads: a table's content is input like any file's.
sources:
  - call: sqlite3_exec(db, sql, callback, argument, error)
    callback: callback(own, count, values, names)
    to: values
    label: file
  - call: sqlite3_get_table(db, sql, table, rows, columns, error)
    to: table[0]
    when: return == SQLITE_OK
    label: file
  - call: sqlite3_blob_read(blob, buf, size, offset)
    to: buf
    label: file

sinks:
  - id: sql-injection
    call:
      - sqlite3_exec(db, sql, callback, argument, error)
      - sqlite3_get_table(db, sql, table, rows, columns, error)
    at: sql
  - id: path-traversal
    call: *opening
    at: path
    ignore-labels: [stdin, file, environment, arguments]
  - id: untrusted-search-path
    call: sqlite3_load_extension(db, path, entry, error)
    at: path

resources:
  - id: sqlite-connection
    noun: database connection
    acquire:
      - call: *opening
        value: out
    release:
      - call: sqlite3_close_v2(db)
        value: db
      - call: sqlite3_close(db)
        value: db
        when: return == SQLITE_OK
    # With statements left it stays open. The caller has then done what it could, and the statements are the leak.
    transfer:
      - call: sqlite3_close(db)
        value: db
        when: return != SQLITE_OK
  - id: sqlite-blob
    noun: blob handle
    acquire:
      - call: sqlite3_blob_open(db, schema, table, column, row, flags, out)
        value: out
        when: return == SQLITE_OK
    release:
      - call: sqlite3_blob_close(blob)
        value: blob
  - id: sqlite-backup
    noun: backup
    acquire:
      - call: sqlite3_backup_init(to, to_schema, from, from_schema)
        value: return
        when: return != null
    release:
      - call: sqlite3_backup_finish(backup)
        value: backup
  - id: memory
    acquire:
      - call:
          - sqlite3_exec(db, sql, callback, argument, error)
          - sqlite3_get_table(db, sql, table, rows, columns, error)
          - sqlite3_load_extension(db, path, entry, error)
        value: error
        when: return != SQLITE_OK && !known(error == null)
        kind: sqlite3_malloc
      - call: sqlite3_get_table(db, sql, table, rows, columns, error)
        value: table
        when: return == SQLITE_OK
        kind: sqlite3_get_table
      - call: sqlite3_serialize(db, schema, size, flags)
        value: return
        when: return != null && known(flags == 0)
        kind: sqlite3_malloc
    release:
      - call: sqlite3_free_table(table)
        value: table
        kind: sqlite3_get_table
    borrow:
      - call:
          - sqlite3_errmsg(db)
          - sqlite3_errstr(code)
          - sqlite3_libversion()
          - sqlite3_db_filename(db, schema)
        value: return
        when: return != null

loans:
  - id: memory-use-after-release
    noun: text
    lend:
      - call:
          - sqlite3_errmsg(db)
          - sqlite3_db_filename(db, schema)
        value: return
        owner: db
        kind: sqlite-connection
