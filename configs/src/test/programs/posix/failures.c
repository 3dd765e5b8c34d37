#define _GNU_SOURCE
#include <iconv.h>
#include <mqueue.h>
#include <net/if.h>
#include <stdlib.h>
#include <sys/random.h>
#include <sys/xattr.h>
#include <threads.h>

int attribute_after_failure(const char *path) {
  char value[8];
  return getxattr(path, "user.a", value, sizeof value) < 0 ? value[0] : 0; // expect: uninitialized-value
}

int seed_after_failure(void) {
  int seed;
  return getrandom(&seed, sizeof seed, 0) < 0 ? seed : 0; // expect: uninitialized-value
}

int result_discarded(void) {
  int seed;
  getrandom(&seed, sizeof seed, 0);
  return seed;
}

int name_after_failure(unsigned index) {
  char name[IF_NAMESIZE];
  return if_indextoname(index, name) ? 0 : name[0]; // expect: uninitialized-value
}

void terminates_full_message(mqd_t queue) {
  char text[16];
  ssize_t size = mq_receive(queue, text, sizeof text, NULL);
  if (size >= 0)
    text[size] = 0; // expect: out-of-bounds
}

void leaves_when_lock_fails(mtx_t *mutex) {
  char *scratch = malloc(4); // expect: memory-leak
  if (mtx_lock(mutex) != thrd_success)
    return;
  free(scratch);
  mtx_unlock(mutex);
}

int converter_lost(void) {
  return iconv_open("UTF-8", "LATIN1") != (iconv_t)-1; // expect: memory-leak
}

int converter_closed(void) {
  iconv_t converter = iconv_open("UTF-8", "LATIN1");
  return converter == (iconv_t)-1 ? -1 : iconv_close(converter);
}
