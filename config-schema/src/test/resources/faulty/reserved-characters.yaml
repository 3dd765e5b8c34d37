filters:
  - call: check(text, out)
    clean: *out # error: "leave out the '*'"
    when: !return # error: "tag"
  - call: check(text, out)
    clean: text
    when: ! return # error: "quotes"
  - call: check(text, out)
    clean: text
    when: !(return & 1) && out != null # error: "quotes"
  - call: check(text, out)
    clean: text
    when: *out == 0 # error: "leading '*'"
  - call: check(text, out)
    clean: txet # error: "did you mean 'text'?"
    when: return ? 1 : 0 # error: "': '"
summaries:
  - call: where()
    ensures: &errno # error: "anchor"
  - call: digit(c)
    requires: '0' <= c # error: "closing quote"
  - call: pair(fds)
    sets: {fds[0]: 1} # error: "quotes"
  - call: count(n)
    requires: !!n -1 # error: "!!n -1"
