#define _GNU_SOURCE
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void copies(const char *name) {
  char small[4], large[8];
  memcpy(large, "1234567", 8);
  memcpy(small, large, sizeof large); // expect: out-of-bounds
}

void nothing_from_nowhere(char *to) { memcpy(to, NULL, 0); }

int a_fill_has_its_value(void) {
  struct { int count; } totals;
  memset(&totals, 0, sizeof totals);
  return 1 / totals.count; // expect: division-by-zero
}

size_t cut_without_a_terminator(void) {
  char tag[4];
  strncpy(tag, "longer", sizeof tag);
  return strlen(tag); // expect: unterminated-string
}

size_t cut_and_terminated(const char *name) {
  char tag[4];
  strncpy(tag, name, sizeof tag - 1);
  tag[sizeof tag - 1] = 0;
  return strlen(tag);
}

void appended_within_the_room(void) {
  char path[16] = "/home/";
  strncat(path, getenv("USER"), sizeof path - strlen(path) - 1);
  system(path); // expect: command-injection
}

void appended_with_the_whole_size(void) {
  char path[16] = "/home/";
  strncat(path, getenv("USER"), sizeof path); // expect: out-of-bounds
}

void length_checked_first(void) {
  char user[16];
  const char *name = getenv("USER");
  if (strlen(name) < sizeof user)
    strcpy(user, name);
  if (strlen(name) <= sizeof user)
    strcpy(user, name); // expect: out-of-bounds
}

void chained(void) {
  char path[8];
  char *end = stpcpy(stpcpy(path, "abc"), "defg");
  stpcpy(end, "h"); // expect: out-of-bounds
}

void a_duplicate_has_the_same_size_and_taint(void) {
  char *copy = strdup(getenv("PAGER"));
  if (copy)
    system(copy); // expect: command-injection
  free(copy);
  copy = strdup("abc");
  if (copy)
    strcat(copy, "d"); // expect: out-of-bounds
  free(copy);
}

void duplicate_lost(const char *name) { puts(strndup(name, 4)); } // expect: memory-leak

void a_part_is_untrusted(void) {
  char *value = strchr(getenv("SETTING"), '=');
  if (value)
    system(value + 1); // expect: command-injection
}

void searched_and_found_missing(const char *setting) {
  const char *value = strstr(setting, "=");
  if (!value)
    puts(value); // expect: null-argument
}

void tokens(void) {
  char line[80], *rest;
  if (!fgets(line, sizeof line, stdin) || !strtok_r(line, " ", &rest))
    return;
  char *second = strtok_r(NULL, " ", &rest);
  if (second)
    system(second); // expect: command-injection
}

void tokens_with_hidden_state(void) {
  char line[80];
  if (!fgets(line, sizeof line, stdin) || !strtok(line, " "))
    return;
  char *second = strtok(NULL, " ");
  if (second)
    system(second); // expect: command-injection
}

void chosen_from_a_list(void) {
  const char *tool = getenv("TOOL");
  if (strcmp(tool, "make") == 0 || strcmp(tool, "ninja") == 0)
    system(tool);
  else if (strncmp(tool, "make", 4) == 0)
    system(tool); // expect: command-injection
}

int a_comparison_follows_the_bytes(char *word) {
  int *nothing = NULL;
  if (strcmp(word, "yes") != 0)
    return 0;
  word[0] = 'n';
  return strcmp(word, "yes") != 0 ? *nothing : 0; // expect: null-dereference
}

int the_same_comparison_twice(const char *word, const char *wanted) {
  int value;
  if (strcmp(word, wanted) == 0)
    value = 1;
  return strcmp(word, wanted) == 0 ? value : 0;
}

int a_limit_beyond_both_strings(void) { return strncmp("ab", "abc", 100); }
int compared_beyond_the_end(const char *data) { return memcmp(data, "ab", 8); } // expect: out-of-bounds
