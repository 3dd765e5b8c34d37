labels:
  secret: {hostile: false}
sources:
  - {call: vault(), to: return, label: secret}
  - {call: "on_line(name, handler)", callback: handler(text), to: text}
  - {field: "dev::count"}
summaries:
  - call: commit()
    must-check: return == 0
  - call: put_all(size)
    must-check: return == size
  - call: find()
    must-check: return != null
  - {call: irq_off(), sets: {$masked: $masked + 1}}
  - {call: irq_on(), sets: {$masked: $masked - 1}}
  - {call: nap(), requires: {check: $masked == 0, id: naps}}
  - {call: poke(), requires: {check: $masked > 0, id: pokes}}
bans:
  - {id: open-mode, call: set_mode(mode), when: mode & 2}
sinks:
  - {id: logged, call: journal(text), at: text, labels: secret}
