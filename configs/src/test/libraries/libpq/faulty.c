#include <libpq-fe.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

PGconn *lost_when_refused(void) {
  PGconn *db = PQconnectdb(""); // expect: pq-connection-leak
  return PQstatus(db) == CONNECTION_OK ? db : NULL;
}

void result_of_a_command(PGconn *db) {
  PQexec(db, "begin"); // expect: pq-result-leak
}

void unquoted(PGconn *db) {
  char sql[256];
  snprintf(sql, sizeof sql, "delete from users where name = '%s'", getenv("NAME"));
  PQclear(PQexec(db, sql)); // expect: sql-injection
}

void stored_text(PGconn *db, PGresult *rows) {
  char sql[256];
  snprintf(sql, sizeof sql, "drop table %s", PQgetvalue(rows, 0, 0));
  PQsendQuery(db, sql); // expect: sql-injection
}

void too_few_values(PGconn *db) {
  const char *values[] = {"a"};
  PQclear(PQexecParams(db, "select $1, $2", 2, NULL, values, NULL, NULL, 0)); // expect: out-of-bounds
}

void no_room_for_doubling(void) {
  char text[5];
  PQescapeString(text, "it's", 4); // expect: out-of-bounds
}

void cell_after_clear(PGresult *result) {
  char *name = PQgetvalue(result, 0, 0);
  PQclear(result);
  puts(name); // expect: memory-use-after-release
}

void frees_a_cell(PGresult *result) {
  free(PQgetvalue(result, 0, 0)); // expect: memory-wrong-release
}

void message_after_finish(PGconn *db) {
  PQfinish(db);
  puts(PQerrorMessage(db)); // expect: pq-connection-use-after-release
}

void cleared_twice(PGresult *result) {
  if (PQresultStatus(result) != PGRES_TUPLES_OK)
    PQclear(result);
  PQclear(result); // expect: pq-result-double-release
}

int literal_lost(PGconn *db) {
  return PQescapeLiteral(db, "a", 1) != NULL; // expect: memory-leak
}
