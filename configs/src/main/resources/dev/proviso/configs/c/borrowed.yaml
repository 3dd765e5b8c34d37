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
          - setlocale(category, locale)
          - asctime(time)
          - ctime(time)
          - gmtime(time)
          - localtime(time)
        value: return
        when: return != null
