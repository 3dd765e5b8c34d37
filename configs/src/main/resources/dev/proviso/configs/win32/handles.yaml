# Kernel objects, waiting, and critical sections.
defaults:
  mode: c-library

summaries:
  # These fail with null.
  - call: &objects
      - CreateEventA(security, manual, state, name)
      - CreateEventW(security, manual, state, name)
      - CreateMutexA(security, owned, name)
      - CreateMutexW(security, owned, name)
      - CreateSemaphoreA(security, count, most, name)
      - CreateSemaphoreW(security, count, most, name)
      - CreateWaitableTimerA(security, manual, name)
      - CreateWaitableTimerW(security, manual, name)
      - CreateFileMappingA(file, security, protection, high, low, name)
      - CreateFileMappingW(file, security, protection, high, low, name)
      - CreateJobObjectA(security, name)
      - CreateJobObjectW(security, name)
      - OpenEventA(access, inherit, name)
      - OpenEventW(access, inherit, name)
      - OpenMutexA(access, inherit, name)
      - OpenMutexW(access, inherit, name)
      - OpenFileMappingA(access, inherit, name)
      - OpenFileMappingW(access, inherit, name)
      - OpenProcess(access, inherit, id)
      - OpenThread(access, inherit, id)
    allocates: {content: unknown}
  - call: &services
      - OpenSCManagerA(machine, database, access)
      - OpenSCManagerW(machine, database, access)
      - OpenServiceA(manager, name, access)
      - OpenServiceW(manager, name, access)
    allocates: {content: unknown}
  - call: MapViewOfFile(mapping, access, high, low, size)
    allocates: {content: unknown}
  - call: &tokens
      - OpenProcessToken(process, access, out)
      - OpenThreadToken(thread, access, self, out)
    requires: out != null
    cases:
      - allocates: {value: "out[0]", content: unknown}
        ensures: return != 0 && out[0] != null
      - when: used(return)
        ensures: return == 0
        note: Assuming that the token cannot be opened
  - call: [CloseHandle(handle), CloseServiceHandle(handle), UnmapViewOfFile(view)]
  - call:
      - SetEvent(handle)
      - ResetEvent(handle)
      - ReleaseMutex(handle)
      - ResumeThread(handle)
      - SetThreadPriority(handle, priority)
      - TerminateProcess(handle, code)
      - SetHandleInformation(handle, mask, flags)
  - call:
      - GetExitCodeProcess(handle, out)
      - GetExitCodeThread(handle, out)
    writes: {out: sizeof(*out)}
  - call: [GetLastError(), SetLastError(code), GetCurrentProcessId(), GetCurrentThreadId(), GetTickCount()]
  # A program that goes on after a failure acts with its own rights, not with the client's.
  - call: [ImpersonateNamedPipeClient(pipe), ImpersonateLoggedOnUser(token), ImpersonateSelf(level)]
    must-use: true

  - call:
      - InitializeCriticalSection(section)
      - InitializeCriticalSectionAndSpinCount(section, spins)
    writes: {section: sizeof(*section)}
    sets: {section->$depth: 0}
  # A thread may enter one again, so $depth counts how often it has.
  - call: EnterCriticalSection(section)
    requires: section != null
    sets:
      section->$depth: "known(section->$depth in 0..64) ? section->$depth + 1 : 1"
  - call: LeaveCriticalSection(section)
    requires: section != null
    sets:
      section->$depth: "known(section->$depth in 1..65) ? section->$depth - 1 : 0"
  - call: DeleteCriticalSection(section)
    requires: section != null

resources:
  - id: win32-handle
    noun: handle
    acquire:
      - {call: *objects, value: return, when: return != null, kind: CloseHandle}
      - {call: *tokens, value: out, when: return != 0, kind: CloseHandle}
      - {call: *services, value: return, when: return != null, kind: CloseServiceHandle}
      - {call: MapViewOfFile, value: return, when: return != null, kind: UnmapViewOfFile}
    release:
      - {call: CloseHandle(handle), value: handle, kind: CloseHandle}
      - {call: CloseServiceHandle(handle), value: handle, kind: CloseServiceHandle}
      - {call: UnmapViewOfFile(view), value: view, kind: UnmapViewOfFile}
    # It has no summary: another thread may change anything meanwhile.
    use:
      - {call: "WaitForSingleObject(handle, timeout)", value: handle}
  - id: critical-section
    noun: critical section
    leaks: false
    held: entered
    states: [free, entered]
    acquire:
      - {call: [InitializeCriticalSection, InitializeCriticalSectionAndSpinCount], value: arg0}
    release:
      - {call: DeleteCriticalSection(section), value: section}
    transitions:
      - {call: EnterCriticalSection(section), value: section, to: entered}
      - {call: TryEnterCriticalSection(section), value: section, when: return != 0, to: entered}
      - {call: LeaveCriticalSection(section), value: section, when: "!known(section->$depth > 1)", to: free}
