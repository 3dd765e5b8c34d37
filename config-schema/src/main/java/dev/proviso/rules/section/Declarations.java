package dev.proviso.rules.section;

import dev.proviso.rules.model.Place;
import dev.proviso.rules.model.Severity;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one file says besides its rules. Files are joined by these alone, so that their rules can stay unread. */
public record Declarations(
        List<Word> includes,
        List<Constant> constants,
        List<Word> disabled,
        List<CheckStatement> checks,
        List<ResourceStatement> resources,
        List<String> constantNames) {

    public record Word(String text, Place place) {}

    public record Constant(String name, BigInteger value) {}

    /** One mention of a check; what it leaves open is null, or a CWE of 0. */
    public record CheckStatement(
            String id,
            @Nullable String message,
            int cwe,
            @Nullable Severity severity,
            @Nullable String help,
            Place place) {}

    /**
     * One entry under {@code resources}.
     *
     * @param usedStates the states that its calls name
     * @param acquires it has a call that starts tracking a value
     * @param releases it has a call that releases a value or takes it over
     */
    public record ResourceStatement(
            String id,
            @Nullable String noun,
            @Nullable Boolean leaks,
            List<String> states,
            List<Word> usedStates,
            boolean acquires,
            boolean releases,
            Place place) {}
}
