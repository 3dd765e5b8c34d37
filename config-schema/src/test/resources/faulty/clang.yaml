Propagations:
  - Name: a
    VariadicType: Dest # error: "dst"
    VariadicIndex: 1
  - Name: b
    VariadicType: Dst # error: "VariadicIndex"
  - Name: c
    VarIndex: 1 # error: "VarType"
  - Name: d # warning: "no destination"
    SrcArgs: [0]
  - Name: e(x) # error: "parameter list"
    DstArg: [0] # error: "did you mean 'DstArgs'?"
Filters:
  - Name: f # error: "Args"
Sinks:
  - Name: g
    Args: [-1] # error: "before the call"
