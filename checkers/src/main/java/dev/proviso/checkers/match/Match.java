package dev.proviso.checkers.match;

import dev.proviso.rules.model.Rule;
import java.util.List;

/**
 * A rule that applies to a call.
 *
 * @param skipped the positions of the call's arguments that the rule does not count, in order
 */
public record Match<R extends Rule>(R rule, List<Integer> skipped) {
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
