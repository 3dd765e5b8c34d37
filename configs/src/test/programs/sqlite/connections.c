#include <sqlite3.h>
#include <stdio.h>
#include <stdlib.h>

int opened_and_closed(void) {
  sqlite3 *db;
  int status = sqlite3_open("app.db", &db);
  if (status != SQLITE_OK)
    fputs(sqlite3_errmsg(db), stderr);
  sqlite3_close(db);
  return status;
}

void lost_when_opening_fails(void) {
  sqlite3 *db;
  if (sqlite3_open("app.db", &db) != SQLITE_OK) // expect: sqlite-connection-leak
    return;
  sqlite3_close(db);
}

void message_after_closing(sqlite3 *db) {
  sqlite3_close(db);
  puts(sqlite3_errmsg(db)); // expect: sqlite-connection-use-after-release
}

void closed_twice(sqlite3 *db) {
  sqlite3_close_v2(db);
  sqlite3_close_v2(db); // expect: sqlite-connection-double-release
}

void error_freed(sqlite3 *db) {
  char *error;
  if (sqlite3_exec(db, "vacuum", NULL, NULL, &error) != SQLITE_OK)
    sqlite3_free(error);
  sqlite3_exec(db, "vacuum", NULL, NULL, NULL);
}

void error_lost(sqlite3 *db) {
  char *error;
  if (sqlite3_exec(db, "vacuum", NULL, NULL, &error) != SQLITE_OK) // expect: memory-leak
    puts(error);
}

void backup_left_open(sqlite3 *to, sqlite3 *from) {
  sqlite3_backup *backup = sqlite3_backup_init(to, "main", from, "main"); // expect: sqlite-backup-leak
  if (backup && sqlite3_backup_step(backup, -1) == SQLITE_DONE)
    sqlite3_backup_finish(backup);
}
