#include <stdio.h>
#include <stdlib.h>

#include "guestbook.h"

static int remove_entries(Db *db, const char *author) {
  char sql[256];
  snprintf(sql, sizeof sql, "DELETE FROM entries WHERE author = '%s'", author);
  return db_exec(db, sql); // expect: sql-injection
}

int on_remove(Request *request, Db *db) {
  const char *author = http_param(request, "author");
  if (author == NULL)
    return 400;
  return remove_entries(db, author) == 0 ? 200 : 500;
}

int on_sign(Request *request) {
  char text[512], sql[1100];
  Db *db = db_open("guestbook.db"); // expect: db-leak
  if (db == NULL)
    return 500;
  int length = http_body(request, text, sizeof text - 1);
  if (length < 0)
    return 400;
  text[length] = '\0';
  snprintf(sql, sizeof sql, "INSERT INTO entries (text) VALUES (%s)", db_quote(db, text));
  db_exec(db, sql); // The text is quoted, so this is safe.
  db_close(db);
  return 200;
}

int on_rate(Request *request) {
  static int votes[5];
  const char *text = http_param(request, "stars");
  int stars = text != NULL ? atoi(text) : 0;
  if (stars < 1 || stars > 5)
    return 400;
  votes[stars]++; // expect: out-of-bounds
  return 200;
}

int on_visit(void) {
  FILE *log = fopen("visits.log", "a"); // expect: stream-leak
  if (log == NULL || fputs("visit\n", log) == EOF)
    return 500;
  fclose(log);
  return 200;
}
