# Connections, with their notifications, COPY data and large objects.
defaults:
  mode: c-library

checks:
  - id: pq-connection-leak
    message: A PostgreSQL connection is never finished
    cwe: 772
    help: Call PQfinish on every path, also when connecting has failed.
  - id: pq-connection-double-release
    message: A PostgreSQL connection is finished twice
    cwe: 675
    severity: error
    help: PQfinish frees the connection. Call it once, and set the pointer to null afterwards.
  - id: pq-connection-use-after-release
    message: A PostgreSQL connection is used after PQfinish
    cwe: 672
    severity: error
    help: Finish it after its last use, which includes PQerrorMessage.

# These accept a null connection.
summaries:
  - call: &connecting
      - PQconnectdb(settings)
      - PQconnectStart(settings)
      - PQconnectdbParams(keys, values, expand)
      - PQconnectStartParams(keys, values, expand)
      - PQsetdbLogin(host, port, options, terminal, database, user, password)
    allocates: {content: unknown}
  - call: [
      PQfinish(db), PQreset(db), PQresetStart(db), PQresetPoll(db), PQconnectPoll(db), PQstatus(db),
      PQtransactionStatus(db), PQprotocolVersion(db), PQserverVersion(db), PQbackendPID(db), PQclientEncoding(db),
      PQconnectionNeedsPassword(db), PQconnectionUsedPassword(db), PQsslInUse(db), PQisBusy(db), PQconsumeInput(db),
      PQflush(db), PQisnonblocking(db), PQsetSingleRowMode(db), PQuntrace(db), PQendcopy(db), PQenterPipelineMode(db),
      PQexitPipelineMode(db), PQpipelineSync(db), PQpipelineStatus(db), PQsendFlushRequest(db), PQsocket(db)]
  - call:
      - PQsetnonblocking(db, on)
      - PQsetErrorVerbosity(db, level)
      - PQsetErrorContextVisibility(db, level)
      - PQsetClientEncoding(db, encoding)
      - PQputCopyEnd(db, error)
  - call: PQerrorMessage(db)
    ensures: return != null
  - call: &settings [
      PQdb(db), PQuser(db), PQpass(db), PQhost(db), PQport(db), PQoptions(db), "PQparameterStatus(db, name)"]
  - call:
      - PQsetNoticeReceiver(db, handler, argument)
      - PQsetNoticeProcessor(db, handler, argument)
      - PQtrace(db, argument)
    keeps: argument

  - call: &options [PQconndefaults(), PQconninfo(db)]
    allocates: {content: unknown}
  - call: PQconninfoParse(settings, error)
    strings: settings
    changes: error
    allocates: {content: unknown}
  - call: [PQgetCancel(db), PQnotifies(db)]
    allocates: {content: unknown}
  - call: [PQconninfoFree(options), PQfreeCancel(cancel)]
  - call: PQcancel(cancel, buf, size)
    writes: {buf: size}

  - call: PQputCopyData(db, data, size)
    reads: {data: size}
    ensures: return in -1..1
  # A row ends in a terminator that the result does not count.
  - call: PQgetCopyData(db, row, async)
    requires: row != null
    cases:
      - allocates: {value: "row[0]", content: unknown}
        ensures: return > 0 && row[0] != null
      - sets: {"row[0]": "null"}
        ensures: return in -2..0
        note: Assuming that there is no row
  - call: lo_read(db, object, buf, size)
    cases:
      - writes: {buf: size}
        ensures: return in 0..size - 1
      - writes: {buf: size}
        ensures: return == size
        note: Assuming that the read fills the buffer
      - when: used(return)
        ensures: return == -1
        note: Assuming that the read fails
  - call: lo_write(db, object, buf, size)
    reads: {buf: size}
    ensures: return in -1..size
  - call:
      - lo_open(db, id, mode)
      - lo_close(db, object)
      - lo_creat(db, mode)
      - lo_unlink(db, id)
      - lo_lseek(db, object, offset, whence)
      - lo_tell(db, object)
  - call: &transferring
      - lo_import(db, path)
      - lo_export(db, id, path)
    strings: path

sources:
  - {call: "PQgetCopyData(db, row, async)", to: "row[0]", when: return > 0, label: file}
  - {call: "lo_read(db, object, buf, size)", to: buf, when: return > 0, label: file}
  - {call: PQnotifies(db), to: return->extra, when: return != null, label: file}

sinks:
  - {id: path-traversal, call: *transferring, at: path, ignore-labels: [stdin, file, environment, arguments]}

resources:
  - id: pq-connection
    noun: PostgreSQL connection
    acquire:
      - {call: *connecting, value: return, when: return != null}
    release:
      - {call: PQfinish(db), value: db}
  - id: memory
    acquire:
      - {call: *options, value: return, when: return != null, kind: PQconninfo}
      - {call: "PQconninfoParse(settings, error)", value: return, when: return != null, kind: PQconninfo}
      - {call: PQgetCancel(db), value: return, when: return != null, kind: PQgetCancel}
      - {call: PQnotifies(db), value: return, when: return != null, kind: malloc}
      - {call: "PQgetCopyData(db, row, async)", value: row, when: return > 0, kind: malloc}
    release:
      - {call: PQconninfoFree(options), value: options, kind: PQconninfo}
      - {call: PQfreeCancel(cancel), value: cancel, kind: PQgetCancel}
    borrow:
      - {call: PQerrorMessage(db), value: return}
      - {call: *settings, value: return, when: return != null}

loans:
  - id: memory-use-after-release
    noun: connection's text
    lend:
      - {call: PQerrorMessage(db), value: return, owner: db, kind: pq-connection}
      - {call: *settings, value: return, owner: db, kind: pq-connection}
