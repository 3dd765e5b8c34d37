package dev.proviso.rules.grammar;

import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.Term;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes the model back in the rule language. What it writes reads back as the same. */
public final class Spelled {
    private Spelled() {}

    /** A form such as {@code log(format, ...)}; a pattern is shown as it is. */
    public static String call(CallPattern call) {
        String name = (call.anchored() ? "::" : "") + call.displayName();
        if (call.arguments() < 0 || !call.subject().isCalled()) {
            return name;
        }
        StringJoiner list = new StringJoiner(", ", name + "(", ")");
        for (int i = 0; i < call.arguments(); i++) {
            list.add(i < call.parameters().size() ? call.parameters().get(i) : "arg" + i);
        }
        return (call.variadic() ? list.add("...") : list).toString();
    }

    public static String terms(List<Term> terms) {
        return terms.stream().map(Spelled::term).collect(Collectors.joining(", "));
    }

    public static String term(Term term) {
        return term(term, 0);
    }

    private static String term(Term term, int least) {
        if (term instanceof Term.Binary binary) {
            int level = Operators.level(binary.operator());
            boolean compares = level == Operators.EQUALITY || level == Operators.RELATION;
            // Around comparisons and bit operators, brackets that C would not need keep the reading plain.
            int operand = level > 2 && level <= Operators.RELATION ? Operators.RELATION + 1 : level;
            String text = term(binary.left(), operand) + " " + Operators.symbol(binary.operator()) + " "
                    + term(binary.right(), compares || operand > level ? operand : level + 1);
            return bracket(text, level < least);
        } else if (term instanceof Term.InRange range) {
            int end = Operators.RELATION + 1;
            String text = term(range.value(), end) + " in " + term(range.low(), end) + ".." + term(range.high(), end);
            return bracket(text, Operators.RELATION < least);
        } else if (term instanceof Term.Conditional choice) {
            String text = term(choice.condition(), 1) + " ? " + term(choice.then()) + " : " + term(choice.otherwise());
            return bracket(text, least > 0);
        } else if (term instanceof Term.Unary unary) {
            String text = "!-~&".charAt(index(unary.operator())) + term(unary.operand(), Operators.UNARY + 1);
            return bracket(text, Operators.UNARY < least);
        } else if (term instanceof Term.Member member) {
            boolean object = member.base() instanceof Term.Index;
            return term(member.base(), Operators.UNARY + 1) + (object ? "." : "->") + member.name();
        } else if (term instanceof Term.Index index) {
            return term(index.base(), Operators.UNARY + 1) + "[" + term(index.index()) + "]";
        } else if (term instanceof Term.Matches matches) {
            return "matches(" + term(matches.string()) + ", \""
                    + matches.pattern().pattern() + "\")";
        } else if (term instanceof Term.Converted converted) {
            return converted.selection().name().toLowerCase(Locale.ROOT) + "(" + term(converted.format()) + ", \""
                    + converted.pattern().pattern() + "\")";
        } else if (term instanceof Term.Apply apply) {
            return apply.function().name().toLowerCase(Locale.ROOT) + "(" + terms(apply.arguments()) + ")";
        }
        return leaf(term);
    }

    private static int index(Term.UnaryOperator operator) {
        return switch (operator) {
            case NOT -> 0;
            case NEGATE -> 1;
            case COMPLEMENT -> 2;
            case ADDRESS -> 3;
        };
    }

    private static String leaf(Term term) {
        if (term instanceof Term.Literal literal) {
            return literal.value().toString();
        } else if (term instanceof Term.Argument argument) {
            return argument.name();
        } else if (term instanceof Term.PathGhost ghost) {
            return ghost.name();
        } else if (term instanceof Term.Name name) {
            return name.name();
        }
        return term.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    private static String bracket(String text, boolean needed) {
        return needed ? "(" + text + ")" : text;
    }
}
