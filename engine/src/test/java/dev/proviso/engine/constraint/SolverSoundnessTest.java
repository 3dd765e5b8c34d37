package dev.proviso.engine.constraint;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Symbols;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Holds the solver against brute force: no state that some input gives may be ruled out. */
class SolverSoundnessTest {
    private static final int VARIABLES = 3;
    private static final List<Operator> ARITHMETIC =
            Arrays.stream(Operator.values()).filter(o -> !o.isComparison()).toList();
    private static final List<Operator> COMPARISONS =
            Arrays.stream(Operator.values()).filter(Operator::isComparison).toList();

    /** A symbolic value with the machine's value for each input; null where the machine's is undefined. */
    @SuppressWarnings("ArrayRecordComponent") // Pairs are never compared.
    private record Pair(Num symbolic, Type.Int type, Long[] concrete) {}

    private static final class Run {
        final Random random;
        final Facts facts = new Facts(new Symbols(8));
        final List<Pair> pool = new ArrayList<>();
        final int inputs = 1 << (4 * VARIABLES);
        final BitSet alive = new BitSet();
        int refuted;

        Run(long seed) {
            random = new Random(seed);
            alive.set(0, inputs);
            for (int variable = 0; variable < VARIABLES; variable++) {
                Type.Int type = new Type.Int(2 + random.nextInt(3), random.nextBoolean());
                Long[] values = new Long[inputs];
                for (int input = 0; input < inputs; input++) {
                    values[input] = wrap(input >> (4 * variable), type);
                }
                pool.add(new Pair(
                        facts.symbols().fresh("v" + variable, Location.NONE, RangeSet.of(type)), type, values));
            }
        }

        Type.Int type() {
            return new Type.Int(2 + random.nextInt(6), random.nextBoolean());
        }

        Pair pick(Type.Int type) {
            Long[] values = new Long[inputs];
            if (random.nextInt(4) == 0) {
                long constant = wrap(random.nextInt(17) - 6, type);
                Arrays.fill(values, constant);
                return new Pair(Num.of(constant), type, values);
            }
            Pair from = pool.get(random.nextInt(pool.size()));
            Arrays.setAll(values, i -> from.concrete[i] == null ? null : wrap(from.concrete[i], type));
            return new Pair(facts.wrap(from.symbolic, type), type, values);
        }

        void compute() {
            Type.Int type = type();
            Pair a = pick(type);
            Pair b = pick(type);
            Long[] values = new Long[inputs];
            int choice = random.nextInt(10);
            if (choice == 0) {
                boolean largest = random.nextBoolean();
                alive.stream()
                        .forEach(i -> values[i] = largest
                                ? Math.max(a.concrete[i], b.concrete[i])
                                : Math.min(a.concrete[i], b.concrete[i]));
                pool.add(new Pair(facts.extreme(largest, a.symbolic, b.symbolic), type, values));
                return;
            }
            List<Operator> operators = choice == 1 ? COMPARISONS : choice < 6 ? ARITHMETIC.subList(0, 2) : ARITHMETIC;
            Operator operator = operators.get(random.nextInt(operators.size()));
            alive.stream().forEach(i -> values[i] = machine(operator, a.concrete[i], b.concrete[i], type));
            // An input on which the operation is undefined is no state that must be kept.
            IntStream.range(0, inputs).filter(i -> values[i] == null).forEach(alive::clear);
            Num result = operator.isComparison()
                    ? facts.truth(Condition.compare(operator, a.symbolic, b.symbolic))
                    : facts.compute(operator, a.symbolic, b.symbolic, type);
            pool.add(new Pair(result, type, values));
        }

        void assume() {
            BitSet holds = new BitSet();
            Condition condition = comparison(holds);
            if (random.nextInt(4) == 0) {
                condition = Condition.or(condition, comparison(holds));
            }
            if (!holds.isEmpty()) {
                assertTrue(facts.assume(condition), "a possible state was ruled out");
                alive.and(holds);
            } else if (!facts.allows(condition)) {
                refuted++;
            }
        }

        Condition comparison(BitSet holds) {
            Type.Int type = type();
            Pair a = pick(type);
            Pair b = pick(type);
            Operator operator = COMPARISONS.get(random.nextInt(COMPARISONS.size()));
            alive.stream()
                    .filter(i -> machine(operator, a.concrete[i], b.concrete[i], type) == 1)
                    .forEach(holds::set);
            return Condition.compare(operator, a.symbolic, b.symbolic);
        }

        void verify() {
            for (Pair pair : pool) {
                RangeSet range = facts.constraints().range(pair.symbolic);
                for (long value : alive.stream()
                        .mapToLong(i -> pair.concrete[i])
                        .distinct()
                        .toArray()) {
                    assertTrue(
                            range.contains(BigInteger.valueOf(value)),
                            () -> pair.symbolic + " can be " + value + ", not only " + range);
                }
            }
        }

        Run play() {
            for (int step = 0; step < 14 && !alive.isEmpty(); step++) {
                if (random.nextBoolean()) {
                    compute();
                } else {
                    assume();
                }
                verify();
            }
            return this;
        }
    }

    private static long wrap(long value, Type.Int type) {
        int unused = 64 - type.bits();
        return type.signed() ? value << unused >> unused : value << unused >>> unused;
    }

    private static Long machine(Operator operator, long a, long b, Type.Int type) {
        boolean divides = operator == Operator.DIVIDE || operator == Operator.REMAINDER;
        boolean shifts = operator == Operator.SHIFT_LEFT || operator == Operator.SHIFT_RIGHT;
        if ((divides && b == 0) || (shifts && (b < 0 || b >= type.bits()))) {
            return null;
        }
        long exact =
                switch (operator) {
                    case ADD -> a + b;
                    case SUBTRACT -> a - b;
                    case MULTIPLY -> a * b;
                    case DIVIDE -> a / b;
                    case REMAINDER -> a % b;
                    case SHIFT_LEFT -> a << b;
                    case SHIFT_RIGHT -> a >> b;
                    case AND -> a & b;
                    case OR -> a | b;
                    case XOR -> a ^ b;
                    case EQUAL -> a == b ? 1 : 0;
                    case NOT_EQUAL -> a != b ? 1 : 0;
                    case LESS -> a < b ? 1 : 0;
                    case LESS_EQUAL -> a <= b ? 1 : 0;
                    case GREATER -> a > b ? 1 : 0;
                    case GREATER_EQUAL -> a >= b ? 1 : 0;
                };
        return operator.isComparison() ? exact : wrap(exact, type);
    }

    @Property(tries = 1000, seed = "20260101")
    void neverRulesOutAStateThatBruteForceFinds(@ForAll long seed) {
        new Run(seed).play();
    }

    /** A solver that allowed everything would pass the property. */
    @Test
    void doesRuleOutImpossibleStates() {
        int refuted = IntStream.range(0, 200)
                .map(seed -> new Run(seed).play().refuted)
                .sum();
        assertTrue(refuted > 100, "only " + refuted + " impossible conditions were refuted");
    }
}
