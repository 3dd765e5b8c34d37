#include <arpa/inet.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
struct event { const char *name, *text; };
struct header { uint16_t length; uint8_t kind, payload[]; };
typedef struct builder builder;
typedef struct json json;
char *wire_text(void), *builder_text(builder *), *json_string(json *), *check_or_null(char *);
builder *builder_new(void);
json *json_parse(const char *), *json_get(json *, const char *);
int json_int(json *), next_item(struct event *), all_safe(int, ...);
void builder_add(builder *, const char *), builder_set(builder *, const char *), read_exactly(void *, size_t);
void decode_in_place(char *);
static int table[8];

void on_data(const uint8_t *data, size_t size) {
  char copy[64];
  const struct header *header = (const struct header *)data;
  if (size < sizeof *header)
    return;
  if (header->kind == 0 && size <= sizeof copy)
    memcpy(copy, data, size);
  else if (header->kind == 1)
    memcpy(copy, data, size); // expect: out-of-bounds
  else if (header->kind == 2)
    memcpy(copy, header->payload, ntohs(header->length)); // expect: out-of-bounds
  else if (header->kind == 3 && ntohs(header->length) <= sizeof copy)
    memcpy(copy, header->payload, ntohs(header->length)); // expect: out-of-bounds "whose size is"
  else if (header->kind < 8)
    table[header->kind] = data[size - 1];
  else
    system((const char *)header->payload); // expect: command-injection
}

void handle_get(const char *path, const char *root) {
  system(root);
  system(path); // expect: command-injection
}

void on_event(struct event event) {
  system(event.name);
  system(event.text); // expect: command-injection
}

void on_frame(const char *frame, int trusted) {
  if (trusted)
    system(frame);
  else
    system(frame); // expect: command-injection
}

static void on_private(const char *text) { system(text); } // expect: command-injection
void subscribe(void (*)(const char *));
void start(void) { subscribe(on_private); }

void opaque_objects(void) {
  builder *first = builder_new(), *second = builder_new();
  builder_add(first, wire_text());
  builder_add(first, "fixed");
  builder_add(second, "fixed");
  system(builder_text(second));
  system(builder_text(first)); // expect: command-injection
  builder_set(first, "date");
  system(builder_text(first));
}

struct session { builder *out; int id; };
void an_opaque_field(struct session *session) {
  builder_add(session->out, wire_text());
  table[session->id] = 0;
  system(builder_text(session->out)); // expect: command-injection
}

void a_parsed_document(void) {
  json *root = json_parse(wire_text());
  system(json_string(json_get(json_get(root, "job"), "command"))); // expect: command-injection
  table[json_int(json_get(root, "slot"))] = 0; // expect: out-of-bounds
  system(json_string(json_get(json_parse("{}"), wire_text())));
}

void in_place(void) {
  char *text = wire_text();
  decode_in_place(text);
  system(text); // expect: command-injection
}

struct record { int id; char name[16], command[16]; };
void one_array_in_a_struct(void) {
  struct record record = {1, "", "date"};
  read_exactly(record.name, sizeof record.name);
  system(record.command);
  table[record.id] = 0;
  system(record.name); // expect: command-injection
}

void one_number_in_a_struct(struct record *record) {
  read_exactly(&record->id, sizeof record->id);
  system(record->command);
  table[record->id] = 0; // expect: out-of-bounds
}

void one_row_of_a_table(void) {
  char rows[2][16] = {"", "date"};
  read_exactly(rows[0], 16);
  system(rows[1]);
  system(rows[0]); // expect: command-injection
}

void after_a_fixed_start(void) {
  char command[64] = "echo ";
  read_exactly(command + 5, 32);
  system(command); // expect: command-injection
}

void item_by_item(void) {
  struct event item;
  while (next_item(&item))
    system(item.text); // expect: command-injection
}

static int bounded(int value) { return value; }
static void escape_into(char *out, const char *text) { snprintf(out, 64, "'%s'", text); }

void a_filtered_copy_leaves_the_original(void) {
  int value = atoi(wire_text());
  table[bounded(value)] = 0;
  char out[64], *text = wire_text();
  escape_into(out, text);
  system(out);
  system(text); // expect: command-injection
}

void a_filtered_number_leaves_the_original(void) {
  int value = atoi(wire_text());
  bounded(value);
  table[value] = 0; // expect: out-of-bounds
}

void validators(void) {
  char *first = wire_text(), *second = wire_text(), *third = wire_text();
  if (all_safe(2, first, second) > 0)
    system(second);
  if (check_or_null(third))
    system(third + 1);
}
