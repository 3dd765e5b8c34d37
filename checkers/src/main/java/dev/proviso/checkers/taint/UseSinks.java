package dev.proviso.checkers.taint;

import dev.proviso.checkers.match.Match;
import dev.proviso.checkers.match.RuleIndex;
import dev.proviso.checkers.term.Invocation;
import dev.proviso.checkers.term.Operand;
import dev.proviso.checkers.term.Peek;
import dev.proviso.checkers.term.TermEvaluator;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Blob;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.grammar.Terms;
import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.Summary;
import dev.proviso.rules.model.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the sinks that name a use of a number: as an index, as an address, or as the bound of a loop. */
final class UseSinks implements Checker {
    private static final Term VALUE = new Term.Argument(0, "value");

    private final RuleIndex index;
    private final Sinks sinks;
    private final LoopBounds bounds = new LoopBounds();

    UseSinks(RuleIndex index, Sinks sinks) {
        this.index = index;
        this.sinks = sinks;
    }

    private List<Rule.Sink> of(String use) {
        return index.indirect().about(CallPattern.Subject.USE).stream()
                .filter(rule -> rule.call().displayName().equals(use))
                .map(Rule.Sink.class::cast)
                .toList();
    }

    @Override
    public void subscribe(Subscriptions events) {
        List<Rule.Sink> indexes = of("index");
        List<Rule.Sink> addresses = of("address");
        List<Rule.Sink> loops = of("loop-bound");
        if (!indexes.isEmpty()) {
            events.on(
                    Event.Load.class,
                    (path, load) -> indexed(path, indexes, load.address(), load.expr(), load.location()));
            events.on(
                    Event.Store.class,
                    (path, store) -> indexed(path, indexes, store.address(), store.expr(), store.location()));
        }
        if (!addresses.isEmpty()) {
            events.on(Event.Load.class, (path, load) -> addressed(path, addresses, load.address(), load.location()));
            events.on(
                    Event.Store.class, (path, store) -> addressed(path, addresses, store.address(), store.location()));
            events.on(Event.BeforeCall.class, (path, event) -> summarized(path, addresses, event.call()));
        }
        if (!loops.isEmpty()) {
            events.on(Event.Branch.class, (path, branch) -> {
                if (path.memory().hasTaint()) {
                    check(path, loops, bounds.tested(path), branch.location(), "decides how often the loop runs");
                }
            });
        }
    }

    private void check(Path path, List<Rule.Sink> rules, @Nullable Value value, Location location, String action) {
        for (Rule.Sink sink : rules) {
            if (value instanceof Num number) {
                sinks.check(
                        path, sink, Invocation.of(sink, null, Operand.of(number), path, location), VALUE, () -> action);
            }
        }
    }

    private void indexed(Path path, List<Rule.Sink> rules, Pointer address, Expr expr, Location location) {
        Expr part = path.memory().hasTaint() ? Walk.withoutCasts(expr) : null;
        while (part instanceof Expr.FieldAddress || part instanceof Expr.ElementAddress) {
            if (part instanceof Expr.ElementAddress element) {
                Value position = Peek.at(path, element.index());
                // A register that is read in the brackets has left its value only in the address.
                if (position == null && Peek.at(path, element.base()) instanceof Pointer base && element.scale() != 0) {
                    position = address.offset().minus(base.offset()).divideExactly(BigInteger.valueOf(element.scale()));
                }
                check(path, rules, position, location, "is used as an index");
            }
            part = Walk.withoutCasts(
                    part instanceof Expr.ElementAddress element ? element.base() : ((Expr.FieldAddress) part).base());
        }
    }

    private void summarized(Path path, List<Rule.Sink> rules, CallSite call) {
        Match<Summary> match = path.memory().hasTaint() ? index.of(call).summary() : null;
        if (match == null) {
            return;
        }
        Summary summary = match.rule();
        List<Term> pointers = new ArrayList<>(summary.strings());
        summary.reads().forEach(read -> pointers.add(read.pointer()));
        Stream.concat(Stream.of(summary.effects()), summary.cases().stream().map(Summary.Case::effects))
                .forEach(effects -> {
                    effects.writes().forEach(write -> pointers.add(write.pointer()));
                    effects.fills().forEach(fill -> pointers.add(fill.to()));
                    effects.copies().forEach(copy -> pointers.addAll(List.of(copy.from(), copy.to())));
                });
        TermEvaluator terms = new TermEvaluator(path, Invocation.of(match, call));
        for (Term term : pointers) {
            Term start = term instanceof Term.Binary sum ? sum.left() : term;
            for (Operand operand :
                    Terms.root(start) instanceof Term.Return ? List.<Operand>of() : terms.operands(start)) {
                addressed(path, rules, path.facts().pointer(operand.value()), call.location());
            }
        }
    }

    private void addressed(Path path, List<Rule.Sink> rules, Pointer pointer, Location location) {
        Symbol address = pointer.region().address();
        if (path.memory().hasTaint()
                && address != null
                && pointer.region().kind() instanceof Region.Pointee
                && isData(address)) {
            check(path, rules, address.value(), location, "is used as an address");
        }
    }

    /**
     * The taint of an unknown pointer stands for what it leads to. The address itself is data where it was a number, or where it lies
     * among the bytes that a call has put into the code's own buffer.
     */
    private static boolean isData(Symbol address) {
        if (address.derivation() instanceof Derivation.Loaded loaded && address.isAddress()) {
            Region holder = loaded.source().region();
            return loaded.source().cause() == Blob.Cause.RAW
                    || (loaded.source().cause() == Blob.Cause.CHANGED
                            && !holder.isForeign()
                            && !(holder.type() instanceof Type.Ptr));
        }
        return address.leaves().stream().noneMatch(Symbol::isAddress);
    }
}
