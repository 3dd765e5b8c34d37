package dev.proviso.checkers.taint;

import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.RuleSet;
import java.util.List;
import java.util.Set;

/** Makes the marks of sources. One whose label is not hostile is born exempt from every check; only sinks that name it look past that. */
public final class Labels {
    private static final Set<String> ENVIRONMENT = Set.of("environment", "arguments");
    /** {@link Taint#exempt} never stores this one, so it tells the harmless marks from all others. */
    private static final Taint.Exemption HARMLESS = new Taint.Exemption(List.of(), Condition.TRUE);

    private final Set<String> harmless;
    private final boolean controlledEnvironment;

    public Labels(RuleSet rules, boolean controlledEnvironment) {
        this.harmless = rules.harmlessLabels();
        this.controlledEnvironment = controlledEnvironment;
    }

    boolean isActive(Rule.Source source) {
        return !(controlledEnvironment && ENVIRONMENT.contains(source.label()));
    }

    /** Whether a source gives data that every check must distrust. */
    public boolean isHostile(Rule.Source source) {
        return isActive(source) && !harmless.contains(source.label());
    }

    /** {@code words} finish the step, as in {@code comes from 'read'}. */
    Taint taint(Path path, Rule.Source source, Location location, String words) {
        String label = source.label();
        boolean hostile = !harmless.contains(label);
        Note note = path.note(
                location,
                () -> (hostile ? "Untrusted data" : "Data")
                        + (label.equals("untrusted") ? "" : " (" + label + ")")
                        + words);
        return hostile
                ? Taint.of(label, note)
                : new Taint(List.of(new Taint.Mark(label, note, null, List.of(HARMLESS), false)));
    }

    public static boolean isHarmless(Taint.Mark mark) {
        return mark.exemptions().contains(HARMLESS);
    }

    /** The mark as a sink that names its label sees it. */
    public static Taint.Mark named(Taint.Mark mark) {
        return new Taint.Mark(
                mark.label(),
                mark.source(),
                mark.trace(),
                mark.exemptions().stream()
                        .filter(exemption -> !exemption.equals(HARMLESS))
                        .toList(),
                mark.blurred());
    }
}
