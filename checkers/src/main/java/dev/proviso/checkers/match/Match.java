package dev.proviso.checkers.match;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.rules.model.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rule that applies to a call.
 *
 * @param skipped the positions of the call's arguments that the rule does not count, in order
 * @param through for a rule about a call through a member or a variable, what stands in for the callee's declaration
 */
public record Match<R extends Rule>(
        R rule, List<Integer> skipped, @Nullable Declaration through) {
    public Match(R rule, List<Integer> skipped) {
        this(rule, skipped, null);
    }

    /** The position in the call of the rule's argument. */
    public int position(int argument) {
        int position = argument;
        for (int extra : skipped) {
            if (extra <= position) {
                position++;
            }
        }
        return position;
    }
}
