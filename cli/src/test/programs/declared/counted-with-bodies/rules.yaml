resources:
  - id: blob
    acquire: {call: blob_create(size), value: return, when: return != null}
    retain: {call: blob_get(b), value: b}
    release: {call: blob_put(b), value: b}
