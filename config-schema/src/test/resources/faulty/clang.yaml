Propagations:
  - Name: a
    VariadicType: Dest # error: "dst"
    VariadicIndex: 1
  - Name: b
    VariadicType: Dst
    VariadicIndex: 300 # warning: "past the limit"
  - Name: c
    VarIndex: 1 # warning: "VarType"
  - Name: d # warning: "no destination"
    SrcArgs: [0]
  - Name: e(x) # error: "parameter list"
    DstArg: [0] # error: "did you mean 'DstArgs'?"
Filters:
  - Name: f # error: "Args"
Sinks:
  - Name: g
    Args: [-1] # warning: "before the call"
