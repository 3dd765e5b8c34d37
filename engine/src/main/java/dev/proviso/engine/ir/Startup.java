package dev.proviso.engine.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Makes {@code main} begin with the functions that the program runs before it. */
public final class Startup {
    private Startup() {}

    /**
     * The units, with calls of their {@link Unit#startup} functions at the start of each {@code main}: first those of the
     * units that have no {@code main}, whose order the language leaves open, and then its own unit's.
     */
    public static List<Unit> join(List<Unit> units) {
        List<Declaration> shared = units.stream()
                .filter(unit -> unit.functions().stream().noneMatch(Startup::isMain))
                .flatMap(Startup::declarations)
                .toList();
        return units.stream().map(unit -> joined(unit, shared)).toList();
    }

    private static boolean isMain(Function function) {
        return function.declaration().key().equals("main");
    }

    private static Stream<Declaration> declarations(Unit unit) {
        return unit.startup().stream()
                .flatMap(key -> unit.functions().stream()
                        .map(Function::declaration)
                        .filter(declaration -> declaration.key().equals(key))
                        .limit(1));
    }

    private static Unit joined(Unit unit, List<Declaration> shared) {
        if ((shared.isEmpty() && unit.startup().isEmpty())
                || unit.functions().stream().noneMatch(Startup::isMain)) {
            return unit;
        }
        List<Declaration> all =
                Stream.concat(shared.stream(), declarations(unit)).toList();
        return new Unit(
                unit.file(),
                unit.pointerSize(),
                unit.functions().stream()
                        .map(function -> isMain(function) ? after(all, function) : function)
                        .toList(),
                unit.definitions(),
                unit.declarations(),
                unit.variables(),
                unit.fieldAttributes(),
                unit.constants(),
                unit.macros(),
                unit.headers(),
                unit.platform(),
                unit.startup(),
                unit.macroDefinitions(),
                unit.aliases());
    }

    private static Function after(List<Declaration> earlier, Function main) {
        List<Instruction> instructions = new ArrayList<>();
        for (Declaration function : earlier) {
            instructions.add(new Instruction.Call(
                    new Callee.Direct(function),
                    List.of(),
                    List.of(),
                    Type.VOID,
                    null,
                    null,
                    true,
                    Block.NONE,
                    false,
                    main.location()));
        }
        List<Block> blocks = new ArrayList<>(main.blocks());
        instructions.addAll(blocks.get(0).instructions());
        blocks.set(0, new Block(List.copyOf(instructions), blocks.get(0).terminator()));
        return new Function(main.declaration(), main.locals(), List.copyOf(blocks), main.location());
    }
}
