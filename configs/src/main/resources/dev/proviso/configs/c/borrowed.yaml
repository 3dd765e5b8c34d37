# Results that point into the library's own storage, and must not be freed.
defaults:
  mode: c-library

resources:
  - id: memory
    borrow:
      - call:
          - getenv(name)
          - secure_getenv(name)
          - strerror(error)
          - strsignal(number)
          - setlocale(category, locale)
          - localeconv()
          - nl_langinfo(item)
          - asctime(time)
          - ctime(time)
          - gmtime(time)
          - localtime(time)
          - ptsname(fd)
        value: return
        when: return != null
      - call: tmpnam(buf)
        value: return
        when: known(buf == null) && return != null
