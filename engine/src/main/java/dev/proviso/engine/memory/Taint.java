package dev.proviso.engine.memory;

import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.value.Origin;
import dev.proviso.engine.value.Pointer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Where some data comes from, as far as that is untrusted. Clean data has no marks. */
public record Taint(List<Mark> marks) {
    public static final Taint NONE = new Taint(List.of());

    private static final int MAX_MARKS = 8;
    private static final int MAX_EXEMPTIONS = 6;

    /** The steps that carried a mark, latest first. */
    public record Trace(Origin step, @Nullable Trace before) {}

    /**
     * The mark does not count for {@code checks} (none: for any) on a path that proves {@code where}.
     *
     * @param token where it was granted to one string among several in a buffer, the start of that string
     */
    public record Exemption(
            List<String> checks, Condition where, @Nullable Pointer token) {
        public Exemption(List<String> checks, Condition where) {
            this(checks, where, null);
        }
    }

    /**
     * One untrusted source.
     *
     * @param blurred the engine forgot what the code had established about the value, so its range is no evidence
     */
    public record Mark(
            String label, Origin source, @Nullable Trace trace, List<Exemption> exemptions, boolean blurred) {
        public boolean countsFor(String check, Facts facts) {
            for (Exemption exemption : exemptions) {
                if ((exemption.checks.isEmpty() || exemption.checks.contains(check)) && facts.proves(exemption.where)) {
                    return false;
                }
            }
            return true;
        }

        private boolean subsumes(Mark other) {
            return label.equals(other.label)
                    && source.location().equals(other.source.location())
                    && (!blurred || other.blurred)
                    && other.exemptions.containsAll(exemptions);
        }
    }

    public static Taint of(String label, Origin source) {
        return new Taint(List.of(new Mark(label, source, null, List.of(), false)));
    }

    @SuppressWarnings("ReferenceEquality") // Only a short cut.
    public boolean isEmpty() {
        return this == NONE || marks.isEmpty();
    }

    /** Whether some mark is not blurred. */
    public boolean isSharp() {
        return !isEmpty() && marks.stream().anyMatch(mark -> !mark.blurred);
    }

    @SuppressWarnings("ReferenceEquality") // Only a short cut.
    public Taint join(Taint other) {
        if (other.isEmpty() || isEmpty() || other == this) {
            return isEmpty() ? other : this;
        }
        List<Mark> all = new ArrayList<>(marks);
        for (Mark mark : other.marks) {
            if (all.stream().noneMatch(kept -> kept.subsumes(mark))) {
                all.removeIf(mark::subsumes);
                all.add(mark);
            }
        }
        return new Taint(all.size() > MAX_MARKS ? all.subList(0, MAX_MARKS) : all);
    }

    public Taint via(Origin step) {
        return map(m -> new Mark(m.label, m.source, new Trace(step, m.trace), m.exemptions, m.blurred));
    }

    public Taint blur() {
        return map(m -> m.blurred ? m : new Mark(m.label, m.source, m.trace, m.exemptions, true));
    }

    /** For a value that a call has just made, of which the code can't have established anything. */
    public Taint sharpen() {
        return map(m -> m.blurred ? new Mark(m.label, m.source, m.trace, m.exemptions, false) : m);
    }

    public Taint exempt(Exemption exemption) {
        if (exemption.where.equals(Condition.FALSE)) {
            return this;
        }
        if (exemption.checks.isEmpty() && exemption.where.equals(Condition.TRUE) && exemption.token == null) {
            return NONE;
        }
        return map(m -> {
            List<Exemption> all = new ArrayList<>(m.exemptions);
            all.remove(exemption);
            all.add(exemption);
            return new Mark(
                    m.label,
                    m.source,
                    m.trace,
                    all.subList(Math.max(0, all.size() - MAX_EXEMPTIONS), all.size()),
                    m.blurred);
        });
    }

    /** The marks whose sources the other taint has too, or with {@code shared} false the rest. */
    public Taint sharing(Taint other, boolean shared) {
        return new Taint(marks.stream()
                .filter(mark -> other.marks.stream().anyMatch(own -> own.source.equals(mark.source)) == shared)
                .toList());
    }

    /** Without the exemptions of the tokens that pass a test. */
    Taint withoutTokens(Predicate<Pointer> test) {
        if (marks.stream().allMatch(m -> m.exemptions.isEmpty())) {
            return this;
        }
        return map(m -> new Mark(
                m.label,
                m.source,
                m.trace,
                m.exemptions.stream()
                        .filter(e -> e.token == null || !test.test(e.token))
                        .toList(),
                m.blurred));
    }

    private Taint map(UnaryOperator<Mark> change) {
        if (isEmpty()) {
            return this;
        }
        List<Mark> changed = new ArrayList<>(marks.size());
        for (Mark mark : marks) {
            changed.add(change.apply(mark));
        }
        return new Taint(changed);
    }

    /** Equal for taints that would give the same findings. */
    public int signature() {
        int hash = 0;
        for (Mark mark : marks) {
            hash += mark.source.mark() * 31 + mark.exemptions.size() + 1;
        }
        return hash;
    }
}
