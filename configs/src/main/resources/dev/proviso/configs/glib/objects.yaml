# GObject, with GValue, GVariant and the constructors of GIO that programs use most.
defaults:
  mode: function

summaries:
  # Behind the cast macros such as G_OBJECT, and the tests such as G_IS_OBJECT.
  - call:
      - g_type_check_instance_cast(object, type)
      - g_type_check_class_cast(object, type)
    cases: &same
      - when: "!known(object == null)"
        ensures: return == object
      - when: known(object == null)
        ensures: return == null
  - call:
      - g_type_check_instance_is_a(object, type)
      - g_type_check_instance_is_fundamentally_a(object, type)
    pure: true
    ensures: object != null || return == 0

  - call: g_object_new(type, property, ...)
    requires:
      - check: "count(varargs) == 0 ? !known(property != null) : !known(last(varargs) != 0)"
        message: The list of properties does not end with a null pointer
    keeps: varargs
    allocates: {content: unknown}
    ensures: return != null
  - call: &files [g_file_new_for_path(name), g_file_new_for_uri(name), g_file_new_for_commandline_arg(name)]
    strings: name
    allocates: {content: unknown}
    ensures: return != null
  - call: [g_object_ref(object), g_variant_ref(object)]
    cases: *same
  # It takes over a floating reference, or else adds one. Which of the two is not followed.
  - call: [g_object_ref_sink(object), g_variant_ref_sink(object)]
    keeps: object
    cases: *same
  - call: [g_object_unref(object), g_variant_unref(object)]
    requires: object != null

  - call: g_object_get(object, property, ...)
    changes: varargs

# g_object_set has no summary: a property may take a reference to what it is set to.
bans:
  - id: invalid-argument
    call:
      - g_object_set(object, property, ...)
      - g_object_get(object, property, ...)
    when: count(varargs) == 0 || known(last(varargs) != 0)
    message: The list of properties does not end with a null pointer

propagators:
  - {call: *files, from: name, to: return}

resources:
  - id: glib-object
    acquire:
      - {call: *files, value: return, kind: GObject}
      - call: [
          g_object_new, g_value_dup_object, g_weak_ref_get, g_cancellable_new, g_file_get_child, g_file_get_parent,
          g_file_dup, g_memory_input_stream_new, g_data_input_stream_new, g_settings_new, g_socket_client_new]
        value: return
        when: return != null
        kind: GObject
      - call: [
          g_variant_get_child_value, g_variant_get_variant, g_variant_lookup_value, g_variant_iter_next_value,
          g_variant_get_normal_form]
        value: return
        when: return != null
        kind: GVariant
      # Where these set an error, the result is null.
      - call:
          - g_file_read(file, cancellable, error)
          - g_file_query_info(file, attributes, flags, cancellable, error)
          - g_file_enumerate_children(file, attributes, flags, cancellable, error)
          - g_file_enumerator_next_file(files, cancellable, error)
          - g_bus_get_sync(type, cancellable, error)
        value: return
        when: return != null && (error == null || error[0] == null)
        kind: GObject
    retain:
      - {call: [g_object_ref, g_object_ref_sink, g_variant_ref, g_variant_ref_sink], value: arg0}
    release:
      - {call: g_object_unref(object), value: object, kind: GObject}
      - {call: g_variant_unref(object), value: object, kind: GVariant}
    borrow:
      - {call: g_value_get_object(value), value: return, when: return != null}
    use:
      - value: arg0
        call:
          - pattern: g_object_(notify|get_q?data|[gs]et_property|freeze_notify|thaw_notify)
          - pattern: g_variant_(get_(boolean|byte|u?int\d+|double|string|type\w*)|is_of_type|n_children|print|dup_string)
          - pattern: g_file_(get_(path|uri|basename|parse_name)|query_exists|equal|delete|load_contents)
          - pattern: g_file_info_get_(name|display_name|size|file_type|content_type|attribute_(string|u?int\d+|boolean))
  - id: memory
    acquire:
      - call: [
          g_value_dup_string, g_variant_dup_string, g_variant_print, g_file_get_path, g_file_get_uri,
          g_file_get_basename, g_file_get_parse_name, g_settings_get_string]
        value: return
        when: return != null
        kind: malloc
    borrow:
      - call: [g_value_get_string, g_variant_get_string, g_type_name, g_file_info_get_name]
        value: return
        when: return != null

loans:
  - id: glib-object-use-after-release
    noun: object's text
    lend:
      - {call: g_file_info_get_name(object), value: return, owner: object}
