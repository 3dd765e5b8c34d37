#include <gio/gio.h>
#include <string.h>

static char *shouted(const char *name) {
  g_return_val_if_fail(name != NULL, NULL);
  g_autofree char *upper = g_ascii_strup(name, -1);
  GString *text = g_string_new(upper);
  g_string_append_c(text, '!');
  g_string_append_printf(text, " %d", 1);
  return g_string_free(text, FALSE);
}

static GFile *child(const char *folder) {
  g_autoptr(GFile) parent = g_file_new_for_path(folder);
  g_autoptr(GFile) file = g_file_get_child(parent, "a");
  return g_steal_pointer(&file);
}

static gboolean reads(const char *path, GError **error) {
  g_autofree char *text = NULL;
  GError *local = NULL;
  if (!g_file_get_contents(path, &text, NULL, &local)) {
    g_propagate_error(error, local);
    return FALSE;
  }
  return TRUE;
}

static gboolean converts(const char *name) {
  GError *error = NULL;
  char *uri = g_filename_to_uri(name, NULL, &error);
  if (error) {
    g_error_free(error);
    return FALSE;
  }
  g_free(uri);
  return TRUE;
}

static guint containers(void) {
  g_autoptr(GHashTable) table = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
  g_auto(GStrv) words = g_strsplit("a b", " ", -1);
  GList *list = NULL;
  for (char **word = words; *word; word++) {
    g_hash_table_insert(table, g_strdup(*word), g_new0(int, 1));
    list = g_list_prepend(list, g_strdup(*word));
  }
  list = g_list_append(list, g_strdup("c"));
  guint count = g_list_length(list) + g_hash_table_size(table);
  g_list_free_full(list, g_free);
  return count;
}

static void two_owners(void) {
  GObject *object = g_object_new(G_TYPE_OBJECT, NULL);
  GObject *second = g_object_ref(G_OBJECT(object));
  g_object_unref(object);
  g_object_get_data(second, "key");
  g_clear_object(&second);
}

static void kept_by_its_store(void) {
  g_autoptr(GListStore) store = g_list_store_new(G_TYPE_OBJECT);
  GObject *item = g_object_new(G_TYPE_OBJECT, NULL);
  g_list_store_append(store, item);
  g_object_unref(item);
  g_object_get_data(item, "key");
}

static GMutex lock;

int main(void) {
  g_autofree char *text = shouted("a");
  g_assert_cmpstr(text, ==, "A! 1");
  g_object_unref(child("/"));
  GError *error = NULL;
  if (!reads("/no/such/file", &error))
    g_clear_error(&error);
  g_mutex_lock(&lock);
  g_assert(containers() == 5);
  g_mutex_unlock(&lock);
  g_assert(converts("/a") && !converts("a"));
  two_owners();
  kept_by_its_store();

  g_autofree char *quoted = g_shell_quote(g_get_home_dir());
  g_autofree char *command = g_strconcat("true ", quoted, NULL);
  return g_spawn_command_line_sync(command, NULL, NULL, NULL, NULL) ? 0 : 1;
}
