# Tests of a string that make it safe, for all checks or for some.
defaults:
  mode: c-library

filters:
  # A string that equals a trusted one is as good as chosen from a list.
  - call: &comparing
      - strcmp(a, b)
      - wcscmp(a, b)
    clean: a
    when: return == 0 && !untrusted(b)
  - call: *comparing
    clean: b
    when: return == 0 && !untrusted(a)

  # A path leaves its folder by "..", and needs a slash to go on from there.
  - call:
      - strstr(text, part)
      - wcsstr(text, part)
    clean: text
    for: path-traversal
    when: return == null && matches(part, "^/?[.][.]/?$")
  - call: &seeking
      - strchr(text, c)
      - strrchr(text, c)
    clean: text
    for: path-traversal
    when: return == null && known(c == '/')
  - call: strcmp(text, other)
    clean: text
    for: path-traversal
    when: return != 0 && known(text->$leaf == 1) && matches(other, "^[.][.]$")
  - call: *seeking
    clean: text
    for: format-string
    when: return == null && known(c == '%')

  # It holds none of a set of characters. For a shell the set must have all that start another command.
  - call: strpbrk(text, set)
    clean: text
    for: path-traversal
    when: return == null && matches(set, "/")
  - call: strcspn(text, set)
    clean: text
    for: path-traversal
    when: return == strlen(text) && matches(set, "/")
  - call: strpbrk(text, set)
    clean: text
    for: format-string
    when: return == null && matches(set, "%")
  - call: strcspn(text, set)
    clean: text
    for: format-string
    when: return == strlen(text) && matches(set, "%")
  - call: strpbrk(text, set)
    clean: text
    for: command-injection
    when: >-
      return == null
      && matches(set, ";") && matches(set, "&") && matches(set, "[|]") && matches(set, "`") && matches(set, "[$]")
  - call: strcspn(text, set)
    clean: text
    for: command-injection
    when: >-
      return == strlen(text)
      && matches(set, ";") && matches(set, "&") && matches(set, "[|]") && matches(set, "`") && matches(set, "[$]")

  # It holds only characters of a set.
  - call: strspn(text, set)
    clean: text
    for: [command-injection, sql-injection, format-string]
    when: return == strlen(text) && matches(set, "^[-A-Za-z0-9_.,:@+/]*$")
  - call: strspn(text, set)
    clean: text
    for: [path-traversal, untrusted-search-path]
    when: return == strlen(text) && matches(set, "^[^/]*$")

  # A result of basename that ends a path names an entry of that folder, or at worst its parent.
  - call:
      - sprintf(buf, format, ...)
      - snprintf(buf, size, format, ...)
    clean: buf
    for: path-traversal
    when: >-
      matches(format, "%s[^/%]*$") && known(last(varargs)->$leaf == 1)
      && (count(varargs) == 1 || (count(varargs) == 2 && !untrusted(printed(format, "^[^%]*%[^%]*$"))))
