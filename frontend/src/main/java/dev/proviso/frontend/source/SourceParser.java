package dev.proviso.frontend.source;

import dev.proviso.engine.ir.Location;
import dev.proviso.frontend.source.compiler.Flags;
import dev.proviso.frontend.source.compiler.Profile;
import dev.proviso.frontend.source.preprocessor.DecodedText;
import dev.proviso.frontend.source.preprocessor.Fault;
import dev.proviso.frontend.source.preprocessor.FileMacro;
import dev.proviso.frontend.source.preprocessor.Footprint;
import dev.proviso.frontend.source.preprocessor.HeaderCache;
import dev.proviso.frontend.source.preprocessor.LexedFile;
import dev.proviso.frontend.source.preprocessor.LimitException;
import dev.proviso.frontend.source.preprocessor.Passage;
import dev.proviso.frontend.source.preprocessor.Preprocessor;
import dev.proviso.frontend.source.preprocessor.SourceFile;
import dev.proviso.frontend.source.preprocessor.Token;
import dev.proviso.frontend.source.syntax.Brackets;
import dev.proviso.frontend.source.syntax.CdtParser;
import dev.proviso.frontend.source.syntax.Cxx20Respelling;
import dev.proviso.frontend.source.syntax.Pruner;
import dev.proviso.frontend.source.syntax.Respelling;
import dev.proviso.frontend.source.syntax.SharedOutlines;
import dev.proviso.frontend.source.syntax.SuppressAttributes;
import dev.proviso.frontend.source.syntax.TokenStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;

/** Preprocesses and parses units. Thread-safe; share one, since it reads each header only once. */
public final class SourceParser {
    /** Starts the name of the variable whose initializer is the value of a macro that was asked for. */
    public static final String CONSTANT_PREFIX = "__proviso_constant_";

    /** Follows a name, among those that are asked for, to make each use of that macro a call in the IR. */
    public static final String MACRO_SUFFIX = "()";

    private static final String PRELUDE = HeaderCache.EMBEDDED + "/prelude.h";

    private final Toolchain toolchain;
    private final HeaderCache headers = new HeaderCache();
    private final SharedOutlines outlines = new SharedOutlines();
    private final Map<Profile, Preamble> preambles = new ConcurrentHashMap<>();

    /** What comes before every unit of one compiler and language. */
    private record Preamble(LexedFile predefined, LexedFile prelude, Map<String, String> macros) {}

    public SourceParser(Toolchain toolchain) {
        this.toolchain = toolchain;
    }

    public ParsedSource parse(CompileJob job) {
        return parse(job, Set.of(), false);
    }

    /**
     * Parses a unit. Whatever is wrong with the input becomes a {@link Problem}.
     *
     * @param constantNames names whose declarations are kept; for each that is a macro with an expression as its value,
     *     the tree ends with {@code int __proviso_constant_NAME = (NAME);}; see also {@link #MACRO_SUFFIX}
     * @param allDeclarations whether to keep the declarations of system headers that the unit does not use
     */
    public ParsedSource parse(CompileJob job, Set<String> constantNames, boolean allDeclarations) {
        return parse(job, constantNames, allDeclarations, Footprint.IGNORED);
    }

    /** Tells {@code footprint} of every file that is looked for or read. */
    public ParsedSource parse(CompileJob job, Set<String> constantNames, boolean allDeclarations, Footprint footprint) {
        Path directory = job.directory().toAbsolutePath().normalize();
        Path file = directory.resolve(job.file()).normalize();
        Location start = new Location(file.toString(), 1, 1, 1, 1);
        List<Problem> problems = new ArrayList<>();
        Flags flags = new Flags(
                job.flags(), directory, error -> problems.add(new Problem(Problem.Kind.UNREADABLE, start, error, "")));
        if (flags.readsResponseFiles()) {
            footprint.unrepeatable();
        }
        boolean cxx = flags.isCxx(file, job.compiler());
        Profile profile = toolchain.profile(job, flags, cxx);
        Preamble preamble = preambles.computeIfAbsent(profile, unused -> preamble(profile, cxx));
        HeaderCache own = headers.forUnit(footprint, FileMacro.of(directory, file, job.flags()));
        Preprocessor preprocessor = new Preprocessor(own, profile.searchPath(flags), cxx, macrosAmong(constantNames));
        Set<String> near = preprocessor.nearFiles();
        Predicate<SourceFile> distant = each -> each.system() || (!cxx && !near.contains(each.path()));
        List<Fault> faults = new ArrayList<>();
        TokenStream stream = new TokenStream(List.of(), file.toString());
        IASTTranslationUnit ast = null;
        SuppressAttributes suppressions = new SuppressAttributes();
        try {
            DecodedText text = DecodedText.read(file);
            footprint.read(file.toString(), text);
            LexedFile main = LexedFile.of(file.toString(), text, false, cxx);
            preprocessor.read(preamble.predefined, HeaderCache.EMBEDDED);
            preprocessor.read(preamble.prelude, HeaderCache.EMBEDDED);
            DecodedText commandLine = new DecodedText(flags.definitions() + flags.forcedIncludes(), false);
            preprocessor.read(LexedFile.of("<command line>", commandLine, false, cxx), directory.toString());
            preprocessor.read(main, String.valueOf(file.getParent()));
            faults.addAll(preprocessor.faults());
            preprocessor.read(constants(constantNames, preprocessor, cxx), HeaderCache.EMBEDDED);
            int beforeBodies = preprocessor.faults().size();
            List<Token> tokens = preprocessor.tokens();
            List<Passage.Span> spans = preprocessor.spans();
            if (preprocessor.deepestBracket() > Brackets.MAX_DEPTH) {
                tokens = Brackets.limitDepth(tokens, faults);
                spans = List.of();
            }
            if (preamble.macros.containsKey("__cpp_concepts")) {
                tokens = Cxx20Respelling.apply(tokens);
                spans = List.of();
            }
            tokens = Pruner.prune(
                    tokens,
                    outlines.in(spans),
                    cxx,
                    allDeclarations ? null : roots(constantNames),
                    distant,
                    standIn -> Brackets.limitDepth(preprocessor.body(standIn), faults));
            preprocessor.faults().stream().skip(beforeBodies).forEach(faults::add);
            stream = new TokenStream(Respelling.apply(suppressions.strip(tokens), cxx), file.toString());
            ast = CdtParser.parse(stream, cxx, preamble.macros, faults);
        } catch (IOException e) {
            faults.add(new Fault(Fault.Cause.UNREADABLE, start, "cannot read the file: " + e.getMessage()));
        } catch (LimitException e) {
            faults.add(e.fault());
        } catch (StackOverflowError e) {
            faults.add(new Fault(Fault.Cause.LIMIT, start, "the code nests too deeply for the parser"));
        } catch (RuntimeException | AssertionError | LinkageError e) {
            problems.add(new Problem(Problem.Kind.INTERNAL, start, "the parser failed: " + e, ""));
        }
        Set<Fault> all = new LinkedHashSet<>(ast == null ? preprocessor.faults() : List.of());
        all.addAll(faults);
        for (Fault fault : all) {
            problems.add(new Problem(kind(fault.cause()), fault.location(), fault.message(), ""));
        }
        if (preprocessor.embedsFiles()) {
            footprint.unrepeatable();
        }
        Locations locations = new Locations(stream, distant);
        List<Comment> comments = comments(preprocessor, distant);
        for (IASTNode target : ast == null ? List.<IASTNode>of() : suppressions.targets(ast, stream)) {
            comments.add(new Comment(locations.of(target), Comment.SUPPRESS));
        }
        return new ParsedSource(
                ast,
                cxx,
                Target.of(preamble.macros, flags),
                problems,
                preprocessor.systemHeaders()::contains,
                comments,
                locations,
                allDeclarations ? preprocessor.macroDefinitions() : Map.of(),
                new TreeSet<>(preprocessor.headerNames()));
    }

    private static Set<String> macrosAmong(Set<String> names) {
        return names.stream()
                .filter(name -> name.endsWith(MACRO_SUFFIX))
                .map(name -> name.substring(0, name.length() - MACRO_SUFFIX.length()))
                .collect(Collectors.toSet());
    }

    private static Preamble preamble(Profile profile, boolean cxx) {
        try {
            return new Preamble(
                    LexedFile.builtIn("<built-in>", profile.predefined(), cxx),
                    LexedFile.of(PRELUDE, HeaderCache.read(PRELUDE), true, cxx),
                    profile.macros());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static LexedFile constants(Set<String> names, Preprocessor preprocessor, boolean cxx) {
        StringBuilder text = new StringBuilder();
        for (String name : new TreeSet<>(names)) {
            if (preprocessor.expandsToExpression(name)) {
                text.append("int " + CONSTANT_PREFIX + name + " = (" + name + ");\n");
            }
        }
        return LexedFile.builtIn("<constants>", text.toString(), cxx);
    }

    private static Set<String> roots(Set<String> constantNames) {
        Set<String> roots = new HashSet<>();
        for (String name : constantNames) {
            roots.add(name.substring(name.lastIndexOf(':') + 1));
            roots.add(CONSTANT_PREFIX + name);
        }
        return roots;
    }

    private static List<Comment> comments(Preprocessor preprocessor, Predicate<SourceFile> distant) {
        List<Comment> comments = new ArrayList<>();
        for (Token comment : preprocessor.comments(distant)) {
            comments.add(new Comment(comment.location(), comment.text()));
        }

        return comments;
    }

    private static Problem.Kind kind(Fault.Cause cause) {
        return switch (cause) {
            case UNREADABLE -> Problem.Kind.UNREADABLE;
            case MISSING_HEADER -> Problem.Kind.MISSING_HEADER;
            case DIRECTIVE -> Problem.Kind.PREPROCESSOR;
            case LIMIT -> Problem.Kind.LIMIT;
        };
    }
}
