resources:
  - id: db
    acquire:
      - {call: db_open(path), value: return, when: return != null}
      - call: db_connect(url, out)
        value: out
        when: return == 0
      - {call: db_borrow(), value: return, kind: pooled}
      - {call: db_own(), value: return, kind: own}
    release:
      - {call: db_close(conn), value: conn, kind: own}
      - {call: db_give_back(conn), value: conn, kind: pooled}
      - {call: db_try_close(conn), value: conn, when: return == 0}
    use:
      - call: db_exec(conn, sql)
        value: conn
  - id: channel
    acquire:
      - {call: channel_open(), value: return, when: return >= 0}
      - {call: channel_pair(ends), value: ends, when: return == 0}
    release:
      - {call: channel_close(id), value: id}
    use:
      - {call: channel_send(id), value: id}
  - id: hash
    acquire: {call: hash_init(context), value: context}
    release: {call: hash_free(context), value: context}
    states: [open, finished]
    transitions:
      - {call: hash_update(context), value: context, from: open, to: open}
      - {call: hash_final(context), value: context, from: open, to: finished, when: return == 0}
      - {call: hash_reset(context), value: context, from: [open, finished], to: open}
  - id: lock
    acquire: {call: lock_try(lock), value: lock, when: return != 0}
    release: {call: lock_drop(lock), value: lock}
