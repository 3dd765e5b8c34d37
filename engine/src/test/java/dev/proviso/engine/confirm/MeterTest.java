package dev.proviso.engine.confirm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import de.uni_freiburg.informatik.ultimate.logic.Logics;
import de.uni_freiburg.informatik.ultimate.logic.Script;
import de.uni_freiburg.informatik.ultimate.logic.Sort;
import de.uni_freiburg.informatik.ultimate.logic.Term;
import de.uni_freiburg.informatik.ultimate.smtinterpol.smtlib2.SMTInterpol;
import org.junit.jupiter.api.Test;

class MeterTest {
    /** Each unknown is at least the sum of the two before it, which takes the simplex a pivot for each. */
    private static Script chain(Meter meter) {
        Script script = new SMTInterpol(meter, () -> false);
        script.setLogic(Logics.QF_LIA);
        Term older = script.numeral("1");
        Term old = script.numeral("1");
        for (int i = 0; i < 20; i++) {
            script.declareFun("s" + i, new Sort[0], script.sort("Int"));
            Term next = script.term("s" + i);
            script.assertTerm(script.term(">=", next, script.term("+", older, old)));
            older = old;
            old = next;
        }
        return script;
    }

    @Test
    void theSimplexStopsWhenItsStepsAreSpent() {
        Meter meter = new Meter();
        Script script = chain(meter);
        meter.allow(10);
        assertThrows(Meter.Spent.class, script::checkSat);
    }

    @Test
    void withStepsEnoughItAnswers() {
        assertEquals(Script.LBool.SAT, chain(new Meter()).checkSat());
    }
}
