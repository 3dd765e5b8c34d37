package dev.proviso.frontend.clang.lower;

import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.clang.llvm.Op;
import dev.proviso.frontend.clang.llvm.Operand;
import dev.proviso.frontend.clang.text.Place;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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
        body.unwinding = piece.label().startsWith("lpad") || piece.label().startsWith("ehcleanup");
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

    /** The block behind one of the labels of a way out. */
    int block(Op way, int position) {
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
            case "br" -> new Conditions(body, pieces, this).branch(way);
            case "switch" -> new Conditions(body, pieces, this).choose(way);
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
}
