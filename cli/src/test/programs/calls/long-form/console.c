#include <stdio.h>
char *wire_text(void), *wire_word(void), *wire_text_length(void), *my_wire_text(void);
void store(const char *), store_at(const char *, const char *), store_all(int, const char *, ...);
void emit(const char *, ...), trace(const char *, ...), record(const char *, const char *, ...);
void announce(const char *), send_line(const char *), send_pair(const char *, const char *), resend_line(const char *);

void a_pattern_covers_the_whole_name(void) {
  store(wire_text()); // expect: raw "used raw"
  store(wire_word()); // expect: raw
  store(wire_text_length());
  store(my_wire_text());
  send_line(wire_text()); // expect: raw
  send_pair(wire_text(), "b");
  resend_line(wire_text());
}

void each_form_names_its_own_parameters(void) {
  store_at(wire_text(), "fixed");
  store_at("fixed", wire_text()); // expect: raw
  store_all(1, wire_text()); // expect: raw
  store_all(3, wire_text(), "b", "c"); // expect: raw
  store_all(2, "a", wire_text());
}

void arguments_and_parameters_are_counted_apart(void) {
  emit("a", wire_text()); // expect: raw
  emit("a", wire_text(), "c");
  trace("a", wire_text(), "c"); // expect: raw
  trace("a");
}

void varargs_are_all_that_the_dots_match(void) {
  record(wire_text(), wire_text());
  record("info", "%s %s %s", "a", "b", wire_text()); // expect: raw
  record("info", "%d", wire_text()[0]); // expect: raw
}

void only_in_a_system_header(void) {
  puts(wire_text()); // expect: raw
  announce(wire_text());
}

struct handlers { void (*on_text)(const char *); char *(*next)(void); };
static const struct handlers saving = {store, wire_text}, showing = {announce, wire_text};
static void pump(const struct handlers *with) { with->on_text(with->next()); } // expect: raw
static void pump_again(const struct handlers *with) { with->on_text(with->next()); }

void the_callee_is_the_one_on_this_path(int save) {
  pump(&saving);
  pump_again(&showing);
  void (*put)(const char *) = save ? store : announce;
  if (!save)
    put(wire_text());
  else
    (*put)(wire_text()); // expect: raw
}

#define KEEP(text) store(text)
void behind_a_macro(void) {
  KEEP(wire_text()); // expect: raw
}
