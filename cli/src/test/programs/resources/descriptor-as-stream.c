#include <fcntl.h>
#include <stdint.h>
#include <stdio.h>

void closes_as_stream(void) {
  int descriptor = open("log", O_RDONLY);
  if (descriptor != -1)
    fclose((FILE *)(intptr_t)descriptor); // expect: stream-wrong-release
}
