namespace hal {
constexpr int kFirst = 1;
struct Radio {
  enum class Mode { Off, Standby, On };
  static constexpr int kLast = kFirst + 12;
};
enum class Lamp { On, Off };
}
void set_mode(hal::Radio::Mode mode), set_channel(int channel);

void sound() { set_mode(hal::Radio::Mode::On), set_channel(1), set_channel(13); }
void off() { set_mode(hal::Radio::Mode::Off); } // expect: invalid-argument
void standby() { set_mode(hal::Radio::Mode::Standby); } // expect: invalid-argument
void too_high() { set_channel(14); } // expect: invalid-argument "[1, 13]"
