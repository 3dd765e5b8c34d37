#include <gio/gio.h>
#include <stdlib.h>
#include <string.h>

gboolean text_lost(const char *name) {
  char *upper = g_ascii_strup(name, -1); // expect: memory-leak
  return g_str_has_prefix(upper, "A");
}

void builder_keeps_its_text(void) {
  GString *text = g_string_new("a");
  g_string_free(text, FALSE); // expect: memory-leak
}

gsize builder_lost(void) {
  GString *text = g_string_new("a"); // expect: glib-object-leak
  g_string_append(text, "b");
  return text->len;
}

void error_lost(void) {
  GError *error = NULL;
  char *text;
  if (g_file_get_contents("a", &text, NULL, &error)) // expect: glib-object-leak
    g_free(text);
}

void error_not_asked_for(void) {
  GError *error = NULL;
  if (g_file_set_contents("a", "", 0, &error))
    g_print("%s", error->message); // expect: null-dereference
  g_clear_error(&error);
}

void reference_lost(void) {
  GObject *object = g_object_new(G_TYPE_OBJECT, NULL); // expect: glib-object-leak
  g_object_ref(object);
  g_object_unref(object);
}

void freed_by_hand_too(void) {
  g_autoptr(GFile) file = g_file_new_for_path("a"); g_object_unref(file); } // expect: glib-object-double-release

char *returns_what_is_freed(void) {
  g_autofree char *text = g_strdup("a"); return text; } // expect: memory-use-after-release

void other_free(void) {
  g_free(g_string_new("a")); // expect: memory-wrong-release
}

void frees_what_is_lent(void) {
  g_free((char *)g_getenv("HOME")); // expect: memory-wrong-release
}

void one_too_few(void) {
  int *numbers = g_new0(int, 4);
  numbers[4] = 1; // expect: out-of-bounds
  g_free(numbers);
}

void list_lost(void) {
  GList *list = g_list_append(NULL, "a"); // expect: glib-object-leak
  g_print("%u", g_list_length(list));
}

void unquoted(void) {
  g_autoptr(GString) command = g_string_new("ls ");
  g_string_append(command, g_getenv("FOLDER"));
  g_string_append(command, " -l");
  g_spawn_command_line_async(command->str, NULL); // expect: command-injection
}

char *no_sentinel(void) {
  return g_strconcat("a", "b"); // expect: invalid-argument
}

void as_format(void) {
  g_warning(g_getenv("TEXT")); // expect: format-string
}

void locked_twice(GMutex *lock) {
  g_mutex_lock(lock);
  g_mutex_lock(lock); // expect: glib-mutex-order
}
