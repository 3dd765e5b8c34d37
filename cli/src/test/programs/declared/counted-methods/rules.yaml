resources:
  - id: node
    acquire: {call: "Node::Create()", value: return}
    retain: {call: "Node::AddRef()", value: this}
    release: {call: "Node::Release()", value: this}
