#include <sqlite3.h>
#include <stdlib.h>
#include <string.h>

int bound(sqlite3 *db) {
  sqlite3_stmt *query;
  int total = 0;
  if (sqlite3_prepare_v2(db, "select age from users where name = ?", -1, &query, NULL) != SQLITE_OK)
    return -1;
  sqlite3_bind_text(query, 1, getenv("NAME"), -1, SQLITE_TRANSIENT);
  while (sqlite3_step(query) == SQLITE_ROW)
    total += sqlite3_column_int(query, 0);
  sqlite3_reset(query);
  sqlite3_bind_text(query, 1, strdup("root"), -1, free);
  sqlite3_finalize(query);
  return total;
}

int lost_without_a_row(sqlite3 *db) {
  sqlite3_stmt *query;
  sqlite3_prepare_v2(db, "select 1", -1, &query, NULL); // expect: sqlite-statement-leak
  if (sqlite3_step(query) != SQLITE_ROW)
    return 0;
  return sqlite3_finalize(query);
}

void bound_again_without_a_reset(sqlite3_stmt *insert) {
  sqlite3_bind_int(insert, 1, 10);
  sqlite3_step(insert);
  sqlite3_bind_int(insert, 1, 20); // expect: sqlite-statement-order
}

int read_before_running(sqlite3_stmt *query) {
  sqlite3_reset(query);
  return sqlite3_column_int(query, 0); // expect: sqlite-statement-order
}

void counted_from_zero(sqlite3_stmt *insert) { sqlite3_bind_null(insert, 0); } // expect: invalid-argument

void run_after_finalizing(sqlite3_stmt *query) {
  sqlite3_finalize(query);
  sqlite3_step(query); // expect: sqlite-statement-use-after-release
}

void stored_text_run_later(sqlite3 *db, sqlite3_stmt *query) {
  if (sqlite3_step(query) == SQLITE_ROW)
    sqlite3_exec(db, (const char *)sqlite3_column_text(query, 0), NULL, NULL, NULL); // expect: sql-injection
}
