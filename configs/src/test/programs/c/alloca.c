#include <alloca.h>
#include <stdlib.h>
#include <sys/socket.h>

void take_frame(int peer) {
  unsigned length;
  if (recv(peer, &length, sizeof length, 0) != sizeof length)
    return;
  char *frame = alloca(length); // expect: untrusted-allocation-size
  recv(peer, frame, length, 0);
}

void give_back(void) {
  char *frame = (alloca)(8);
  free(frame); // expect: memory-wrong-release
}
