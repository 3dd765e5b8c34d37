package dev.proviso.frontend.clang.lower;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.Global;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.clang.llvm.DataLayout;
import dev.proviso.frontend.clang.llvm.LlvmType;
import dev.proviso.frontend.clang.llvm.Op;
import dev.proviso.frontend.clang.llvm.Operand;
import dev.proviso.frontend.clang.llvm.Variable;
import dev.proviso.frontend.clang.symbol.ClassInfo;
import dev.proviso.frontend.clang.symbol.Routine;
import dev.proviso.frontend.clang.symbol.Symbols;
import dev.proviso.frontend.code.Fold;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The addresses and the initial contents of what lies in static storage. */
final class Statics {
    private static final int MOST_PARTS = 16_384;

    /** A scalar or a string within a constant. */
    record Leaf(long offset, Operand value) {}

    private final Library library;
    private final Symbols symbols;
    private final DataLayout layout;
    private final Fold fold = new Fold();

    Statics(Library library, Symbols symbols) {
        this.library = library;
        this.symbols = symbols;
        this.layout = symbols.module.layout();
    }

    Expr address(String symbol, Location location) {
        Routine routine = symbols.routines.of(symbol);
        Variable variable = symbols.module.variable(symbol);
        if (routine != null) {
            Declaration function = symbols.routines.through(routine, null);
            return new Expr.FunctionAddress(function, symbols.types.pointerTo(Type.CODE));
        } else if (variable == null) {
            return new Expr.Opaque(List.of(), symbols.types.pointerTo(Type.VOID));
        }
        Operand content = variable.initializer();
        if (content != null && variable.unnamed() && symbol.matches("\\.str.*|__(func|FUNCTION|PRETTY_FUNCTION)__.*")) {
            return text(content, location);
        }
        Global global = symbols.variables.of(variable);
        return new Expr.GlobalAddress(global, symbols.types.pointerTo(global.type()));
    }

    /** Takes an array of characters, with or without its terminator. */
    Expr.Text text(Operand array, Location location) {
        LlvmType.Array type = (LlvmType.Array) array.type();
        List<Integer> units = new ArrayList<>();
        if (array instanceof Operand.Bytes bytes) {
            bytes.bytes().chars().forEach(units::add);
        } else if (array instanceof Operand.Aggregate wide) {
            wide.elements()
                    .forEach(unit ->
                            units.add(Objects.requireNonNull(unit.constant()).intValue()));
        } else {
            units.addAll(Collections.nCopies((int) type.count(), 0));
        }
        if (!units.isEmpty() && units.get(units.size() - 1) == 0) {
            units.remove(units.size() - 1);
        }
        int bits = 8 * (int) layout.size(type.element());
        units.replaceAll(unit -> bits == Short.SIZE ? unit & 0xFFFF : unit);
        boolean signed = bits == Integer.SIZE
                || (bits == 8 && !symbols.sources.unit().macros().containsKey("__CHAR_UNSIGNED__"));
        return new Expr.Text(
                List.copyOf(units),
                new Type.Ptr(new Type.Int(bits, signed), true, false, layout.pointerSize()),
                location);
    }

    /** Leaves out padding, and aggregates that are all zero. It stops at some thousands. */
    List<Leaf> leaves(Operand constant) {
        List<Leaf> leaves = new ArrayList<>();
        collect(constant, 0, leaves);
        return leaves;
    }

    private void collect(Operand constant, long offset, List<Leaf> leaves) {
        if (constant instanceof Operand.Aggregate aggregate) {
            for (int i = 0; i < aggregate.elements().size() && leaves.size() <= MOST_PARTS; i++) {
                collect(aggregate.elements().get(i), offset + layout.offset(constant.type(), i), leaves);
            }
        } else if (constant instanceof Operand.Bytes || Type.isScalar(symbols.types.of(constant.type()))) {
            leaves.add(new Leaf(offset, constant));
        }
    }

    /** Of the variables that were used, and in turn of those that their initializers name. */
    List<Global.Definition> definitions() {
        List<Global.Definition> definitions = new ArrayList<>();
        Set<String> done = new HashSet<>();
        while (done.size() < symbols.variables.used().size()) {
            for (String symbol : List.copyOf(symbols.variables.used().keySet())) {
                Variable variable = Objects.requireNonNull(symbols.module.variable(symbol));
                Operand content = variable.initializer();
                if (done.add(symbol) && content != null && !variable.alias() && !symbol.matches("_ZT[IST].*")) {
                    definitions.add(definition(variable, content));
                }
            }
        }
        return definitions;
    }

    private Global.Definition definition(Variable variable, Operand content) {
        Global global = symbols.variables.of(variable);
        List<Leaf> leaves = leaves(content);
        boolean table = variable.name().startsWith("_ZTV");
        boolean runs = !variable.constant() && (global.constant() || library.isInitializedByCode(variable.name()));
        List<Global.Part> parts = new ArrayList<>();
        boolean complete = !runs && !table && leaves.size() <= MOST_PARTS;
        for (Leaf leaf : runs ? List.<Leaf>of() : leaves) {
            Operand value = leaf.value();
            if (value instanceof Operand.Bytes bytes) {
                Expr.Text text = text(bytes, global.location());
                parts.add(new Global.Part(
                        leaf.offset(),
                        new Type.Array(text.type().target(), bytes.bytes().length()),
                        text));
            } else if (!table || !(value instanceof Operand.Symbol)) {
                Type type = table
                        ? new Type.Int(8 * layout.pointerSize(), true)
                        : scalarAt(global.type(), leaf.offset(), symbols.types.of(value.type()));
                parts.add(new Global.Part(
                        leaf.offset(), type, fold.cast(constant(value, global.location()), type, global.location())));
            }
        }
        return new Global.Definition(global, parts, complete);
    }

    /** The source's type of the scalar at an offset, if it has the size and the kind of {@code plain}. */
    private Type scalarAt(Type outer, long offset, Type plain) {
        ClassInfo info = symbols.types.classOf(outer);
        if (outer instanceof Type.Array array && array.element().size() > 0) {
            return scalarAt(array.element(), offset % array.element().size(), plain);
        }
        for (Field field : info == null ? List.<Field>of() : info.fields()) {
            if (field.bitWidth() == 0
                    && offset >= field.offset()
                    && offset < field.offset() + field.type().size()) {
                return scalarAt(field.type(), offset - field.offset(), plain);
            }
        }
        return outer.size() == plain.size() && outer.getClass().equals(plain.getClass()) ? outer : plain;
    }

    private Expr constant(Operand value, Location location) {
        Type type = symbols.types.of(value.type());
        Op op = value instanceof Operand.Computed computed ? computed.op() : null;
        if (value instanceof Operand.Literal number) {
            return Fold.constant(number.value(), type, location);
        } else if (value instanceof Operand.Symbol symbol && !symbol.name().startsWith("_ZT")) {
            return address(symbol.name(), location);
        } else if (op != null && (op.is("inttoptr") || op.is("ptrtoint"))) {
            return fold.cast(constant(op.operand(0), location), type, location);
        } else if (op == null || !op.is("getelementptr")) {
            return new Expr.Opaque(List.of(), type);
        }
        LlvmType element = op.element();
        long offset = index(op, 1) * layout.size(element);
        for (int i = 2; i < op.operands().size(); i++) {
            offset += layout.offset(element, (int) index(op, i));
            element = layout.element(element, (int) index(op, i));
        }
        Expr base = constant(op.operand(0), location);
        return offset == 0
                ? base
                : new Expr.ElementAddress(
                        base, Fold.constant(offset, new Type.Int(Long.SIZE, true), location), 1, (Type.Ptr) type);
    }

    private static long index(Op op, int position) {
        return Objects.requireNonNullElse(op.operand(position).constant(), BigInteger.ZERO)
                .longValue();
    }
}
