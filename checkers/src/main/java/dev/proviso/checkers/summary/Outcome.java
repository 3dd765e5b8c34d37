package dev.proviso.checkers.summary;

import dev.proviso.checkers.catalog.Words;
import dev.proviso.checkers.safety.Safety;
import dev.proviso.checkers.term.Operand;
import dev.proviso.checkers.term.TermEvaluator;
import dev.proviso.checkers.term.Unresolved;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.exec.Results;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.memory.Forgetting;
import dev.proviso.engine.memory.Memory;
import dev.proviso.engine.memory.Stores;
import dev.proviso.engine.memory.Strings;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Scope;
import dev.proviso.engine.value.Blob;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.grammar.Spelled;
import dev.proviso.rules.grammar.Terms;
import dev.proviso.rules.model.Summary;
import dev.proviso.rules.model.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Applies a summary's effects, with those of one case, to a path. Every term is evaluated before anything changes. */
final class Outcome {
    private final Safety safety;
    private final Application application;
    private final Path path;
    private final Memory memory;
    private final TermEvaluator terms;
    private final Summary.@Nullable Case chosen;
    private final List<Runnable> changes = new ArrayList<>();
    private final List<Path.Written> written = new ArrayList<>();

    Outcome(Safety safety, Application application, Summary.@Nullable Case chosen) {
        this.safety = safety;
        this.application = application;
        this.path = application.path();
        this.memory = path.memory();
        this.terms = application.terms();
        this.chosen = chosen;
    }

    /** Returns the values that the outcome says something about. */
    List<Num> apply() {
        Summary summary = application.summary();
        List<Summary.Effects> effects =
                chosen == null ? List.of(summary.effects()) : List.of(summary.effects(), chosen.effects());
        if (chosen != null) {
            new Preconditions(safety, application).accesses(chosen.effects());
        }
        List<Term> ensures = effects.stream().flatMap(e -> e.ensures().stream()).toList();
        ensures.forEach(term -> Terms.walk(term, part -> {
            if (part instanceof Term.Apply apply && apply.function() == Term.Builtin.OLD) {
                terms.fix(part);
            }
        }));
        Value pure = summary.pure() ? Results.pure(path, application.call()) : null;
        reach(summary);
        for (Summary.Effects each : effects) {
            Summary.Allocation allocation = each.allocates();
            if (allocation != null) {
                Unresolved.skipping(() -> allocate(application, allocation));
            }
        }
        planScan();
        effects.forEach(this::plan);
        changes.forEach(Runnable::run);
        path.setWritten(written);
        List<Num> about =
                new Postconditions(application, pure).establish(ensures, new Renewal(application, effects).run());
        effects.forEach(each -> each.unsets().forEach(this::unset));
        return about;
    }

    private void unset(Term place) {
        CallSite call = application.call();
        Note step = path.note(
                call.location(),
                () -> Words.capital(call.name()) + " leaves '" + Spelled.term(place) + "' without a value");
        Unresolved.skipping(() -> terms.unset(place, step));
    }

    /** Carries out {@code keeps} and {@code changes}, and gives an aggregate result its unknown bytes. */
    private void reach(Summary summary) {
        CallSite call = application.call();
        for (Term kept : Stream.concat(
                        summary.keeps().stream(), chosen == null ? Stream.empty() : chosen.keeps().stream())
                .toList()) {
            terms.operands(kept).forEach(operand -> memory.escape(operand.value()));
        }
        List<Operand> changed = Stream.concat(
                        summary.changes().stream(), chosen == null ? Stream.empty() : chosen.changes().stream())
                .flatMap(term -> terms.operands(term).stream())
                .toList();
        if (!changed.isEmpty()) {
            changes.add(() -> {
                Forgetting forgetting = new Forgetting(memory, false);
                changed.forEach(operand -> forgetting.change(operand.value(), objectSize(operand)));
                forgetting.run(Forgetting.Ambient.NOTHING);
            });
        }
        if (summary.changes().contains(new Term.Everything())
                || (chosen != null && chosen.changes().contains(new Term.Everything()))) {
            changes.add(() -> {
                Forgetting forgetting = new Forgetting(memory, false);
                for (Scope scope = path.frame().scope(); scope != null; scope = scope.caller()) {
                    scope.regions().forEach(region -> forgetting.change(Pointer.to(region)));
                }
                forgetting.run(Forgetting.Ambient.EVERYTHING);
            });
        }
        Pointer result = call.resultAddress();
        if (result != null) {
            Stores.overwrite(
                    memory,
                    result,
                    Num.of(Math.max(call.instruction().resultType().size(), 1)),
                    Taint.NONE,
                    Blob.Cause.CHANGED);
        }
    }

    static long objectSize(Operand operand) {
        return operand.type() instanceof Type.Ptr pointer && pointer.reference()
                ? pointer.target().size()
                : -1;
    }

    static void allocate(Application application, Summary.Allocation allocation) {
        Path path = application.path();
        CallSite call = application.call();
        Num bytes = allocation.bytes() == null ? null : application.terms().number(allocation.bytes());
        Consumer<Value> target = application.terms().setter(allocation.value());
        Region region =
                path.symbols().heap(application.terms().invocation().function().displayName(), bytes, call.location());
        Facts facts = path.facts().fork();
        Note note = path.note(
                call.location(),
                () -> Words.capital(call.name()) + " allocates "
                        + (bytes == null ? "memory" : Words.bytes(facts, bytes)));
        region.setOrigin(note);
        if (allocation.content() == Summary.Initial.UNINITIALIZED) {
            path.memory().declare(region, note);
        } else if (allocation.content() == Summary.Initial.ZERO) {
            path.memory().declareZeroed(region, note);
        }
        target.accept(Pointer.to(region));
    }

    private void planScan() {
        for (Path.Written range : application.scanned()) {
            written.add(range);
            changes.add(() -> Stores.overwrite(memory, range.pointer(), range.count(), Taint.NONE, Blob.Cause.CHANGED));
        }
        for (Path.Written count : application.consumed()) {
            changes.add(() -> Stores.store(memory, count.pointer(), count.count(), Type.INT.size()));
        }
        for (Path.Written string : application.scannedStrings()) {
            changes.add(() -> Strings.establish(memory, string.pointer(), 1, string.count()));
        }
    }

    private void plan(Summary.Effects effects) {
        for (Summary.Access write : effects.writes()) {
            planWrite(
                    write.pointer(),
                    write.count(),
                    (to, count) -> () -> Stores.overwrite(memory, to, count, Taint.NONE, Blob.Cause.RAW));
        }
        for (Summary.Copy copy : effects.copies()) {
            planWrite(copy.to(), copy.count(), (to, count) -> {
                Pointer from = terms.pointer(copy.from());
                return () -> copy(to, from, count);
            });
        }
        for (Summary.Fill fill : effects.fills()) {
            planWrite(fill.to(), fill.count(), (to, count) -> {
                int unit = terms.operand(fill.to()).unit();
                Num given = path.facts().wrap(terms.number(fill.value()), new Type.Int(unit * 8, false));
                CallSite call = application.call();
                Num value = given.isConstant()
                        ? given.from(path.note(
                                call.location(), () -> Words.capital(call.name()) + " fills the memory with " + given))
                        : given;
                return () -> Stores.fill(memory, to, value, unit, count);
            });
        }
        for (Summary.Assignment assignment : effects.sets()) {
            Unresolved.skipping(() -> {
                Consumer<Value> target = terms.setter(assignment.target());
                Value value = terms.operand(assignment.value()).value();
                changes.add(() -> target.accept(value));
            });
        }
    }

    private void planWrite(Term pointer, Term bytes, BiFunction<Pointer, Num, Runnable> planner) {
        Unresolved.skipping(() -> {
            Pointer to = terms.pointer(pointer);
            Num count = terms.number(bytes);
            changes.add(planner.apply(to, count));
            written.add(new Path.Written(to, count));
        });
    }

    private void copy(Pointer to, Pointer from, Num count) {
        CallSite call = application.call();
        boolean untrusted =
                !Tainting.of(memory, new Tainting.Data(from, count, 0)).isEmpty();
        Stores.copy(memory, to, from, count);
        if (untrusted) {
            Note step = path.note(call.location(), () -> Words.capital(call.name()) + " copies the untrusted data");
            Tainting.trace(memory, new Tainting.Data(to, count, 0), step);
        }
    }
}
