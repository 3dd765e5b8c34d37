# What may sleep, and so must not be called under a spinlock or in an RCU read section. locks.yaml counts those.
defaults:
  mode: function

checks:
  - id: sleep-in-atomic
    message: A call that may sleep is made under a spinlock or in an RCU read section
    cwe: 833
    severity: error
    help: Make the call outside the lock. To allocate under one, use GFP_ATOMIC.

bans:
  - id: sleep-in-atomic
    call: [
      schedule, schedule_timeout, schedule_timeout_interruptible, schedule_timeout_uninterruptible, msleep,
      msleep_interruptible, ssleep, usleep_range, mutex_lock, mutex_lock_nested, mutex_lock_interruptible,
      mutex_lock_killable, down, down_interruptible, down_killable, down_read, down_write, wait_for_completion,
      wait_for_completion_timeout, wait_for_completion_interruptible, synchronize_rcu, flush_work, cancel_work_sync,
      cancel_delayed_work_sync, copy_from_user, copy_to_user, strncpy_from_user, memdup_user, memdup_user_nul,
      strndup_user, vmalloc, vzalloc, request_threaded_irq, free_irq]
    when: $atomic > 0
  # 0x400 is __GFP_DIRECT_RECLAIM, which GFP_KERNEL has and GFP_ATOMIC lacks.
  - id: sleep-in-atomic
    call:
      - kmalloc(size, flags)
      - kzalloc(size, flags)
      - kmalloc_node(size, flags, node)
      - kzalloc_node(size, flags, node)
      - kmalloc_array(count, size, flags)
      - kcalloc(count, size, flags)
      - krealloc(block, size, flags)
      - kvmalloc(size, flags)
      - kvzalloc(size, flags)
      - kmemdup(data, size, flags)
      - kstrdup(text, flags)
      - kasprintf(flags, format, ...)
      - kmem_cache_alloc(cache, flags)
      - kmem_cache_zalloc(cache, flags)
      - devm_kzalloc(device, size, flags)
    when: $atomic > 0 && known((flags & 0x400) != 0)
