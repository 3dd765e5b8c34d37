package dev.proviso.driver.input;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A build's command for one file, without the wrappers before the compiler and without its input and outputs. */
record CompilerCommand(String compiler, List<String> flags) {
    private static final Set<String> WRAPPERS =
            Set.of("ccache", "sccache", "distcc", "icecc", "buildcache", "gomacc", "env", "nice", "time", "xcrun");
    private static final Set<String> OPERATORS = Set.of("&&", "||", ";", "|", ">", "2>", "2>&1");
    private static final Set<String> OUTPUT_FLAGS = Set.of("-c", "-S", "-MD", "-MMD", "-MP");
    private static final Set<String> OUTPUT_OPTIONS = Set.of("-o", "-MF", "-MT", "-MQ", "-MJ");

    static CompilerCommand of(List<String> command, Path directory, Path file) {
        List<String> words = compilation(command, directory, file);
        int first = 0;
        while (first < words.size() && precedesCompiler(words.get(first))) {
            first++;
        }
        if (first == words.size()) {
            throw new InputException("its command names no compiler");
        }
        // distcc and icecc may stand in for the compiler.
        boolean named = !words.get(first).startsWith("-") && !names(words.get(first), directory, file);
        String compiler = named ? words.get(first) : "cc";
        boolean microsoft = program(compiler).equals("cl") || program(compiler).startsWith("clang-cl");
        List<String> flags = new ArrayList<>();
        Iterator<String> rest = words.listIterator(named ? first + 1 : first);
        while (rest.hasNext()) {
            String word = rest.next();
            if (OUTPUT_OPTIONS.contains(word) && !microsoft && rest.hasNext()) {
                rest.next();
            } else if (!OUTPUT_FLAGS.contains(word) && !word.equals("--") && !names(word, directory, file)) {
                flags.addAll(microsoft ? fromMicrosoft(word) : List.of(word));
            }
        }
        return new CompilerCommand(compiler, flags);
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
        return flags.stream().anyMatch(flag -> flag.matches("(-x)?c(\\+\\+)?-header"))
                || (SourceFinder.isHeader(file) && !compilesC(file));
    }

    /** The part that decides what the code means. Two commands that agree in it need one analysis. */
    List<String> meaning() {
        return flags.stream()
                .filter(flag ->
                        !flag.matches("-(g.*|W(?!p,).*|w|pipe|pedantic.*|f(no-)?(pic|PIC|pie|PIE|visibility.*))"))
                .toList();
    }

    /** Of several commands that a shell would run in turn, the one that names the file. */
    private static List<String> compilation(List<String> words, Path directory, Path file) {
        int start = 0;
        for (int i = 0; i <= words.size(); i++) {
            if (i == words.size() || OPERATORS.contains(words.get(i))) {
                List<String> part = words.subList(start, i);
                if (part.stream().anyMatch(word -> names(word, directory, file))) {
                    return part;
                }
                start = i + 1;
            }
        }
        return words;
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
                    && directory.resolve(word).normalize().equals(file);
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
            return List.of("-" + flag);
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
