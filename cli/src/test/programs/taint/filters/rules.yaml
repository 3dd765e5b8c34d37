sources:
  - {call: peer_text, to: return, label: network}
  - {call: peer_int, to: return, label: network}
  - {call: setting, to: return, label: operator}
  - {call: unlabelled, to: return}
  - call: receive(buf, size)
    to: buf
    when: return > 0
  - call: own_input()
    to: return
  - call: getenv(name)
    to: return
    label: network
propagators:
  - call: [sql_escape(text), html_escape(text)]
    from: text
    to: return
filters:
  - {call: sql_escape, clean: return, for: sql}
  - {call: html_escape, clean: return, for: [html, command-injection]}
  - call: is_word(text)
    clean: text
    when: return != 0
  - call: own_check(text)
    clean: text
    when: return == 0
  - call: own_strip(text)
    clean: return
  - call: check_count(count)
    clean: count
    when: return
  - call: check_user(user)
    clean: user->name
sinks:
  - {id: sql, call: query, at: arg0, message: Untrusted data is run as SQL, cwe: 89}
  - {id: sql, call: prepare, at: arg0}
  - {id: html, call: render, at: arg0}
  - {id: remote, call: remote_only, at: arg0, labels: [network]}
  - {id: plain, call: plain_only, at: arg0, labels: untrusted}
  - {id: outsider, call: not_operator, at: arg0, ignore-labels: operator}
  - id: wait
    call: wait_for(time)
    at: time
    unless: time in 0..60
  - id: shell
    call: spawn(command, flags)
    at: command
    unless: (flags & NO_SHELL) != 0
  - id: command-injection
    call: own_shell(command)
    at: command
  - id: remote
    call: system(command)
    at: command
    labels: operator
