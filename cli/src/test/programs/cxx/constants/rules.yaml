summaries:
  - call: set_mode(mode)
    requires: mode != Radio::Mode::Off && mode != Standby
  - call: set_channel(channel)
    requires: channel in kFirst..Radio::kLast
