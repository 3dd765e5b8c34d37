#include "api.h"

void through_an_alias(void) {
  Db *db = db_own(), *same = db;
  db_close(db); // expect-note: "released"
  db_close(same); // expect: db-double-release
}

static void finish(Db *db) { db_close(db); }
void released_by_a_callee(Db *db) {
  finish(db);
  db_exec(db, "x"); // expect: db-use-after-release
}

int dereferenced(Db *db) {
  db_close(db);
  return db->busy; // expect: db-use-after-release
}

void handed_on_after_release(Db *db) {
  db_close(db);
  undescribed(db); // expect: db-use-after-release
}

int only_compared(Db *db, Db *other) {
  db_close(db);
  return db == other;
}

struct app { Db *db; int channel; };
void a_field_from_anywhere(struct app *app) {
  channel_close(app->channel);
  channel_send(app->channel); // expect: channel-use-after-release
}

void reopened(struct app *app) {
  db_close(app->db);
  app->db = db_own();
  db_exec(app->db, "x");
  channel_close(app->channel);
  app->channel = channel_open();
  channel_send(app->channel);
}

void reset_by_an_unknown_call(struct app *app, void (*reopen)(struct app *)) {
  db_close(app->db);
  reopen(app);
  db_exec(app->db, "x");
}

void in_the_second_round(Db *db, int count) {
  while (count--)
    db_close(db); // expect: db-double-release
}

void another_kind(void) {
  db_give_back(db_borrow());
  db_give_back(db_open("no kind fits every kind"));
  db_close(db_borrow()); // expect: db-wrong-release
}

void never_acquired(void) {
  Db local = {0};
  db_close(&local); // expect: db-wrong-release
}

void not_at_the_start(void) {
  Db *db = db_own();
  db_close(db + 1); // expect: db-wrong-release
}

void another_resource(void) {
  free(db_own()); // expect: memory-wrong-release
}

void null_twice(void) {
  db_close(NULL);
  db_close(NULL);
}

void in_order(void) {
  Hash hash;
  hash_init(&hash);
  hash_update(&hash);
  if (hash_final(&hash) != 0)
    hash_update(&hash);
  hash_reset(&hash);
  hash_update(&hash);
  hash_free(&hash);
  hash_init(&hash);
  hash_update(&hash);
  hash_free(&hash);
}

void out_of_order(void) {
  Hash hash;
  hash_init(&hash);
  if (hash_final(&hash) == 0)
    hash_update(&hash); // expect: hash-order "finished"
  hash_free(&hash);
}

void a_transition_after_release(Hash *hash) {
  hash_free(hash);
  hash_update(hash); // expect: hash-use-after-release
}

struct pair { Hash inner, outer; };
void two_fields_are_two_objects(struct pair *pair) {
  hash_init(&pair->inner);
  hash_init(&pair->outer);
  hash_final(&pair->inner);
  hash_update(&pair->outer);
  hash_free(&pair->inner);
  hash_free(&pair->outer);
}

struct counter { Lock lock; int count; };
int the_object_outlives_its_lock(struct counter *counter) {
  if (lock_try(&counter->lock)) {
    counter->count++;
    lock_drop(&counter->lock);
  }
  return counter->count;
}

void dropped_twice(struct counter *counter) {
  if (!lock_try(&counter->lock))
    return;
  lock_drop(&counter->lock);
  lock_drop(&counter->lock); // expect: lock-double-release
}
