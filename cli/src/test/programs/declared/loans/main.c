#include <stdio.h>
#include <stdlib.h>
#include <string.h>
typedef struct Query Query;
Query *query_new(void);
void query_free(Query *query);
const char *query_text(Query *query);
void query_name(Query *query, const char **out);
int query_step(Query *query);
void query_bind(Query *query, int index, const char *text, int copy);
void query_unbind(Query *query);
const char *trimmed(const char *text);

int after_step(Query *query) {
  const char *text = query_text(query);
  query_step(query);
  return text[1]; // expect: stale-text "after 'query_step'"
}
int lent_again(Query *query) {
  const char *text = query_text(query);
  query_step(query);
  text = query_text(query);
  return text[0];
}
int no_further_row(Query *query) {
  const char *text = query_text(query);
  return query_step(query) == 0 ? text[0] : 0;
}
int another_owner(Query *query, Query *other) {
  const char *text = query_text(query);
  query_step(other);
  return text[0];
}
void after_release(Query *query) {
  const char *name;
  query_name(query, &name);
  query_free(query);
  puts(name); // expect: stale-text "release by 'query_free'"
}
int part_of_it(Query *query) {
  const char *text = trimmed(query_text(query));
  query_free(query);
  return *text; // expect: stale-text
}
const char *returned(Query *query) {
  const char *text = query_text(query);
  query_free(query);
  return text; // expect: stale-text "returned"
}
int only_on_one_path(Query *query, int more) {
  const char *text = query_text(query);
  if (more)
    query_step(query);
  return text[0]; // expect: stale-text
}

void freed_too_early(Query *query) {
  char *name = strdup("a");
  query_bind(query, 1, name, 0);
  free(name);
  query_step(query); // expect: stale-text "given to 'query_bind'"
}
void copied(Query *query) {
  char *name = strdup("a");
  query_bind(query, 1, name, 1);
  free(name);
  query_step(query);
}
void replaced(Query *query) {
  char *name = strdup("a");
  query_bind(query, 1, name, 0);
  query_bind(query, 1, "b", 1);
  free(name);
  query_step(query);
}
void another_slot(Query *query) {
  char *name = strdup("a");
  query_bind(query, 1, name, 0);
  query_bind(query, 2, "b", 1);
  free(name);
  query_step(query); // expect: stale-text
}
void dropped(Query *query) {
  char *name = strdup("a");
  query_bind(query, 1, name, 0);
  free(name);
  query_unbind(query);
  query_step(query);
}
static void bind_local(Query *query) {
  char name[8] = "a";
  query_bind(query, 1, name, 0);
}
void local_is_gone(Query *query) {
  bind_local(query);
  query_step(query); // expect: stale-text "'name'"
}
void holder_leads_to_it(Query *query) { query_bind(query, 1, strdup("a"), 0); }
void lost_with_its_holder(Query *query) {
  query_bind(query, 1, strdup("a"), 0); // expect: memory-leak
  query_free(query);
}
