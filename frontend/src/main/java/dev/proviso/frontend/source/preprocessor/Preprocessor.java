package dev.proviso.frontend.source.preprocessor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Preprocesses one unit: each {@link #read} adds the tokens of a text and of all that it includes. */
public final class Preprocessor {
    private final Macros macros;
    private final Journal journal = new Journal();
    private final Output output = new Output();

    /** By their indices in each file. */
    private final Map<LexedFile, BitSet> comments = new LinkedHashMap<>();

    private final Passages passages;
    private final Includes includes;
    private final Pragmas pragmas;
    private final PostponedBodies postponed;
    private final Expander.Environment environment;

    public Preprocessor(HeaderCache cache, SearchPath path, boolean cxx) {
        this(cache, path, cxx, Set.of());
    }

    /** The tokens that come from a use of one of the {@code named} macros get a {@link MacroPart}. */
    public Preprocessor(HeaderCache cache, SearchPath path, boolean cxx, Set<String> named) {
        macros = new Macros(cache.macroNames());
        includes = new Includes(cache, path, macros, journal, cxx);
        pragmas = new Pragmas(macros, includes);
        environment = new Expander.Environment(macros, new ComputedMacros(macros, includes), journal, named, cxx);
        postponed = new PostponedBodies(environment);
        passages = new Passages(environment, output, postponed, pragmas);
    }

    /**
     * Reads a text to its end.
     *
     * @param folder where its {@code #include "name"} looks first
     * @throws LimitException when the unit is too large
     */
    public void read(LexedFile file, String folder) {
        includes.open(file, folder);
        try {
            new Expander(environment, new OpenFiles(), false).expandAll(this::emit);
        } finally {
            passages.leave(false);
        }
    }

    /** Holds a {@link Token.Kind#POSTPONED} token for each body that {@link #body} gives. */
    public List<Token> tokens() {
        return output.tokens;
    }

    /** The stretches of the tokens that an earlier unit had too, in their order. */
    public List<Passage.Span> spans() {
        return output.spans;
    }

    /** No bracket of the tokens lies deeper than this. */
    public int deepestBracket() {
        return output.deepest();
    }

    /** The inside of a function's body, expanded with the macros that held where it stands. */
    public List<Token> body(Token standIn) {
        return postponed.expand(standIn);
    }

    /**
     * The comments outside system headers and skipped groups, by their files' paths and then their places. Of distant
     * files, only those that name Proviso.
     */
    public List<Token> comments(Predicate<SourceFile> distant) {
        List<LexedFile> files = new ArrayList<>(comments.keySet());
        files.sort(Comparator.comparing(file -> file.source.path()));
        List<Token> all = new ArrayList<>();
        for (LexedFile file : files) {
            BitSet read = (BitSet) Objects.requireNonNull(comments.get(file)).clone();
            if (distant.test(file.source)) {
                read.and(file.addressed);
            }
            for (int at = read.nextSetBit(0); at >= 0; at = read.nextSetBit(at + 1)) {
                all.add(file.comments.get(at));
            }
        }
        return all;
    }

    public List<Fault> faults() {
        return journal.faults();
    }

    /** The names that the {@code #include} lines spell. */
    public Set<String> headerNames() {
        return includes.names();
    }

    /** By name, what follows it in each macro's definition. */
    public Map<String, String> macroDefinitions() {
        Map<String, String> definitions = new TreeMap<>();
        macros.all().forEach(macro -> definitions.put(macro.name, macro.definition()));
        return definitions;
    }

    /**
     * The source and the headers that belong with it: those in its folder, those of its name, and those that it reaches
     * through {@code #include "name"} alone. Of any other header, a C unit holds only what it uses or must define.
     */
    public Set<String> nearFiles() {
        return includes.near();
    }

    /** Whether the unit holds the bytes of a file that the {@link HeaderCache} has not read. */
    public boolean embedsFiles() {
        return includes.embeds();
    }

    public Set<String> systemHeaders() {
        return includes.systemHeaders();
    }

    /** Whether a name is now an object-like macro whose value may be an expression. */
    public boolean expandsToExpression(String name) {
        Macro macro = macros.get(name);
        if (macro == null || macro.parameters != null || macro.body.isEmpty()) {
            return false;
        }
        List<Token> value = expand(List.of(macro.body.get(0).respelled(Token.Kind.WORD, name)), false);
        int depth = 0;
        for (Token token : value) {
            depth += token.nesting();
            if (depth < 0 || token.is(";") || token.is("{") || token.kind() == Token.Kind.INVALID) {
                return false;
            }
        }
        return depth == 0 && !value.isEmpty();
    }

    private void emit(Token token) {
        String text = token.nesting() < 0 ? output.takePragma() : null;
        if (text != null) {
            Token[] line = LexedFile.builtIn("", text, environment.cxx()).tokens;
            pragmas.execute(Arrays.asList(line).subList(0, line.length - 1));
            postponed.written(token);
            return;
        }

        Token placed = pragmas.packing() == 0 ? token : token.packed(pragmas.packing());
        output.add(placed);
        if (!environment.cxx()) {
            postponed.written(placed);
        }
    }

    /** The tokens of the open files. Directives are carried out on the way, also among a macro's arguments. */
    private final class OpenFiles implements TokenSource {
        private OpenFile file = includes.current();
        private boolean ended;

        @Override
        public @Nullable Token next() {
            return next(false);
        }

        @Override
        public @Nullable Token nextOutsideMacros() {
            return next(true);
        }

        private @Nullable Token next(boolean outsideMacros) {
            if (postponed.isAtBody() && !ended && !includes.near().contains(file.header.path())) {
                Token standIn = postponed.postpone(file);
                if (standIn != null) {
                    return standIn;
                }
            }
            while (!ended) {
                if (file.atPassage) {
                    file.atPassage = false;
                    if (outsideMacros && file.shared) {
                        passages.enter(file, includes.near().contains(file.header.path()));
                    }
                }
                Token token = file.lexed.tokens[file.position];
                if (token.kind() == Token.Kind.END) {
                    passages.leave(outsideMacros);
                    finish(file);
                    ended = !includes.close();
                } else if (file.lexed.startsDirective(file.position)) {
                    if (file.lexed.endsPassage(file.position)) {
                        passages.leave(outsideMacros);
                        file.atPassage = true;
                    }
                    directive(file);
                } else {
                    file.position++;
                    if (token.kind() == Token.Kind.INVALID) {
                        journal.error(token, describeInvalid(token));
                    }
                    return token;
                }
                file = ended ? file : includes.current();
            }
            return null;
        }

        @Override
        public boolean atParenthesis() {
            return !ended && file.lexed.tokens[file.position].is("(");
        }
    }

    private static String describeInvalid(Token token) {
        return switch (token.text()) {
            case "/*" -> "the comment is never closed";
            case "\"", "'", "R\"" -> "the literal is never closed";
            default -> "stray '" + token.text() + "' in the code";
        };
    }

    private void finish(OpenFile file) {
        if (!file.lexed.comments.isEmpty()) {
            comments.computeIfAbsent(file.lexed, unused -> new BitSet()).or(file.comments());
        }
        for (OpenFile.Conditional open : file.conditionals) {
            journal.error(open.start, "#" + open.start.text() + " has no #endif");
        }
    }

    private void directive(OpenFile file) {
        int start = file.position;
        file.position = file.lexed.lineEnd(start);
        Token name = file.lexed.tokens[start + 1];
        if (file.position == start + 1 || name.kind() == Token.Kind.NUMBER) {
            return;
        }
        List<Token> line = Arrays.asList(file.lexed.tokens).subList(start + 2, file.position);
        switch (name.text()) {
            case "define" -> define(name, line);
            case "undef" -> macros.undefine(line.isEmpty() ? "" : line.get(0).text());
            case "include", "include_next", "import" -> includes.include(name, expand(line, false));
            case "if", "ifdef", "ifndef" -> {
                file.conditionals.push(new OpenFile.Conditional(name));
                branch(file, name, line);
            }
            case "elif", "elifdef", "elifndef", "else", "endif" -> branch(file, name, line);
            case "embed" -> includes.embed(name, expand(line, false));
            case "pragma" -> pragmas.execute(line);
            case "error" -> journal.error(name, "#error " + Token.spell(line));
            // Findings stand in the file that was read, so #line changes nothing.
            case "line", "warning", "ident", "sccs", "assert", "unassert" -> {}
            default -> journal.error(name, "unknown directive #" + name.text());
        }
    }

    private void define(Token directive, List<Token> line) {
        Macro macro = Macro.parse(macros.numbering(), line);
        if (macro == null) {
            journal.error(directive, "malformed #define");
        } else if (!(directive.file().system() && macros.isKeptFunction(macro))) {
            macros.define(macro);
        }
    }

    private void branch(OpenFile file, Token directive, List<Token> line) {
        OpenFile.Conditional conditional = file.conditionals.peek();
        if (conditional == null) {
            journal.error(directive, "#" + directive.text() + " has no #if");
        } else if (directive.is("endif")) {
            file.conditionals.pop();
        } else if (!conditional.taken && (directive.is("else") || holds(directive, line))) {
            conditional.taken = true;
        } else {
            file.skipGroup();
        }
    }

    private boolean holds(Token directive, List<Token> line) {
        if (directive.text().endsWith("def")) {
            if (line.isEmpty() || !line.get(0).isWord()) {
                journal.error(directive, "#" + directive.text() + " expects a macro's name");
                return false;
            }
            return macros.isDefined(line.get(0)) != directive.text().endsWith("ndef");
        }
        try {
            return Condition.holds(expand(line, true), environment.cxx(), macros.get("__CHAR_UNSIGNED__") == null);
        } catch (Condition.Malformed e) {
            journal.error(directive, "the condition of #" + directive.text() + " counts as false: " + e.getMessage());
            return false;
        }
    }

    private List<Token> expand(List<Token> line, boolean condition) {
        List<Token> expanded = new ArrayList<>();
        new Expander(environment, new TokenSource.Listed(line), condition).expandAll(expanded::add);
        return expanded;
    }
}
