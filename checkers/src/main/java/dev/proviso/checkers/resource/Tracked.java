package dev.proviso.checkers.resource;

import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Note;
import dev.proviso.rules.grammar.Terms;
import dev.proviso.rules.model.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a path knows of one resource.
 *
 * @param owned the path acquired it and must release it; false once it has escaped
 * @param state its state in the order of calls; null if that is not known
 * @param inPlace the handle is the address of an object that the code provides
 * @param acquired null if it was first seen at another call
 * @param last the latest call that released it or changed its state
 * @param condition that call had this effect only if this holds; otherwise {@code before} is the truth
 * @param count the references that the path owns, where the resource is counted
 */
record Tracked(
        String resource,
        Handle handle,
        boolean released,
        boolean owned,
        List<String> kinds,
        @Nullable String state,
        boolean inPlace,
        @Nullable Acquisition acquired,
        @Nullable Change last,
        Condition condition,
        @Nullable Tracked before,
        Count count) {

    record Acquisition(CallSite call, Note note, Rule.ResourceStep step) {}

    record Change(Note note, Rule.ResourceStep step) {}

    /** Known only from a release through a ghost field: storage that an object had handed out. There are many of these. */
    boolean isIncidental() {
        return acquired == null && last != null && Terms.isGhost(last.step.value());
    }

    /** An undecided call is taken to have had its effect, so that no path is split and no failure is invented. */
    @Nullable
    Tracked resolve(Facts facts) {
        if (facts.allows(condition)) {
            return this;
        }
        return before == null ? null : before.resolve(facts);
    }

    Tracked disowned() {
        return new Tracked(
                resource,
                handle,
                released,
                false,
                kinds,
                state,
                inPlace,
                acquired,
                last,
                condition,
                before == null ? null : before.disowned(),
                count);
    }

    Tracked inUnknownState() {
        return new Tracked(
                resource,
                handle,
                released,
                owned,
                kinds,
                null,
                inPlace,
                acquired,
                last,
                condition,
                before == null ? null : before.inUnknownState(),
                count);
    }

    /** After code that is not known has had it, others may hold references. */
    Tracked shared() {
        return counting(count.shared());
    }

    Tracked counting(Count changed) {
        return new Tracked(
                resource, handle, released, owned, kinds, state, inPlace, acquired, last, condition, before, changed);
    }

    @Nullable
    Note origin() {
        return acquired != null ? acquired.note : last != null ? last.note : null;
    }
}
