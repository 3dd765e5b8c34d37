#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int is_word(const char *text);

void the_verb_is_checked_and_not_its_argument(void) {
  char line[80];
  if (!fgets(line, sizeof line, stdin))
    return;
  char *verb = strtok(line, " "), *argument = strtok(NULL, " ");
  if (verb && argument && strcmp(verb, "run") == 0) {
    system(verb);
    system(argument); // expect: command-injection
  }
}

void cut_by_hand(void) {
  char line[80], copy[80];
  if (!fgets(line, sizeof line, stdin))
    return;
  char *space = strchr(line, ' ');
  if (!space)
    return;
  *space = 0;
  if (is_word(line)) {
    system(line);
    strcpy(copy, line);
    system(copy);
    system(space + 1); // expect: command-injection
  }
}

void a_part_of_what_was_checked(void) {
  char line[80];
  if (!fgets(line, sizeof line, stdin))
    return;
  line[strcspn(line, "\n")] = 0;
  if (!is_word(line))
    return;
  char *start = line, *dot = strrchr(line, '.');
  while (*start == '_')
    start++;
  system(start);
  system(line + 1);
  if (dot)
    system(dot + 1);
}

void each_token_is_checked(void) {
  char line[80], *rest;
  if (!fgets(line, sizeof line, stdin))
    return;
  for (char *word = strtok_r(line, " ", &rest); word; word = strtok_r(NULL, " ", &rest))
    if (is_word(word))
      system(word);
}
