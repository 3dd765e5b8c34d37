#include <pthread.h>

void retire(pthread_mutex_t *guard) {
  if (pthread_mutex_destroy(guard) == 0)
    return;
  pthread_mutex_lock(guard);
  pthread_mutex_unlock(guard);
  pthread_mutex_destroy(guard);
}

void too_late(pthread_mutex_t *guard) {
  if (pthread_mutex_destroy(guard) == 0)
    pthread_mutex_lock(guard); // expect: mutex-use-after-release
}
