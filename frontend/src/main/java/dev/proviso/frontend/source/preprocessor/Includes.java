package dev.proviso.frontend.source.preprocessor;

import dev.proviso.frontend.source.preprocessor.HeaderCache.Header;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The stack of open files of one unit, and the search for the next. */
final class Includes {
    private static final int MAX_DEPTH = 200;
    private static final int STEPS_PER_INCLUDE = 20;

    private record Found(Header header, int index, boolean system) {}

    private final HeaderCache cache;
    private final SearchPath path;
    private final Macros macros;
    private final Journal journal;
    private final boolean cxx;
    private final List<OpenFile> stack = new ArrayList<>();
    private final Set<String> once = new HashSet<>();
    private final Set<String> systemHeaders = new HashSet<>();
    private final Set<String> names = new HashSet<>();
    private final Set<String> near = new HashSet<>();

    /** What the search path gave for each name as it is spelled, and each header's tokens. */
    private final Map<String, Optional<Found>> searched = new HashMap<>();

    private final Map<String, LexedFile> lexed = new HashMap<>();

    /** Once the depth limit is hit no open file is entered again, or a cycle with two branches would never end. */
    private boolean tooDeep;

    private boolean embeds;
    private String rootStem = "";

    Includes(HeaderCache cache, SearchPath path, Macros macros, Journal journal, boolean cxx) {
        this.cache = cache;
        this.path = path;
        this.macros = macros;
        this.journal = journal;
        this.cxx = cxx;
    }

    /** Opens a text that nothing includes; {@code folder} is where its {@code "name"} is looked for first. */
    void open(LexedFile file, String folder) {
        String name = file.source.path();
        rootStem = stem(name);
        if (!name.startsWith("<")) {
            near.add(name);
        }
        push(file, new Header(name, name, folder), -1);
        current().shared = file.source.system();
    }

    private void push(LexedFile file, Header header, int foundAt) {
        journal.spend(file.tokens.length + STEPS_PER_INCLUDE, file.tokens[0]);
        if (file.source.system()) {
            systemHeaders.add(header.path());
        }
        stack.add(new OpenFile(file, header, foundAt, macros.version()));
    }

    OpenFile current() {
        return stack.get(stack.size() - 1);
    }

    /** Closes the current file, and says whether another is still open. */
    boolean close() {
        stack.remove(stack.size() - 1);
        return !stack.isEmpty();
    }

    String fileMacro(String file) {
        return cache.fileMacro(file);
    }

    int depth() {
        return stack.size() - 1;
    }

    Set<String> systemHeaders() {
        return systemHeaders;
    }

    Set<String> names() {
        return names;
    }

    void neverAgain() {
        macros.unrepeatable();
        once.add(current().header.identity());
    }

    boolean exists(List<Token> operand, boolean next) {
        String spelled = headerName(operand);
        return spelled != null && find(spelled, next) != null;
    }

    /** Carries out {@code #include}, {@code #include_next} or {@code #import} of an expanded operand. */
    void include(Token directive, List<Token> operand) {
        String spelled = headerName(operand);
        if (spelled == null) {
            journal.error(directive, "#" + directive.text() + " expects \"FILE\" or <FILE>");
            return;
        }
        Token at = operand.get(0);
        names.add(spelled.substring(1, spelled.length() - 1).strip());
        Found found = find(spelled, directive.is("include_next"));
        if (found == null) {
            journal.report(Fault.Cause.MISSING_HEADER, at, "header " + spelled + " not found");
            return;
        }
        if (isNear(found.header, spelled)) {
            near.add(found.header.path());
        }
        if (once.contains(found.header.identity())) {
            return;
        }
        if (directive.is("import")) {
            once.add(found.header.identity());
        }
        try {
            boolean system = found.system || systemHeaders.contains(found.header.path());
            LexedFile file = lexed.get(found.header.path());
            if (file == null || file.source.system() != system) {
                file = cache.lex(found.header, system, cxx);
                lexed.put(found.header.path(), file);
            }
            if ((file.guard == null || macros.get(file.guard) == null) && mayEnter(found, at)) {
                push(file, found.header, found.index);
                current().shared = true;
            }
        } catch (IOException e) {
            journal.report(Fault.Cause.UNREADABLE, at, "cannot read header " + spelled + ": " + e.getMessage());
        }
    }

    /** Carries out {@code #embed}, which looks for its file as {@code #include} does. */
    void embed(Token directive, List<Token> operand) {
        int end = 1;
        while (end < operand.size()
                && operand.get(0).is("<")
                && !operand.get(end - 1).is(">")) {
            end++;
        }
        String spelled = operand.isEmpty() ? null : headerName(operand.subList(0, end));
        Found found = spelled == null ? null : find(spelled, false);
        if (found == null) {
            journal.error(
                    directive,
                    spelled == null ? "#embed expects \"FILE\" or <FILE>" : "cannot embed " + spelled + ": not found");
            return;
        }
        embeds = true;
        try {
            String text = Embedding.text(Path.of(found.header.path()), operand.subList(end, operand.size()));
            // Its tokens stand at the directive.
            Token[] tokens = Arrays.stream(LexedFile.builtIn("", text, cxx).tokens)
                    .map(token -> token.at(directive, directive))
                    .toArray(Token[]::new);
            push(new LexedFile(current().lexed.source, tokens, List.of()), current().header, -1);
        } catch (IOException e) {
            journal.error(directive, "cannot embed " + spelled + ": " + e.getMessage());
        }
    }

    boolean embeds() {
        return embeds;
    }

    /** See {@link Preprocessor#nearFiles}. */
    private boolean isNear(Header header, String spelled) {
        Header root = stack.get(0).header;
        return header.folder().equals(root.folder())
                || stem(header.path()).equals(rootStem)
                || (spelled.startsWith("\"") && near.contains(current().header.path()));
    }

    private static String stem(String path) {
        int start = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1;
        return path.substring(start, path.lastIndexOf('.') > start ? path.lastIndexOf('.') : path.length());
    }

    Set<String> near() {
        return near;
    }

    private boolean mayEnter(Found found, Token at) {
        for (OpenFile open : stack) {
            boolean same = open.header.identity().equals(found.header.identity());
            if (same && tooDeep) {
                return false;
            }
            if (same && open.foundAt == found.index && open.macroVersion == macros.version()) {
                String message = "include cycle: " + at.text() + " includes itself with no include guard";
                journal.report(Fault.Cause.LIMIT, at, message);
                return false;
            }
        }
        if (stack.size() > MAX_DEPTH) {
            tooDeep = true;
            String message = "includes nest deeper than the limit of " + MAX_DEPTH + " (an include cycle?)";
            journal.report(Fault.Cause.LIMIT, at, message);
            return false;
        }
        return true;
    }

    /** The name with its quotes or angle brackets, or null. */
    private static @Nullable String headerName(List<Token> operand) {
        if (operand.isEmpty()) {
            return null;
        }
        Token first = operand.get(0);
        String text = first.is("<") ? Token.spell(operand) : first.text();
        boolean quoted = text.startsWith("\"") && text.endsWith("\"");
        boolean angled = text.startsWith("<") && text.endsWith(">");
        return text.length() > 2 && (quoted || angled) ? text : null;
    }

    private @Nullable Found find(String spelled, boolean next) {
        String name = spelled.substring(1, spelled.length() - 1).strip();
        boolean quoted = spelled.startsWith("\"");
        OpenFile from = current();
        int first = quoted ? 0 : path.firstAngled();
        if (next && from.foundAt >= 0) {
            first = from.foundAt + 1;
        } else if ((quoted && !next) || name.startsWith("/")) {
            Header beside = cache.find(from.header.folder(), name);
            if (beside != null) {
                return new Found(beside, -1, from.lexed.source.system());
            }
        }
        if (next) {
            return search(name, first);
        }
        Optional<Found> found = searched.get(spelled);
        if (found == null) {
            found = Optional.ofNullable(search(name, first));
            searched.put(spelled, found);
        }
        return found.orElse(null);
    }

    private @Nullable Found search(String name, int first) {
        for (int index = first; index < path.folders().size(); index++) {
            Header header = cache.find(path.folders().get(index), name);
            if (header != null) {
                return new Found(header, index, path.isSystem(index));
            }
        }
        return null;
    }
}
