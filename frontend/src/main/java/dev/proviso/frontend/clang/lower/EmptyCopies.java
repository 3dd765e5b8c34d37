package dev.proviso.frontend.clang.lower;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import dev.proviso.frontend.clang.llvm.Op;
import dev.proviso.frontend.clang.symbol.ClassInfo;
import dev.proviso.frontend.clang.text.Place;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Clang emits nothing for the copy of an object without members, though rules may have given it taint and ghost fields.
 * The copies from one variable to another are read from the source instead.
 */
final class EmptyCopies {
    private final Body body;
    private final Set<Place> done = new HashSet<>();
    private boolean seen;

    /** The objects whose life has begun and that wait for a value, the newest first. */
    private final Deque<Expr> waiting = new ArrayDeque<>();

    EmptyCopies(Body body) {
        this.body = body;
    }

    /** The life of a variable or a temporary begins. */
    void begin(Expr object) {
        if (isBare(object)) {
            seen = true;
            waiting.push(object);
        }
    }

    /** The object takes no result any more, as it was constructed or its life has ended. */
    void constructed(Expr object) {
        waiting.remove(Walk.withoutCasts(object));
    }

    /** Where the result of a call goes that the ABI returns nothing for: the object whose life has just begun, or null. */
    @Nullable
    Expr destination(Type type, Place call) {
        if (call.word(-1).equals("return")
                && body.routine.declaration().returnType().equals(type)) {
            return new Expr.ResultAddress(body.types.pointerTo(type));
        }
        Expr object = waiting.stream()
                .filter(each -> Addresses.target(each).equals(type))
                .findFirst()
                .orElse(null);
        waiting.remove(object);
        return object;
    }

    /** {@code T a = b;}, {@code T a(b);} or <code>T a{b};</code> */
    void initialize(Expr variable, Place name) {
        waiting.clear();
        begin(variable);
        if (name.word(1).equals(";") || name.word(2).equals("}")) {
            constructed(variable);
        } else if (Set.of("=", "(", "{").contains(name.word(1))
                && Set.of(";", ",", ")", "}").contains(name.word(3))) {
            copy(variable, name.word(2), name);
        }
    }

    /** The statements {@code a = b;} that stand before an operation's. */
    void assignBefore(Op op) {
        if (seen && op.place() >= 0 && body.exit == null && !body.unwinding) {
            for (Place assignment : body.current.assignmentsBefore()) {
                Expr target = body.frame.object(assignment.word(), null);
                if (target != null && done.add(assignment)) {
                    copy(target, assignment.word(2), assignment);
                }
            }
        }
    }

    /** {@code return a;} */
    void result(Place statement) {
        if (statement.word().equals("return") && statement.word(2).equals(";")) {
            Type type = body.routine.declaration().returnType();
            copy(new Expr.ResultAddress(body.types.pointerTo(type)), statement.word(1), statement);
        }
    }

    private boolean isBare(Expr object) {
        ClassInfo info = body.types.target(object);
        return info != null && info.isEmpty() && !info.isPassedByAddress();
    }

    private void copy(Expr to, String name, Place place) {
        Expr from = isBare(to) ? body.frame.object(name, Addresses.target(to)) : null;
        if (from != null && !from.equals(to)) {
            constructed(to);
            body.code.emit(new Instruction.Copy(to, from, Addresses.target(to).size(), place.expression("")));
        }
    }
}
