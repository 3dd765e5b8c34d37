#include <pthread.h>
#include <setjmp.h>
#include <stdlib.h>
#include <string.h>
char *wire_text(void);
void run(const char *), remember(const char *), run_remembered(void), second_helper(const char *);
extern int debugging, verbose;

static void helper(const char *text) { (void)text; }
void each_file_has_its_own_statics(void) { helper(wire_text()); }

void through_another_files_static(void) {
  remember(wire_text()); // expect-note: "wire_text"
  run_remembered();
}

void a_variable_that_nobody_writes(void) {
  if (debugging)
    run(wire_text());
  if (verbose)
    run(wire_text()); // expect: run
}

static char *saved;
void save(void) { saved = wire_text(); }
void unrelated(void);
void a_static_survives_unknown_calls(void) {
  save();
  unrelated();
  run(saved); // expect: run
}

char exported[64];
void a_global_keeps_its_taint_too(void) {
  strncpy(exported, wire_text(), sizeof exported - 1);
  unrelated();
  run(exported); // expect: run
}

static void *work(void *text) {
  run(text); // expect: run
  return NULL;
}
void into_a_thread(void) {
  pthread_t thread;
  pthread_create(&thread, NULL, work, wire_text());
}

static void (*listeners[4])(const char *);
static int listening;
static void listen_with(void (*listener)(const char *)) { listeners[listening++] = listener; }
static void on_line(const char *line) { run(line); } // expect: run
void a_registered_callback(void) {
  listening = 0;
  listen_with(on_line);
  for (int i = 0; i < listening; i++)
    listeners[i](wire_text());
}

static void on_start(const char *line) { (void)line; }
static void on_stop(const char *line) { run(line); } // expect: run
static void (*const by_opcode[])(const char *) = {on_start, on_stop};
void a_table_with_an_unknown_index(unsigned opcode) {
  if (opcode < 2)
    by_opcode[opcode](wire_text());
}

struct driver { void (*write)(const char *); };
static void serial_write(const char *text) { run(text); } // expect: run
const struct driver serial = {serial_write};
void the_only_function_ever_stored_there(const struct driver *driver) { driver->write(wire_text()); }

int main(void) {
  second_helper(wire_text());
  return 0;
}
