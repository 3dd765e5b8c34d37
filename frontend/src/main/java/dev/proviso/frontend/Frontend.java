package dev.proviso.frontend;

import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Unit;
import dev.proviso.frontend.c.CUnit;
import dev.proviso.frontend.c.UnitContext;
import dev.proviso.frontend.c.UnitLowering;
import dev.proviso.frontend.cxx.CxxUnit;
import dev.proviso.frontend.source.Comment;
import dev.proviso.frontend.source.CompileJob;
import dev.proviso.frontend.source.ParsedSource;
import dev.proviso.frontend.source.Problem;
import dev.proviso.frontend.source.SourceParser;
import dev.proviso.frontend.source.Toolchain;
import dev.proviso.frontend.source.preprocessor.Footprint;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;

/** Parses and lowers source files. It is thread-safe; deeply nested code needs a thread with a large stack. */
public final class Frontend {
    private final SourceParser parser;
    private final SortedSet<String> constantNames;
    private final boolean allDeclarations;
    private final Routing routing;

    /**
     * @param constantNames the macros, enumerators and variables that rules may name
     * @param allDeclarations also list the functions that a unit declares and never uses, and its macros
     */
    public Frontend(Toolchain toolchain, Set<String> constantNames, boolean allDeclarations) {
        this(toolchain, constantNames, allDeclarations, Choice.AUTO);
    }

    public Frontend(Toolchain toolchain, Set<String> constantNames, boolean allDeclarations, Choice choice) {
        this.parser = new SourceParser(toolchain);
        this.constantNames = new TreeSet<>(constantNames);
        this.allDeclarations = allDeclarations;
        this.routing = new Routing(toolchain, choice, this.constantNames, allDeclarations);
    }

    /** Never throws: whatever goes wrong is among the problems. */
    public Lowered lower(CompileJob job) {
        return lower(job, Footprint.IGNORED);
    }

    /** Whatever decides a unit besides its flags, its compiler and the files that it reads. */
    public List<String> identity(CompileJob job) {
        return routing.identity(job);
    }

    /** Tells {@code footprint} of every file that is looked for or read. */
    public Lowered lower(CompileJob job, Footprint footprint) {
        return routing.lower(job, footprint, () -> builtIn(job, footprint));
    }

    private Lowered builtIn(CompileJob job, Footprint footprint) {
        String file =
                job.directory().resolve(job.file()).toAbsolutePath().normalize().toString();
        List<Problem> problems = new ArrayList<>();
        List<Comment> comments = List.of();
        Unit unit = null;
        String reader = "";
        try {
            ParsedSource source = parser.parse(job, constantNames, allDeclarations, footprint);
            problems.addAll(source.problems());
            comments = source.comments();
            reader = source.cxx() ? Lowered.BUILT_IN : "";
            IASTTranslationUnit ast = source.ast();
            if (ast != null) {
                UnitContext context = new UnitContext(file, source, ast, problems);
                UnitLowering lowering = source.cxx() ? new CxxUnit(context) : new CUnit(context);
                unit = lowering.lower(constantNames, allDeclarations);
            }
        } catch (RuntimeException | StackOverflowError | AssertionError failure) {
            problems.add(UnitContext.failure(failure, new Location(file, 1, 1, 1, 1), ""));
        }
        return new Lowered(unit, List.copyOf(new LinkedHashSet<>(problems)), comments, reader, List.of());
    }
}
