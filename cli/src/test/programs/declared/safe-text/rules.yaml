sources:
  - {call: peer_text(), to: return}
sinks:
  - {id: climbs, call: open_below(path), at: path}
  - {id: shell, call: run(command), at: command}
filters:
  - call: strstr(text, part)
    clean: text
    for: climbs
    when: return == null && matches(part, "^\.\.$")
  - call: strpbrk(text, refused)
    clean: text
    for: shell
    when: return == null && matches(refused, ";") && matches(refused, "\|")
  - call: strspn(text, allowed)
    clean: text
    for: shell
    when: matches(allowed, "^\w*$") && (return == strlen(text) || text[return] == 0)
