summaries:
  - call: set_gain(gain)
    requires: gain in 0..3
