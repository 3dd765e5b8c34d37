package dev.proviso.driver.input;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A build's command for one file, without the wrappers before the compiler and without its input and outputs.
 *
 * @param directory where the compiler runs, after any {@code cd} of the command
 * @param output the value of {@code -o}
 */
record CompilerCommand(
        String compiler,
        List<String> flags,
        Path directory,
        @Nullable String output) {
    /** The flags whose value is a path, of which none starts with another. */
    private static final Pattern PATH_FLAG = Pattern.compile(
            "(-I|-isystem|-iquote|-idirafter|-include|-imacros|-isysroot|-iprefix|--sysroot=?|--include-directory=?)(.*)");

    private static final Pattern MEANINGLESS =
            Pattern.compile("-(g.*|W(?!p,).*|w|pipe|pedantic.*|f(no-)?(pic|PIC|pie|PIE|visibility.*))");

    private static final Set<String> WRAPPERS =
            Set.of("ccache", "sccache", "distcc", "icecc", "buildcache", "gomacc", "env", "nice", "time", "xcrun");
    private static final Set<String> OPERATORS = Set.of("&&", "||", ";", "|", ">", "2>", "2>&1");
    private static final Set<String> OUTPUT_FLAGS = Set.of("-c", "-S", "-MD", "-MMD", "-MP");
    private static final Set<String> OUTPUT_OPTIONS = Set.of("-o", "-MF", "-MT", "-MQ", "-MJ");

    static CompilerCommand of(List<String> command, Path start, Path file) {
        Path directory = start;
        int from = 0;
        for (int i = 0; i <= command.size(); i++) {
            if (i == command.size() || OPERATORS.contains(command.get(i))) {
                List<String> part = command.subList(from, i);
                Path here = directory;
                if (part.stream().anyMatch(word -> names(word, here, file))) {
                    return of(part, directory, file, word -> names(word, here, file));
                } else if (part.size() == 2 && part.get(0).equals("cd")) {
                    directory = directory.resolve(part.get(1)).normalize();
                }
                from = i + 1;
            }
        }
        // The entry's directory may already be where its `cd` leads.
        List<String> moved =
                command.size() > 3 && command.get(0).equals("cd") ? command.subList(3, command.size()) : null;
        return moved != null ? of(moved, start, file) : of(command, start, file, word -> false);
    }

    private static CompilerCommand of(List<String> words, Path directory, Path file, Predicate<String> isInput) {
        int first = 0;
        List<String> searched = new ArrayList<>();
        while (first < words.size() && precedesCompiler(words.get(first))) {
            searched.addAll(searchFlags(words.get(first++), file));
        }
        if (first == words.size()) {
            throw new InputException("its command names no compiler");
        }
        // distcc and icecc may stand in for the compiler.
        boolean named = !words.get(first).startsWith("-") && !isInput.test(words.get(first));
        String compiler = named ? words.get(first) : "cc";
        boolean microsoft = program(compiler).equals("cl")
                || program(compiler).startsWith("clang-cl")
                || words.contains("--driver-mode=cl");
        List<String> flags = new ArrayList<>();
        String output = null;
        boolean afterInput = false;
        Iterator<String> rest = words.listIterator(named ? first + 1 : first);
        while (rest.hasNext()) {
            String word = rest.next();
            if (OUTPUT_OPTIONS.contains(word) && !microsoft && rest.hasNext()) {
                String value = rest.next();
                output = word.equals("-o") ? value : output;
            } else if (microsoft && word.matches("[-/]T[pc].*")) {
                flags.addAll(List.of("-x", word.charAt(2) == 'p' ? "c++" : "c"));
            } else if (isInput.test(word)) {
                afterInput = true;
            } else if (afterInput && !microsoft && word.startsWith("-x")) {
                // It is for the files after it.
                if (word.equals("-x") && rest.hasNext()) {
                    rest.next();
                }
            } else if (!OUTPUT_FLAGS.contains(word) && !word.equals("--")) {
                flags.addAll(microsoft ? fromMicrosoft(word) : List.of(word));
            }
        }
        flags.addAll(searched);
        return new CompilerCommand(compiler, flags, directory, output);
    }

    /** The flags that do what an assignment such as {@code CPATH=a:b} before the compiler does. */
    private static List<String> searchFlags(String assignment, Path file) {
        String variable = assignment.substring(0, Math.max(0, assignment.indexOf('=')));
        String option =
                switch (variable) {
                    case "CPATH" -> "-I";
                    case "C_INCLUDE_PATH" -> file.toString().endsWith(".c") ? "-isystem" : "";
                    case "CPLUS_INCLUDE_PATH" -> "-cxx-isystem";
                    default -> "";
                };
        return option.isEmpty()
                ? List.of()
                : Arrays.stream(assignment.substring(variable.length() + 1).split(":", -1))
                        .map(folder -> option + (folder.isEmpty() ? "." : folder))
                        .toList();
    }

    /** Whether it compiles C or C++; builds also list assembly, resources and other languages. */
    boolean compilesC(Path file) {
        for (int i = flags.size() - 1; i >= 0; i--) {
            String flag = flags.get(i);
            String language = flag.equals("-x") && i + 1 < flags.size() ? "-x" + flags.get(i + 1) : flag;
            if (language.startsWith("-x") && language.matches("-x(c|c\\+\\+|cuda|assembler.*|objective-.*)")) {
                return language.equals("-xc") || language.equals("-xc++");
            }
        }
        return SourceFinder.isSource(file);
    }

    /** Such a header is read again through the sources that use it. */
    boolean precompilesHeader(Path file) {
        return flags.stream().anyMatch(flag -> flag.endsWith("-header") && flag.matches("(-x)?c(\\+\\+)?-header"))
                || (SourceFinder.isHeader(file) && !compilesC(file));
    }

    /** The part that decides what the code means. Two commands that agree in it need one analysis. */
    List<String> meaning() {
        List<String> meaning = new ArrayList<>();
        Iterator<String> rest = flags.iterator();
        while (rest.hasNext()) {
            String flag = rest.next();
            Matcher path = PATH_FLAG.matcher(flag);
            if (path.matches()) {
                String value = path.group(2).isEmpty() && rest.hasNext() ? rest.next() : path.group(2);
                meaning.add(path.group(1) + resolved(value));
            } else if (!MEANINGLESS.matcher(flag).matches()) {
                meaning.add(flag);
            }
        }
        return meaning;
    }

    /** The absolute path for one that a flag gives. */
    String resolved(String path) {
        try {
            return directory.resolve(path).normalize().toString();
        } catch (InvalidPathException e) {
            return path;
        }
    }

    private static boolean precedesCompiler(String word) {
        return WRAPPERS.contains(program(word)) || word.matches("[A-Za-z_]\\w*=.*");
    }

    private static String program(String word) {
        String name = word.substring(Math.max(word.lastIndexOf('/'), word.lastIndexOf('\\')) + 1);
        return name.toLowerCase(Locale.ROOT).replaceFirst("\\.exe$", "");
    }

    private static boolean names(String word, Path directory, Path file) {
        try {
            return word.endsWith(String.valueOf(file.getFileName()))
                    && (directory.resolve(word).normalize().equals(file)
                            || (word.matches("[-/]T[pc].+") && names(word.substring(3), directory, file)));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static List<String> fromMicrosoft(String word) {
        if (!word.startsWith("/") && !word.startsWith("-")) {
            return List.of(word);
        }
        String flag = word.substring(1);
        if (flag.matches("[DUI].*")) {
            return List.of("-" + (flag.matches("D\\w+#.*") ? flag.replaceFirst("#", "=") : flag));
        }
        for (List<String> pair :
                List.of(List.of("FI", "-include"), List.of("external:I", "-isystem"), List.of("imsvc", "-isystem"))) {
            if (flag.startsWith(pair.get(0))) {
                String value = flag.substring(pair.get(0).length());
                return value.isEmpty() ? List.of(pair.get(1)) : List.of(pair.get(1), value);
            }
        }
        return switch (flag) {
            case "TP" -> List.of("-x", "c++");
            case "TC" -> List.of("-x", "c");
            case "J" -> List.of("-funsigned-char");
            default -> List.of(flag.matches("std:c(\\+\\+)?\\d+") ? "-std=" + flag.substring(4) : word);
        };
    }
}
