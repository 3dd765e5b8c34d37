# Making text safe for SQL. The results go back through PQfreemem, which outside Windows is the same as free.
defaults:
  mode: c-library

summaries:
  - call: &quoting
      - PQescapeLiteral(db, text, size)
      - PQescapeIdentifier(db, text, size)
    requires: text != null
    allocates: {content: unknown}
  # Each byte may be doubled. They stop at a terminator.
  - call: PQescapeStringConn(db, buf, text, size, error)
    <<: &doubling
      requires: size == 0 || text != null
      writes:
        buf: 2 * min(strlen(text), size) + 1
      ensures: return in 0..2 * size
    changes: error
  - call: PQescapeString(buf, text, size)
    <<: *doubling
  - call: &bytes
      - PQescapeByteaConn(db, text, size, length)
      - PQescapeBytea(text, size, length)
    reads: {text: size}
    writes: {length: sizeof(*length)}
    allocates: {content: unknown}
  - call: PQunescapeBytea(text, length)
    writes: {length: sizeof(*length)}
    allocates: {content: unknown}
  - call: &passwords
      - PQencryptPassword(password, user)
      - PQencryptPasswordConn(db, password, user, algorithm)
    allocates: {content: unknown}
  - call: PQfreemem(block)

propagators:
  - {call: *quoting, from: text, to: return, clean-for: sql-injection}
  - {call: *bytes, from: text, to: return, clean-for: sql-injection}
  - call:
      - PQescapeStringConn(db, buf, text, size, error)
      - PQescapeString(buf, text, size)
    from: text
    to: buf
    clean-for: sql-injection
  - {call: "PQunescapeBytea(text, length)", from: text, to: return}

resources:
  - id: memory
    acquire:
      - {call: *quoting, value: return, when: return != null, kind: malloc}
      - {call: *bytes, value: return, when: return != null, kind: malloc}
      - {call: *passwords, value: return, when: return != null, kind: malloc}
      - {call: "PQunescapeBytea(text, length)", value: return, when: return != null, kind: malloc}
    release:
      - {call: PQfreemem(block), value: block, kind: malloc}
