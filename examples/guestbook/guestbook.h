/* A small web framework and a database. Only proviso.yaml says what their functions do. */
#include <stddef.h>

typedef struct Request Request;
typedef struct Db Db;

const char *http_param(Request *request, const char *name);
int http_body(Request *request, char *buffer, size_t size);

Db *db_open(const char *path);
const char *db_quote(Db *db, const char *text);
int db_exec(Db *db, const char *sql);
void db_close(Db *db);
