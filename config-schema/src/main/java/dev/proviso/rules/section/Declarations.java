package dev.proviso.rules.section;

import dev.proviso.rules.model.CheckScope;
import dev.proviso.rules.model.Library;
import dev.proviso.rules.model.Place;
import dev.proviso.rules.model.Project;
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
        List<String> constantNames,
        Settings settings) {
    /** What the file says of the analysis as a whole. */
    public record Settings(
            boolean shared,
            List<Label> labels,
            List<CheckScope> scopes,
            List<Library> libraries,
            @Nullable Project project) {}

    public record Label(String name, boolean hostile, Place place) {}

    public record Word(String text, Place place) {}

    /** When losing a resource is a fault. */
    public enum Leaks {
        ALWAYS,
        NEVER,
        UNBALANCED
    }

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
     * @param retains it has a call that adds a reference
     */
    public record ResourceStatement(
            String id,
            @Nullable String noun,
            @Nullable Leaks leaks,
            @Nullable String held,
            List<String> states,
            List<Word> usedStates,
            boolean acquires,
            boolean releases,
            boolean retains,
            Place place) {}
}
