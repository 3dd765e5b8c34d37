package dev.proviso.frontend;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Unit;
import dev.proviso.frontend.clang.ClangFrontend;
import dev.proviso.frontend.clang.run.Refusal;
import dev.proviso.frontend.source.CompileJob;
import dev.proviso.frontend.source.Problem;
import dev.proviso.frontend.source.Toolchain;
import dev.proviso.frontend.source.UnitSetting;
import dev.proviso.frontend.source.compiler.ClangSetup;
import dev.proviso.frontend.source.compiler.Clangs;
import dev.proviso.frontend.source.compiler.Flags;
import dev.proviso.frontend.source.preprocessor.Footprint;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Chooses the front end for a unit, and turns to the other where the first fails. */
final class Routing {
    private static final String MODERN = "-std=(c|gnu)\\+\\+2.";

    /** A header with an extension is none of the C++ library's, so another library would not bring it. */
    private static final String MISSING_HEADER = ".*'[^']*\\.[^']*' file not found.*";

    private final Toolchain toolchain;
    private final Choice choice;
    private final boolean allDeclarations;
    private final ClangFrontend clang;

    Routing(Toolchain toolchain, Choice choice, Set<String> constantNames, boolean allDeclarations) {
        this.toolchain = toolchain;
        this.choice = choice;
        this.allDeclarations = allDeclarations;
        this.clang = new ClangFrontend(constantNames);
    }

    List<String> identity(CompileJob job) {
        ClangSetup setup = setup(job, false);
        return setup == null
                ? List.of(choice.name())
                : List.of(choice.name(), setup.program().toString(), setup.name(), String.join(" ", setup.flags()));
    }

    /** Null for C, and where Clang is not wanted or not there. */
    private @Nullable ClangSetup setup(CompileJob job, boolean libcxx) {
        UnitSetting setting = choice == Choice.BUILTIN ? null : UnitSetting.of(job, toolchain);
        if (setting == null || !setting.cxx()) {
            return null;
        }
        Path directory = job.directory().toAbsolutePath().normalize();
        return toolchain
                .clangs()
                .setup(job.compiler(), new Flags(job.flags(), directory, error -> {}), setting.profile(), libcxx);
    }

    Lowered lower(CompileJob job, Footprint footprint, Supplier<Lowered> builtIn) {
        ClangSetup setup = setup(job, false);
        if (setup == null) {
            Lowered own = builtIn.get();
            return choice != Choice.CLANG || own.reader().isEmpty()
                    ? own
                    : own.withNotice(
                            "no Clang " + Clangs.OLDEST + " to " + Clangs.NEWEST + " that takes the flags was found"
                                    + " on PATH outside the analysed code, so the built-in front end reads C++");
        }
        boolean modern = setup.libcxx() || setup.flags().stream().anyMatch(flag -> flag.matches(MODERN));
        Lowered own = choice == Choice.CLANG || (modern && !setup.foreign()) ? null : builtIn.get();
        if (own != null && !needsClang(own)) {
            return own;
        }
        try {
            Lowered read = read(job, setup, footprint);
            if (own != null
                    && own.unit() != null
                    && read.problems().size() >= own.problems().size()) {
                return own;
            }
            return allDeclarations ? withDeclarations(read, own != null ? own : builtIn.get()) : read;
        } catch (Refusal refusal) {
            footprint.unrepeatable();
            own = own != null ? own : builtIn.get();
            return own.problems().stream().anyMatch(problem -> problem.kind() == Problem.Kind.UNREADABLE)
                    ? own
                    : own.withNotice(setup.name() + " did not read " + job.file() + ", so the built-in front end did: "
                            + refusal.getMessage());
        }
    }

    /** Clang cannot do without a file that is missing, which the built-in front end can. */
    private static boolean needsClang(Lowered own) {
        return !own.problems().isEmpty()
                && own.problems().stream()
                        .map(Problem::kind)
                        .noneMatch(kind -> kind == Problem.Kind.MISSING_HEADER || kind == Problem.Kind.UNREADABLE);
    }

    /** New code often needs more than the default library of an older system has. */
    private Lowered read(CompileJob job, ClangSetup setup, Footprint footprint) throws Refusal {
        try {
            return clang.lower(job, setup, footprint);
        } catch (Refusal refusal) {
            String error = String.valueOf(refusal.getMessage());
            boolean ofLibrary = !error.matches(MISSING_HEADER)
                    && (error.contains("std") || error.contains("c++") || error.contains("file not found"));
            ClangSetup other = setup.libcxx() || !ofLibrary ? null : setup(job, true);
            if (other == null) {
                throw refusal;
            }
            try {
                return clang.lower(job, other, footprint)
                        .withNotice(job.file() + " was read with libc++, as " + setup.name()
                                + " refused it with the default library: " + error);
            } catch (Refusal again) {
                throw refusal;
            }
        }
    }

    /** Clang describes only the functions that a unit uses, so the list of all others is the built-in front end's. */
    private static Lowered withDeclarations(Lowered read, Lowered own) {
        Unit unit = read.unit();
        Unit listed = own.unit();
        if (unit == null || listed == null) {
            return read;
        }
        Set<String> known = unit.declarations().stream().map(Declaration::key).collect(Collectors.toSet());
        List<Declaration> declarations = new ArrayList<>(unit.declarations());
        listed.declarations().stream()
                .filter(other -> !known.contains(other.key()))
                .forEach(declarations::add);
        return new Lowered(
                new Unit(
                        unit.file(),
                        unit.pointerSize(),
                        unit.functions(),
                        unit.definitions(),
                        declarations,
                        unit.variables(),
                        unit.fieldAttributes(),
                        unit.constants(),
                        listed.macros(),
                        unit.headers(),
                        unit.platform(),
                        unit.startup(),
                        listed.macroDefinitions(),
                        unit.aliases()),
                read.problems(),
                read.comments(),
                read.reader(),
                read.notices());
    }
}
