package dev.proviso.engine.memory;

import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import java.util.stream.Stream;

/**
 * Tells apart the strings that code has cut one buffer into. Their offsets are seldom known, so their taint lies on the same
 * bytes, and a filter on one must not clean the others.
 */
public final class Tokens {
    private Tokens() {}

    /** Whether the pointer may lead to just one of several strings in its buffer. */
    public static boolean isToken(Memory memory, Pointer pointer) {
        return !pointer.offset().isConstant() || terminators(memory, pointer).anyMatch(end -> !end.isConstant());
    }

    /** The taint of some bytes as it is for the string at a pointer: what filters granted to other strings doesn't count. */
    static Taint seenFrom(Memory memory, Pointer pointer, Taint taint) {
        return taint.withoutTokens(token -> isOutside(memory, pointer, token));
    }

    private static boolean isOutside(Memory memory, Pointer pointer, Pointer token) {
        if (!pointer.region().equals(token.region()) || pointer.offset().equals(token.offset())) {
            return false;
        }
        Facts facts = memory.facts();
        return !facts.proves(Condition.atMost(token.offset(), pointer.offset()))
                || terminators(memory, token)
                        .anyMatch(end -> facts.proves(Condition.and(
                                Condition.atMost(token.offset(), end),
                                Condition.atMost(end.plus(1), pointer.offset()))));
    }

    private static Stream<Num> terminators(Memory memory, Pointer pointer) {
        Contents contents = memory.stored(pointer.region());
        return contents == null
                ? Stream.empty()
                : Stream.concat(
                        contents.cells().stream()
                                .filter(cell -> cell.value() instanceof Num value && value.isZero())
                                .map(Contents.Cell::offset),
                        contents.lengths().stream().map(Contents.Length::end));
    }
}
