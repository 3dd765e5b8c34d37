sources:
  - call: read_packet(packet)
    to: packet
  - call: read_header(packet)
    to: packet->header.name
  - call: next_packet()
    to: return
  - call: next_named()
    to: return->body
  - call: packet_by_value()
    to: return.body
  - call: read_line(line)
    to: line
  - call: read_words(count, ...)
    to: varargs
  - call: split_input()
    to: return
  - call: wire_int()
    to: return
  - entry: on_command(argc, argv)
    to: argv
  - entry: on_packet(context, packet)
    to: packet
propagators:
  - call: join(out, ...)
    from: varargs
    to: out
  - call: unpack(text, ...)
    from: text
    to: varargs
  - call: packet_name(packet)
    from: packet->header.name
    to: return
  - call: try_decode(text, out)
    from: text
    to: out
    when: return == 0
sinks:
  - id: run
    call: run(text)
    at: text
  - id: run
    call: run_packet(packet)
    at: packet
  - id: run
    call: run_body(packet)
    at: packet->body
  - id: run
    call: run_copy(packet)
    at: packet.body
  - id: run
    call: run_all(words)
    at: words
  - id: run
    call: run_number(number)
    at: number
