Propagations:
  - Name: fetch
    Scope: "web::"
    DstArgs: [-1]
  - Name: fill
    Scope: "Reader::"
    DstArgs: [0]
  - Name: pass
    SrcArgs: [0]
    DstArgs: [1, -1]
  - Name: gather
    SrcArgs: [1]
    DstArgs: [0]
    VariadicType: Src
    VariadicIndex: 2
  - Name: scatter
    SrcArgs: [0]
    VariadicType: Dst
    VariadicIndex: 1
Filters:
  - Name: scrub
    Scope: "web::"
    Args: [0]
Sinks:
  - Name: act
    Args: [0, 2]
  - Name: act_on
    Scope: "web::inner::"
    Args: [0]
