package dev.proviso.checkers.inspect;

import dev.proviso.checkers.catalog.Words;
import dev.proviso.checkers.taint.Carriers;
import dev.proviso.checkers.taint.Labels;
import dev.proviso.checkers.term.Operand;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Explainer;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.model.RuleSet;
import java.util.ArrayList;
import java.util.List;

/**
 * What one path knows of an argument or a result.
 *
 * @param range of a number its values, as {@code within [0, 255]}; of a pointer whether it is null; else empty
 * @param size of a pointer, the bytes from it to the end of its buffer; empty where that is not known
 * @param taints one for each untrusted source
 * @param losses where data that it may derive from stopped being untrusted
 * @param afterwards of an argument, the standings that the call has changed
 */
public record ValueFacts(
        String words,
        String range,
        String size,
        List<Source> taints,
        List<Loss> losses,
        List<Standing> standings,
        List<Standing> afterwards) {
    public ValueFacts withLosses(List<Loss> others) {
        return new ValueFacts(words, range, size, taints, others, standings, afterwards);
    }

    ValueFacts then(List<Standing> later) {
        return new ValueFacts(
                words,
                range,
                size,
                taints,
                losses,
                standings,
                later.stream().filter(one -> !standings.contains(one)).toList());
    }

    /** {@code cleanedFor} lists the checks for which a filter has cleaned the data. */
    public record Source(String label, boolean hostile, Location origin, List<String> cleanedFor) {}

    /** {@code reason} is a clause such as {@code 'decode' has no body and no rule, so what it gives is clean}. */
    public record Loss(Location location, String reason) {}

    static ValueFacts of(Path path, Value value, Type type, RuleSet rules) {
        Facts facts = path.facts();
        List<Source> taints = new ArrayList<>();
        List<Loss> losses = new ArrayList<>();
        for (Taint.Mark mark :
                Carriers.read(path.memory(), new Operand(value, type, null)).marks()) {
            if (mark.label().equals(LossTracer.LABEL) && mark.source() instanceof Note note) {
                losses.add(new Loss(note.location(), note.message()));
            } else if (Labels.named(mark).countsFor("", facts)) {
                List<String> cleaned = mark.exemptions().stream()
                        .filter(exemption -> facts.proves(exemption.where()))
                        .flatMap(exemption -> exemption.checks().stream())
                        .distinct()
                        .toList();
                taints.add(new Source(
                        mark.label(), !Labels.isHarmless(mark), mark.source().location(), cleaned));
            } else {
                losses.add(LossTracer.excuse(path, mark));
            }
        }
        return new ValueFacts(
                Explainer.explain(value),
                range(facts, value, type),
                size(facts, value),
                taints,
                losses,
                Standing.of(path, value, type, rules),
                List.of());
    }

    private static String range(Facts facts, Value value, Type type) {
        if (value instanceof Num number) {
            return type instanceof Type.Int ? Words.set(facts.range(number)) : "";
        }
        Condition valid = facts.nonZero(value);
        return !facts.allows(valid) ? "null" : facts.proves(valid) ? "not null" : "may be null";
    }

    private static String size(Facts facts, Value value) {
        if (!(value instanceof Pointer pointer)) {
            return "";
        }
        Pointer.Member member = pointer.member();
        Num end = member != null && member.isLimit()
                ? member.start().plus(member.size())
                : pointer.region().extent();
        return end == null ? "" : Words.bytes(facts, end.minus(pointer.offset()));
    }
}
