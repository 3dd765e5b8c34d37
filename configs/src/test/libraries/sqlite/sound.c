#include <assert.h>
#include <sqlite3.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int runs(sqlite3 *db, char *sql) {
  char *error;
  int status = sqlite3_exec(db, sql, NULL, NULL, &error);
  sqlite3_free(error);
  sqlite3_free(sql);
  return status;
}

static int quotes(sqlite3 *db, const char *name) {
  char *condition = sqlite3_mprintf("name = %Q", name);
  sqlite3_str *builder = sqlite3_str_new(db);
  sqlite3_str_appendf(builder, "select 1 as \"%w\" from %s where %z or name = '%q'", name, "users", condition, name);
  return runs(db, sqlite3_str_finish(builder));
}

static void echo(sqlite3_context *context, int count, sqlite3_value **values) {
  int size = sqlite3_value_bytes(values[0]);
  char *copy = sqlite3_malloc(size);
  if (copy)
    memcpy(copy, sqlite3_value_blob(values[0]), size);
  sqlite3_result_blob(context, copy, size, sqlite3_free);
}

static char *copies_a_row(sqlite3 *db) {
  sqlite3_stmt *query;
  char *name = strdup("ada"), *copy = NULL;
  if (sqlite3_prepare_v2(db, "select echo(?)", -1, &query, NULL) == SQLITE_OK) {
    sqlite3_bind_text(query, 1, name, -1, SQLITE_STATIC);
    if (sqlite3_step(query) == SQLITE_ROW) {
      const void *blob = sqlite3_column_blob(query, 0);
      int size = sqlite3_column_bytes(query, 0);
      if (blob && (copy = calloc((size_t)size + 1, 1)))
        memcpy(copy, blob, size);
    }
    sqlite3_finalize(query);
  }
  free(name);
  return copy;
}

static void closes_in_two_tries(sqlite3 *db) {
  sqlite3_stmt *statement;
  sqlite3_prepare_v2(db, "select 1", -1, &statement, NULL);
  if (sqlite3_close(db) == SQLITE_OK)
    abort();
  assert(sqlite3_errcode(db) == SQLITE_BUSY);
  while ((statement = sqlite3_next_stmt(db, NULL)))
    sqlite3_finalize(statement);
  sqlite3_close(db);
}

int main(void) {
  sqlite3 *db;
  if (sqlite3_open(":memory:", &db) != SQLITE_OK)
    abort();
  sqlite3_create_function(db, "echo", 1, SQLITE_UTF8, NULL, echo, NULL, NULL);
  assert(runs(db, sqlite3_mprintf("create table users(name)")) == SQLITE_OK);
  assert(quotes(db, getenv("PATH")) == SQLITE_OK);
  char **table, *name = copies_a_row(db);
  assert(name && strcmp(name, "ada") == 0);
  free(name);
  int rows, columns;
  sqlite3_get_table(db, "select 1", &table, &rows, &columns, NULL);
  sqlite3_free_table(table);
  assert(!sqlite3_realloc(sqlite3_malloc(4), 0));
  closes_in_two_tries(db);
  return 0;
}
