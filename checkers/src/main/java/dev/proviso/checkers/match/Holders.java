package dev.proviso.checkers.match;

import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Unit;
import dev.proviso.engine.ir.Walk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names the members and variables that code reads, as rules name them. */
public final class Holders {
    private static final int MAX_COPIES = 4;

    private Holders() {}

    public static @Nullable RecordType recordOf(Expr.FieldAddress member) {
        return member.base().type() instanceof Type.Ptr pointer && pointer.target() instanceof RecordType record
                ? record
                : null;
    }

    /** The qualified names of a record, or of one of its members: by its tag, its typedefs, and the class that declares the member. */
    public static List<List<String>> names(RecordType record, Field field, boolean member, Unit unit) {
        return Stream.of(record.name(), field.owner().name())
                .filter(name -> !name.isEmpty())
                .flatMap(name -> Stream.concat(
                        Stream.of(name),
                        unit.aliases().getOrDefault(name, Set.of()).stream().sorted()))
                .distinct()
                .map(name -> Stream.concat(
                                Arrays.stream(withoutArguments(name).split("::", -1)),
                                member ? Stream.of(field.name()) : Stream.empty())
                        .toList())
                .toList();
    }

    private static String withoutArguments(String name) {
        StringBuilder bare = new StringBuilder();
        int depth = 0;
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            depth += c == '<' ? 1 : 0;
            bare.append(depth == 0 ? c : "");
            depth -= c == '>' ? 1 : 0;
        }
        return bare.toString();
    }

    /** The names of what a pointer is read from: a member, a variable, and whatever a local that is set once was copied from. */
    public static List<List<String>> of(Expr pointer, Function function, Unit unit) {
        List<List<String>> names = new ArrayList<>();
        Expr value = pointer;
        for (int i = 0; i < MAX_COPIES && value != null && Walk.withoutCasts(value) instanceof Expr.Load load; i++) {
            Expr address = Walk.withoutCasts(load.address());
            while (address instanceof Expr.ElementAddress element) {
                address = Walk.withoutCasts(element.base());
            }
            value = null;
            RecordType record = address instanceof Expr.FieldAddress member ? recordOf(member) : null;
            if (record != null) {
                names.addAll(0, names(record, ((Expr.FieldAddress) address).field(), true, unit));
            } else if (address instanceof Expr.GlobalAddress global) {
                names.add(0, global.global().name());
            } else if (address instanceof Expr.LocalAddress local) {
                names.add(List.of(local.local().name()));
                value = onlyValue(local.local(), function);
            }
        }
        return names;
    }

    /** The one value other than null that a function stores in a local. */
    static @Nullable Expr onlyValue(Local local, Function function) {
        List<Expr> values = new ArrayList<>();
        for (Block block : function.blocks()) {
            for (Instruction instruction : block.instructions()) {
                if (instruction instanceof Instruction.Store store
                        && store.address() instanceof Expr.LocalAddress target
                        && target.local().index() == local.index()
                        && !(Walk.withoutCasts(store.value()) instanceof Expr.Constant)) {
                    values.add(store.value());
                }
            }
        }
        return values.size() == 1 ? values.get(0) : null;
    }

    /** A declaration with the types of one call through a pointer. */
    public static Declaration standIn(List<String> name, Instruction.Call call) {
        return standIn(name, call.argumentTypes(), call.resultType(), call.location());
    }

    public static Declaration standIn(List<String> name, List<Type> parameters, Type result, Location location) {
        return new Declaration(
                "through " + String.join("::", name),
                name,
                List.of(),
                List.of(),
                Declaration.Kind.FUNCTION,
                result,
                parameters.stream()
                        .map(type -> new Declaration.Parameter("", type))
                        .toList(),
                false,
                false,
                true,
                false,
                false,
                false,
                List.of(),
                location);
    }
}
