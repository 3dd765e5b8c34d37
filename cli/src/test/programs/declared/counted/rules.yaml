resources:
  - id: item
    acquire: {call: item_new(), value: return, when: return != null}
    borrow: {call: list_get(list), value: return, when: return != null}
    retain:
      - {call: item_ref(item), value: item}
      - {call: item_try_ref(item), value: item, when: return == 1}
    release: {call: item_unref(item), value: item}
    transfer: {call: "list_set(list, item)", value: item}
    use: {call: item_size(item), value: item}
