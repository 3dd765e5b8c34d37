#include <winsock2.h>
#include <windows.h>
#include <stdio.h>

DWORD first_line(const wchar_t *path, char line[64]) {
  HANDLE file = CreateFileW(path, GENERIC_READ, 0, NULL, OPEN_EXISTING, 0, NULL);
  if (file == INVALID_HANDLE_VALUE)
    return 0;
  DWORD count;
  if (!ReadFile(file, line, 63, &count, NULL))
    count = 0;
  line[count] = 0;
  CloseHandle(file);
  return count;
}

int count_entries(void) {
  WIN32_FIND_DATAA entry;
  int count = 0;
  HANDLE search = FindFirstFileA("*", &entry);
  if (search == INVALID_HANDLE_VALUE)
    return 0;
  do
    count++;
  while (FindNextFileA(search, &entry));
  FindClose(search);
  return count;
}

DWORD runs(void) {
  wchar_t command[] = L"cmd /c exit";
  STARTUPINFOW startup = {sizeof startup};
  PROCESS_INFORMATION process;
  if (!CreateProcessW(NULL, command, NULL, NULL, FALSE, 0, NULL, NULL, &startup, &process))
    return GetLastError();
  CloseHandle(process.hThread);
  WaitForSingleObject(process.hProcess, INFINITE);
  DWORD code;
  GetExitCodeProcess(process.hProcess, &code);
  CloseHandle(process.hProcess);
  return code;
}

wchar_t *widened(const char *text) {
  int room = MultiByteToWideChar(CP_UTF8, 0, text, -1, NULL, 0);
  wchar_t *wide = HeapAlloc(GetProcessHeap(), 0, room * sizeof *wide);
  if (wide && !MultiByteToWideChar(CP_UTF8, 0, text, -1, wide, room)) {
    HeapFree(GetProcessHeap(), 0, wide);
    return NULL;
  }
  return wide;
}

DWORD setting(void) {
  HKEY key;
  DWORD value = 0, size = sizeof value;
  if (RegOpenKeyExA(HKEY_CURRENT_USER, "Software", 0, KEY_READ, &key) != ERROR_SUCCESS)
    return 0;
  RegQueryValueExA(key, "level", NULL, NULL, (BYTE *)&value, &size);
  RegCloseKey(key);
  return value;
}

void explains(void) {
  char *text;
  if (FormatMessageA(FORMAT_MESSAGE_ALLOCATE_BUFFER | FORMAT_MESSAGE_FROM_SYSTEM, NULL, 2, 0, (char *)&text, 0, NULL)) {
    puts(text);
    LocalFree(text);
  }
}

int zeroed(void) {
  int *numbers = LocalAlloc(LPTR, 2 * sizeof *numbers);
  int first = numbers ? numbers[0] : 0;
  LocalFree(numbers);
  return first;
}

int enters_twice(CRITICAL_SECTION *section, int *count) {
  EnterCriticalSection(section);
  EnterCriticalSection(section);
  int seen = ++*count;
  LeaveCriticalSection(section);
  LeaveCriticalSection(section);
  return seen;
}

int probes(void) {
  SOCKET peer = socket(AF_INET, SOCK_STREAM, 0);
  if (peer == INVALID_SOCKET)
    return WSAGetLastError();
  return closesocket(peer);
}

long scans_a_long(const char *text) {
  long number = 0;
  wchar_t word[4];
  sscanf(text, "%ld %3ls", &number, word);
  return number;
}

void prints_64_bits(long long number) {
  char text[24];
  sprintf(text, "%I64d", number);
  puts(text);
}
