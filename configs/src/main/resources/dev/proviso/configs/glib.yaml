# GLib and GObject, <glib.h> and <glib-object.h>: memory, strings, containers, errors and counted objects.
#
# g_autoptr, g_autofree and g_clear_pointer need no rules: they end in the free functions that are described here.
include:
  - ./checks.yaml
  - ./libraries.yaml
  - ./glib/memory.yaml
  - ./glib/strings.yaml
  - ./glib/builders.yaml
  - ./glib/containers.yaml
  - ./glib/errors.yaml
  - ./glib/system.yaml
  - ./glib/objects.yaml

checks:
  - id: glib-object-leak
    message: A GLib object is never freed
    cwe: 401
    help: Give up the reference on every path, or declare the variable with g_autoptr.
  - id: glib-object-double-release
    message: A GLib object is freed twice
    cwe: 415
    severity: error
    help: A g_autoptr variable frees its object by itself. To free it early use g_clear_pointer, and to keep it g_steal_pointer.
  - id: glib-object-use-after-release
    message: A GLib object is used after its last reference was given up
    cwe: 416
    severity: error
    help: Free it after its last use, or take a reference. To return a g_autoptr variable, use g_steal_pointer.
  - id: glib-object-wrong-release
    message: A GLib object that is only lent is freed, or one is freed by the function for another type
    cwe: 762
    severity: error
    help: Each type has its own free or unref function. A result marked "transfer none" is not the caller's to free.
