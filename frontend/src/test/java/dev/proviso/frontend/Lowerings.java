package dev.proviso.frontend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import dev.proviso.engine.ir.Callee;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Unit;
import dev.proviso.frontend.source.CompileJob;
import dev.proviso.frontend.source.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Lowers source text for a test, and holds every function against the IR's contracts. */
final class Lowerings {
    private static final Toolchain TOOLCHAIN = new Toolchain(null, List.of());

    private final Path folder;

    Lowerings(Path folder) {
        this.folder = folder;
    }

    Lowered lower(String name, String source, String... wanted) throws IOException {
        return lower(name, source, List.of(), wanted);
    }

    Lowered lower(String name, String source, List<String> flags, String... wanted) throws IOException {
        Files.writeString(folder.resolve(name), source);
        Lowered lowered = new Frontend(TOOLCHAIN, Set.of(wanted), false, Choice.BUILTIN)
                .lower(new CompileJob(Path.of(name), folder, flags, null));
        assertNotNull(lowered.unit(), lowered.problems().toString());
        lowered.unit().functions().forEach(function -> assertEquals(List.of(), IrVerifier.faults(function)));
        return lowered;
    }

    /** A unit that must have no problems. */
    Unit unit(String name, String source, String... wanted) throws IOException {
        Lowered lowered = lower(name, source, wanted);
        assertEquals(List.of(), lowered.problems());
        return lowered.unit();
    }

    static Function function(Unit unit, String name) {
        return unit.functions().stream()
                .filter(it -> it.declaration().displayName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static String text(Unit unit, String name) {
        return IrPrinter.print(function(unit, name));
    }

    static List<Instruction.Call> calls(Unit unit, String name) {
        return function(unit, name).blocks().stream()
                .flatMap(block -> block.instructions().stream())
                .filter(Instruction.Call.class::isInstance)
                .map(Instruction.Call.class::cast)
                .toList();
    }

    static Declaration callee(Instruction.Call call) {
        return call.callee() instanceof Callee.Virtual virtual
                ? virtual.method()
                : ((Callee.Direct) call.callee()).function();
    }
}
