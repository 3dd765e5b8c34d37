#include <stdlib.h>
struct latch { int word; };
struct box { struct latch latch; int size; };
void latch_shut(struct latch *latch);
int latch_try(struct latch *latch);
void latch_open(struct latch *latch);
int work(struct box *box);
int turn_take(void);
void turn_give(int turn);

int early_return(struct box *box) {
  latch_shut(&box->latch); // expect: latch-leak
  if (work(box) < 0)
    return -1;
  box->size++;
  latch_open(&box->latch);
  return 0;
}
void early_void_return(struct box *box) {
  latch_shut(&box->latch); // expect: latch-leak
  if (box->size == 0)
    return;
  latch_open(&box->latch);
}
static void shut(struct box *box) { latch_shut(&box->latch); }
int through_a_wrapper(struct box *box) {
  int status = -1;
  shut(box); // expect: latch-leak
  if (box->size > 3)
    goto out;
  status = 0;
  latch_open(&box->latch);
out:
  return status;
}
int held_on_success(struct box *box) {
  latch_shut(&box->latch);
  if (work(box) < 0) {
    latch_open(&box->latch);
    return -1;
  }
  return 0;
}
void held_on_request(struct box *box, int keep) {
  latch_shut(&box->latch);
  if (!keep)
    latch_open(&box->latch);
}
int failed_try(struct box *box) {
  if (latch_try(&box->latch) != 0)
    return -1;
  latch_open(&box->latch);
  return 0;
}
int callers_latch(struct box *box) {
  latch_open(&box->latch);
  if (work(box) == 0)
    return 0;
  latch_shut(&box->latch);
  return -1;
}

int turn_kept(struct box *box) {
  int turn = turn_take(); // expect: turn-leak
  if (work(box))
    return -1;
  turn_give(turn);
  return 0;
}
void turn_never_given(void) { turn_take(); }

static struct latch total_latch;
int total;
void counted(void) {
  latch_shut(&total_latch);
  total++;
  latch_open(&total_latch);
  total++; // expect: latch-order "it is open"
}
int unguarded(struct box *box) { return box->size; } // expect: latch-order "no call"
struct box *not_yet_shared(void) {
  struct box *box = malloc(sizeof *box);
  if (box)
    box->size = 0;
  return box;
}
static int size_of(struct box *box) { return box->size; } // expect: latch-order
int judged_in_the_caller(struct box *box) { return size_of(box); }
