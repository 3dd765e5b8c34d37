package dev.proviso.frontend.source.compiler;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a compiler's command line says about the meaning of the source. All other flags are ignored. */
public final class Flags {
    /** Flags that take the next argument, which must not be read as a flag itself. */
    private static final Set<String> IGNORED_WITH_VALUE = Set.of(
            "-o",
            "-MF",
            "-MT",
            "-MQ",
            "-MJ",
            "-Xlinker",
            "-Xassembler",
            "-mllvm",
            "-arch",
            "-include-pch",
            "-B",
            "-wrapper",
            "-L",
            "-l",
            "--param",
            "-load",
            "-plugin",
            "-add-plugin",
            "--config");

    /** Where one starts with another, the longer comes first. */
    private static final List<String> WITH_VALUE = List.of(
            "-I",
            "-D",
            "-U",
            "-x",
            "-isystem-after",
            "-isystem",
            "-iquote",
            "-idirafter",
            "-include",
            "-imacros",
            "-iprefix",
            "-iwithprefixbefore",
            "-iwithprefix",
            "-iwithsysroot",
            "-cxx-isystem",
            "--define-macro",
            "--undefine-macro",
            "--driver-mode",
            "--language",
            "--imacros",
            "--specs",
            "-specs",
            "--include-directory-after",
            "-isysroot",
            "--sysroot",
            "--target",
            "-target",
            "-std",
            "--std",
            "--include-directory",
            "--include");

    private static final Map<String, String> SYNONYMS = Map.ofEntries(
            Map.entry("-isysroot", "--sysroot"),
            Map.entry("-target", "--target"),
            Map.entry("--std", "-std"),
            Map.entry("--language", "-x"),
            Map.entry("-specs", "--specs"),
            Map.entry("--define-macro", "-D"),
            Map.entry("--undefine-macro", "-U"),
            Map.entry("--include-directory", "-I"),
            Map.entry("--include-directory-after", "-idirafter"),
            Map.entry("-isystem-after", "-idirafter"),
            Map.entry("--include", "-include"),
            Map.entry("-imacros", "-include"),
            Map.entry("--imacros", "-include"));

    /** What changes the meaning of code in a way that the built-in front end does not follow. */
    private static final Pattern NOT_HONOURED =
            Pattern.compile("--specs=.*|-I-|-trigraphs|-traditional(-cpp)?|-fmodules(-ts)?"
                    + "|-f(wide-)?exec-charset=(?!(?i:utf-?(8|32))).*|-fsso-struct=.*-endian|-mstructure-size-boundary=(?!8$).*"
                    + "|-mabi=(apcs-gnu|atpcs)|-malign-int");

    private final Path directory;
    private final Map<String, List<String>> values = new HashMap<>();
    private final StringBuilder definitions = new StringBuilder();
    private final List<String> switches = new ArrayList<>();
    private final boolean responseFiles;

    /** Reads a command line without the compiler's name. {@code errors} is told of a response file it can't read. */
    public Flags(List<String> arguments, Path directory, Consumer<String> errors) {
        this.directory = directory;
        responseFiles = arguments.stream().anyMatch(argument -> argument.startsWith("@"));
        List<String> plain = new ArrayList<>();
        for (String argument : ResponseFiles.expand(arguments, directory, errors)) {
            if (argument.startsWith("-Wp,")) {
                plain.addAll(Arrays.asList(argument.substring(4).split(",", -1)));
            } else if (!argument.equals("-Xclang") && !argument.equals("-Xpreprocessor")) {
                plain.add(argument);
            }
        }
        Iterator<String> rest = plain.iterator();
        while (rest.hasNext()) {
            take(rest.next(), rest);
        }
    }

    private void take(String argument, Iterator<String> rest) {
        if (IGNORED_WITH_VALUE.contains(argument) && rest.hasNext()) {
            rest.next();
            return;
        }
        for (String flag : WITH_VALUE) {
            if (!argument.startsWith(flag)) {
                continue;
            }
            if (argument.equals(flag)) {
                set(flag, rest.hasNext() ? rest.next() : "");
                return;
            }
            boolean needsEquals =
                    flag.startsWith("--") || flag.equals("-std") || flag.equals("-target") || flag.equals("-specs");
            if (!needsEquals || argument.charAt(flag.length()) == '=') {
                set(flag, argument.substring(flag.length() + (needsEquals ? 1 : 0)));
                return;
            }
        }
        if (argument.equals("-ansi")) {
            set("-std", "c90");
            set("-std", "c++98");
        }
        switches.add(argument);
    }

    private void set(String spelling, String value) {
        String flag = SYNONYMS.getOrDefault(spelling, spelling);
        if (value.isEmpty()) {
            return;
        } else if (flag.startsWith("-iwith")) {
            String prefix = flag.equals("-iwithsysroot") ? "=" : Objects.requireNonNullElse(last("-iprefix"), "");
            set(flag.endsWith("before") ? "-I" : "-isystem", prefix + value);
            return;
        } else if (flag.equals("--specs") || (flag.equals("-I") && value.equals("-"))) {
            switches.add(flag + (flag.equals("-I") ? "" : "=") + value);
            return;
        }
        if (flag.equals("-D") || flag.equals("-U")) {
            String line = value.lines().findFirst().orElse("");
            int equals = line.indexOf('=');
            String definition = equals < 0 ? line + " 1" : line.substring(0, equals) + " " + line.substring(equals + 1);
            // The blank line keeps a closing backslash from joining the next definition.
            definitions
                    .append(flag.equals("-U") ? "#undef " + line : "#define " + definition)
                    .append("\n\n");
            return;
        }
        values.computeIfAbsent(flag, unused -> new ArrayList<>()).add(value);
    }

    private List<String> all(String flag) {
        return values.getOrDefault(flag, List.of());
    }

    private @Nullable String last(String flag) {
        List<String> given = all(flag);
        return given.isEmpty() ? null : given.get(given.size() - 1);
    }

    /** Whether a file is C++: by {@code -x}, its extension, or the compiler's name; a header also by {@code -std}. */
    public boolean isCxx(Path file, @Nullable String compiler) {
        String language = last("-x");
        if (language != null && (language.equals("c") || language.equals("c-header") || language.contains("c++"))) {
            return language.contains("c++");
        }
        String name = String.valueOf(file.getFileName());
        String extension = name.substring(name.lastIndexOf('.') + 1);
        String mode = last("--driver-mode");
        if (mode != null
                ? mode.equals("g++")
                : compiler != null && Compilers.baseName(compiler).contains("++")) {
            return true;
        }
        return switch (extension.equals("C") || extension.equals("H") ? "cc" : extension.toLowerCase(Locale.ROOT)) {
            case "c", "i" -> false;
            case "cc", "cpp", "cxx", "c++", "cp", "ii", "hh", "hpp", "hxx", "h++", "tcc", "ipp", "cppm" -> true;
            default -> standard(true) != null && standard(false) == null;
        };
    }

    /** The last {@code -std} for the language, so that one command line serves both. */
    private @Nullable String standard(boolean cxx) {
        String chosen = null;
        for (String standard : all("-std")) {
            chosen = standard.contains("++") == cxx ? standard : chosen;
        }
        return chosen;
    }

    /** {@code -D} and {@code -U} as directives. */
    public String definitions() {
        return definitions.toString();
    }

    /** {@code -include} as directives. */
    public String forcedIncludes() {
        StringBuilder text = new StringBuilder();
        for (String file : all("-include")) {
            text.append("#include \"").append(file.replace('\n', ' ')).append("\"\n");
        }
        return text.toString();
    }

    /** The flags to ask the compiler with: only those known to be harmless. */
    List<String> forCompiler(boolean cxx) {
        List<String> flags = new ArrayList<>();
        String standard = standard(cxx);
        if (standard != null || cxx) {
            flags.add("-std=" + (standard == null ? "gnu++17" : standard));
        }
        flags.addAll(switches);
        flags.removeIf(flag -> !HarmlessFlags.contains(flag));
        return flags;
    }

    /** The flags that change what the code means, and are ignored. */
    List<String> notHonoured() {
        return switches.stream()
                .filter(flag -> flag.length() > 2 && NOT_HONOURED.matcher(flag).matches())
                .filter(flag -> !flag.startsWith("--specs=") || !HarmlessFlags.contains(flag))
                .toList();
    }

    @Nullable
    String target() {
        return last("--target");
    }

    /** Whether the flags depend on more than the command line. */
    public boolean readsResponseFiles() {
        return responseFiles;
    }

    /** Whether the last of a flag such as {@code -fwrapv} and its {@code -fno-wrapv} is the first. */
    public boolean isOn(String flag, boolean byDefault) {
        int on = switches.lastIndexOf(flag);
        int off = switches.lastIndexOf(flag.substring(0, 2) + "no-" + flag.substring(2));
        return on == off ? byDefault : on > off;
    }

    /** What follows the last flag that starts so. */
    public @Nullable String after(String prefix) {
        String value = null;
        for (String flag : switches) {
            value = flag.startsWith(prefix) ? flag.substring(prefix.length()) : value;
        }
        return value;
    }

    boolean has(String flag) {
        return switches.contains(flag);
    }

    @Nullable
    String sysroot() {
        String sysroot = last("--sysroot");
        return sysroot == null ? null : absolute(sysroot);
    }

    /** The absolute folders that a flag such as {@code -I} names. */
    List<String> folders(String flag) {
        List<String> folders = new ArrayList<>();
        for (String folder : all(flag)) {
            int mark = folder.startsWith("=") ? 1 : folder.startsWith("$SYSROOT") ? "$SYSROOT".length() : 0;
            folders.add(
                    absolute(mark > 0 ? Objects.requireNonNullElse(sysroot(), "") + folder.substring(mark) : folder));
        }
        return folders;
    }

    private String absolute(String path) {
        try {
            Path resolved = directory.resolve(path);
            // A `..` may follow a symbolic link, so it is left for the file system to resolve.
            return (path.contains("..") ? resolved : resolved.normalize()).toString();
        } catch (InvalidPathException e) {
            return path;
        }
    }
}
