package dev.proviso.checkers.term;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.memory.Loads;
import dev.proviso.engine.memory.Strings;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.model.Term;
import java.util.ArrayList;
import java.util.List;

/** Picks variadic arguments by the conversions that take them. Any letter is a conversion, since libraries add their own. */
final class FormatArguments {
    private static final Pattern PRINT =
            Pattern.compile("%[-+ #0'!,]*(\\*|\\d*)(?:\\.(\\*|\\d*))?(?:(?:hh|ll|[hlLjzt])[diouxXeEfFgGaAcsn]|[^%]|%)");
    private static final Pattern SCAN =
            Pattern.compile("%(\\*?)'?\\d*m?(?:hh|ll|[hlLqjzt])?(?:\\[\\^?]?[^]]*]|[^%]|%)");

    private FormatArguments() {}

    static List<Operand> of(Term.Converted term, TermEvaluator terms, Path path) {
        Invocation call = terms.invocation();
        Operand format = terms.operand(term.format());
        String text = Strings.text(path.memory(), path.facts().pointer(format.value()), format.unit());
        boolean others = term.selection() == Term.Selection.NOT_PRINTED;
        int first = term.format() instanceof Term.Argument argument ? argument.index() + 1 : call.count();
        while (call.function().variadic()
                && call.position(first) < call.function().parameters().size()) {
            first++;
        }
        List<Operand> given = terms.operands(new Term.Varargs(first));
        if (text == null) {
            return others ? given : List.of();
        }
        List<Boolean> picked = picked(text, term);
        if (!call.function().variadic() && given.size() == 1) {
            if (!(given.get(0).value() instanceof Pointer list && list.region().kind() instanceof Region.Arguments)) {
                return others && picked.contains(false) ? given : List.of();
            }
            given = slots(path, list, picked.size());
        }
        List<Operand> found = new ArrayList<>();
        for (int i = 0; i < Math.min(given.size(), picked.size()); i++) {
            if (picked.get(i) != others) {
                found.add(given.get(i));
            }
        }
        return found;
    }

    /** For each argument that the format takes, whether the pattern picks it. */
    private static List<Boolean> picked(String text, Term.Converted term) {
        boolean scan = term.selection() == Term.Selection.SCANNED;
        List<Boolean> picked = new ArrayList<>();
        Matcher conversion = (scan ? SCAN : PRINT).matcher(text);
        while (conversion.find()) {
            if (conversion.group().endsWith("%")
                    || (scan && !conversion.group(1).isEmpty())) {
                continue;
            }
            for (int group = 1; !scan && group <= 2; group++) {
                if ("*".equals(conversion.group(group))) {
                    picked.add(false);
                }
            }
            picked.add(
                    term.pattern().matcher(text.substring(0, conversion.end())).find());
        }
        return picked;
    }

    /** What a {@code va_list} of a followed caller holds. A slot is read as wide as a pointer, or else as an int. */
    private static List<Operand> slots(Path path, Pointer list, int count) {
        Type text = new Type.Ptr(
                new Type.Int(8, true), true, false, path.symbols().addressType().size());
        List<Operand> operands = new ArrayList<>();
        for (long i = 0; i < count; i++) {
            Pointer slot = list.plus(i * Expr.VariadicArguments.SLOT);
            Value value = Loads.load(path.memory(), slot, text);
            boolean pointer = value instanceof Pointer given
                    && (given.region().address() == null
                            || given.region().address().isAddress());
            operands.add(
                    pointer ? new Operand(value, text, null) : Operand.of(Loads.load(path.memory(), slot, Type.INT)));
        }
        return operands;
    }
}
