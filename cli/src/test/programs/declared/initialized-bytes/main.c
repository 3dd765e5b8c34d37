#include <string.h>
struct reply { int code, size, spare; };
struct padded { char tag; long value; };
void hand_out(const void *data, unsigned long size);

void nothing_set(void) {
  struct reply reply;
  hand_out(&reply, sizeof reply); // expect: uninitialized-value
}
void field_forgotten(void) {
  struct reply reply;
  reply.code = 1;
  reply.size = 2;
  hand_out(&reply, sizeof reply); // expect: uninitialized-value
}
void padding(void) {
  struct padded padded;
  padded.tag = 1;
  padded.value = 2;
  hand_out(&padded, sizeof padded); // expect: uninitialized-value
}
void sound(void) {
  struct padded padded;
  memset(&padded, 0, sizeof padded);
  padded.tag = 1;
  hand_out(&padded, sizeof padded);
}
