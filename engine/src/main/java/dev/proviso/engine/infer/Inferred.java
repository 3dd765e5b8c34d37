package dev.proviso.engine.infer;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.summary.FunctionSummary;
import dev.proviso.engine.summary.Held;
import dev.proviso.engine.summary.Knowledge;
import dev.proviso.engine.summary.Length;
import dev.proviso.engine.summary.Place;
import dev.proviso.engine.value.RangeSet;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Answers from the results of inference. Safe for any number of threads. */
record Inferred(
        Map<Routine, FunctionSummary> summaries,
        Targets targets,
        Footprints footprints,
        Exposure exposure,
        Propagation propagation,
        Map<Routine, Map<List<Integer>, RangeSet>> invariants,
        Set<Routine> readers,
        Set<Routine> fallible,
        Map<Place, Length> lengths,
        Map<Place, Location> overlooked)
        implements Knowledge {

    @Override
    public Callees of(Routine routine) {
        return callees(targets.of(routine.declaration(), routine));
    }

    @Override
    public @Nullable Callees through(Expr pointer, Routine caller) {
        Targets.Reached reached = targets.through(pointer, caller);
        return reached == null ? null : callees(reached);
    }

    private Callees callees(Targets.Reached reached) {
        Footprints.Footprint[] all = new Footprints.Footprint[reached.bodies().size()];
        for (int i = 0; i < all.length; i++) {
            all[i] = footprints.of(reached.bodies().get(i));
        }
        return new Callees() {
            @Override
            public FunctionSummary summary() {
                return reached.summary();
            }

            @Override
            public boolean spares(Place place) {
                for (Footprints.Footprint own : all) {
                    if (footprints.holds(own.written(), place) || (own.exported() && place.isExported())) {
                        return false;
                    }
                }
                return !reached.external() && !exposure.isExposed(place);
            }

            @Override
            public boolean writesGlobals() {
                return Arrays.stream(all).anyMatch(Footprints.Footprint::globals);
            }

            @Override
            public boolean tests(Place place) {
                for (Footprints.Footprint own : all) {
                    if (footprints.holds(own.tested(), place)) {
                        return true;
                    }
                }
                return false;
            }
        };
    }

    @Override
    public FunctionSummary inferred(Routine routine) {
        return summaries.getOrDefault(routine, FunctionSummary.UNKNOWN);
    }

    @Override
    public List<Held> parameters(Routine routine) {
        return routine.parameters().stream()
                .map(local -> propagation.held(routine, local.index()))
                .toList();
    }

    @Override
    public boolean isResultTested(Routine routine) {
        return fallible.contains(routine);
    }

    @Override
    public RangeSet invariant(Routine routine, int header, int register) {
        return invariants.getOrDefault(routine, Map.of()).getOrDefault(List.of(header, register), RangeSet.ALL);
    }

    @Override
    public @Nullable Location disposalWithout(Place member) {
        return overlooked.get(member);
    }

    @Override
    public boolean isEverSet(Place member) {
        return propagation.isFed(member);
    }

    @Override
    public Held held(Place place) {
        return propagation.held(place);
    }

    @Override
    public boolean readsUntrusted(Routine routine) {
        return readers.contains(routine);
    }

    @Override
    public @Nullable Length length(Field pointer) {
        return lengths.get(Place.of(pointer));
    }
}
