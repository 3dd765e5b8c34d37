# Queries and their results. A result does not depend on its connection, and may outlive it.
defaults:
  mode: c-library

checks:
  - id: pq-result-leak
    message: A query's result is never cleared
    cwe: 401
    help: Every PQexec gives a result, also for a command without rows and for an error. Call PQclear on it.
  - id: pq-result-double-release
    message: A query's result is cleared twice
    cwe: 415
    severity: error
    help: PQclear frees the result. Call it once, and set the pointer to null afterwards.
  - id: pq-result-use-after-release
    message: A query's result is used after PQclear
    cwe: 416
    severity: error
    help: Clear it after its last use, which includes PQresultErrorMessage.

summaries:
  - call: &running
      - PQexec(db, sql)
      - PQprepare(db, name, sql, count, types)
    allocates: {content: unknown}
  - call: &binding
      - PQexecParams(db, sql, count, types, values, lengths, formats, format)
      - PQexecPrepared(db, name, count, values, lengths, formats, format)
    requires: &enough
      - values == null || count * sizeof(*values) <= bytes(values)
      - formats == null || count * sizeof(*formats) <= bytes(formats)
    allocates: {content: unknown}
  - call: &others
      - PQgetResult(db)
      - PQdescribePrepared(db, name)
      - PQdescribePortal(db, name)
      - PQmakeEmptyPGresult(db, status)
      - PQcopyResult(result, flags)
    allocates: {content: unknown}
  - call:
      - PQsendQuery(db, sql)
      - PQsendPrepare(db, name, sql, count, types)
    ensures: return in 0..1
  - call:
      - PQsendQueryParams(db, sql, count, types, values, lengths, formats, format)
      - PQsendQueryPrepared(db, name, count, values, lengths, formats, format)
    requires: *enough
    ensures: return in 0..1
  - call: PQclear(result)

  # A null result counts as a fatal error, and has no rows.
  - call: PQresultStatus(result)
    pure: true
    ensures: result != null || return == PGRES_FATAL_ERROR
  - call: [PQntuples(result), PQnfields(result), PQnparams(result), PQbinaryTuples(result)]
    pure: true
    ensures: return >= 0
  - call: PQfnumber(result, name)
    pure: true
    ensures: return >= -1
  - call:
      - PQftype(result, column)
      - PQfformat(result, column)
      - PQfsize(result, column)
      - PQfmod(result, column)
      - PQftable(result, column)
      - PQoidValue(result)
    pure: true
  # A cell outside the result gives null. SQL's NULL gives an empty string.
  - call: PQgetvalue(result, row, column)
    requires: &cell
      - check: "!known(row < 0) && !known(column < 0)"
        message: Rows and columns count from 0
  - call:
      - PQgetlength(result, row, column)
      - PQgetisnull(result, row, column)
    pure: true
    requires: *cell
    ensures: return >= 0
  - call: [PQresultErrorMessage(result), PQcmdTuples(result), PQresStatus(status)]
    ensures: return != null
  - call:
      - PQfname(result, column)
      - PQresultErrorField(result, field)
      - PQcmdStatus(result)

# What one user stored, another's query reads: a table's content is input like any file's.
sources:
  - {call: "PQgetvalue(result, row, column)", to: return, label: file}

sinks:
  - id: sql-injection
    call:
      - PQexec(db, sql)
      - PQprepare(db, name, sql, count, types)
      - PQexecParams(db, sql, count, types, values, lengths, formats, format)
      - PQsendQuery(db, sql)
      - PQsendPrepare(db, name, sql, count, types)
      - PQsendQueryParams(db, sql, count, types, values, lengths, formats, format)
    at: sql

resources:
  - id: pq-result
    noun: query result
    acquire:
      - {call: *running, value: return, when: return != null}
      - {call: *binding, value: return, when: return != null}
      - {call: *others, value: return, when: return != null}
    release:
      - {call: PQclear(result), value: result}
  - id: memory
    borrow:
      - call: &lending
          - PQgetvalue(result, row, column)
          - PQfname(result, column)
          - PQresultErrorMessage(result)
          - PQresultErrorField(result, field)
          - PQcmdStatus(result)
          - PQcmdTuples(result)
        value: return
        when: return != null

loans:
  - id: memory-use-after-release
    noun: result's text
    lend:
      - {call: *lending, value: return, owner: result, kind: pq-result}
