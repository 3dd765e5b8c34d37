# Results that point into the library's own storage, and must not be freed.
defaults:
  mode: c-library

resources:
  - id: memory
    borrow:
      - call: [
          getpwnam(name), getpwuid(id), getpwent(), getgrnam(name), getgrgid(id), getgrent(), getlogin(),
          getpass(prompt), ttyname(fd), readdir(directory), readdir64(directory), dlerror(), inet_ntoa(address),
          gethostbyname, gethostbyname2, gethostbyaddr, getservbyname, getservbyport, getprotobyname(name),
          getprotobynumber(number), gai_strerror(code), hstrerror(code)]
        value: return
        when: return != null

# An entry lies in its stream's buffer.
loans:
  - id: memory-use-after-release
    noun: directory entry
    lend:
      - call: [readdir(directory), readdir64(directory)]
        value: return
        owner: directory
        kind: readdir
