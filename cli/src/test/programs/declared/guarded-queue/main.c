typedef struct { volatile int word; } spin_t;
typedef struct { spin_t lock; unsigned head; int slots[8]; const char *name; } queue_t;
static inline void spin_take(spin_t *lock) { while (__sync_lock_test_and_set(&lock->word, 1)) ; }
static inline void spin_give(spin_t *lock) { __sync_lock_release(&lock->word); }
void trace(const char *);
static queue_t main_queue;
void queue_init(queue_t *q) { q->lock.word = 0; q->head = 0; }
void push(queue_t *q, int v) { spin_take(&q->lock); trace(q->name); q->slots[q->head++ % 8] = v; spin_give(&q->lock); }
void push_main(int v) { push(&main_queue, v); }
int first(queue_t *q) { return q->slots[0]; } // expect: spinlock-order
unsigned head_main(void) { return main_queue.head; } // expect: spinlock-order
void move(queue_t *a, queue_t *b) { spin_take(&a->lock);
  b->head = 1; // expect: spinlock-order
  spin_give(&a->lock); }
void all(queue_t *qs, int n) { for (int i = 0; i < n; i++) { spin_take(&qs[i].lock); qs[i].head = 0; spin_give(&qs[i].lock); } }
