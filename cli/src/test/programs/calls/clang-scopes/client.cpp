namespace web {
int fetch();
void scrub(int *), act_on(int);
namespace inner { void act_on(int); }
}
namespace disk { int fetch(); void scrub(int *); }
struct Reader { void fill(int &value); static void fill(long *value); };
int pass(int in, int *out);
void gather(int *out, int first, ...), scatter(int in, ...), act(int, int, int);
namespace { void act(long value) { (void)value; } }

void scopes() {
  act(web::fetch(), 0, 0); // expect: user-sink
  act(disk::fetch(), web::fetch(), 0);
  web::inner::act_on(web::fetch()); // expect: user-sink
  web::act_on(web::fetch());
  int value = web::fetch();
  disk::scrub(&value);
  act(0, 0, value); // expect: user-sink
  web::scrub(&value);
  act(0, 0, value);
}

void methods_do_not_count_this(Reader &reader) {
  int value;
  long wide;
  reader.fill(value);
  act(value, 0, 0); // expect: user-sink
  Reader::fill(&wide);
  act(wide); // expect: user-sink
}

void propagation() {
  int out, total, first, second;
  act(pass(1, &out), 0, out);
  act(pass(web::fetch(), &out), 0, 0); // expect: user-sink
  gather(&total, 1, 2, out);
  scatter(total, &first, &second);
  act(second, 0, 0); // expect: user-sink
}

int every_check_sees_it() {
  static int table[4];
  return table[web::fetch()] + // expect: out-of-bounds
         1 / web::fetch(); // expect: division-by-zero
}
