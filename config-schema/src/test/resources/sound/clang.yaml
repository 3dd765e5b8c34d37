Propagations:
  - {Name: read_sensor, Scope: "robot::", DstArgs: [-1]}
  - {Name: largest, SrcArgs: [0], DstArgs: [4294967294], VariadicType: Src, VariadicIndex: 1}
  - {Name: read_fields, VarType: Dst, VarIndex: 1}
  - {Name: scale, SrcArgs: [0], DstArgs: [1], VarType: None, VarIndex: 4294967295}
Filters:
  - {Name: clamp, Args: [0]}
Sinks:
  - {Name: move_arm, Args: [0, 2]}
