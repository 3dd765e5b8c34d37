#include <stdlib.h>
#include <sys/socket.h>

void *sized_by_the_peer(int peer) {
  unsigned short size;
  if (recv(peer, &size, sizeof size, 0) != sizeof size)
    return NULL;
  if (size <= 4096)
    return malloc(size);
  return malloc(size); // expect: untrusted-allocation-size
}
