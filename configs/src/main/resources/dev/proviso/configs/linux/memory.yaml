# <linux/slab.h> and <linux/vmalloc.h>. In the kernel an allocation does fail, unless its flags forbid that.
#
# Of the flags, 0x100 is __GFP_ZERO, 0x2000 __GFP_NOWARN and 0x8000 __GFP_NOFAIL.
defaults:
  mode: function

constants:
  PROVISO_ALLOCATION_LIMIT: 0x40000000

summaries:
  - call:
      - kmalloc(size, flags)
      - kmalloc_node(size, flags, node)
      - kvmalloc(size, flags)
      - devm_kmalloc(device, size, flags)
    cases:
      - when: known((flags & 0x100) == 0)
        allocates: {bytes: size, content: uninitialized}
        ensures: return != null
      - when: "!known((flags & 0x100) == 0)"
        allocates: {bytes: size}
        ensures: return != null
      - &failure
        when: "!known((flags & 0x8000) != 0)"
        ensures: return == null
        note: Assuming that the allocation fails
  - call:
      - kzalloc(size, flags)
      - kzalloc_node(size, flags, node)
      - kvzalloc(size, flags)
      - devm_kzalloc(device, size, flags)
    cases:
      - allocates: {bytes: size, content: zero}
        ensures: return != null
      - *failure
  - call:
      - kmalloc_array(count, size, flags)
      - kvmalloc_array(count, size, flags)
      - devm_kmalloc_array(device, count, size, flags)
    cases:
      - allocates: {bytes: count * size}
        ensures: return != null
      - *failure
  - call:
      - kcalloc(count, size, flags)
      - kvcalloc(count, size, flags)
      - devm_kcalloc(device, count, size, flags)
    cases:
      - allocates: {bytes: count * size, content: zero}
        ensures: return != null
      - *failure
  - call: krealloc(block, size, flags)
    must-use: true
    cases:
      - allocates: {bytes: size}
        copies:
          from: block
          to: return
          count: "known(block == null) ? 0 : min(bytes(block), size)"
        ensures: return != null
      - *failure
  - call: kmemdup(data, size, flags)
    reads: {data: size}
    cases:
      - allocates: {bytes: size}
        copies: {from: data, to: return, count: size}
        ensures: return != null
      - *failure
  - call:
      - kstrdup(text, flags)
      - kstrndup(text, size, flags)
      - kmemdup_nul(text, size, flags)
      - kasprintf(flags, format, ...)
      - kmem_cache_alloc(cache, flags)
      - kmem_cache_zalloc(cache, flags)
    cases:
      - allocates: {content: unknown}
        ensures: return != null
      - *failure
  - call: vmalloc(size)
    cases:
      - allocates: {bytes: size, content: uninitialized}
        ensures: return != null
      - &flagless
        ensures: return == null
        note: Assuming that the allocation fails
  - call: vzalloc(size)
    cases:
      - allocates: {bytes: size, content: zero}
        ensures: return != null
      - *flagless
  - call:
      - kfree(block)
      - kfree_sensitive(block)
      - kvfree(block)
      - vfree(block)
      - kmem_cache_free(cache, block)
      - devm_kfree(device, block)
    requires:
      - check: "!known(block == -12)"
        message: An error pointer is freed; only null is allowed in place of a block

propagators:
  - call:
      - kstrdup(text, flags)
      - kstrndup(text, size, flags)
      - kmemdup_nul(text, size, flags)
    from: text
    to: return
  - {call: "kasprintf(flags, format, ...)", from: [format, varargs], to: return}

# A size beyond what the allocator can give earns a warning, which on many systems is a panic.
sinks:
  - id: untrusted-allocation-size
    call:
      - kmalloc(size, flags)
      - kzalloc(size, flags)
      - kvmalloc(size, flags)
      - kvzalloc(size, flags)
      - krealloc(block, size, flags)
      - kmalloc_array(size, each, flags)
      - kcalloc(size, each, flags)
    at: size
    unless: size <= PROVISO_ALLOCATION_LIMIT || (flags & 0x2000) != 0
  - id: untrusted-allocation-size
    call: [vmalloc(size), vzalloc(size)]
    at: size
    unless: size <= PROVISO_ALLOCATION_LIMIT

# Memory from the devm functions goes with its device.
resources:
  - id: memory
    acquire:
      - call: [
          kmalloc, kmalloc_node, kzalloc, kzalloc_node, kmalloc_array, kcalloc, krealloc, kmemdup, kmemdup_nul,
          kstrdup, kstrndup, kasprintf, kmem_cache_alloc, kmem_cache_zalloc]
        value: return
        when: return != null
        kind: kmalloc
      - {call: [kvmalloc, kvzalloc, kvmalloc_array, kvcalloc], value: return, when: return != null, kind: kvmalloc}
      - {call: [vmalloc, vzalloc], value: return, when: return != null, kind: vmalloc}
    borrow:
      - {call: [devm_kmalloc, devm_kzalloc, devm_kmalloc_array, devm_kcalloc], value: return, when: return != null}
    release:
      - {call: [kfree(block), kfree_sensitive(block), "kmem_cache_free(cache, block)"], value: block, kind: kmalloc}
      - {call: "krealloc(block, size, flags)", value: block, when: return != null, kind: kmalloc}
      - {call: vfree(block), value: block, kind: vmalloc}
      - {call: kvfree(block), value: block, kind: [kmalloc, kvmalloc, vmalloc]}
