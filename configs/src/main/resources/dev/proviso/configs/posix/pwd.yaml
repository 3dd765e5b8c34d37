# <pwd.h> and <grp.h>
defaults:
  mode: c-library

summaries:
  # A user or a group may well be missing, in a container for one.
  - call: [getpwnam(name), getgrnam(name)]
    strings: name
    cases: &lookup
      - ensures: return != null
      - ensures: return == null && errno >= 0
        note: Assuming that there is no such entry
  - call: [getpwuid(id), getgrgid(id), getpwent(), getgrent()]
    cases: *lookup
  - call:
      - getpwnam_r(name, entry, buf, size, result)
      - getgrnam_r(name, entry, buf, size, result)
    strings: name
    requires: result != null
    writes: {buf: size}
    cases: &reentrant
      - writes: {entry: sizeof(*entry)}
        sets: {"result[0]": entry}
        ensures: return == 0
      - sets: {"result[0]": "null"}
        ensures: return >= 0
        note: Assuming that there is no such entry
  - call:
      - getpwuid_r(id, entry, buf, size, result)
      - getgrgid_r(id, entry, buf, size, result)
    requires: result != null
    writes: {buf: size}
    cases: *reentrant
  - call: [setpwent(), endpwent(), setgrent(), endgrent()]

  - call: setgroups(count, groups)
    must-use: true
    reads: {groups: count * sizeof(*groups)}
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: initgroups(user, group)
    must-use: true
    strings: user
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: getgrouplist(user, group, groups, count)
    strings: user
    requires: count != null
    writes: {groups: "count[0] * sizeof(*groups)", count: sizeof(*count)}
    ensures: return >= -1

# Users edit their own full name.
sources:
  - call: [getpwnam(name), getpwuid(id), getpwent()]
    to: return->pw_gecos
    when: return != null
    label: file
