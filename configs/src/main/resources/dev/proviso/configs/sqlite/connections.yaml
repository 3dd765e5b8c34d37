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
  - call: [sqlite3_errmsg(db), sqlite3_errstr(code), sqlite3_libversion()]
    ensures: return != null
  - call:
      - sqlite3_changes(db)
      - sqlite3_total_changes(db)
      - sqlite3_get_autocommit(db)
      - sqlite3_busy_timeout(db, milliseconds)
      - sqlite3_extended_result_codes(db, on)
      - sqlite3_enable_load_extension(db, on)
    requires: db != null
    ensures: return >= 0
  - call: [sqlite3_last_insert_rowid(db), sqlite3_interrupt(db)]
    requires: db != null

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
  - call: sqlite3_backup_step(backup, pages)
    requires: backup != null
    ensures: return >= 0
  - call: sqlite3_backup_finish(backup)
    ensures: return >= 0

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
      - call: [sqlite3_close(db), sqlite3_close_v2(db)]
        value: db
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
      - call: sqlite3_exec(db, sql, callback, argument, error)
        value: error
        when: return != SQLITE_OK && !known(error == null)
        kind: sqlite3_malloc
