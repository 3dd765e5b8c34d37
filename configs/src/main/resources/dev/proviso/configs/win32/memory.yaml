# The allocators of Windows. Each has its own free function, and none goes with free.
defaults:
  mode: c-library

constants:
  PROVISO_ALLOCATION_LIMIT: 0x40000000

summaries:
  - call: GetProcessHeap()
    pure: true
    ensures: return != null
  # 8 is HEAP_ZERO_MEMORY.
  - call: HeapAlloc(heap, flags, size)
    cases:
      - when: known((flags & 8) == 0)
        allocates: {bytes: size, content: uninitialized}
      - when: known((flags & 8) != 0)
        allocates: {bytes: size, content: zero}
      - when: "!known((flags & 8) == 0) && !known((flags & 8) != 0)"
        allocates: {bytes: size}
  # 0x40 asks for zeros. With 2 the result is a handle that must be locked to give the memory.
  - call:
      - LocalAlloc(flags, size)
      - GlobalAlloc(flags, size)
    cases:
      - when: known(flags == 0)
        allocates: {bytes: size, content: uninitialized}
      - when: known(flags == 0x40)
        allocates: {bytes: size, content: zero}
      - when: "!known(flags == 0) && !known(flags == 0x40)"
        allocates: {content: unknown}
  - call: HeapReAlloc(heap, flags, block, size)
    requires: block != null
    allocates: {bytes: size}
    copies: {from: block, to: return, count: "min(bytes(block), size)"}
  - call: CoTaskMemAlloc(size)
    allocates: {bytes: size, content: uninitialized}
  # The size is rounded up to whole pages. Given an address, it commits pages that were reserved earlier.
  - call: VirtualAlloc(address, size, type, protection)
    allocates: {content: unknown}
  - call: [SysAllocString(text), "SysAllocStringLen(text, size)"]
    allocates: {content: unknown}
  - call:
      - HeapFree(heap, flags, block)
      - LocalFree(block)
      - GlobalFree(block)
      - CoTaskMemFree(block)
      - SysFreeString(block)
      - GlobalLock(block)
      - GlobalUnlock(block)
  # 0x8000 is MEM_RELEASE.
  - call: VirtualFree(block, size, type)
    requires:
      - check: "!known(type == 0x8000) || size == 0"
        message: With MEM_RELEASE the size must be 0

propagators:
  - {call: [SysAllocString(text), "SysAllocStringLen(text, size)"], from: text, to: return}

sinks:
  - id: untrusted-allocation-size
    call:
      - HeapAlloc(heap, flags, size)
      - HeapReAlloc(heap, flags, block, size)
      - LocalAlloc(flags, size)
      - GlobalAlloc(flags, size)
      - CoTaskMemAlloc(size)
      - VirtualAlloc(address, size, type, protection)
    at: size
    unless: size <= PROVISO_ALLOCATION_LIMIT
    ignore-labels: [stdin, file, environment, arguments]

resources:
  - id: memory
    acquire:
      - {call: [HeapAlloc, HeapReAlloc], value: return, when: return != null, kind: HeapAlloc}
      - {call: LocalAlloc, value: return, when: return != null, kind: LocalAlloc}
      - {call: GlobalAlloc, value: return, when: return != null, kind: GlobalAlloc}
      - {call: CoTaskMemAlloc, value: return, when: return != null, kind: CoTaskMemAlloc}
      - {call: [SysAllocString, SysAllocStringLen], value: return, when: return != null, kind: SysAllocString}
      - call: VirtualAlloc(address, size, type, protection)
        value: return
        when: return != null && known(address == null)
        kind: VirtualAlloc
    release:
      - {call: "HeapFree(heap, flags, block)", value: block, kind: HeapAlloc}
      - {call: "HeapReAlloc(heap, flags, block, size)", value: block, when: return != null, kind: HeapAlloc}
      - {call: LocalFree(block), value: block, kind: LocalAlloc}
      - {call: GlobalFree(block), value: block, kind: GlobalAlloc}
      - {call: CoTaskMemFree(block), value: block, kind: CoTaskMemAlloc}
      - {call: SysFreeString(block), value: block, kind: SysAllocString}
      - {call: "VirtualFree(block, size, type)", value: block, when: known(type == 0x8000), kind: VirtualAlloc}
    # Which blocks were of that heap is not followed.
    transfer:
      - {call: HeapDestroy(heap), value: all}
