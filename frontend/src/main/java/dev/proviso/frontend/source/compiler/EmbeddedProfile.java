package dev.proviso.frontend.source.compiler;

import dev.proviso.frontend.source.preprocessor.HeaderCache;
import java.util.List;

/** The profile for a machine with no compiler: GCC's macros for x86 Linux, and Proviso's own C and POSIX headers. */
final class EmbeddedProfile {
    private final StringBuilder text = new StringBuilder();

    private EmbeddedProfile() {}

    static Profile of(List<String> flags, boolean cxx) {
        EmbeddedProfile profile = new EmbeddedProfile();
        String standard = "gnu17";
        boolean narrow = false;
        boolean unsignedChar = false;
        for (String flag : flags) {
            standard = flag.startsWith("-std=") ? flag.substring(5) : standard;
            narrow = flag.equals("-m32") || (narrow && !flag.equals("-m64"));
            unsignedChar = flag.equals("-funsigned-char") || (unsignedChar && !flag.equals("-fsigned-char"));
        }
        profile.language(standard, cxx);
        profile.define(narrow ? "__i386__" : "__x86_64__", "1");
        profile.define("__SIZEOF_POINTER__", narrow ? "4" : "8");
        profile.define("__SIZEOF_LONG__", narrow ? "4" : "8");
        profile.define("__SIZEOF_LONG_DOUBLE__", narrow ? "12" : "16");
        if (unsignedChar) {
            profile.define("__CHAR_UNSIGNED__", "1");
        }
        profile.define("__SIZEOF_SHORT__", "2");
        profile.define("__SIZEOF_INT__", "4");
        profile.define("__SIZEOF_LONG_LONG__", "8");
        profile.define("__SIZEOF_FLOAT__", "4");
        profile.define("__SIZEOF_DOUBLE__", "8");
        profile.define("__SIZEOF_WCHAR_T__", "4");
        profile.define("__BIGGEST_ALIGNMENT__", "16");
        profile.text.append("#include \"predefined.h\"\n");
        return new Profile(profile.text.toString(), List.of(HeaderCache.EMBEDDED + "/include"));
    }

    private void language(String standard, boolean cxx) {
        if (!standard.startsWith("gnu")) {
            define("__STRICT_ANSI__", "1");
        }
        String version =
                switch (standard.substring(Math.max(0, standard.length() - 2))) {
                    case "89", "90" -> "";
                    case "98", "03" -> "199711L";
                    case "99", "9x" -> "199901L";
                    case "11", "0x", "1x" -> cxx ? "201103L" : "201112L";
                    case "14", "1y" -> "201402L";
                    case "17", "18", "1z" -> cxx ? "201703L" : "201710L";
                    default -> cxx ? "202002L" : "202311L";
                };
        if (!version.isEmpty()) {
            define(cxx ? "__cplusplus" : "__STDC_VERSION__", version);
        }
    }

    private void define(String name, String value) {
        text.append("#define ").append(name).append(' ').append(value).append('\n');
    }
}
