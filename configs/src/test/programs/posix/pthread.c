#include <pthread.h>
#include <semaphore.h>
#include <stdlib.h>

static pthread_mutex_t guard = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t changed = PTHREAD_COND_INITIALIZER;
int ready;

void locked_twice(void) {
  pthread_mutex_lock(&guard);
  pthread_mutex_lock(&guard); // expect: mutex-order "locked twice"
}

void unlocked_twice(int early) {
  pthread_mutex_lock(&guard);
  if (early)
    pthread_mutex_unlock(&guard);
  pthread_mutex_unlock(&guard); // expect: mutex-order
}

void the_caller_holds_it(void) { pthread_mutex_unlock(&guard); }

void waits(void) {
  pthread_mutex_lock(&guard);
  while (!ready)
    pthread_cond_wait(&changed, &guard);
  pthread_mutex_unlock(&guard);
}

void tried_first(void) {
  if (pthread_mutex_trylock(&guard) != 0)
    pthread_mutex_lock(&guard);
  pthread_mutex_unlock(&guard);
}

void recursive(const pthread_mutexattr_t *attributes) {
  pthread_mutex_t mutex;
  pthread_mutex_init(&mutex, attributes);
  pthread_mutex_lock(&mutex);
  pthread_mutex_lock(&mutex);
  pthread_mutex_unlock(&mutex);
  pthread_mutex_unlock(&mutex);
  pthread_mutex_destroy(&mutex);
}

void used_after_destruction(pthread_mutex_t *mutex) {
  pthread_mutex_destroy(mutex);
  pthread_mutex_lock(mutex); // expect: mutex-use-after-release
}

void initialized_again(pthread_mutex_t *mutex) {
  pthread_mutex_destroy(mutex);
  pthread_mutex_init(mutex, NULL);
  pthread_mutex_lock(mutex);
}

void destroyed_while_locked(pthread_mutex_t *mutex) {
  pthread_mutex_lock(mutex);
  pthread_mutex_destroy(mutex); // expect: mutex-order
}

struct Queue { pthread_mutex_t lock; pthread_mutex_t other; int length; };

void two_locks_of_one_object(struct Queue *queue) {
  pthread_mutex_lock(&queue->lock);
  pthread_mutex_lock(&queue->other);
  pthread_mutex_unlock(&queue->other);
  pthread_mutex_unlock(&queue->lock);
  pthread_mutex_destroy(&queue->lock);
  queue->length = 0;
  free(queue);
}

void *work(void *job);
void a_thread_owns_its_argument(pthread_key_t key) {
  pthread_t thread;
  pthread_create(&thread, NULL, work, malloc(8));
  pthread_setspecific(key, malloc(8));
}

void no_semaphore(void) { sem_post(NULL); } // expect: null-argument

// While the thread waits, the pointer to the lock may change for all that is known, but it is still the same lock.
struct gate { pthread_mutex_t lock; pthread_cond_t changed; int open; };
extern struct gate *gate;

void pass_gate(void) {
  pthread_mutex_lock(&gate->lock);
  while (!gate->open)
    pthread_cond_wait(&gate->changed, &gate->lock);
  pthread_mutex_unlock(&gate->lock);
}
