sources:
  - call: input()
    to: return
  - call: Wire::read()
    to: return
sinks:
  - id: run
    call: ["run(text)", "run_last(empty, view, triple, big, text)", "Shell::exec(pair, text)", "run_after(a, b, c, d, e, view, text)"]
    at: text
  - id: run-view
    call: show(empty, view)
    at: view
summaries:
  - call: scale(floats, small, factor)
    requires: factor != 0
  - call: divide(triple)
    requires: triple.z != 0
