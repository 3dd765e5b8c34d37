package dev.proviso.driver.audit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.rules.grammar.Scope;
import dev.proviso.rules.grammar.SyntaxException;
import dev.proviso.rules.grammar.TermParser;
import dev.proviso.rules.grammar.Terms;
import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.Place;
import dev.proviso.rules.model.Term;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SatisfiabilityTest {
    private static final Scope SCOPE = new Scope(
            new CallPattern(
                    List.of("f"),
                    null,
                    false,
                    List.of(),
                    0,
                    false,
                    -1,
                    CallPattern.Mode.ANY,
                    false,
                    new Place("", 1, 1)),
            Set.of(),
            Map.of(),
            null);

    private static boolean refuted(String condition) throws SyntaxException {
        return Satisfiability.impossible(List.of(TermParser.expression(condition, SCOPE)), Map.of(), term -> null)
                != null;
    }

    @Test
    void contradictions() throws SyntaxException {
        for (String condition :
                List.of("A in 1..5 && A > 5", "A < B && B <= A", "A && A == 0", "1 > 2", "!(A >= 0 || A < 0)")) {
            assertTrue(refuted(condition), condition);
        }
        assertFalse(refuted("unknown() > 0 && unknown() < 0"));
    }

    /** With one quantity the answer is exact; with two it never refutes what has a solution. */
    @Property(tries = 2000, seed = "7")
    void agreesWithBruteForce(@ForAll Random random) throws SyntaxException {
        boolean two = random.nextBoolean();
        String condition = condition(random, two ? List.of("A", "B", "1", "-2") : List.of("0", "1", "-2", "3"), 3);
        Term term = TermParser.expression(condition, SCOPE);
        boolean solved = IntStream.range(0, 15 * 15)
                .mapToObj(n -> Map.of("A", BigInteger.valueOf(n / 15 - 7), "B", BigInteger.valueOf(n % 15 - 7)))
                .anyMatch(values -> Terms.constant(term, values).signum() != 0);
        assertTrue(refuted(condition) ? !solved : solved || two, condition);
    }

    private static String condition(Random random, List<String> others, int depth) {
        if (depth == 0) {
            String operator =
                    List.of(" < ", " <= ", " == ", " != ", " > ", " >= ").get(random.nextInt(6));
            String other = others.get(random.nextInt(others.size()));
            return random.nextBoolean() ? "A" + operator + other : other + operator + "A";
        }
        return (random.nextInt(5) == 0 ? "!(" : "(") + condition(random, others, random.nextInt(depth))
                + (random.nextInt(3) == 0 ? " || " : " && ") + condition(random, others, random.nextInt(depth)) + ")";
    }
}
