filters:
  - call: [is_word(text), is_c_word(text), is_view_word(text)]
    clean: text
    when: return
  - call: strip(text)
    clean: text
