#include <winsock2.h>
#include <windows.h>
#include <stdio.h>

DWORD file_lost(char line[64]) {
  HANDLE file = CreateFileA("a", GENERIC_READ, 0, NULL, OPEN_EXISTING, 0, NULL); // expect: win32-handle-leak
  if (file == INVALID_HANDLE_VALUE)
    return 0;
  DWORD count;
  if (!ReadFile(file, line, 63, &count, NULL))
    return 0;
  CloseHandle(file);
  return count;
}

void terminates_full_buffer(HANDLE file) {
  char line[64];
  DWORD count;
  if (ReadFile(file, line, sizeof line, &count, NULL))
    line[count] = 0; // expect: out-of-bounds
}

void search_is_no_kernel_object(void) {
  WIN32_FIND_DATAA entry;
  HANDLE search = FindFirstFileA("*", &entry);
  if (search != INVALID_HANDLE_VALUE)
    CloseHandle(search); // expect: win32-handle-wrong-release
}

void thread_handle_lost(char *command) {
  STARTUPINFOA startup = {sizeof startup};
  PROCESS_INFORMATION process;
  if (CreateProcessA(NULL, command, NULL, NULL, FALSE, 0, NULL, NULL, &startup, &process)) // expect: win32-handle-leak
    CloseHandle(process.hProcess);
}

BOOL constant_command(STARTUPINFOW *startup, PROCESS_INFORMATION *process) {
  return CreateProcessW(NULL, L"cmd", NULL, NULL, FALSE, 0, NULL, NULL, startup, process); // expect: invalid-argument
}

void bytes_for_characters(const char *text) {
  wchar_t wide[32];
  MultiByteToWideChar(CP_UTF8, 0, text, -1, wide, sizeof wide); // expect: out-of-bounds
}

void other_allocator(void) {
  LocalFree(HeapAlloc(GetProcessHeap(), 0, 8)); // expect: memory-wrong-release
}

int key_lost(void) {
  HKEY key;
  return RegOpenKeyExA(HKEY_CURRENT_USER, "Software", 0, KEY_READ, &key); // expect: win32-handle-leak
}

void closed_twice(HANDLE event) {
  CloseHandle(event);
  CloseHandle(event); // expect: win32-handle-double-release
}

void runs_a_variable(void) {
  char tool[64];
  if (GetEnvironmentVariableA("TOOL", tool, sizeof tool))
    WinExec(tool, SW_HIDE); // expect: command-injection
}

void loads_for_a_peer(SOCKET peer) {
  char name[64] = "";
  if (recv(peer, name, sizeof name - 1, 0) > 0)
    LoadLibraryA(name); // expect: untrusted-search-path
}

int stays_inside(CRITICAL_SECTION *section, int *count) {
  EnterCriticalSection(section); // expect: critical-section-leak
  if (*count == 0)
    return -1;
  --*count;
  LeaveCriticalSection(section);
  return 0;
}

int socket_lost(const struct sockaddr *address) {
  SOCKET peer = socket(AF_INET, SOCK_STREAM, 0); // expect: descriptor-leak
  if (peer == INVALID_SOCKET || connect(peer, address, sizeof *address) != 0)
    return -1;
  return closesocket(peer);
}
