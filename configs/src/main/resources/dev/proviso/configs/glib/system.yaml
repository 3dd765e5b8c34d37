# Files, the environment, processes, key files, options and locks.
#
# A call that fails stores a new GError, unless it is given no place for one.
defaults:
  mode: function

summaries:
  # The text ends in a terminator that the size does not count.
  - call: g_file_get_contents(path, text, size, error)
    strings: path
    requires: text != null
    cases:
      - allocates: {value: "text[0]", content: unknown}
        changes: size
        ensures: return == 1 && text[0] != null
      - when: used(return) || !known(error == null)
        allocates: {value: "error[0]", content: unknown}
        sets: {"text[0]": "null", "size[0]": 0}
        ensures: [return == 0, "error[0] != null"]
        note: Assuming that the file cannot be read
  - call: &succeeding
      - g_file_set_contents(path, text, size, error)
      - g_key_file_load_from_file(keys, path, flags, error)
      - g_key_file_load_from_data(keys, text, size, flags, error)
      - g_key_file_save_to_file(keys, path, error)
      - g_spawn_command_line_async(command, error)
    cases:
      - ensures: return == 1
      - &failure
        allocates: {value: "error[0]", content: unknown}
        ensures: [return == 0, "error[0] != null"]
        note: Assuming that the call fails
  - call: g_spawn_command_line_sync(command, output, messages, status, error)
    strings: command
    cases:
      - changes: [output, messages, status]
        ensures: return == 1
      - *failure
  - call: &making
      - g_dir_open(path, flags, error)
      - g_mapped_file_new(path, writable, error)
      - g_regex_new(pattern, options, match_options, error)
      - g_key_file_get_string(keys, group, key, error)
      - g_key_file_get_value(keys, group, key, error)
      - g_file_read_link(path, error)
    cases:
      - allocates: {content: unknown}
        ensures: return != null
      - allocates: {value: "error[0]", content: unknown}
        ensures: [return == null, "error[0] != null"]
        note: Assuming that the call fails
  - call: [g_key_file_new(), g_get_current_dir()]
    allocates: {content: unknown}
    ensures: return != null
  - call: &lent [g_getenv(name), g_dir_read_name(folder), g_get_prgname()]
  - call: &places [g_get_home_dir(), g_get_tmp_dir(), g_get_user_name(), g_get_user_config_dir(), g_get_user_data_dir(),
      g_get_user_cache_dir(), g_get_user_runtime_dir()]
    ensures: return != null
  - call:
      - g_file_test(path, test)
      - g_mkdir_with_parents(path, mode)
      - g_unlink(path)
      - g_rmdir(path)
    strings: path
    ensures: errno >= 0
  - call: [g_dir_close(object), g_key_file_free(object), g_key_file_unref(object)]
  - call: &retaining [
      g_mapped_file_ref(object), g_regex_ref(object), g_key_file_ref(object), g_main_loop_ref(object),
      g_main_context_ref(object), g_date_time_ref(object)]
    ensures: return == object

  - call: [g_mutex_init(mutex), g_rec_mutex_init(mutex)]
    writes: {mutex: sizeof(*mutex)}
  - call: [g_mutex_lock(mutex), g_mutex_unlock(mutex), g_mutex_trylock(mutex), g_mutex_clear(mutex)]
    requires: mutex != null

sources:
  - {call: g_getenv(name), to: return, label: environment}
  - {call: "g_file_get_contents(path, text, size, error)", to: "text[0]", when: return != 0, label: file}
  - call: [g_key_file_get_string, g_key_file_get_value, g_dir_read_name, g_file_read_link, g_mapped_file_get_contents]
    to: return
    label: file

# An entry's name holds no slash, and is never "..".
filters:
  - {call: g_dir_read_name(folder), clean: return, for: path-traversal}

sinks:
  - id: command-injection
    call:
      - g_spawn_command_line_sync(command, output, messages, status, error)
      - g_spawn_command_line_async(command, error)
      - g_spawn_sync(folder, command, environment, flags, setup, data, output, messages, status, error)
      - g_spawn_async(folder, command, environment, flags, setup, data, process, error)
    at: command
  - id: path-traversal
    call:
      - g_file_get_contents(path, text, size, error)
      - g_file_set_contents(path, text, size, error)
      - g_mapped_file_new(path, writable, error)
      - g_key_file_load_from_file(keys, path, flags, error)
      - g_unlink(path)
    at: path
    unless: known(path->$leaf == 1)
    ignore-labels: [stdin, file, environment, arguments]
  - id: path-traversal
    call:
      - g_dir_open(path, flags, error)
      - g_mkdir_with_parents(path, mode)
      - g_rmdir(path)
    at: path
    ignore-labels: [stdin, file, environment, arguments]

resources:
  - id: memory
    acquire:
      - {call: "g_file_get_contents(path, text, size, error)", value: text, when: return != 0, kind: malloc}
      - call: [
          g_key_file_get_string, g_key_file_get_value, g_key_file_get_groups, g_file_read_link, g_get_current_dir,
          g_get_environ, g_find_program_in_path, g_option_context_get_help, g_match_info_fetch]
        value: return
        when: return != null
        kind: malloc
      # Where these set an error, the result is null.
      - call:
          - g_key_file_get_string_list(keys, group, key, count, error)
          - g_key_file_get_keys(keys, group, count, error)
          - g_key_file_to_data(keys, size, error)
        value: return
        when: return != null && (error == null || error[0] == null)
        kind: malloc
    borrow:
      - {call: *lent, value: return, when: return != null}
      - {call: *places, value: return}
  - id: glib-object
    acquire:
      - {call: *succeeding, value: error, when: return == 0, kind: GError}
      - {call: *making, value: error, when: return == null, kind: GError}
      - call:
          - g_file_get_contents(path, text, size, error)
          - g_spawn_command_line_sync(command, output, messages, status, error)
        value: error
        when: return == 0
        kind: GError
      - call: [
          g_dir_open, g_mapped_file_new, g_regex_new, g_key_file_new, g_option_context_new, g_main_loop_new,
          g_main_context_new, g_timer_new, g_checksum_new, g_date_time_new_now_local, g_date_time_new_now_utc,
          g_date_time_new_from_unix_local, g_date_time_new_from_unix_utc]
        value: return
        when: return != null
        kind: boxed
    retain:
      - {call: *retaining, value: object}
    release:
      - call: [
          g_dir_close, g_mapped_file_unref, g_regex_unref, g_key_file_free, g_key_file_unref, g_option_context_free,
          g_main_loop_unref, g_main_context_unref, g_timer_destroy, g_checksum_free, g_date_time_unref]
        value: arg0
        kind: boxed
    use:
      - value: arg0
        call:
          - pattern: g_key_file_([gs]et|has|remove)_\w+
          - pattern: g_option_context_(add_main_entries|parse|set_(summary|description|help_enabled))
          - pattern: g_(timer_(start|stop|elapsed)|checksum_(update|get_\w+)|date_time_(get_\w+|format|to_unix))
          - pattern: g_main_loop_(run|quit|is_running)
          - pattern: g_mapped_file_get_(length|contents)
  - id: glib-mutex
    noun: mutex
    leaks: false
    held: locked
    states: [unlocked, locked]
    transitions:
      - {call: g_mutex_lock(mutex), value: mutex, from: unlocked, to: locked, message: The mutex is locked twice}
      - {call: g_mutex_trylock(mutex), value: mutex, when: return != 0, to: locked}
      - call: g_mutex_unlock(mutex)
        value: mutex
        from: locked
        to: unlocked
        message: The mutex is unlocked while it is not locked

loans:
  - id: memory-use-after-release
    noun: entry's name
    lend:
      - {call: g_dir_read_name(folder), value: return, owner: folder, kind: g_dir_read_name}
