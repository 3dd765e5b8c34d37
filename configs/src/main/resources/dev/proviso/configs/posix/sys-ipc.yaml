# <sys/ipc.h>, <sys/shm.h>, <sys/msg.h>, <sys/sem.h> and <mqueue.h>.
defaults:
  mode: c-library

summaries:
  - call: ftok(path, project)
    strings: path
    ensures: return != -1 || errno > 0
  - call:
      - shmget(key, size, flags)
      - msgget(key, flags)
      - semget(key, count, flags)
    ensures: return >= -1 && (return >= 0 || errno > 0)
  - call: shmat(id, address, flags)
    ensures: return != null && errno >= 0
  - call: [shmdt(address), mq_close(queue)]
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call:
      - shmctl(id, command, status)
      - msgctl(id, command, status)
    changes: status
    ensures: return >= -1 && (return >= 0 || errno > 0)

  # The size leaves out the long that begins a message.
  - call: msgsnd(id, message, size, flags)
    reads: {message: size + sizeof(size)}
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: msgrcv(id, message, size, type, flags)
    cases:
      - writes: {message: size + sizeof(type)}
        ensures: return in 0..size
      - when: used(return)
        ensures: return == -1 && errno > 0
        note: Assuming that no message arrives

  - call: mq_open(name, flags, ...)
    strings: name
    ensures: return >= -1 && (return >= 0 || errno > 0)
  - call: mq_unlink(name)
    strings: name
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call:
      - mq_send(queue, message, size, priority)
      - mq_timedsend(queue, message, size, priority, deadline)
    reads: {message: size}
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call:
      - mq_receive(queue, message, size, priority)
      - mq_timedreceive(queue, message, size, priority, deadline)
    changes: priority
    cases:
      - writes: {message: size}
        ensures: return in 0..size - 1
      - writes: {message: size}
        ensures: return == size
        note: Assuming that the message fills the buffer
      - when: used(return)
        ensures: return == -1 && errno > 0
        note: Assuming that no message arrives

# Another process wrote the message, as a peer on a local socket would have.
sources:
  - call:
      - msgrcv(id, message, size, type, flags)
      - mq_receive(queue, message, size, priority)
      - mq_timedreceive(queue, message, size, priority, deadline)
    to: message
    when: return >= 0
    label: network
