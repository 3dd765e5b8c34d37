#include <sqlite3.h>
#include <stdio.h>
#include <stdlib.h>

void formatted(sqlite3 *db) {
  char sql[128];
  snprintf(sql, sizeof sql, "delete from users where name = '%s'", getenv("NAME"));
  sqlite3_exec(db, sql, NULL, NULL, NULL); // expect: sql-injection
}

void quoted(sqlite3 *db) {
  char *sql = sqlite3_mprintf("delete from users where name = %Q", getenv("NAME"));
  sqlite3_exec(db, sql, NULL, NULL, NULL);
  sqlite3_free(sql);
}

void not_quoted(sqlite3 *db) {
  char *sql = sqlite3_mprintf("delete from users where name = '%.20s'", getenv("NAME"));
  sqlite3_exec(db, sql, NULL, NULL, NULL); // expect: sql-injection
  sqlite3_free(sql);
}

void quoted_for_sql_only(void) {
  char text[64];
  system(sqlite3_snprintf(sizeof text, text, "%q", getenv("NAME"))); // expect: command-injection
}

void freed_by_the_wrong_allocator(void) { free(sqlite3_mprintf("%d", 1)); } // expect: memory-wrong-release
