package dev.proviso.cli.differential;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Writes integer expressions that have no side effects, and no undefined behaviour whatever their variables hold. */
final class RandomExpressions {
    static final List<String> TYPES = List.of(
            "signed char",
            "unsigned char",
            "char",
            "short",
            "unsigned short",
            "int",
            "unsigned",
            "long",
            "unsigned long");

    /** Constants and inputs are drawn from these alike, so that comparisons are often close or equal. */
    static final List<String> NUMBERS = List.of(
            "0",
            "1",
            "2",
            "3",
            "5",
            "7",
            "10",
            "100",
            "127",
            "128",
            "255",
            "256",
            "32767",
            "65535",
            "65536",
            "-1",
            "-2",
            "-7",
            "-128",
            "-129",
            "-32768",
            "2147483647",
            "(-2147483647 - 1)",
            "2147483648",
            "0x80000000",
            "4294967295u",
            "4294967296",
            "9223372036854775807",
            "0x8000000000000000",
            "18446744073709551615ul",
            "'a'",
            "'\\377'");

    private final Random random;
    private final Supplier<String> variable;

    /** {@code variable} writes an initialized object that may be read. */
    RandomExpressions(Random random, Supplier<String> variable) {
        this.random = random;
        this.variable = variable;
    }

    String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    String pick(String... choices) {
        return pick(List.of(choices));
    }

    String number() {
        return "(" + pick(NUMBERS) + ")";
    }

    String any(int depth) {
        if (depth <= 0) {
            return random.nextInt(4) == 0 ? number() : variable.get();
        }
        String a = any(depth - 1);
        String b = any(random.nextInt(depth));
        String arithmetic = pick("+", "-", "*");
        String text =
                switch (random.nextInt(13)) {
                    case 0, 1 -> "(%s)%s %s (%1$s)%s".formatted(pick("unsigned", "unsigned long"), a, arithmetic, b);
                    case 2 ->
                        "(%s)%s %s (short)%s"
                                .formatted(pick("signed char", "unsigned char", "short"), a, arithmetic, b);
                    case 3 -> "(long)(int)%s %s (int)%s".formatted(a, arithmetic, b);
                    case 4 -> a + pick(" & ", " | ", " ^ ") + b;
                    case 5 -> a + pick(" / ", " % ") + pick("3", "-7", "10u", "256L", "((" + b + " & 15) + 1)");
                    case 6 -> a + " >> " + pick("1", "7", "31", "(" + b + " & 15)");
                    case 7 ->
                        "(%s)%s << %s"
                                .formatted(pick("unsigned", "unsigned long"), a, pick("1", "24", "(" + b + " & 31)"));
                    case 8, 9 -> "(" + (random.nextInt(10) == 0 ? "_Bool" : pick(TYPES)) + ")" + a;
                    case 10 -> pick("~", "!", "+", "-(unsigned)", "-(short)") + a;
                    case 11 -> condition(depth - 1) + " ? " + a + " : " + b;
                    default -> condition(depth - 1);
                };
        return "(" + text + ")";
    }

    String condition(int depth) {
        if (depth > 0 && random.nextInt(4) == 0) {
            return "(" + condition(depth - 1) + pick(" && ", " || ") + condition(depth - 1) + ")";
        }
        String comparison = pick(" < ", " <= ", " > ", " >= ", " == ", " != ");
        return "(" + any(depth) + comparison + (random.nextBoolean() ? number() : any(0)) + ")";
    }
}
