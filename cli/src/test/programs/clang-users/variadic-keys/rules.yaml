Propagations:
  - {Name: a, VariadicType: Dst, VariadicIndex: -1}
  - {Name: b, VariadicType: Src, DstArgs: [-1]}
  - {Name: c, VariadicIndex: 1, DstArgs: [-1]}
  - {Name: d, SrcArgs: [300], DstArgs: [-1]}
  - {Name: e, VariadicType: Dst}
Sinks:
  - {Name: sink, Args: [0, -1]}
