sources:
  - call: request_field(name)
    to: return
sinks:
  - id: sql-injection
    call: run_query(text)
    at: text
summaries:
  - call: queue_open(depth)
    requires: depth in 1..64
resources:
  - id: queue
    acquire: {call: queue_open(depth), value: return, when: return != null}
    release: {call: queue_close(queue), value: queue}
