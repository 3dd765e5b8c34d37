package dev.proviso.checkers.arithmetic;

import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Symbol;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A comparison or an allocation that untrusted data can mislead by making a result too large for its type. It is a fault
 * once that data is used as an amount.
 *
 * @param small that the sum is on the lower side of the comparison
 * @param harm the end of the finding's message
 */
record Guard(Judge.Verdict verdict, Condition small, Note step, String harm) {
    private static final int MAX_GUARDS = 6;
    private static final Key<List<Guard>> GUARDS = new Key<>(List.of());

    static List<Guard> on(Path path) {
        return path.get(GUARDS);
    }

    void add(Path path) {
        path.put(
                GUARDS,
                Stream.concat(Stream.of(this), on(path).stream())
                        .limit(MAX_GUARDS)
                        .toList());
    }

    /** Whether an amount is the untrusted number that got past this guard, and not some harmless part of it. */
    boolean concerns(Path path, Num amount) {
        Hazard hazard = verdict.hazard();
        if (!Judge.areRelated(path, amount, hazard.exact())) {
            return false;
        }
        // The engine has taken a signed result to fit, so the range that it gives the operands is too narrow.
        return hazard.kind() == Hazard.Kind.OVERFLOW
                ? hazard.operands()
                        .contains(path.facts().modulo(amount, hazard.type().bits()))
                : path.facts().range(amount).max().bitLength()
                        > Math.min(hazard.type().bits(), Short.SIZE);
    }

    static void removeIf(Path path, Predicate<Guard> test) {
        if (on(path).stream().anyMatch(test)) {
            path.put(GUARDS, on(path).stream().filter(test.negate()).toList());
        }
    }

    /** Whether the limit on an untrusted number is a test of the very result that may be wrong. */
    static boolean isOnlyLimit(Path path, Hazard hazard, Symbol leaf) {
        return on(path).stream()
                .anyMatch(guard -> guard.verdict.hazard().equals(hazard)
                        && Judge.leaves(hazard.exact()).contains(leaf));
    }
}
