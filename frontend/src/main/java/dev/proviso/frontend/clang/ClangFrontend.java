package dev.proviso.frontend.clang;

import dev.proviso.engine.ir.Function;
import dev.proviso.engine.ir.Global;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Unit;
import dev.proviso.frontend.Lowered;
import dev.proviso.frontend.c.UnitContext;
import dev.proviso.frontend.clang.lower.ModuleLowering;
import dev.proviso.frontend.clang.run.Invocation;
import dev.proviso.frontend.clang.run.Refusal;
import dev.proviso.frontend.clang.symbol.Symbols;
import dev.proviso.frontend.clang.text.Preprocessed;
import dev.proviso.frontend.clang.text.Sources;
import dev.proviso.frontend.source.CompileJob;
import dev.proviso.frontend.source.Problem;
import dev.proviso.frontend.source.SourceParser;
import dev.proviso.frontend.source.Target;
import dev.proviso.frontend.source.compiler.ClangSetup;
import dev.proviso.frontend.source.compiler.Flags;
import dev.proviso.frontend.source.preprocessor.DecodedText;
import dev.proviso.frontend.source.preprocessor.FileMacro;
import dev.proviso.frontend.source.preprocessor.Footprint;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Has Clang read a C++ unit, and lowers what it makes of it. Thread-safe. */
public final class ClangFrontend {
    /** Defined only where the user's code asks for it, since some libraries do not compile with it. */
    private static final String ANALYZER = "__clang_analyzer__";

    private final Set<String> constantNames;

    /** Takes the macros, enumerators and variables that rules may name. */
    public ClangFrontend(Set<String> constantNames) {
        this.constantNames = constantNames;
    }

    /** Tells {@code footprint} what Clang read, whether or not it then refuses the unit. */
    public Lowered lower(CompileJob job, ClangSetup setup, Footprint footprint) throws Refusal {
        Path directory = job.directory().toAbsolutePath().normalize();
        Path source = directory.resolve(job.file()).normalize();
        List<Problem> problems = new ArrayList<>();
        Location start = new Location(source.toString(), 1, 1, 1, 1);
        Flags flags = new Flags(
                job.flags(), directory, error -> problems.add(new Problem(Problem.Kind.UNREADABLE, start, error, "")));
        if (flags.isOn("-funsigned-bitfields", !flags.isOn("-fsigned-bitfields", true))) {
            throw new Refusal("it cannot honour -funsigned-bitfields");
        }
        try (Invocation clang = new Invocation(
                setup,
                source,
                directory,
                flags,
                FileMacro.of(directory, source, job.flags()).base())) {
            footprint.read(source.toString(), DecodedText.read(source));
            if (flags.readsResponseFiles()) {
                footprint.unrepeatable();
            }
            Sources sources = preprocess(clang, setup, footprint);
            if (sources.mentions(ANALYZER)) {
                clang.define(ANALYZER);
                sources = preprocess(clang, setup, footprint);
            }
            Preprocessed text = sources.unit();
            refuseUnfit(sources);
            Questions questions = new Questions(text, constantNames);
            Symbols symbols = new Symbols(source.toString(), clang.compile(questions.lines()), sources);
            clang.zeroDivisions().forEach(sources::noteZeroDivision);
            Unit unit = unit(symbols, questions, flags, problems);
            return new Lowered(
                    unit, List.copyOf(new LinkedHashSet<>(problems)), sources.comments(), setup.name(), notices(setup));
        } catch (IOException e) {
            throw new Refusal(String.valueOf(e.getMessage()));
        } catch (RuntimeException | StackOverflowError failure) {

            throw new Refusal("its output was not understood: "
                    + UnitContext.failure(failure, start, "").message());
        }
    }

    private static Sources preprocess(Invocation clang, ClangSetup setup, Footprint footprint)
            throws IOException, Refusal {
        Preprocessed text = clang.preprocess();
        footprint.delegated(text.files(), setup.folders().folders());
        return new Sources(text);
    }

    private static List<String> notices(ClangSetup setup) {
        return setup.layoutQuirk().isEmpty()
                ? List.of()
                : List.of(setup.name() + " may lay out " + setup.layoutQuirk()
                        + " otherwise than GCC; --frontend builtin follows GCC");
    }

    private void refuseUnfit(Sources sources) throws Refusal {
        Optional<String> renumbered = sources.renumbered();
        if (renumbered.isPresent()) {
            throw new Refusal("it would place findings by the #line directives of " + renumbered.get());
        }
        for (String name : constantNames) {
            String macro = name.endsWith(SourceParser.MACRO_SUFFIX) ? name.substring(0, name.indexOf('(')) : "";
            if (sources.unit().macros().containsKey(macro) && sources.mentions(macro)) {
                throw new Refusal("a rule names the macro '" + macro + "', whose uses Clang does not show");
            }
        }
    }

    private static Unit unit(Symbols symbols, Questions questions, Flags flags, List<Problem> problems) {
        questions.declareVariables(symbols);
        Map<String, BigInteger> constants = questions.constants(symbols);
        ModuleLowering lowering = new ModuleLowering(symbols, problems);
        List<Function> functions = lowering.functions();
        List<Global.Definition> definitions = lowering.definitions();
        symbols.types.finish();
        Preprocessed text = symbols.sources.unit();
        Map<String, String> macros = new HashMap<>(text.macros());
        macros.replaceAll((name, body) -> body.strip());
        return new Unit(
                symbols.file,
                symbols.types.pointerSize,
                functions,
                definitions,
                symbols.declarations(),
                List.copyOf(symbols.variables.used().values()),
                symbols.fieldAttributes(),
                constants,
                Set.of(),
                text.headers(),
                Target.of(macros, flags).platform(),
                lowering.startup(),
                Map.of(),
                symbols.aliasesByRecord());
    }
}
