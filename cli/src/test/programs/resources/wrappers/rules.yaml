resources:
  - id: texture
    acquire: {call: gpu::Device::create(), value: return}
    release: {call: gpu::Device::destroy(texture), value: texture}
    use: {call: gpu::Device::draw(texture), value: texture}
  - id: transaction
    acquire: {call: Transaction::begin(), value: this}
    release: {call: [Transaction::commit(), Transaction::rollback()], value: this}
    use: {call: Transaction::put(key), value: this}
  - id: widget
    acquire: {call: Widget::make(), value: return}
    release: {call: Widget::dispose(), value: this}
  - id: port
    acquire:
      call: open_port(name, port)
      value: port
      when: return
    release: {call: close_port(port), value: port}
