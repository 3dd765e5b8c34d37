#include <stdlib.h>
#include <string.h>
struct conn;
struct user { int age; };
int packet_read(struct conn *, void *, size_t), checksum(const void *, size_t), wire_int(void);
int sign_of(int), percent(void), width_of(int), commit(void);
void stamp(void *, size_t), set_mode(int), set_speed(int), set_gain(int), die(const char *), get_size(int *);
char *lookup(int);
struct user *find_user(int);

void no_connection(char *buf) { packet_read(NULL, buf, 1); } // expect: null-argument "1st argument"
void no_buffer(struct conn *conn) { packet_read(conn, NULL, 1); } // expect: null-argument "2nd argument"
void nothing_to_read(void) { checksum(NULL, 0); stamp(NULL, 0); }
void too_little(void) { checksum("abc", 4); checksum("abc", 5); } // expect: out-of-bounds

void a_failure_as_an_index(struct conn *conn) {
  char line[64];
  int got = packet_read(conn, line, 63); // expect-note: "'packet_read' fails"
  line[got] = 0; // expect: out-of-bounds
}

void a_full_buffer(struct conn *conn) {
  char line[64];
  int got = packet_read(conn, line, 64);
  if (got >= 0)
    line[got] = 0; // expect: out-of-bounds
}

void both_handled(struct conn *conn) {
  char line[64];
  int got = packet_read(conn, line, 63);
  if (got >= 0)
    line[got] = 0;
}

void a_length_from_the_wire(struct conn *conn) {
  unsigned short length;
  char small[16], large[64];
  if (packet_read(conn, &length, 2) != 2 || length == 0 || length > sizeof large)
    return;
  packet_read(conn, large, length);
  packet_read(conn, small, length); // expect: out-of-bounds
}

void read_until_full(struct conn *conn) {
  char body[256];
  size_t have = 0;
  while (have < sizeof body) {
    int got = packet_read(conn, body + have, sizeof body - have);
    if (got <= 0)
      return;
    have += got;
  }
}

int only_those_bytes_change(void) {
  int cells[4] = {0, 0, 0, 0};
  stamp(cells + 1, 2 * sizeof *cells);
  int sum = 10 / cells[1] + 10 / cells[2];
  return sum / cells[3]; // expect: division-by-zero
}

int the_rest_is_still_unset(void) {
  int cells[2];
  stamp(cells, sizeof *cells);
  if (cells[0])
    return 0;
  return cells[1] + 1; // expect: uninitialized-value
}

int assumed_from_there_on(int mode, int speed) {
  set_speed(speed); // expect-no-note: "speed"
  set_mode(mode); // expect-note: "Assuming the 1st argument to 'set_mode' is"
  if (mode == 0)
    return 0;
  return 10 / (mode - 1); // expect: division-by-zero
}

int never_reached(int mode) {
  int *nothing = NULL;
  set_mode(mode);
  return mode > 1 ? *nothing : 0;
}

void its_own_words(int speed) {
  set_speed(speed); // expect-note: "Assuming a known speed"
  set_speed(speed + 10); // expect: bad-speed "No such speed"
}

int cases_follow_the_arguments(int x) {
  int known = 10 / sign_of(4) + 10 / sign_of(-4);
  return known / sign_of(x); // expect: division-by-zero expect-note: "Assuming zero"
}

int a_case_that_does_not_bear(int x) {
  int zero = 0;
  sign_of(x); // expect-no-note: "Assuming"
  return 1 / zero; // expect: division-by-zero
}

int ensures_splits_no_path(void) {
  char marks[101];
  marks[percent()] = *lookup(1);
  return 10 / percent();
}

void ensures_bounds(void) {
  set_gain(percent() + 11); // expect: invalid-argument
}

void ensures_gives_a_size(void) {
  char *found = lookup(1);
  if (found)
    found[8] = 0; // expect: out-of-bounds
}

int a_case_is_explored(int id) {
  struct user *user = find_user(id); // expect-note: "no such user"
  return user->age; // expect: null-dereference
}

int no_return(int id) {
  struct user *user = find_user(id);
  if (!user)
    die("unknown");
  return user->age;
}

int pure_calls_agree(int font) {
  int *nothing = NULL;
  return width_of(font) == width_of(font) ? 0 : *nothing;
}

int pure_calls_see_new_bytes(char *data) {
  int *nothing = NULL, before = checksum(data, 4);
  if (before != checksum(data, 4))
    return *nothing;
  data[0]++;
  return before == checksum(data, 4) ? 0 : *nothing; // expect: null-dereference
}

int results(int ready) {
  commit(); // expect: unused-result
  (void)commit();
  if (ready)
    commit(); // expect: unused-result
  for (commit(); ready; ready--) // expect: unused-result
    ;
  return commit();
}

int own_zero(void) { return 0; }
int in_place_of_the_body(void) { return 10 / own_zero(); }

void the_last_one_wins(void) {
  set_gain(10);
  set_gain(abs(13)); // expect: invalid-argument "'abs'"
}

void an_out_parameter(void) {
  int size;
  get_size(&size);
  set_gain(size);
  set_mode(size + 1); // expect: invalid-argument
}
