resources:
  - id: query
    acquire: {call: query_new(), value: return, when: return != null}
    release: {call: query_free(query), value: query}
loans:
  - id: stale-text
    noun: text
    lend:
      - {call: query_text(query), value: return, owner: query}
      - {call: "query_name(query, out)", value: out, owner: query, kind: name}
      - {call: trimmed(text), value: return, from: text}
    end:
      - {call: query_step(query), owner: query, when: return != 0, kind: row}
    hold: {call: "query_bind(query, index, text, copy)", value: text, holder: query, slot: index, when: copy == 0}
    need: {call: query_step(query), holder: query}
    drop: {call: query_unbind(query), holder: query}
summaries:
  - call: query_bind(query, index, text, copy)
  - call: query_text(query)
    ensures: return != null
