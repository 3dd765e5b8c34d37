package dev.proviso.engine.infer;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Global;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Unit;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.summary.Input;
import dev.proviso.engine.summary.Library;
import dev.proviso.engine.summary.Place;
import dev.proviso.engine.value.RangeSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Tells the propagation of the values that no instruction names: initial ones, and those from code out of sight. */
final class Boundary {
    private final Program program;
    private final Library library;
    private final Exposure exposure;
    private final Propagation propagation;
    private final Set<RecordType> clobbered = new HashSet<>();
    private final Set<RecordType> lent = new HashSet<>();
    private final Set<Place> closed = new HashSet<>();

    Boundary(Program program, Library library, Exposure exposure, Propagation propagation) {
        this.program = program;
        this.library = library;
        this.exposure = exposure;
        this.propagation = propagation;
    }

    void apply(Map<Routine, Observations> observed) {
        // A call in code that was not lowered is a caller that nobody sees.
        Set<String> incomplete = new HashSet<>();
        observed.forEach((routine, seen) -> {
            clobbered.addAll(seen.clobbered);
            seen.lent.forEach(record -> Layouts.reachable(record, lent));
            if (!routine.function().unknowns().isEmpty()) {
                incomplete.add(routine.unit().file());
            }
        });
        program.routines()
                .forEach(routine ->
                        parameters(routine, incomplete.contains(routine.unit().file())));
        for (Unit unit : program.units()) {
            unit.definitions().forEach(definition -> initial(definition, incomplete.contains(unit.file())));
        }
        Set<Place> unknown = new HashSet<>();
        Stream.concat(clobbered.stream(), lent.stream())
                .forEach(record -> Layouts.members(record, field -> unknown.add(Place.of(field))));
        for (Place place : propagation.places()) {
            Input input = new Input.Stored(place);
            if (exposure.isExposed(place) || unknown.contains(place)) {
                propagation.allow(null, input, RangeSet.ALL);
            } else if (exposure.mayBeZero(place) && propagation.isFed(place)) {
                propagation.allow(null, input, RangeSet.ZERO);
            }
            if (!closed.contains(place)) {
                propagation.open(null, input);
            }
        }
    }

    private void parameters(Routine routine, boolean incomplete) {
        Declaration function = routine.declaration();
        boolean addressed =
                exposure.isAddressed(function) || !function.overrides().isEmpty();
        // A header's function has a copy in each unit, and one of them stands for all.
        boolean shared =
                !routine.function().location().file().equals(routine.unit().file());
        Map<Integer, String> sources = library.entrySources(function);
        for (Local parameter : routine.parameters()) {
            Input input = new Input.Parameter(parameter.index());
            String label = sources.get(parameter.index());
            if (addressed || label != null || (shared && !function.external())) {
                propagation.allow(routine, input, RangeSet.ALL);
            } else if (function.external() || incomplete || function.hasThis()) {
                propagation.open(routine, input);
            }
            if (label != null) {
                String words = "Untrusted data enters through '" + function.displayName() + "'";
                propagation.distrust(
                        routine,
                        parameter,
                        new Input.Source(label, List.of())
                                .via(routine.function().location(), words));
            }
            RecordType record = Layouts.target(parameter.type());
            if (record != null
                    && function.external()
                    && !program.isCalled(routine)
                    && !exposure.isAllocated(record)
                    && !function.hasThis()) {
                clobbered.add(record);
            }
        }
    }

    private void initial(Global.Definition definition, boolean incomplete) {
        Global variable = definition.variable();
        Place whole = Place.of(variable);
        boolean scalar = Type.isScalar(variable.type());
        if (!definition.complete() || variable.isVolatile()) {
            propagation.allow(null, new Input.Stored(whole), RangeSet.ALL);
            Optional.of(Place.element(variable.type()))
                    .filter(RecordType.class::isInstance)
                    .map(RecordType.class::cast)
                    .ifPresent(clobbered::add);
            return;
        }
        // An exported variable without an initializer is there for others to set.
        boolean own = !variable.external() || program.hasMain() || propagation.isFed(whole);
        if (definition.parts().isEmpty() ? own : !scalar) {
            propagation.allow(null, new Input.Stored(whole), RangeSet.ZERO);
        }
        if (scalar && !variable.external() && !incomplete) {
            closed.add(whole);
        }
        for (Global.Part part : definition.parts()) {
            Place place = Layouts.placeAt(variable.type(), part.offset(), whole);
            RangeSet values = part.value() instanceof Expr.Constant constant
                    ? RangeSet.point(constant.value())
                    : part.type() instanceof Type.Ptr && !(Walk.withoutCasts(part.value()) instanceof Expr.Constant)
                            ? Approximation.NOT_NULL
                            : RangeSet.ALL;
            propagation.allow(null, new Input.Stored(place), values);
        }
    }
}
