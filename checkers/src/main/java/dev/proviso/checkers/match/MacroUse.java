package dev.proviso.checkers.match;

import dev.proviso.engine.ir.Declaration;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One of the calls that the front end puts into the expansion of a macro that a rule names.
 *
 * @param count the macro's arguments; -1 if it takes no list
 * @param index of an {@code ARGUMENT}, its position
 */
public record MacroUse(String name, Moment moment, int count, int index) {
    /** What has just happened. */
    public enum Moment {
        USE,
        /** An argument was evaluated, and the call is given its value. */
        ARGUMENT,
        /** The expansion was evaluated. The code goes on with the call's result. */
        RESULT,
        /** The expansion was assigned to. */
        STORED
    }

    /** Null for any other function. */
    public static @Nullable MacroUse of(@Nullable Declaration function) {
        if (function == null || !function.isMacro()) {
            return null;
        }
        List<String> words = function.attributes().get(0).arguments();
        return new MacroUse(
                function.simpleName(),
                Moment.valueOf(words.get(0).toUpperCase(Locale.ROOT)),
                Integer.parseInt(words.get(1)),
                words.size() > 2 ? Integer.parseInt(words.get(2)) : -1);
    }
}
