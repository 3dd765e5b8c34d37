sources:
  - call: net::Request::param(name)
    to: return
  - call: net::Request::operator[](name)
    to: return
  - call: net::Socket::operator>>(into)
    to: into
  - entry: Handler::handle(request)
    to: request.body
propagators:
  - call: Query::Query(text)
    from: text
    to: this
  - call: Query::append(text)
    from: [text, this]
    to: [this, return]
  - call: Query::text()
    from: this
    to: return
filters:
  - call: Query::escape()
    clean: this
sinks:
  - id: run
    call: db::Connection::exec(sql)
    at: sql
  - id: run
    call: Query::run()
    at: this
  - id: run
    call: ::launch(command)
    at: command
  - id: run
    call: {name: [tools, Shell, spawn]}
    at: arg0
  - id: run
    call: {name: evaluate, mode: function}
    at: arg0
  - id: run
    call: {name: interpret, mode: method}
    at: arg0
  - id: run
    call: Table::find(key)
    at: key
  - id: run
    call: Console::print(text)
    at: text
  - id: run
    call: {pattern: "script::.*::load"}
    at: arg0
  - id: run
    call: std::string::resize(size)
    at: size
