package dev.proviso.rules.model;

import com.google.re2j.Pattern;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One form of a call. Exactly one of {@code name} (its parts, outermost first, without template arguments) and
 * {@code pattern} is given.
 *
 * @param anchored the name began with {@code ::}
 * @param parameters the names that the form gives to the arguments
 * @param arguments the number of arguments at the call ({@code this} is not one), or -1 for any
 * @param variadic {@code arguments} is the least number, and {@code varargs} begins there
 * @param declaredParameters the number of parameters in the declaration, or -1 for any
 */
public record CallPattern(
        List<String> name,
        @Nullable Pattern pattern,
        boolean anchored,
        List<String> parameters,
        int arguments,
        boolean variadic,
        int declaredParameters,
        Mode mode,
        boolean systemHeader,
        Subject subject,
        Place place) {
    /** A form of a plain call. */
    public CallPattern(
            List<String> name,
            @Nullable Pattern pattern,
            boolean anchored,
            List<String> parameters,
            int arguments,
            boolean variadic,
            int declaredParameters,
            Mode mode,
            boolean systemHeader,
            Place place) {
        this(
                name,
                pattern,
                anchored,
                parameters,
                arguments,
                variadic,
                declaredParameters,
                mode,
                systemHeader,
                Subject.CALL,
                place);
    }

    /** What the name names. A field, a variable and a use have the one parameter {@code value}. */
    public enum Subject {
        CALL,
        /** The member or variable that holds the called pointer. */
        THROUGH,
        MACRO,
        FIELD,
        VARIABLE,
        TYPE,
        /** The name is {@code index}, {@code loop-bound} or {@code address}. */
        USE;

        /** Whether it has arguments. */
        public boolean isCalled() {
            return compareTo(MACRO) <= 0;
        }
    }

    /** The kinds of function that may match. */
    public enum Mode {
        ANY,
        FUNCTION,
        METHOD,
        C_LIBRARY
    }

    /** The name or the pattern, for messages. */
    public String displayName() {
        return pattern != null ? pattern.pattern() : String.join("::", name);
    }
}
