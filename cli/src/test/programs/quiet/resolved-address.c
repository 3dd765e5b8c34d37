// Of what the resolver gives, only the name is the network's to choose.
#include <netdb.h>
#include <stddef.h>

static int family(const struct sockaddr *address, socklen_t size, int fd) {
  return bind(fd, address, size) == 0 ? address->sa_family : -1;
}

int listen_on(const char *host, int fd) {
  struct addrinfo *list;
  if (getaddrinfo(host, NULL, NULL, &list) != 0) return -1;
  int result = family(list->ai_addr, list->ai_addrlen, fd);
  freeaddrinfo(list);
  return result;
}

int list_lost(const char *host) {
  struct addrinfo *list;
  return getaddrinfo(host, NULL, NULL, &list) == 0; // expect: memory-leak
}
