package dev.proviso.frontend.clang.lower;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Spelling;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.frontend.clang.llvm.Op;
import dev.proviso.frontend.clang.llvm.Operand;
import dev.proviso.frontend.clang.text.Place;
import dev.proviso.frontend.code.Fold;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Lowers branches and switches, with the text and the range of what the source tests. */
final class Conditions {
    private final Body body;
    private final List<Piece> pieces;
    private final Flow flow;

    Conditions(Body body, List<Piece> pieces, Flow flow) {
        this.body = body;
        this.pieces = pieces;
        this.flow = flow;
    }

    void branch(Op way) {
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
        int whenTrue = flow.block(way, negated ? 1 : 0);
        int whenFalse = flow.block(way, negated ? 0 : 1);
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

    void choose(Op way) {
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
                    flow.block(way, i),
                    start.last(Set.of("case"), 40).expression("")));
        }
        Op test = body.listing.definition(way.operand(0));
        body.code.end(new Terminator.Switch(
                value,
                arms,
                flow.block(way, 0),
                test == null ? body.here() : body.place(test).condition()));
    }
}
