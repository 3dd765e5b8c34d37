#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
enum { NO_SHELL = 4 };
struct user { char *name, *bio; };
char *peer_text(void), *setting(void), *unlabelled(void), *sql_escape(const char *), *html_escape(const char *);
int peer_int(void), receive(char *, int), is_word(const char *);
bool check_count(int);
void check_user(struct user *), query(const char *), prepare(const char *), render(const char *);
void remote_only(const char *), plain_only(const char *), not_operator(const char *), wait_for(long), spawn(const char *, int);

void a_filter_is_for_its_checks(void) {
  char *name = peer_text();
  query(sql_escape(name));
  render(sql_escape(name)); // expect: html
  render(html_escape(name));
  prepare(html_escape(name)); // expect: sql "run as SQL"
  query(html_escape(sql_escape(name)));
  query(name); // expect: sql
}

void filtered_data_stays_so_in_copies(void) {
  char text[200];
  snprintf(text, sizeof text, "select '%s'", sql_escape(peer_text()));
  query(text);
  render(text); // expect: html
  snprintf(text, sizeof text, "select '%s', '%s'", sql_escape(peer_text()), peer_text());
  query(text); // expect: sql
}

void a_validator_whose_answer_is_kept(void) {
  char *name = peer_text(), *alias = name;
  bool good = is_word(name);
  if (!good) {
    query(alias); // expect: sql
    return;
  }
  query(alias);
}

void a_validator_whose_answer_is_ignored(void) {
  char *name = peer_text();
  is_word(name);
  query(name); // expect: sql
}

void the_wrong_one_is_validated(void) {
  char *name = peer_text(), *town = peer_text();
  if (is_word(name))
    query(town); // expect: sql
}

void filled_again_after_validation(void) {
  char name[16] = "";
  if (receive(name, 15) <= 0) {
    query(name);
    return;
  }
  if (!is_word(name))
    return;
  query(name);
  if (receive(name, 15) > 0)
    query(name); // expect: sql
}

static bool acceptable(const char *text) { return text && is_word(text); }
void a_validator_in_a_helper(void) {
  char *name = peer_text();
  if (acceptable(name))
    query(name);
}

void a_number_is_validated(void) {
  int count = peer_int();
  if (check_count(count))
    wait_for(count * 1000);
  else
    wait_for(count); // expect: wait
}

void one_field_is_validated(void) {
  struct user user = {peer_text(), peer_text()};
  check_user(&user);
  query(user.name);
  query(user.bio); // expect: sql
}

char *own_input(void) { static char line[80]; return line; }
int own_check(const char *text) { return strchr(text, '\'') ? -1 : 0; }
char *own_strip(char *text) { return text + strspn(text, "'"); }
void own_shell(const char *command) { puts(command); }

void rules_hold_for_functions_with_bodies(void) {
  char *line = own_input();
  own_shell(line); // expect: command-injection
  if (own_check(line) == 0)
    query(line);
  else
    query(line); // expect: sql
  query(own_strip(peer_text()));
}

void labels(void) {
  remote_only(peer_text()); // expect: remote
  remote_only(setting());
  plain_only(unlabelled()); // expect: plain
  plain_only(peer_text());
  not_operator(setting());
  not_operator(unlabelled()); // expect: outsider
  char both[80];
  snprintf(both, sizeof both, "%s%s", setting(), peer_text());
  not_operator(both); // expect: outsider
}

void no_entry_shadows_another(void) {
  remote_only(getenv("QUERY_STRING")); // expect: remote
  system(setting()); // expect: remote expect: command-injection
}

void unless_the_path_proves_it(int flags) {
  int time = peer_int();
  if (time <= 60)
    wait_for(time); // expect: wait
  if (time > 0 && time < 30)
    wait_for(time * 2);
  wait_for((unsigned)peer_int() % 61);
  wait_for(peer_int() & 31);
  spawn(peer_text(), NO_SHELL | 1);
  spawn(peer_text(), flags | NO_SHELL);
  spawn(peer_text(), flags); // expect: shell
  if (flags & NO_SHELL)
    spawn(peer_text(), flags);
}
