// No server is needed: the socket's folder does not exist, so connecting fails, and results are made by hand.
#include <assert.h>
#include <libpq-fe.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int runs(PGconn *db, const char *sql) {
  PGresult *result = PQexec(db, sql);
  int done = PQresultStatus(result) == PGRES_COMMAND_OK;
  PQclear(result);
  return done;
}

static int quoted(PGconn *db) {
  const char *name = getenv("PATH");
  if (!name)
    return 0;
  char *literal = PQescapeLiteral(db, name, strlen(name));
  if (!literal)
    return 0;
  char sql[256];
  snprintf(sql, sizeof sql, "delete from users where name = %s", literal);
  PQfreemem(literal);
  return runs(db, sql);
}

static void bound(PGconn *db) {
  const char *values[] = {getenv("PATH")};
  PQclear(PQexecParams(db, "select $1", 1, NULL, values, NULL, NULL, 0));
}

static void drains(PGconn *db) {
  PGresult *result;
  while ((result = PQgetResult(db)))
    PQclear(result);
}

static char *cell_outlives_all(PGconn *db) {
  PGresult *result = PQmakeEmptyPGresult(db, PGRES_TUPLES_OK);
  PQfinish(db);
  PGresAttDesc column = {.name = "name"};
  char *copy = NULL;
  if (PQsetResultAttrs(result, 1, &column) && PQsetvalue(result, 0, 0, "ada", 3))
    copy = strdup(PQgetvalue(result, 0, 0));
  PQclear(result);
  return copy;
}

int main(void) {
  char doubled[2 * 4 + 1];
  assert(PQescapeString(doubled, "it's", 4) == 5);
  PGconn *db = PQconnectdb("host=/no/such/folder");
  assert(PQstatus(db) == CONNECTION_BAD && *PQerrorMessage(db));
  quoted(db);
  bound(db);
  drains(db);
  char *name = cell_outlives_all(db);
  assert(name && strcmp(name, "ada") == 0);
  free(name);
  return 0;
}
