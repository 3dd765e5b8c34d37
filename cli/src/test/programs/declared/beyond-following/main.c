#include <stdbool.h>
#include <stdlib.h>
struct dev { unsigned count; };
char *vault(void), *find(void);
void on_line(char *name, void (*handler)(const char *text)), journal(const char *text), set_mode(int mode);
void irq_off(void), irq_on(void), nap(void), poke(void), work(void);
int commit(void), put_all(int size);
extern int level;

static char *secret5(void) { return level > 5 ? vault() : "a"; }
static char *secret4(void) { return level > 4 ? secret5() : "a"; }
static char *secret3(void) { return level > 3 ? secret4() : "a"; }
static char *secret2(void) { return level > 2 ? secret3() : "a"; }
static char *secret1(void) { return level > 1 ? secret2() : secret1(); }
void secret_is_not_hostile(void) { system(secret1()); }
void secret_from_below(void) { journal(secret1()); } // expect: logged

static void got(const char *text) { system(text); } // expect: command-injection
static void listen(char *name, int again) {
  on_line(name, got);
  if (again)
    listen(name, again - 1);
}
void name_stays_clean(int again) {
  char name[8] = "ls";
  listen(name, again);
  system(name);
}

static unsigned count_of(struct dev *dev) { return dev->count; }
int through_a_getter(struct dev *dev) {
  static int seen[8];
  return seen[count_of(dev)]; // expect: out-of-bounds
}
int tested_member(struct dev *dev) {
  static int seen[8];
  return dev->count < 8 ? seen[dev->count] : 0;
}

void tested_later(void) {
  bool failed = commit() != 0;
  work();
  if (failed)
    exit(1);
}
void switched(void) {
  switch (commit()) {
  case 0: work(); break;
  default: break;
  }
}
void dropped_on_purpose(void) { (void)commit(); }
int gathered(void) {
  int status = commit();
  status |= commit();
  return status;
}
void retried(void) {
  while (commit() != 0)
    work();
}
void short_count(int size) {
  if (put_all(size) < 0) // expect: unused-result
    exit(1);
}
void whole_count(int size) {
  if (put_all(size) != size)
    exit(1);
}
void pointer_tested(void) {
  if (find())
    work();
}
void pointer_dropped(void) { char *found = find(); } // expect: unused-result

static void mask(void) { irq_off(); }
static void rest(int tired) {
  if (tired)
    nap(); // expect: naps
}
static void under_mask(void) { poke(); }
void wrapped(int tired) {
  mask();
  under_mask();
  rest(tired);
  irq_on();
  rest(tired);
}
void unmasked(void) { poke(); } // expect: pokes

void unknown_mode(int mode) { set_mode(mode); }
void untrusted_mode(struct dev *dev) { set_mode(dev->count); } // expect: open-mode
