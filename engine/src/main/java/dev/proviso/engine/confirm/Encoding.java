package dev.proviso.engine.confirm;

import de.uni_freiburg.informatik.ultimate.logic.Script;
import de.uni_freiburg.informatik.ultimate.logic.Sort;
import de.uni_freiburg.informatik.ultimate.logic.Term;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Constraints;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Symbol;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** States conditions in linear integer arithmetic. Wrap-around, shifts and masks are exact, by quotients and remainders. */
final class Encoding {
    /** Further symbols are taken to be any value within their bounds. */
    private static final int MAX_DEFINED = 40;

    /** Likewise after so many divisions, which make the numbers in the simplex, and the cost of its steps, grow fast. */
    private static final int MAX_DIVISIONS = 12;
    /** A product with an odd-looking factor of more bits than this that wraps is a hash, and costs the solver more than it can tell. */
    private static final int MAX_WRAP_BITS = 16;

    private final Script script;
    private final Operations operations;
    private final Map<Symbol, Term> variables = new LinkedHashMap<>();
    private boolean exact = true;
    private int depth;
    private int defined;

    Encoding(Script script) {
        this.script = script;
        this.operations = new Operations(script);
    }

    /** Whether every solution is one of the conditions themselves. */
    boolean isExact() {
        return exact;
    }

    Map<Symbol, Term> variables() {
        return variables;
    }

    Term of(Condition condition) {
        if (condition instanceof Condition.In in) {
            return operations.within(of(in.form()), in.set());
        } else if (condition instanceof Condition.And and) {
            return script.term("and", of(and.left()), of(and.right()));
        } else if (condition instanceof Condition.Or or) {
            return script.term("or", of(or.left()), of(or.right()));
        }
        return script.term(String.valueOf(((Condition.Decided) condition).value()));
    }

    private Term of(Num form) {
        Term sum = operations.number(form.constant());
        for (int i = 0; i < form.terms(); i++) {
            sum = script.term("+", sum, operations.times(of(form.symbol(i)), form.factor(i)));
        }
        return sum;
    }

    private Term of(Symbol symbol) {
        Term variable = variables.get(symbol);
        if (variable != null) {
            return variable;
        }
        String name = "s" + variables.size();
        script.declareFun(name, new Sort[0], script.sort("Int"));
        variable = script.term(name);
        variables.put(symbol, variable);
        script.assertTerm(operations.within(variable, symbol.bounds()));
        List<Num> operands = Group.operands(symbol);
        boolean divides =
                symbol.derivation() instanceof Derivation.Computed || symbol.derivation() instanceof Derivation.Wrapped;
        if (depth == Group.MAX_DEPTH
                || defined == MAX_DEFINED
                || isHash(symbol)
                || (divides && operations.divisions() + depth > MAX_DIVISIONS)) {
            exact &= operands.isEmpty();
        } else if (!operands.isEmpty()) {
            depth++;
            defined++;
            define(
                    variable,
                    symbol.derivation(),
                    operands.stream().map(this::of).toList());
            depth--;
        }
        return variable;
    }

    private static boolean isHash(Symbol symbol) {
        return symbol.derivation() instanceof Derivation.Wrapped wrapped
                && IntStream.range(0, wrapped.operand().terms())
                        .anyMatch(i -> wrapped.operand().factor(i).bitLength() > MAX_WRAP_BITS
                                && wrapped.operand().factor(i).abs().bitCount() > 2);
    }

    private void define(Term variable, Derivation derivation, List<Term> operands) {
        Term first = operands.get(0);
        Term value = first;
        if (derivation instanceof Derivation.Wrapped wrapped) {
            value = operations.wrapped(first, Constraints.NONE.range(wrapped.operand()), wrapped.type());
        } else if (derivation instanceof Derivation.Membership test) {
            value = script.term(
                    "ite",
                    operations.within(first, test.set()),
                    operations.number(BigInteger.ONE),
                    operations.number(BigInteger.ZERO));
        } else if (derivation instanceof Derivation.Extreme pair) {
            value = script.term(
                    "ite", script.term(pair.largest() ? ">=" : "<=", first, operands.get(1)), first, operands.get(1));
        } else if (derivation instanceof Derivation.Computed computed) {
            value = operations.exactly(computed, first, operands.get(1));
            if (value == null) {
                exact = false;
                script.assertTerm(operations.roughly(computed.operator(), variable, first, operands.get(1)));
                return;
            }
        }
        script.assertTerm(script.term("=", variable, value));
    }
}
