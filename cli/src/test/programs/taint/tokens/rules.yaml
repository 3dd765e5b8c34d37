filters:
  - call: is_word(text)
    clean: text
    when: return != 0
