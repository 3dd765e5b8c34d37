# <linux/err.h>, and functions that fail with an error number in place of the pointer, never with null.
#
# IS_ERR and its kin need no summary, since their bodies are plain comparisons. A real address is said to be a low one,
# which is all that they ask, and 12 is ENOMEM.
defaults:
  mode: function

summaries:
  - call: memdup_user(from, size)
    cases:
      - allocates: {bytes: size}
        ensures: &real return != null && return in 4096..0x7fffffff
      - &error
        ensures: return == -12
        note: Assuming that the call fails, and returns an error pointer
  - call: memdup_user_nul(from, size)
    cases:
      - allocates: {bytes: size + 1}
        ensures: [*real, strlen(return) <= size]
      - *error
  - call: strndup_user(from, size)
    cases:
      - allocates: {content: unknown}
        ensures: [*real, strlen(return) < size]
      - *error
  - call: vmemdup_user(from, size)
    cases:
      - allocates: {bytes: size}
        ensures: *real
      - *error
  - call:
      - kthread_create_on_node(start, data, node, format, ...)
      - device_create(class, parent, number, data, format, ...)
    keeps: data
    cases: &either
      - allocates: {content: unknown}
        ensures: *real
      - *error
  - call: [filp_open, devm_ioremap_resource]
    cases: *either

sources:
  - {call: [memdup_user, memdup_user_nul, strndup_user, vmemdup_user], to: return, label: user}

resources:
  - id: memory
    acquire:
      - {call: [memdup_user, memdup_user_nul, strndup_user], value: return, when: return != -12, kind: kmalloc}
      - {call: vmemdup_user, value: return, when: return != -12, kind: kvmalloc}
