sources:
  - call: http_param(request, name)
    to: return
    label: network
  - call: http_body(request, buffer, size)
    to: buffer
    label: network

propagators:
  - call: db_quote(db, text)
    from: text
    to: return

filters:
  - call: db_quote(db, text)
    clean: return
    for: sql-injection

sinks:
  - id: sql-injection
    call: db_exec(db, sql)
    at: sql

summaries:
  - call: http_body(request, buffer, size)
    writes:
      buffer: size
    ensures: return in -1..size

resources:
  - id: db
    noun: database
    acquire:
      - call: db_open(path)
        value: return
        when: return != null
    use:
      - call: db_exec(db, sql)
        value: db
      - call: db_quote(db, text)
        value: db
    release:
      - call: db_close(db)
        value: db
