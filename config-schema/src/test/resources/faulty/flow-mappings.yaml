sinks:
  - {id: a, call: run(conn, sql), at: sql} # error: "run(conn, sql)"
  - {id: b, call: run(sql), at: sql, message: Bad, very bad} # error: "comma"
summaries:
  - call: put(buf, a, b)
    writes: {buf: min(a, b)} # error: "min(a, b)"
