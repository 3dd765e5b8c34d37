# <locale.h>, with <langinfo.h>, <libintl.h> and <iconv.h>.
defaults:
  mode: c-library

summaries:
  # A null name asks for the current locale.
  - call: setlocale(category, name)
  - call: [localeconv(), nl_langinfo(item)]
    ensures: return != null
  - call: newlocale(mask, name, base)
    strings: name
    ensures: return != null || errno > 0
  - call: [duplocale(locale), uselocale(locale)]
    ensures: return != null || errno > 0
  - call: freelocale(locale)
    requires: locale != null

  # A translation is no longer the text that was given, so nothing is known of its length.
  - call:
      - gettext(text)
      - dgettext(domain, text)
      - dcgettext(domain, text, category)
      - ngettext(text, plural, count)
      - dngettext(domain, text, plural, count)
      - dcngettext(domain, text, plural, count, category)
    ensures: text == null || return != null
  - call:
      - textdomain(domain)
      - bindtextdomain(domain, folder)
      - bind_textdomain_codeset(domain, codeset)
    ensures: errno >= 0

  - call: iconv_open(to, from)
    strings: [to, from]
    ensures: errno >= 0
  - call: iconv(converter, input, input_left, output, output_left)
    changes: [input, input_left, output, output_left]
    ensures: errno >= 0
  - call: iconv_close(converter)
    ensures: return in -1..0 && (return == 0 || errno > 0)

propagators:
  # Text without a translation comes back as it is.
  - call:
      - gettext(text)
      - dgettext(domain, text)
      - dcgettext(domain, text, category)
      - ngettext(text, plural, count)
      - dngettext(domain, text, plural, count)
      - dcngettext(domain, text, plural, count, category)
    from: text
    to: return

# iconv_open fails with (iconv_t) -1, and a handle that is found equal to a constant is no leak.
resources:
  - id: memory
    acquire:
      - {call: "iconv_open(to, from)", value: return, kind: iconv_open}
    release:
      - {call: iconv_close(converter), value: converter, kind: iconv_open}
