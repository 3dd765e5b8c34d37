package dev.proviso.checkers.loan;

import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.model.LoanStep;
import org.jspecify.annotations.Nullable;

/**
 * One value that an owner has lent.
 *
 * @param start the step that lent it, which the value carries as its mark
 * @param owner null if it only shares its parent's loan
 * @param parent the loan of the value that it was got from; it ends with that one
 */
record Loan(
        Note start,
        LoanStep rule,
        CallSite call,
        @Nullable Value owner,
        @Nullable Note parent,
        @Nullable End end) {
    /** The step that ended a life, if {@code condition} holds; {@code cause} follows "after" in a message. */
    record End(Note step, Condition condition, String cause) {}

    Loan ended(End how) {
        return new Loan(start, rule, call, owner, parent, how);
    }

    boolean hasEnded(Path path) {
        return end != null && path.facts().allows(end.condition);
    }

    /** Whether two values are one object, or one number. */
    static boolean isSame(@Nullable Value a, Value b) {
        return (a instanceof Pointer one && b instanceof Pointer other)
                ? one.region().equals(other.region()) && one.offset().equals(other.offset())
                : b.equals(a);
    }
}
