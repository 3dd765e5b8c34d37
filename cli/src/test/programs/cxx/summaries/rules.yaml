sources:
  - {call: wire_int, to: return}
summaries:
  - call: Motor::Motor(channel)
    requires: channel in 0..3
  - call: Motor::set_speed(speed, ramp)
    requires: [speed in 0..kTopSpeed, ramp > 0]
  - call: Motor::set_gear(gear)
    requires: gear != Gear::Reverse
  - call: Motor::start()
    must-use: true
  - call: Ring::operator[](index)
    requires: index < this->size
  - call: Ring::count()
    pure: true
    cases:
      - ensures: return == 0
      - ensures: return > 0
  - call: Ring::take(value)
    ensures: value in 1..9
  - call: Socket::read(buf, size)
    writes: {buf: size}
  - call: Registry::find(name)
    cases:
      - ensures: return == null
      - ensures: return != null
  - call: clamp_to(value, limit)
    requires: limit > 0
  - call: Log::fatal
    noreturn: true
