#include "api.h"

int an_early_return(void) {
  Db *db = db_open("a"); // expect: db-leak
  if (!db)
    return -1;
  if (db_exec(db, "x"))
    return -1;
  db_close(db);
  return 0;
}

int cleaned_up_by_goto(void) {
  Db *first = db_open("a"), *second = NULL;
  int status = -1;
  if (!first || db_connect("b", &second) != 0)
    goto out;
  status = db_exec(second, "x");
  db_close(second);
out:
  if (first)
    db_close(first);
  return status;
}

void an_out_parameter(void) {
  Db *db;
  if (db_connect("a", &db) == 0) // expect: db-leak
    db_exec(db, "x");
}

static Db *open_default(void) { return db_open("default"); }
static int open_into(Db **out) { return db_connect("default", out); }

void at_the_call_that_gave_it(void) {
  Db *db = open_default(); // expect: db-leak
  if (db)
    db_exec(db, "x");
}

void at_the_call_that_stored_it(void) {
  Db *db;
  open_into(&db); // expect: db-leak
}

void overwritten(void) {
  Db *db = db_own(); // expect: db-leak
  db = db_own();
  db_close(db);
}

void in_a_loop(int count) {
  for (int i = 0; i < count; i++) {
    Db *db = db_own(); // expect: db-leak
    if (db_exec(db, "x"))
      continue;
    db_close(db);
  }
}

void an_array_of_them(void) {
  Db *all[8];
  for (int i = 0; i < 8; i++)
    all[i] = db_own();
  for (int i = 0; i < 8; i++)
    db_close(all[i]);
}

void as_many_as_asked(int count) {
  Db **all = calloc(count, sizeof *all);
  if (!all)
    return;
  for (int i = 0; i < count; i++)
    all[i] = db_own();
  for (int i = 0; i < count; i++)
    db_close(all[i]);
  free(all);
}

struct app { Db *db; int channel; };
static Db *shared;

Db *returned(void) { return db_open("a"); }
struct app returned_in_a_struct(void) { return (struct app){db_open("a"), channel_open()}; }
void stored_for_the_caller(struct app *app) { app->db = db_open("a"); app->channel = channel_open(); }
void stored_in_a_global(void) { shared = db_open("a"); }
void given_away(void) { undescribed(db_open("a")); }
void given_away_as_const(void) { undescribed_read(db_open("a")); }
void a_number_given_away(void) { undescribed_id(channel_open()); }
void given_to_a_callback(void (*take)(Db *)) { take(db_open("a")); }
long returned_as_a_number(void) { return (long)db_open("a"); }
int *returned_by_its_field(void) { return &db_own()->busy; }

void lost_with_its_owner(void) {
  struct app *app = malloc(sizeof *app);
  if (!app)
    return;
  app->db = db_own(); // expect: db-leak
  free(app);
}

void lost_with_a_local_struct(void) {
  struct app app = {0};
  app.channel = channel_open(); // expect: channel-leak
}

static void look_at(Db *db) { db_exec(db, "x"); }
void a_body_that_keeps_nothing(void) {
  look_at(db_own()); // expect: db-leak
}

static void close_pointer(Db **db) { if (*db) db_close(*db); }
int cleaned_up_by_attribute(void) {
  __attribute__((cleanup(close_pointer))) Db *db = db_open("a");
  return db ? db_exec(db, "x") : -1;
}

static void fail(void) { exit(1); }
void the_process_ends(void) {
  Db *db = db_own();
  if (db_exec(db, "x"))
    fail();
  db_close(db);
}

void under_a_flag(int wanted, Db *given) {
  Db *db = wanted ? db_own() : given;
  db_exec(db, "x");
  if (wanted)
    db_close(db);
}

void compared_with_the_given_one(Db *given) {
  Db *db = given ? given : db_own();
  db_exec(db, "x");
  if (db != given)
    db_close(db);
}

void tried_and_then_forced(void) {
  Db *db = db_own();
  if (db_try_close(db) != 0)
    db_close(db);
}

void zero_is_a_handle_too(void) {
  int channel = channel_open(); // expect: channel-leak
  if (channel > 0)
    channel_close(channel);
}

void minus_one_is_the_failure(void) {
  int channel = channel_open();
  if (channel != -1)
    channel_close(channel);
}

void both_ends(void) {
  int ends[2];
  if (channel_pair(ends) != 0)
    return;
  channel_close(ends[0]);
  channel_close(ends[1]);
}

void one_end(void) {
  int ends[2];
  if (channel_pair(ends) == 0) // expect: channel-leak
    channel_close(ends[0]);
}

void an_object_on_the_stack(int early) {
  Hash hash;
  hash_init(&hash); // expect: hash-leak
  if (!early)
    hash_free(&hash);
}

void the_callers_object(Hash *hash) { hash_init(hash); }
