// A test of proviso.yaml: run 'proviso test proviso-sample.c'.
// Each marked line must be reported, and no other.
const char *http_param(void *request, const char *name);
void url_decode(char *out, const char *text);
int is_identifier(const char *text);
void db_exec(const char *sql);

void sample_unchecked(void *request) {
  char table[64];
  url_decode(table, http_param(request, "table"));
  db_exec(table); // expect: sql-injection
}

void sample_checked(void *request) {
  const char *table = http_param(request, "table");
  if (is_identifier(table))
    db_exec(table);
}
