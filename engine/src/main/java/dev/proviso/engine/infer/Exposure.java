package dev.proviso.engine.infer;

import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.Global;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Unit;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.summary.Place;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the places that can change without being named: those whose address is kept, and the members of records that the
 * code also sees as bytes or as another type. An address that only goes into a call is judged there, by the callee.
 */
final class Exposure {
    private final Set<Place> exposed = new HashSet<>();
    private final Set<RecordType> renamed = new HashSet<>();
    private final Set<RecordType> zeroed = new HashSet<>();
    private final Set<Place> mayBeZero = new HashSet<>();
    private final Set<RecordType> allocated = new HashSet<>();
    private final Set<List<RecordType>> casts = new HashSet<>();
    private final Set<String> addressed = new HashSet<>();

    Exposure(Program program) {
        for (Unit unit : program.units()) {
            for (Global.Definition definition : unit.definitions()) {
                if (Place.element(definition.variable().type()) instanceof RecordType record) {
                    zero(record);
                }
                definition.parts().forEach(part -> value(part.value()));
            }
        }
        for (Routine routine : program.routines()) {
            for (Block block : routine.function().blocks()) {
                block.instructions().forEach(this::instruction);
                Optional.ofNullable(Walk.operand(block.terminator())).ifPresent(this::value);
            }
        }
    }

    boolean isExposed(Place place) {
        return exposed.contains(place);
    }

    void expose(Place place) {
        exposed.add(place);
    }

    /** Whether the member may hold a zero that no store names, from a static object or from cleared memory. */
    boolean mayBeZero(Place place) {
        return mayBeZero.contains(place);
    }

    /** Whether the program makes objects of this type from untyped memory. */
    boolean isAllocated(RecordType record) {
        return allocated.contains(record);
    }

    /** Whether the function may be called other than by name. */
    boolean isAddressed(Declaration function) {
        return addressed.contains(function.key());
    }

    private void instruction(Instruction instruction) {
        if (instruction instanceof Instruction.Store store) {
            address(store.address());
            value(store.value());
        } else if (instruction instanceof Instruction.Call call) {
            Walk.operands(call).forEach(this::argument);
        } else if (instruction instanceof Instruction.SetClass setClass) {
            setClass.table()
                    .slots()
                    .values()
                    .forEach(slot -> addressed.add(slot.method().key()));
        } else if (instruction instanceof Instruction.Copy || instruction instanceof Instruction.Clear) {
            Walk.operands(instruction).forEach(this::argument);
            if (instruction instanceof Instruction.Clear clear) {
                Optional.ofNullable(Layouts.target(clear.address())).ifPresent(this::zero);
            }
        } else {
            Walk.operands(instruction).forEach(this::value);
        }
    }

    private void argument(Expr expr) {
        if (expr instanceof Expr.Cast cast && cast.type() instanceof Type.Ptr && Layouts.target(cast.type()) == null) {
            argument(cast.operand());
        } else {
            address(expr);
        }
    }

    /** An expression whose value is only read or written through. */
    private void address(Expr expr) {
        if (expr instanceof Expr.FieldAddress member) {
            Field field = member.field();
            if (field.owner().overlaid() || field.owner().equals(Field.Owner.NONE)) {
                exposed.add(Place.of(field));
                Optional.ofNullable(Layouts.target(member.type())).ifPresent(this::rename);
            }
            address(member.base());
        } else if (expr instanceof Expr.ElementAddress element) {
            address(element.base());
            value(element.index());
        } else if (expr instanceof Expr.Cast cast && Place.isDecay(cast)) {
            address(cast.operand());
        } else if (!(expr instanceof Expr.GlobalAddress)) {
            value(expr);
        }
    }

    private void value(Expr expr) {
        Place place = Place.at(expr);
        if (place != null) {
            exposed.add(place);
            address(expr);
        } else if (expr instanceof Expr.Load load) {
            address(load.address());
        } else if (expr instanceof Expr.FunctionAddress function) {
            addressed.add(function.function().key());
        } else {
            if (expr instanceof Expr.Cast cast && !(cast.operand() instanceof Expr.Constant)) {
                cast(cast.operand().type(), cast.type());
            }
            Walk.children(expr, this::value);
        }
    }

    private void cast(Type from, Type to) {
        RecordType source = Layouts.target(from);
        RecordType target = Layouts.target(to);
        if (source != null && target != null) {
            if (casts.add(List.of(source, target))
                    && !Layouts.embeds(source, target)
                    && !Layouts.embeds(target, source)) {
                rename(source);
                rename(target);
            }
        } else if (target != null && from instanceof Type.Ptr pointer && pointer.target() instanceof Type.None) {
            allocated.add(target);
            zero(target);
        } else if (target != null) {
            rename(target);
        } else if (source != null
                && to instanceof Type.Ptr pointer
                && !(pointer.target() instanceof Type.None)
                && !pointer.constTarget()) {
            rename(source);
        }
    }

    private void rename(RecordType record) {
        if (renamed.add(record)) {
            Layouts.members(record, field -> exposed.add(Place.of(field)));
        }
    }

    private void zero(RecordType record) {
        if (zeroed.add(record)) {
            Layouts.members(record, field -> mayBeZero.add(Place.of(field)));
        }
    }
}
