# The registry. These return an error number, and 0 for success.
defaults:
  mode: c-library

summaries:
  - call: &opening
      - RegOpenKeyA(parent, name, out)
      - RegOpenKeyW(parent, name, out)
      - RegOpenKeyExA(parent, name, options, access, out)
      - RegOpenKeyExW(parent, name, options, access, out)
      - RegCreateKeyA(parent, name, out)
      - RegCreateKeyW(parent, name, out)
    requires: out != null
    cases: &opened
      - allocates: {value: "out[0]", content: unknown}
        ensures: return == 0 && out[0] != null
      - when: used(return)
        ensures: return != 0
        note: Assuming that the key cannot be opened
  - call: &creating
      - RegCreateKeyExA(parent, name, reserved, class, options, access, security, out, disposition)
      - RegCreateKeyExW(parent, name, reserved, class, options, access, security, out, disposition)
    requires: out != null
    changes: [class, disposition]
    cases: *opened
  - call: RegCloseKey(key)

  # The size goes in as the room in bytes, and comes out as the size of the value.
  - call: &querying
      - RegQueryValueExA(key, name, reserved, type, buf, size)
      - RegQueryValueExW(key, name, reserved, type, buf, size)
      - RegGetValueA(key, folder, name, flags, type, buf, size)
      - RegGetValueW(key, folder, name, flags, type, buf, size)
    writes:
      buf: "known(buf == null) ? 0 : size[0]"
    changes: [type, size]
    requires: buf == null || size != null
  - call: &listing
      - RegEnumKeyExA(key, index, buf, size, reserved, class, class_size, time)
      - RegEnumKeyExW(key, index, buf, size, reserved, class, class_size, time)
    requires: size != null
    writes: {buf: "size[0] * sizeof(*buf)"}
    changes: [size, class, class_size, time]
  - call:
      - RegSetValueExA(key, name, reserved, type, data, size)
      - RegSetValueExW(key, name, reserved, type, data, size)
    reads: {data: size}
  - call:
      - RegDeleteValueA(key, name)
      - RegDeleteValueW(key, name)
      - RegDeleteKeyA(key, name)
      - RegDeleteKeyW(key, name)

sources:
  - {call: *querying, to: buf, when: return == 0, label: file}
  - {call: *listing, to: buf, when: return == 0, label: file}

resources:
  - id: win32-handle
    acquire:
      - {call: *opening, value: out, when: return == 0, kind: RegCloseKey}
      - {call: *creating, value: out, when: return == 0, kind: RegCloseKey}
    release:
      - {call: RegCloseKey(key), value: key, kind: RegCloseKey}
    use:
      - {call: {pattern: "Reg(EnumValue|QueryInfoKey)[AW]"}, value: arg0}
