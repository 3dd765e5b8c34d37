sources:
  - entry: on_data(data, size)
    to: [data, size]
    label: network
  - entry: {pattern: "handle_.*"}
    to: arg0
  - entry: on_event(event)
    to: event.text
  - entry: on_frame(frame, trusted)
    to: frame
    when: trusted == 0
  - entry: on_private(text)
    to: text
  - call: read_exactly(buf, size)
    to: buf
  - call: next_item(item)
    to: item
    when: return
  - call: wire_text()
    to: return
propagators:
  - call: builder_add(builder, text)
    from: text
    to: builder
  - call: builder_text(builder)
    from: builder
    to: return
  - call: builder_set(builder, text)
    from: text
    to: builder
    overwrite: true
  - call: json_parse(text)
    from: text
    to: return
  - call: ["json_get(node, key)", json_string(node), json_int(node)]
    from: node
    to: return
  - call: decode_in_place(text)
    from: text
    to: text
    overwrite: true
filters:
  - call: bounded(value)
    clean: return
  - call: escape_into(out, text)
    clean: out
  - call: all_safe(count, ...)
    clean: varargs
    when: return > 0
  - call: check_or_null(text)
    clean: text
    when: return != null
