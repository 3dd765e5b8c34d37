# <spawn.h>. These return an error number.
defaults:
  mode: c-library

summaries:
  - call: &spawning
      - posix_spawn(process, path, actions, attributes, arguments, environment)
      - posix_spawnp(process, path, actions, attributes, arguments, environment)
    strings: path
    requires: arguments != null
    changes: process
    ensures: return >= 0
  - call: [posix_spawn_file_actions_init(out), posix_spawnattr_init(out)]
    writes: {out: sizeof(*out)}
    ensures: return >= 0
  - call:
      - posix_spawn_file_actions_addclose(object, fd)
      - posix_spawn_file_actions_adddup2(object, fd, target)
      - posix_spawn_file_actions_destroy(object)
      - posix_spawnattr_setflags(object, flags)
      - posix_spawnattr_setpgroup(object, group)
      - posix_spawnattr_setsigmask(object, signals)
      - posix_spawnattr_setsigdefault(object, signals)
      - posix_spawnattr_destroy(object)
    requires: object != null
    ensures: return >= 0
  - call: posix_spawn_file_actions_addopen(actions, fd, path, flags, mode)
    strings: path
    requires: actions != null
    ensures: return >= 0

sinks:
  - id: command-injection
    call: *spawning
    at: [path, arguments]
  - id: untrusted-search-path
    call: *spawning
    at: environment
    ignore-labels: environment
  - id: path-traversal
    call: posix_spawn_file_actions_addopen(actions, fd, path, flags, mode)
    at: path
    ignore-labels: [stdin, file, environment, arguments]
