package dev.proviso.engine.confirm;

import de.uni_freiburg.informatik.ultimate.logic.ConstantTerm;
import de.uni_freiburg.informatik.ultimate.logic.Logics;
import de.uni_freiburg.informatik.ultimate.logic.Rational;
import de.uni_freiburg.informatik.ultimate.logic.Script;
import de.uni_freiburg.informatik.ultimate.logic.Term;
import de.uni_freiburg.informatik.ultimate.smtinterpol.smtlib2.SMTInterpol;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.value.Symbol;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs SMTInterpol for a number of its own steps, so that an answer does not depend on the machine. */
final class Solver {
    private static final int MAX_STEPS = 3000;
    private static final int BRIEF_STEPS = 300;
    /** A step costs more in a larger problem, so one with more variables than this gets fewer. */
    private static final int FEW_VARIABLES = 8;

    private static final int QUESTIONS_PER_STEP = 2;

    private Solver() {}

    static Verdict solve(List<Condition> conditions, boolean brief) {
        int[] steps = {Integer.MAX_VALUE};
        Meter meter = new Meter();
        Script script = new SMTInterpol(meter, () -> --steps[0] < 0);
        script.setOption(":produce-models", true);
        script.setLogic(Logics.QF_LIA);
        Encoding encoding = new Encoding(script);
        conditions.forEach(condition -> script.assertTerm(encoding.of(condition)));
        steps[0] = (brief ? BRIEF_STEPS : MAX_STEPS)
                * FEW_VARIABLES
                / Math.max(FEW_VARIABLES, encoding.variables().size());
        meter.allow(steps[0] * QUESTIONS_PER_STEP);
        Script.LBool answer;

        try {
            answer = script.checkSat();
        } catch (Meter.Spent spent) {
            return new Verdict.Undecided();
        }
        meter.allow(Integer.MAX_VALUE);
        return switch (answer) {
            case UNSAT -> new Verdict.Refuted();
            case UNKNOWN -> new Verdict.Undecided();
            case SAT -> new Verdict.Confirmed(encoding.isExact() ? values(script, encoding.variables()) : Map.of());
        };
    }

    private static Map<Symbol, BigInteger> values(Script script, Map<Symbol, Term> variables) {
        Map<Term, Term> model = script.getValue(variables.values().toArray(Term[]::new));
        Map<Symbol, BigInteger> values = new HashMap<>();
        variables.forEach((symbol, variable) -> {
            if (model.get(variable) instanceof ConstantTerm constant) {
                values.put(
                        symbol,
                        constant.getValue() instanceof Rational ratio
                                ? ratio.numerator()
                                : (BigInteger) constant.getValue());
            }
        });
        return values;
    }
}
