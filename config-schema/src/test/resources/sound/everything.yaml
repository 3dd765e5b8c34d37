$schema: ./proviso.schema.json
version: 1
include: []
defaults: {mode: any, system-header: false}
constants: {LIMIT: 4096, HALF: LIMIT / 2}
disable: [unused-result]
checks:
  - {id: db-leak, message: A connection stays open, cwe: 404, severity: error, help: Close it.}
sources:
  - {call: "http_param(req, name)", to: return, label: network, when: return != null, mode: function, system-header: true}
  - {entry: on_message(msg), to: msg->body}
  - {variable: app::input, label: stdin}
  - call: {pattern: net_get_(u8|u16), args: 1, params: 1, mode: function, system-header: false}
    to: [return, arg0]
propagators:
  - call:
      - url_decode(out, text)
      - {name: [web, "decode(text, out, ...)"]}
    from: text
    to: out
    when: return == 0
    overwrite: true
filters:
  - {call: is_identifier(text), clean: text, for: [sql-injection], when: return != 0}
sinks:
  - id: sql-injection
    call: ::db::Connection<T>::exec(sql)
    at: [sql, this]
    labels: network
    unless: strlen(sql) < HALF
    message: "Untrusted data: run as SQL, caf\u00e9"
    cwe: 89
    severity: error
    help: Bind values.
  - {id: logged, call: "trace(level, format, ...)", at: varargs, ignore-labels: [file, stdin]}
  - id: logged
    call: note(format, value)
    at: value
    unless: number(value) || (pointer(value) && !matches(format, "%\d*s|\""))
summaries:
  - call: transform(dst, src, size, conn, format, ...)
    requires:
      - conn != null
      - {check: size in 1..LIMIT, id: bad-size, message: Too large, cwe: 20, severity: note, help: Bound it., note: It fits}
    strings: format
    reads: {src: size}
    writes: {dst + strlen(dst): size}
    keeps: conn
    changes: varargs
    format: {scan: format, input: src}
    allocates: {value: "dst[0]", bytes: size + 1, content: zero}
    copies: {from: src, to: dst, count: size}
    fills: [{to: dst, value: 0, count: 1}]
    sets: {conn->$open: 1, conn->next: null}
    ensures: return >= -1
    cases:
      - {when: size > 0, ensures: return == size, note: Assuming success, writes: {dst: 1}}
      - ensures: [return == -1, errno != 0]
    must-use: true
  - {call: "log(format, ...)", format: {print: format}}
  - {call: "read_s(format, ...)", format: {scan-sized: format}}
  - {call: "Table::operator[](index)", pure: true, mode: method}
  - {call: die(), noreturn: true}
resources:
  - id: db
    noun: connection
    leaks: true
    states: [idle, busy]
    acquire: {call: "db_open(path, out)", value: out, when: return == 0, kind: plain, to: idle}
    release: {call: db_close(conn), value: conn, kind: [plain, pooled]}
    use: {call: db_ping(conn), value: conn}
    transfer: {call: pool_adopt(conn), value: conn, when: return == 0}
    transitions: {call: db_begin(conn), value: conn, from: idle, to: busy, message: Already busy}
