package dev.proviso.frontend.clang.lower;

import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Spelling;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.clang.llvm.Op;
import dev.proviso.frontend.clang.llvm.Operand;
import dev.proviso.frontend.clang.text.Place;
import dev.proviso.frontend.code.Fold;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lowers a function's blocks and the ways between them. */
final class Flow {
    private final Body body;
    private final List<Piece> pieces;
    private final Steps steps;
    private final int[] blocks;
    private final Consumer<Terminator.Return> returns;

    /** {@code returns} ends the current block where the function does. */
    Flow(Body body, List<Piece> pieces, Consumer<Terminator.Return> returns) {
        this.body = body;
        this.pieces = pieces;
        this.returns = returns;
        steps = new Steps(body);
        blocks = pieces.stream().mapToInt(piece -> body.code.newBlock()).toArray();
    }

    void lower() {
        Map<String, Integer> order = new HashMap<>();
        body.listing.blocks.forEach(block -> order.put(block.label(), order.size()));
        List<Integer> sorted = IntStream.range(0, pieces.size())
                .boxed()
                .sorted(Comparator.comparing(
                        at -> order.getOrDefault(pieces.get(at).label(), 0)))
                .toList();
        body.stores.installTables();
        Set<Integer> joined = new HashSet<>();
        int[] entries = new int[pieces.size()];
        pieces.forEach(piece ->
                piece.ops().get(piece.ops().size() - 1).labels().forEach(label -> entries[Integer.parseInt(label)]++));
        for (int first : sorted) {
            if (!joined.contains(first)) {
                if (first > 0) {
                    body.code.start(blocks[first], body.here());
                }
                for (int at = first; at >= 0 && joined.add(at); ) {
                    at = lower(pieces.get(at), entries, joined);
                }
            }
        }
    }

    /** Gives the piece that goes on in the same block, or -1. */
    private int lower(Piece piece, int[] entries, Set<Integer> done) {
        body.unwinding = piece.label().matches("(lpad|ehcleanup).*");
        int last = piece.ops().size() - 1;
        Op way = piece.ops().get(last);
        int returned = way.is("ret") ? lastResult(piece) : -1;
        for (int at = 0; at <= last; at++) {
            Op op = piece.ops().get(at);
            body.exit = body.fixed == null ? piece.exits().get(at) : null;
            body.current = body.place(op);
            body.emptyCopies.assignBefore(op);
            if (at == returned) {
                body.exit = null;
                leave(
                        way.withOperands(List.of(op.operand(0))),
                        body.fixed != null ? body.fixed : piece.exits().get(last));
                return -1;
            } else if (op.callee().equals("__cxa_throw") || op.callee().equals("__cxa_rethrow")) {
                raise(op);
                return -1;
            } else if (at < last || op.is("call")) {
                call(op);
            }
        }
        if (!way.is("call") && !(way.is("br") && way.operands().isEmpty())) {
            end(way);
            return -1;
        }
        int next = Integer.parseInt(way.labels().get(0));
        if (entries[next] == 1 && !done.contains(next) && way.is("call")) {
            return next;
        }
        body.code.jump(blocks[next], body.at(way, ""));
        return -1;
    }

    /** The position of the store of the result, if nothing runs between it and the return; otherwise -1. */
    private int lastResult(Piece piece) {
        for (int at = piece.ops().size() - 2; at >= 0; at--) {
            Op op = piece.ops().get(at);
            if (op.is("store") && op.operand(1).register().equals("retval")) {
                return Type.isScalar(body.routine.declaration().returnType()) ? at : -1;
            } else if (!Schedule.isPure(op) && !op.callee().startsWith("llvm.lifetime")) {
                break;
            }
        }
        return -1;
    }

    private int block(Op way, int position) {
        return blocks[Integer.parseInt(way.labels().get(position))];
    }

    private void call(Op op) {
        boolean unwinds = op.is("call") && op.labels().size() == 2 && !(op.operand(0) instanceof Operand.Note);
        body.calls.unwind = unwinds ? block(op, 1) : Block.NONE;
        body.calls.guarded = unwinds && catches(Integer.parseInt(op.labels().get(1)), new HashSet<>());
        steps.lower(op);
    }

    /** Whether an exception that lands here may come to a handler. */
    private boolean catches(int at, Set<Integer> seen) {
        Piece piece = pieces.get(at);
        Op first = piece.ops().get(0);
        Op way = piece.ops().get(piece.ops().size() - 1);
        if ((first.is("landingpad") && first.operands().isEmpty()) || !seen.add(at)) {
            return false;
        }
        return piece.ops().stream().anyMatch(op -> op.is(Codes.CATCHES) || op.is(Codes.THROWN))
                || way.labels().stream()
                        .limit(way.is("call") ? 1 : 2)
                        .anyMatch(next -> catches(Integer.parseInt(next), seen));
    }

    private void raise(Op op) {
        boolean again = op.operands().size() == 1;
        body.code.end(new Terminator.Throw(
                again ? null : body.values.pointer(op.operand(1)),
                again ? List.of() : body.symbols.typeKeys.catchers(op.operand(2).symbol()),
                op.labels().isEmpty() ? Block.NONE : block(op, 1),
                body.at(op, "")));
    }

    private void end(Op way) {
        Location location = body.at(way, "");
        switch (way.code()) {
            case "br" -> branch(way);
            case "switch" -> choose(way);
            case "ret" -> leave(way, null);
            case "resume" -> body.code.end(new Terminator.Throw(null, List.of(), Block.NONE, location));
            case "indirectbr" ->
                body.code.end(new Terminator.Choice(
                        IntStream.range(0, way.labels().size())
                                .mapToObj(i -> block(way, i))
                                .toList(),
                        location));
            default -> body.code.end(new Terminator.Unreachable(location));
        }
    }

    private void leave(Op way, @Nullable Place exit) {
        Type type = body.routine.declaration().returnType();
        Place place = exit != null ? exit : body.current;
        Op load = way.operands().isEmpty() ? null : body.listing.definition(way.operand(0), "load");
        boolean falls = load != null
                && load.operand(0).register().equals("retval")
                && body.exit == null
                && place.word().equals("}");
        Expr value = Type.isScalar(type) && !way.operands().isEmpty() && !falls
                ? body.values.as(way.operand(0), type)
                : null;
        body.emptyCopies.result(place);
        returns.accept(new Terminator.Return(value, place.expression("")));
    }

    private void branch(Op way) {
        Operand tested = way.operand(0);
        boolean negated = false;
        for (Op not = body.listing.definition(tested, "xor");
                not != null && not.result().startsWith("lnot");
                not = body.listing.definition(tested, "xor")) {
            tested = not.operand(0);
            negated = !negated;
        }
        Op test = body.listing.definition(tested);
        Place place = test == null ? body.current : body.place(lastOperand(test));
        Expr condition = body.values.of(tested);
        String text = place.conditionText();
        Location location = place.condition();
        String name = test == null ? "" : test.result();
        if (name.startsWith("isnull") && test != null) {
            condition = body.values.of(test.operand(0));
            negated = !negated;
            text = Objects.requireNonNullElse(Spelling.of(condition), "");
        } else if (name.startsWith("guard.uninitialized")) {
            text = "'" + place.word() + "' is not yet initialized";
        } else if (condition instanceof Expr.Catches catches) {
            text = "catch (" + catches.typeKey() + ")";
        } else if (text.isEmpty()) {
            text = spelled(condition);
        }
        int whenTrue = block(way, negated ? 1 : 0);
        int whenFalse = block(way, negated ? 0 : 1);
        body.code.end(
                condition instanceof Expr.Constant constant
                        ? new Terminator.Jump(constant.value().signum() == 0 ? whenFalse : whenTrue, location)
                        : new Terminator.Branch(condition, whenTrue, whenFalse, text, location));
    }

    /** Of the kept value of {@code a && b}, only {@code b} is still open when it is tested. */
    private Op lastOperand(Op test) {
        String slot = test.is("load") ? test.operand(0).register() : "";
        return (slot.endsWith(Joins.SLOT) ? body.listing.users(slot) : List.<Op>of())
                .stream()
                        .filter(user -> user.is("store"))
                        .map(store -> body.listing.definition(store.operand(0)))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(test);
    }

    /** A condition within a macro, whose text the source does not show; empty unless it is a plain one. */
    private static String spelled(Expr condition) {
        if (!(condition instanceof Expr.Binary binary) || !binary.operator().isComparison()) {
            return Objects.requireNonNullElse(Spelling.of(condition), "");
        }
        String left = Spelling.of(binary.left());
        String right = Spelling.of(binary.right());
        String operator =
                switch (binary.operator()) {
                    case EQUAL -> "==";
                    case NOT_EQUAL -> "!=";
                    case LESS -> "<";
                    case LESS_EQUAL -> "<=";
                    case GREATER -> ">";
                    default -> ">=";
                };
        return left == null || right == null ? "" : left + " " + operator + " " + right;
    }

    private void choose(Op way) {
        Expr value = body.values.of(way.operand(0));
        List<Terminator.Arm> arms = new ArrayList<>();
        for (int i = 1; i < way.operands().size(); i++) {
            BigInteger number = Fold.constant(
                            Objects.requireNonNull(way.operand(i).constant()), value.type(), body.here())
                    .value();
            Place start = pieces.get(Integer.parseInt(way.labels().get(i))).ops().stream()
                    .filter(op -> op.place() >= 0)
                    .findFirst()
                    .map(body::place)
                    .orElse(body.current);
            arms.add(new Terminator.Arm(
                    number,
                    number,
                    block(way, i),
                    start.last(Set.of("case"), 40).expression("")));
        }
        Op test = body.listing.definition(way.operand(0));
        body.code.end(new Terminator.Switch(
                value,
                arms,
                block(way, 0),
                test == null ? body.here() : body.place(test).condition()));
    }
}
