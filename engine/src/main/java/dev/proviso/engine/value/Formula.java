package dev.proviso.engine.value;

import dev.proviso.engine.ir.Operator;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts a computed amount into a finding's words: without its conversions, and only while it stays short. */
public final class Formula {
    private static final int MAX_LENGTH = 72;
    private static final int MAX_DEPTH = 3;

    /** How loosely the words bind, which decides where brackets are needed. */
    private enum Binding {
        ATOM,
        PRODUCT,
        SUM
    }

    private record Phrase(String text, Binding binding) {
        String within(Binding loosest) {
            return binding.compareTo(loosest) > 0 ? "(" + text + ")" : text;
        }
    }

    private Formula() {}

    /** Null where the words would be too long or too nested to help. */
    public static @Nullable String of(Num number) {
        Phrase phrase = number(number, 0);
        return phrase == null
                        || phrase.text.length() > MAX_LENGTH
                        || phrase.text.indexOf('(') != phrase.text.lastIndexOf('(')
                ? null
                : phrase.text;
    }

    private static @Nullable Phrase number(Num number, int depth) {
        if (number.isConstant()) {
            return new Phrase(number.constant().toString(), Binding.ATOM);
        }
        Symbol only = number.asSymbol();
        if (only != null) {
            return symbol(only, depth);
        }
        List<String> added = new ArrayList<>();
        List<String> subtracted = new ArrayList<>();
        for (int i = 0; i < number.terms(); i++) {
            Phrase term = symbol(number.symbol(i), depth + 1);
            if (term == null) {
                return null;
            }
            BigInteger size = number.factor(i).abs();
            boolean positive = number.factor(i).signum() > 0;
            String text = size.equals(BigInteger.ONE)
                    ? term.within(positive ? Binding.SUM : Binding.PRODUCT)
                    : term.within(Binding.PRODUCT) + " * " + size;
            (positive ? added : subtracted).add(text);
        }
        if (number.constant().signum() != 0) {
            (number.constant().signum() > 0 ? added : subtracted)
                    .add(number.constant().abs().toString());
        }
        String text = String.join(" + ", added)
                + subtracted.stream().map(term -> " - " + term).collect(Collectors.joining());
        return new Phrase(text.strip(), added.size() == 1 && subtracted.isEmpty() ? Binding.PRODUCT : Binding.SUM);
    }

    private static @Nullable Phrase symbol(Symbol symbol, int depth) {
        Derivation derivation = symbol.derivation();
        if (derivation instanceof Derivation.Wrapped wrapped) {
            return number(wrapped.operand(), depth);
        }
        if (derivation instanceof Derivation.Alias alias) {
            return number(alias.original(), depth);
        }
        if (derivation instanceof Derivation.Computed computed && depth < MAX_DEPTH) {
            Phrase left = number(computed.left(), depth + 1);
            Phrase right = number(computed.right(), depth + 1);
            boolean product = computed.operator() == Operator.MULTIPLY || computed.operator() == Operator.DIVIDE;
            return left == null || right == null
                    ? null
                    : new Phrase(
                            left.within(Binding.PRODUCT) + " " + Explainer.sign(computed.operator()) + " "
                                    + right.within(Binding.ATOM),
                            product ? Binding.PRODUCT : Binding.SUM);
        }
        if (!derivation.operands().isEmpty()) {
            return null;
        }
        String words = Explainer.explain(symbol.value());
        boolean article = words.matches("(argument|an?|the|whether|errno) .*");
        return words.contains("(") ? null : new Phrase(article ? words : "the " + words, Binding.ATOM);
    }
}
