# The Windows API, <windows.h>, with Winsock and Microsoft's additions to the C library.
#
# Macros such as CreateFile stand for a narrow and a wide function, CreateFileA and CreateFileW. Most counts are in
# characters, hence the sizeof.
include:
  - ./checks.yaml
  - ./libraries.yaml
  - ./win32/handles.yaml
  - ./win32/files.yaml
  - ./win32/processes.yaml
  - ./win32/registry.yaml
  - ./win32/memory.yaml
  - ./win32/strings.yaml
  - ./win32/crt.yaml

checks:
  - id: win32-handle-leak
    message: A Windows handle is never closed
    cwe: 775
    help: Close it on every path. CreateProcess gives two handles, and a thread's handle stays open after the thread ends.
  - id: win32-handle-double-release
    message: A Windows handle is closed twice
    cwe: 675
    severity: error
    help: The value may stand for another object by then. Close it once.
  - id: win32-handle-use-after-release
    message: A Windows handle is used after it was closed
    cwe: 672
    severity: error
    help: Close it after its last use.
  - id: win32-handle-wrong-release
    message: A Windows handle is closed by the function for another kind
    cwe: 762
    severity: error
    help: A search ends with FindClose, a key with RegCloseKey, a service with CloseServiceHandle and a view with UnmapViewOfFile.
