package dev.proviso.checkers.taint;

import dev.proviso.checkers.match.Match;
import dev.proviso.checkers.match.RuleIndex;
import dev.proviso.checkers.term.Invocation;
import dev.proviso.checkers.term.Operand;
import dev.proviso.checkers.term.TermEvaluator;
import dev.proviso.checkers.term.Unresolved;
import dev.proviso.engine.check.Callback;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.memory.Forgetting;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs the {@code callbacks} of the rules. A function is called back only where untrusted data goes with it, since it is
 * analysed as an entry anyway.
 */
public final class CallbackChecker implements Checker {
    private final RuleIndex index;
    private final Program program;

    public CallbackChecker(RuleIndex index, Program program) {
        this.index = index;
        this.program = program;
    }

    @Override
    public void subscribe(Subscriptions events) {
        events.callsBack(this::callbacks);
        events.on(Event.AfterCall.class, (path, event) -> createUnknown(path, event.call()));
    }

    private List<Callback> callbacks(Path path, CallSite call) {
        List<Callback> callbacks = new ArrayList<>(0);
        for (Match<Rule.Callback> match : index.of(call).callbacks()) {
            Invocation invocation = Invocation.of(match, call);
            Term place = match.rule().creates();
            Routine creator = place == null ? null : creator(call);
            if (place != null && creator != null) {
                callbacks.add(new Callback.Creation(creator, (after, object) -> {
                    // The library answers for it from here on. A bundled pack says itself when that ends.
                    if (!match.rule().place().isBundled()) {
                        after.memory().escape(object);
                    }
                    Unresolved.skipping(() ->
                            new TermEvaluator(after, invocation).setter(place).accept(object));
                }));
            } else if (place == null && path.memory().hasTaint()) {
                addCall(path, match.rule(), new Carriers(path, invocation), callbacks);
            }
        }
        return callbacks;
    }

    private @Nullable Routine creator(CallSite call) {
        return program.creator(Objects.requireNonNull(call.callee()), call.location(), call.unit());
    }

    private static void addCall(Path path, Rule.Callback rule, Carriers carriers, List<Callback> callbacks) {
        List<Value> functions =
                operands(carriers, rule.calls()).map(Operand::value).toList();
        List<Callback.Argument> arguments = operands(carriers, rule.with())
                .map(operand -> new Callback.Argument(operand.value(), operand.type()))
                .toList();
        Taint others = taint(carriers, rule.from());
        if (!others.isEmpty()
                || !Tainting.ofGlobals(path.memory()).isEmpty()
                || Stream.concat(functions.stream(), arguments.stream().map(Callback.Argument::value))
                        .anyMatch(value ->
                                !Tainting.ofStored(path.memory(), value, 3).isEmpty())) {
            callbacks.add(new Callback.Call(functions, arguments, others, rule.forwards()));
        }
    }

    private static Stream<Operand> operands(Carriers carriers, List<Term> terms) {
        return terms.stream().flatMap(term -> carriers.terms().operands(term).stream());
    }

    private static Taint taint(Carriers carriers, List<Term> terms) {
        return terms.stream().map(carriers::read).reduce(Taint.NONE, Taint::join);
    }

    /** A constructor that is not known may keep and change its arguments. */
    private void createUnknown(Path path, CallSite call) {
        for (Match<Rule.Callback> match : index.of(call).callbacks()) {
            Term place = match.rule().creates();
            if (place != null && creator(call) == null) {
                Carriers carriers = new Carriers(path, Invocation.of(match, call));
                carriers.add(place, taint(carriers, match.rule().from()).blur(), false);
                Forgetting forgetting = new Forgetting(path.memory(), true);
                call.arguments().forEach(forgetting::change);
                forgetting.run(Forgetting.Ambient.NOTHING);
            }
        }
    }
}
