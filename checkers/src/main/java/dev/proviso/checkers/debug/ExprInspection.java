package dev.proviso.checkers.debug;

import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.checkers.catalog.Words;
import dev.proviso.checkers.taint.Carriers;
import dev.proviso.checkers.term.Operand;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Explainer;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Value;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers the {@code clang_analyzer_} functions, each with a finding under the id {@code debug}. */
public final class ExprInspection implements Checker {
    private static final String PREFIX = "clang_analyzer_";

    @Override
    public void subscribe(Subscriptions events) {
        events.insteadOfCall(ExprInspection::answer);
    }

    private static @Nullable List<Path> answer(Path path, CallSite call) {
        Declaration callee = call.callee();
        if (callee == null || !callee.simpleName().startsWith(PREFIX)) {
            return null;
        }
        // A suffix lets C declare one function for each type, as in clang_analyzer_dump_long.
        String name = callee.simpleName().substring(PREFIX.length()).split("_", -1)[0];
        String answer = name.equals("warnIfReached")
                ? "REACHABLE"
                : call.arguments().isEmpty() ? "Missing argument" : answer(path, call, name);
        if (answer != null) {
            path.report(new Fault(Catalog.DEBUG, answer, call.location()).apartByMessage());
        }
        return List.of(path);
    }

    private static @Nullable String answer(Path path, CallSite call, String name) {
        Facts facts = path.facts();
        Value value = call.arguments().get(0);
        switch (name) {
            case "eval" -> {
                Condition holds = facts.nonZero(value);
                return !facts.allows(holds) ? "FALSE" : facts.proves(holds) ? "TRUE" : "UNKNOWN";
            }
            case "isTainted" -> {
                Taint taint = Carriers.read(path.memory(), new Operand(value, call.argumentType(0), null));
                return taint.marks().stream().anyMatch(mark -> mark.countsFor("", facts)) ? "YES" : "NO";
            }
            case "explain" -> {
                return Explainer.explain(original(facts, value));
            }
            case "dump" -> {
                BigInteger constant = value instanceof Num number ? facts.constant(number) : null;
                if (constant != null) {
                    return constant.toString();
                }
                return Explainer.explain(value)
                        + (value instanceof Num number ? ", " + Words.set(facts.range(number)) : "");
            }
            case "getExtent" -> {
                Pointer pointer = facts.pointer(value);
                Pointer.Member member = pointer.member();
                path.setResult(
                        member != null && member.isLimit()
                                ? Num.of(member.size())
                                : path.symbols().extentOf(pointer.region()));
                return null;
            }
            default -> {
                return "Unknown debug function '" + PREFIX + name + "'";
            }
        }
    }

    /** A pointer that was cast to an integer parameter is explained as the pointer. */
    private static Value original(Facts facts, Value value) {
        for (int i = 0;
                value instanceof Num number && i < facts.modulo(number, 32).terms();
                i++) {
            if (facts.modulo(number, 32).symbol(i).isAddress()) {
                return facts.pointer(number);
            }
        }
        return value;
    }
}
