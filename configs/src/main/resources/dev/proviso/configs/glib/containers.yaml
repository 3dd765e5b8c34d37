# Lists, queues, arrays of pointers and hash tables. What is put in one escapes: whether the container frees it depends
# on how that was made.
defaults:
  mode: function

summaries:
  # The empty list is null, so the first element makes the list, and the result must be kept.
  - call: &appending
      - g_list_append(list, item)
      - g_slist_append(list, item)
    keeps: item
    changes: list
    cases:
      - when: known(list == null)
        allocates: {content: unknown}
        ensures: return != null
      - when: known(list != null)
        ensures: return == list
      - when: "!known(list == null) && !known(list != null)"
        keeps: list
        ensures: return != null
  - call: &prepending
      - g_list_prepend(list, item)
      - g_slist_prepend(list, item)
    must-use: true
    keeps: [list, item]
    allocates: {content: unknown}
    sets: {return->data: item, return->next: list}
    ensures: return != null
  - call: [g_list_length(list), g_slist_length(list)]
    ensures: (list == null || return > 0) && (list != null || return == 0)
  - call: &freeing-lists
      - g_list_free(list)
      - g_slist_free(list)
      - g_list_free_full(list, free)
      - g_slist_free_full(list, free)

  - call: &tables
      - g_hash_table_new(hash, equal)
      - g_hash_table_new_full(hash, equal, free_key, free_value)
    allocates: {content: unknown}
    ensures: return != null
  - call:
      - g_hash_table_insert(table, key, value)
      - g_hash_table_replace(table, key, value)
    keeps: [key, value]
    changes: table
  - call: g_hash_table_add(table, key)
    keeps: key
    changes: table
  - call:
      - g_hash_table_lookup(table, key)
      - g_hash_table_contains(table, key)
      - g_hash_table_size(table)
      - g_hash_table_unref(table)
      - g_hash_table_destroy(table)
  - call: g_hash_table_lookup_extended(table, key, found_key, value)
    changes: [found_key, value]
  - call: g_hash_table_iter_init(iterator, table)
    writes: {iterator: sizeof(*iterator)}
  - call: g_hash_table_iter_next(iterator, key, value)
    changes: [iterator, key, value]

  - call: &arrays
      - g_ptr_array_new()
      - g_ptr_array_sized_new(reserved)
      - g_ptr_array_new_with_free_func(free)
      - g_ptr_array_new_full(reserved, free)
    allocates: {content: unknown}
    sets: {return->len: 0}
    ensures: return != null
  - call: g_queue_new()
    allocates: {content: unknown}
    ensures: return != null
  - call:
      - g_ptr_array_add(container, item)
      - g_ptr_array_insert(container, index, item)
      - g_queue_push_head(container, item)
      - g_queue_push_tail(container, item)
    keeps: item
    changes: container
  - call: &freeing-arrays
      - g_ptr_array_free(array, wholly)
      - g_ptr_array_unref(array)
  - call: &freeing-queues
      - g_queue_free(queue)
      - g_queue_free_full(queue, free)
  - call: &retaining [g_hash_table_ref(object), g_ptr_array_ref(object)]
    ensures: return == object

resources:
  - id: glib-object
    acquire:
      - {call: *appending, value: return, when: known(list == null), kind: GList}
      - {call: *prepending, value: return, kind: GList}
      - call: [g_hash_table_get_keys, g_hash_table_get_values, g_list_copy, g_slist_copy]
        value: return
        when: return != null
        kind: GList
      - {call: *tables, value: return, kind: GHashTable}
      - {call: *arrays, value: return, kind: GPtrArray}
      - {call: g_queue_new(), value: return, kind: GQueue}
    retain:
      - {call: *retaining, value: object}
    release:
      - {call: *freeing-lists, value: list, kind: GList}
      - {call: [g_hash_table_unref(table), g_hash_table_destroy(table)], value: table, kind: GHashTable}
      - {call: *freeing-arrays, value: array, kind: GPtrArray}
      - {call: *freeing-queues, value: queue, kind: GQueue}
    # The new head leads to the rest.
    transfer:
      - {call: *prepending, value: list}
    use:
      - value: arg0
        call:
          - pattern: g_hash_table_(remove|remove_all|steal)
          - pattern: g_ptr_array_(remove\w*|sort|set_size|set_free_func)
          - pattern: g_queue_(pop_head|pop_tail|peek_\w+|is_empty|get_length|clear)
          - pattern: g_s?list_(nth_data|index)
