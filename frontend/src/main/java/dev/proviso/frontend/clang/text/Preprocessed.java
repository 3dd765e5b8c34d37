package dev.proviso.frontend.clang.text;

import dev.proviso.frontend.clang.llvm.LlvmModule;
import dev.proviso.frontend.source.preprocessor.DecodedText;
import dev.proviso.frontend.source.preprocessor.RawTokens;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What Clang's {@code -E -dD -dI} shows of a unit: its files, their code with macros expanded, and its macros. */
public final class Preprocessed {
    private static final Pattern MARKER = Pattern.compile("# (\\d+) \"(.*)\"([ \\d]*)");
    private static final Pattern DIRECTIVE =
            Pattern.compile("#(?:(define|undef) ([\\w$]+)(.*)|(?:include|include_next|import) [<\"]([^>\"]*).*)");
    private static final Pattern EXTERN = Pattern.compile("extern [^;(){}]{0,200}?(\\w+) ?[;\\[]");
    private static final Pattern ESCAPE = Pattern.compile("\\\\([0-7]{3}|.)");

    /** One file's code, each line where the file has it. */
    private static final class Part {
        final StringBuilder code = new StringBuilder();
        final BitSet used = new BitSet();
        int lines = 1;
        boolean system;
    }

    private final Map<String, Part> parts = new LinkedHashMap<>();
    private final Map<String, String> macros = new HashMap<>();
    private final Set<String> headers = new TreeSet<>();
    private final Map<String, Boolean> spelled = new HashMap<>();
    private final Map<String, List<Declarator>> outlines = new HashMap<>();

    /** Takes the output's bytes, one to a character, and a test for the files that are none of the unit's. */
    public Preprocessed(String output, Predicate<String> isScratch) {
        Part part = new Part();
        int line = 1;
        for (Iterator<String> lines = output.lines().iterator(); lines.hasNext(); line++) {
            String text = lines.next();
            Matcher marker = text.startsWith("# ") ? MARKER.matcher(text) : null;
            if (marker != null && marker.matches()) {
                String name = marker.group(2);
                String file = name.startsWith("<") ? "" : path(name);
                part = file.isEmpty() || isScratch.test(file)
                        ? new Part()
                        : parts.computeIfAbsent(file, unused -> new Part());
                part.system = marker.group(3).contains("3");
                line = (int) Math.min(Long.parseLong(marker.group(1)), 1 << 24) - 1;
            } else if (text.startsWith("#")) {
                directive(text, part);
            } else if (line >= part.lines && !text.isBlank()) {
                part.code.append("\n".repeat(line - part.lines)).append(text);
                part.lines = line;
                part.used.set(line);
            }
        }
    }

    private static String path(String escaped) {
        String bytes = ESCAPE.matcher(escaped).replaceAll(escape -> {
            String code = escape.group(1);
            return Matcher.quoteReplacement(
                    code.length() == 3
                            ? String.valueOf((char) Integer.parseInt(code, 8))
                            : code.replace('n', '\n').replace('t', '\t'));
        });
        return Path.of(LlvmModule.decode(bytes)).normalize().toString();
    }

    private void directive(String text, Part part) {
        Matcher directive = DIRECTIVE.matcher(text);
        if (!directive.matches()) {
            return;
        }
        String name = directive.group(2);
        if (name == null) {
            headers.add(LlvmModule.decode(directive.group(4)));
        } else if (directive.group(1).equals("define")) {
            macros.put(name, directive.group(3));
            spelled.put(name, directive.group(3).startsWith("("));
        } else if (macros.remove(name) != null && part.system) {
            spelled.remove(name);
        }
    }

    /** The absolute paths of all files that were read. */
    public Set<String> files() {
        return parts.keySet();
    }

    /** Also true of what is no file of the unit. */
    public boolean isSystem(String file) {
        Part part = parts.get(file);
        return part == null || part.system;
    }

    public List<String> ownFiles() {
        return parts.keySet().stream().filter(file -> !isSystem(file)).toList();
    }

    /** Whether some code that was compiled starts on this line. */
    public boolean hasCode(String file, int line) {
        Part part = parts.get(file);
        return part != null && part.used.get(line);
    }

    /** The names that the {@code #include} lines spell. */
    public Set<String> headers() {
        return headers;
    }

    /** What follows each macro's name in its definition, at the end of the unit. */
    public Map<String, String> macros() {
        return macros;
    }

    /** Whether a word of the user's code is a use of a macro; {@code called} if a parenthesis follows it. */
    boolean isMacroUse(String word, boolean called) {
        Boolean takesArguments = spelled.get(word);
        return takesArguments != null && (called || !takesArguments);
    }

    /** Whether a file seems to declare an {@code extern} variable with one of these names, which is quick to tell. */
    public boolean declaresExtern(String file, Set<String> names) {
        Part part = parts.get(file);
        return part != null && EXTERN.matcher(part.code).results().anyMatch(found -> names.contains(found.group(1)));
    }

    /** What a file declares outside function bodies. */
    public List<Declarator> outline(String file) {
        return outlines.computeIfAbsent(file, unused -> {
            Part part = parts.get(file);
            String code = part == null ? "" : LlvmModule.decode(part.code.toString());
            return Outline.of(RawTokens.of(file, new DecodedText(code, false)).code());
        });
    }
}
