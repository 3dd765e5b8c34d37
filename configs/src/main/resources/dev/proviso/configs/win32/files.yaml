# Files, folders and pipes.
defaults:
  mode: c-library

summaries:
  # These fail with INVALID_HANDLE_VALUE, never with null. A handle that is found equal to it is no leak.
  - call: &opening
      - CreateFileA(path, access, sharing, security, disposition, flags, model)
      - CreateFileW(path, access, sharing, security, disposition, flags, model)
      - CreateNamedPipeA(path, mode, kind, most, output, input, timeout, security)
      - CreateNamedPipeW(path, mode, kind, most, output, input, timeout, security)
    strings: path
    allocates: {content: unknown}
    ensures: return != null
  - call: &searching
      - FindFirstFileA(path, entry)
      - FindFirstFileW(path, entry)
    strings: path
    writes: {entry: sizeof(*entry)}
    allocates: {content: unknown}
    ensures: return != null && strlen(entry->cFileName) < 260
  - call:
      - FindNextFileA(search, entry)
      - FindNextFileW(search, entry)
    requires: search != null
    writes: {entry: sizeof(*entry)}
    ensures: strlen(entry->cFileName) < 260
  - call: FindClose(search)
  - call: CreatePipe(reading, writing, security, size)
    cases:
      - writes: {reading: sizeof(*reading), writing: sizeof(*writing)}
        ensures: return != 0
      - when: used(return)
        ensures: return == 0
        note: Assuming that the pipe cannot be made

  # An overlapped read goes on after the call, and keeps the buffer until then.
  - call: ReadFile(file, buf, size, count, overlapped)
    writes: {buf: size}
    keeps: overlapped
    cases:
      - when: known(overlapped == null)
        writes: {count: sizeof(*count)}
        ensures: return != 0 && count[0] < size
      - when: known(overlapped == null)
        sets: {"count[0]": size}
        ensures: return != 0
        note: Assuming that the read fills the buffer
      - when: known(overlapped == null) && used(return)
        sets: {"count[0]": 0}
        ensures: return == 0
        note: Assuming that the read fails
      - when: "!known(overlapped == null)"
        keeps: buf
        changes: [count, overlapped]
  - call: WriteFile(file, buf, size, count, overlapped)
    reads: {buf: size}
    keeps: overlapped
    changes: [count, overlapped]
  - call:
      - GetFileSize(file, out)
      - GetFileSizeEx(file, out)
      - GetFileInformationByHandle(file, out)
      - SetFilePointer(file, distance, out, origin)
      - SetFilePointerEx(file, distance, out, origin)
    changes: out
  - call: [FlushFileBuffers(file), SetEndOfFile(file), GetFileType(file), DisconnectNamedPipe(file)]

  - call: &by-name
      - DeleteFileA(path)
      - DeleteFileW(path)
      - RemoveDirectoryA(path)
      - RemoveDirectoryW(path)
      - CreateDirectoryA(path, security)
      - CreateDirectoryW(path, security)
      - SetCurrentDirectoryA(path)
      - SetCurrentDirectoryW(path)
      - SetFileAttributesA(path, attributes)
      - SetFileAttributesW(path, attributes)
    strings: path
  - call: [GetFileAttributesA(path), GetFileAttributesW(path)]
    strings: path
  - call: &moving
      - CopyFileA(path, target, keep)
      - CopyFileW(path, target, keep)
      - MoveFileA(path, target)
      - MoveFileW(path, target)
      - MoveFileExA(path, target, flags)
      - MoveFileExW(path, target, flags)
    strings: path
  # When the text does not fit, the result is the size that it needs.
  - call:
      - GetTempPathA(size, buf)
      - GetTempPathW(size, buf)
      - GetCurrentDirectoryA(size, buf)
      - GetCurrentDirectoryW(size, buf)
      - GetSystemDirectoryA(buf, size)
      - GetSystemDirectoryW(buf, size)
      - GetWindowsDirectoryA(buf, size)
      - GetWindowsDirectoryW(buf, size)
    writes: {buf: size * sizeof(*buf)}
  - call: &resolving
      - GetFullPathNameA(path, size, buf, last)
      - GetFullPathNameW(path, size, buf, last)
    strings: path
    writes: {buf: size * sizeof(*buf)}
    changes: last
  - call:
      - GetModuleFileNameA(module, buf, size)
      - GetModuleFileNameW(module, buf, size)
    writes: {buf: size * sizeof(*buf)}
    ensures: return <= size
  - call:
      - GetTempFileNameA(folder, prefix, number, buf)
      - GetTempFileNameW(folder, prefix, number, buf)
    writes: {buf: 260 * sizeof(*buf)}

sources:
  - {call: "ReadFile(file, buf, size, count, overlapped)", to: buf, label: file}

propagators:
  - {call: *resolving, from: path, to: buf, overwrite: true}

sinks:
  - {id: path-traversal, call: *opening, at: path, ignore-labels: [stdin, file, environment, arguments]}
  - {id: path-traversal, call: *searching, at: path, ignore-labels: [stdin, file, environment, arguments]}
  - {id: path-traversal, call: *by-name, at: path, ignore-labels: [stdin, file, environment, arguments]}
  - {id: path-traversal, call: *moving, at: [path, target], ignore-labels: [stdin, file, environment, arguments]}

resources:
  - id: win32-handle
    acquire:
      - {call: *opening, value: return, kind: CloseHandle}
      - {call: *searching, value: return, kind: FindClose}
      - {call: "CreatePipe(reading, writing, security, size)", value: [reading, writing], when: return != 0, kind: CloseHandle}
    release:
      - {call: FindClose(search), value: search, kind: FindClose}
    use:
      - {call: [ConnectNamedPipe, DeviceIoControl, GetOverlappedResult], value: arg0}
