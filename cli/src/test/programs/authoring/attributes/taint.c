#define TAINT(rule) __attribute__((annotate("taint::" rule)))
TAINT("dst(-1)") int sense(void);
TAINT("dst(0)") void sense_into(int *value);
TAINT("varDst(1)") void sense_all(int count, ...);
TAINT("src(0)") TAINT("dst(-1)") int scale(int value, int factor);
TAINT("varSrc(1)") TAINT("dst(0)") void sum(int *total, ...);
TAINT("src(0)") TAINT("varDst(1)") void split(int value, ...);
TAINT("filter(0)") void clamp(int *value);
TAINT("sink(1)") void move(int axis, int distance);
void turn(int angle, int speed) __attribute__((annotate("taint::sink(0)"), annotate("taint::sink(1)")));

void sources(void) {
  int x, y;
  move(sense(), 0);
  move(0, sense()); // expect: user-sink
  sense_into(&x);
  turn(x, 0); // expect: user-sink
  sense_all(2, &x, &y);
  turn(0, y); // expect: user-sink
}

void propagators(void) {
  int total = 0, low, high;
  move(0, scale(1, sense()));
  move(0, scale(sense(), 1)); // expect: user-sink
  sum(&total, 1, 2);
  move(0, total);
  sum(&total, 1, sense());
  move(0, total); // expect: user-sink
  split(total, &low, &high);
  move(0, high); // expect: user-sink
}

void filters(void) {
  int x = sense();
  clamp(&x);
  move(0, x);
}

TAINT("sink(0)") static void tilt(int angle);
static void tilt(int angle) { (void)angle; }

void the_declaration_speaks_for_the_definition(void) {
  void (*action)(int) = tilt;
  action(sense()); // expect: user-sink
}
