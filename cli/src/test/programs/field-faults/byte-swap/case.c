/* Untrusted data keeps its mark through a byte swap. */
#include <arpa/inet.h>
#include <stdlib.h>
#include <sys/socket.h>

void *room_for_message(int peer) {
  uint32_t size;
  if (recv(peer, &size, 4, 0) != 4)
    return NULL;
  return malloc(ntohl(size)); // expect: untrusted-allocation-size
}

void *room_for_message_fixed(int peer) {
  uint32_t size;
  if (recv(peer, &size, 4, 0) != 4 || ntohl(size) > 65536)
    return NULL;
  return malloc(ntohl(size));
}
