# <regex>: what matched is a part of the text. The expression is not read, so a match validates nothing.
propagators:
  - call:
      - std::regex_search(text, match, expression, flags)
      - std::regex_match(text, match, expression, flags)
      - std::regex_search(text, last, match, expression, flags)
      - std::regex_match(text, last, match, expression, flags)
    from: text
    to: match
    overwrite: true
  - call: std::regex_replace(text, expression, format, flags)
    from: [text, format]
    to: return
  - call:
      pattern: std::(.*::)?(match_results::(operator\[\]|str|prefix|suffix|format|c?begin)|sub_match::(str|operator .*))
    from: this
    to: return
  - call:
      - std::regex_iterator::regex_iterator(text, last, ...)
      - std::regex_token_iterator::regex_token_iterator(text, last, ...)
    from: text
    to: this
