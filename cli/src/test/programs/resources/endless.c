// A function that never returns can still lose a resource in each round.
#include <stdlib.h>
#include <sys/socket.h>
#include <unistd.h>

int is_allowed(int peer_number);

void skips_the_close(int listener) {
  for (int number = 0;; number++) {
    int peer = accept(listener, NULL, NULL); // expect: descriptor-leak
    if (peer < 0) exit(1);
    if (!is_allowed(number)) continue;
    close(peer);
  }
}

void keeps_one_for_the_next_round(void) {
  char *previous = NULL;
  for (;;) {
    char *current = malloc(8);
    free(previous);
    previous = current;
  }
}

void needs_none_after_the_start(void) {
  char *settings = malloc(8);
  if (!settings) exit(1);
  for (;;) pause();
}
