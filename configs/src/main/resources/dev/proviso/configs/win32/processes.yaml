# Processes, threads, libraries, the environment and sockets.
defaults:
  mode: c-library

summaries:
  - call: &starting
      - CreateProcessA(program, command, security, thread_security, inherit, flags, environment, folder, startup, out)
      - CreateProcessW(program, command, security, thread_security, inherit, flags, environment, folder, startup, out)
    requires: [startup != null, out != null]
    cases: &started
      - writes: {out: sizeof(*out)}
        ensures: return != 0
      - when: used(return)
        ensures: return == 0
        note: Assuming that the process cannot be started
  - call: CreateProcessW(program, command, security, thread_security, inherit, flags, environment, folder, startup, out)
    requires:
      - startup != null
      - out != null
      - check: "!literal(command)"
        message: The command line is changed in place, so it must not be a string literal
    cases: *started
  - call: [ExitProcess(code), ExitThread(code)]
    noreturn: true

  # Libraries are commonly left loaded until the process ends, so a module is no resource.
  - call: &loading
      - LoadLibraryA(path)
      - LoadLibraryW(path)
      - LoadLibraryExA(path, file, flags)
      - LoadLibraryExW(path, file, flags)
    strings: path
  - call: [FreeLibrary(module), "GetProcAddress(module, name)", GetModuleHandleA(name), GetModuleHandleW(name)]

  # When the text does not fit, the result is the size that it needs.
  - call: &variables
      - GetEnvironmentVariableA(name, buf, size)
      - GetEnvironmentVariableW(name, buf, size)
      - ExpandEnvironmentStringsA(name, buf, size)
      - ExpandEnvironmentStringsW(name, buf, size)
    writes:
      buf: "known(buf == null) ? 0 : size * sizeof(*buf)"
  - call: &names
      - GetUserNameA(buf, size)
      - GetUserNameW(buf, size)
      - GetComputerNameA(buf, size)
      - GetComputerNameW(buf, size)
    requires: size != null
    writes:
      buf: "known(buf == null) ? 0 : size[0] * sizeof(*buf)"
    changes: size
  - call: &command-line [GetCommandLineA(), GetCommandLineW()]
    ensures: return != null
  - call: CommandLineToArgvW(command, count)
    writes: {count: sizeof(*count)}
    allocates: {content: unknown}

  - call: WSAStartup(version, out)
    writes: {out: sizeof(*out)}
  - call: [WSACleanup(), WSAGetLastError()]
  - call: ioctlsocket(fd, command, argument)
    changes: argument

sources:
  - {call: *variables, to: buf, label: environment}
  - {call: *names, to: buf, label: environment}
  - {call: *command-line, to: return, label: arguments}

propagators:
  - {call: "CommandLineToArgvW(command, count)", from: command, to: return}

callbacks:
  - {call: "CreateThread(security, stack, start, argument, flags, id)", calls: start, with: argument}

sinks:
  - {id: command-injection, call: *starting, at: [program, command]}
  - {id: command-injection, call: "WinExec(command, show)", at: command}
  - id: command-injection
    call:
      - ShellExecuteA(window, verb, program, arguments, folder, show)
      - ShellExecuteW(window, verb, program, arguments, folder, show)
    at: [program, arguments]
  - {id: untrusted-search-path, call: *loading, at: path}
  - {id: untrusted-search-path, call: [SetDllDirectoryA(path), SetDllDirectoryW(path)], at: path}

resources:
  - id: win32-handle
    acquire:
      - {call: *starting, value: [out->hProcess, out->hThread], when: return != 0, kind: CloseHandle}
      - {call: CreateThread, value: return, when: return != null, kind: CloseHandle}
  - id: memory
    acquire:
      - {call: "CommandLineToArgvW(command, count)", value: return, when: return != null, kind: LocalAlloc}
    borrow:
      - {call: *command-line, value: return}
