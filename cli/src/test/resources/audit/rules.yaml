constants:
  OWN: 5
disable: unused-reslut # error: "did you mean 'unused-result'?"
sources:
  - call: http_param(request, name)
    to: return
    label: web
  - call: http_parm(request, name) # error: "did you mean 'http_param'?"
    to: return
  - call: read_count(count)
    to: count # error: "by value"
  - call: read_count(count)
    to: return # error: "returns void"
  - call: read_count
    to: arg1 # error: "1 parameter"
  - call: read_count(count, ...)
    to: varargs # error: "without '...'"
  - call: read_point(where, whole)
    to:
      - where # error: "by value"
      - whole.size # error: "by value"
      - whole
      - whole.body
  - call: read_message(msg)
    to: msg->size
  - entry: on_message(msg)
    to: msg->bdoy # error: "did you mean 'body'?"
  - entry: on_request(msg) # error: "no body"
    to: msg
  - variable: verbosity
  - variable: verbosty # error: "did you mean 'verbosity'?"
  - call: {pattern: net_get_u8} # error: "whole name"
    to: return
  - call: db::Connection::bind(value)
    to: value
  - call: db::Connection::Connection(name)
    to: return # error: "'this'"
filters:
  - call: length_of(text)
    clean: text
    for: sql-injecton # error: "did you mean 'sql-injection'?"
  - call: length_of(text)
    clean: text
    for: [logged, out-of-bounds]
    when: return == -1 # error: "holds only 0.."
sinks:
  - id: logged
    call: LOG(text) # error: "macro"
    at: text
  - id: logged
    call: db_exec(sql) # error: "2 arguments, not 1"
    at: sql
  - id: logged
    call: log_line(level, text)
    at: text
    labels: [web, stdin, netwrok] # error: "did you mean 'network'?"
    unless: level < OWN || level == FAST || level > MOST_PORTS || verbosity
  - id: logged
    call: db::Connection::exec(sql) # error: "it is a method"
    mode: function
    at: sql
  - id: logged
    call: db_exec(conn, sql)
    at: this # error: "no 'this'"
summaries:
  - call: set_level(level)
    requires:
      - level < MOST_PORT # error: "did you mean 'MOST_PORTS'?"
      - level != GREETING # error: "no whole number"
  - call: set_level(level)
    requires: [level > MOST_PORTS, level < 4] # error: "no value of 'level' fits"
  - call: set_level(level)
    requires: level > 255 # error: "holds only 0..255"
  - call: set_level(level)
    requires: [level > 8 || level < 4, level != 9]
  - call: read_point(where, whole)
    requires: where > 0 # error: "struct"
  - call: read_count(count)
    writes: {count: 4} # error: "not a pointer"
  - call: helper() # error: "internal linkage"
    mode: c-library
