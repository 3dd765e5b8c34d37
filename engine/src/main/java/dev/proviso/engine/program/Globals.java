package dev.proviso.engine.program;

import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Callee;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.ir.Global;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Unit;
import dev.proviso.engine.ir.Walk;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the variables that keep their initial value: the constant ones, and those whose address is only read from and that no
 * client of a library can name.
 */
final class Globals {
    private final Set<String> written = new HashSet<>();

    private Globals() {}

    static Map<String, Global.Definition> unchanged(Program program) {
        Globals scan = new Globals();
        Map<String, Global.Definition> definitions = new HashMap<>();
        Set<String> ambiguous = new HashSet<>();
        for (Unit unit : program.units()) {
            unit.functions().forEach(scan::function);
            for (Global.Definition definition : unit.definitions()) {
                definition.parts().forEach(part -> scan.value(part.value()));
                definitions.merge(definition.variable().key(), definition, (first, second) -> {
                    if (!first.variable().location().equals(second.variable().location())
                            && !(first.parts().isEmpty() && second.parts().isEmpty())) {
                        ambiguous.add(first.variable().key());
                    }
                    return first;
                });
            }
        }
        definitions.values().removeIf(definition -> {
            Global variable = definition.variable();
            return variable.isVolatile()
                    || ambiguous.contains(variable.key())
                    || (!variable.constant()
                            && (scan.written.contains(variable.key()) || (variable.external() && !program.hasMain())));
        });
        return definitions;
    }

    private void function(Function function) {
        for (Block block : function.blocks()) {
            for (Instruction instruction : block.instructions()) {
                instruction(instruction);
            }
            Expr operand = Walk.operand(block.terminator());
            if (operand != null) {
                value(operand);
            }
        }
    }

    private void instruction(Instruction instruction) {
        if (instruction instanceof Instruction.Copy copy) {
            readFrom(copy.from());
            value(copy.to());
        } else if (instruction instanceof Instruction.Call call && call.callee() instanceof Callee.Direct direct) {
            List<Expr> operands = Walk.operands(call);
            for (int i = 0; i < operands.size(); i++) {
                if (i < call.arguments().size() && Behaviour.onlyReads(direct.function(), i)) {
                    readFrom(operands.get(i));
                } else {
                    value(operands.get(i));
                }
            }
        } else {
            Walk.operands(instruction).forEach(this::value);
        }
    }

    private void value(Expr expr) {
        if (expr instanceof Expr.GlobalAddress address) {
            written.add(address.global().key());
        } else if (expr instanceof Expr.Load load) {
            readFrom(load.address());
        } else {
            Walk.children(expr, this::value);
        }
    }

    private void readFrom(Expr address) {
        if (address instanceof Expr.FieldAddress field) {
            readFrom(field.base());
        } else if (address instanceof Expr.Cast cast) {
            readFrom(cast.operand());
        } else if (address instanceof Expr.ElementAddress element) {
            readFrom(element.base());
            value(element.index());
        } else if (!(address instanceof Expr.GlobalAddress)) {
            value(address);
        }
    }
}
