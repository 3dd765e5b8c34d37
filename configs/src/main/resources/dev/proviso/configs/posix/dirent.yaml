# <dirent.h>
defaults:
  mode: c-library

summaries:
  - call: opendir(path)
    strings: path
    cases:
      - allocates: {content: unknown}
        ensures: return != null
      - ensures: return == null && errno > 0
        note: Assuming that the directory cannot be opened
  - call: fdopendir(fd)
    allocates: {content: unknown}
    ensures: return != null || errno > 0
  - call: closedir(directory)
    requires: directory != null
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: [readdir(directory), readdir64(directory)]
    requires: directory != null
    cases:
      - ensures: return != null && strlen(return->d_name) < 256
      - ensures: return == null && errno >= 0
        note: Assuming that there are no more entries
  - call: readdir_r(directory, entry, result)
    requires: [directory != null, entry != null]
    changes: entry
    writes: {result: sizeof(*result)}
    ensures: return >= 0
  - call:
      - rewinddir(directory)
      - seekdir(directory, position)
    requires: directory != null
  - call: [telldir(directory), dirfd(directory)]
    requires: directory != null
    ensures: return >= -1 && (return >= 0 || errno > 0)
  - call:
      - scandir(path, out, filter, compare)
      - scandir64(path, out, filter, compare)
    strings: path
    requires: out != null
    cases:
      - allocates: {value: "out[0]", content: unknown}
        ensures: return >= 0 && (return == 0 || out[0] != null)
      - when: used(return)
        ensures: return == -1 && errno > 0
        note: Assuming that the directory cannot be read
  - call:
      - alphasort(a, b)
      - versionsort(a, b)
    requires: [a != null, b != null]

sources:
  - call: [readdir(directory), readdir64(directory)]
    to: return->d_name
    when: return != null
    label: file
  - call: readdir_r(directory, entry, result)
    to: entry->d_name
    label: file

# An entry's name holds no slash, so it stays in its directory.
filters:
  - call: [readdir(directory), readdir64(directory)]
    clean: return->d_name
    when: return != null
    for: path-traversal

sinks:
  - id: path-traversal
    call:
      - opendir(path)
      - scandir(path, out, filter, compare)
      - scandir64(path, out, filter, compare)
    at: path
    ignore-labels: [stdin, file, environment, arguments]

resources:
  - id: directory
    noun: directory stream
    acquire:
      - call: [opendir(path), fdopendir(fd)]
        value: return
        when: return != null
    release:
      - call: closedir(directory)
        value: directory
  - id: memory
    acquire:
      - call:
          - scandir(path, out, filter, compare)
          - scandir64(path, out, filter, compare)
        value: out
        when: return > 0
        kind: malloc
