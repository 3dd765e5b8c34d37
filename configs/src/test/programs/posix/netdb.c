#include <arpa/inet.h>
#include <netdb.h>
#include <stdio.h>
#include <stdlib.h>

int resolved(const char *host) {
  struct addrinfo *found;
  if (getaddrinfo(host, "80", NULL, &found) != 0)
    return -1;
  int family = found->ai_family;
  freeaddrinfo(found);
  return family;
}

int resolved_and_lost(const char *host) {
  struct addrinfo *found;
  return getaddrinfo(host, "80", NULL, &found) == 0; // expect: memory-leak
}

void freed_like_other_memory(const char *host) {
  struct addrinfo *found;
  if (getaddrinfo(host, "80", NULL, &found) == 0)
    free(found); // expect: memory-wrong-release
}

int unknown_host(const char *host) { return gethostbyname(host)->h_length; } // expect: null-dereference

void name_from_a_reverse_look_up(const struct in_addr *address) {
  struct hostent *host = gethostbyaddr(address, sizeof *address, AF_INET);
  if (host)
    printf(host->h_name); // expect: format-string
}

void a_valid_address_is_harmless(void) {
  struct in_addr address;
  char command[64];
  const char *host = getenv("HOST");
  if (inet_pton(AF_INET, host, &address) != 1)
    return;
  snprintf(command, sizeof command, "ping %s", host);
  system(command);
}

int too_small_for_the_family(const char *text) {
  struct in_addr address;
  return inet_pton(AF_INET6, text, &address); // expect: out-of-bounds
}
