package dev.proviso.cli.differential;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A seeded C program without undefined behaviour, whose function {@code run} shows values with
 * {@code clang_analyzer_dump}, one call on a line. With NATIVE defined it has a {@code main} that calls {@code run}
 * with many inputs and prints each line and value. To the engine the inputs are unknown, and so is {@code scramble}.
 */
final class RandomProgram {
    private static final int INPUTS = 3;
    private static final int RUNS = 60;
    private static final String HEAD = """
            #ifdef NATIVE
            int printf(const char *, ...);
            #define clang_analyzer_dump(x) printf("%d %lld\\n", __LINE__, x)
            void scramble(unsigned char *bytes) { bytes[0] = bytes[0] * 5 + 1; }
            #else
            void clang_analyzer_dump(long long);
            void scramble(unsigned char *bytes);
            #endif
            """;

    private final Random random;
    private final RandomExpressions expressions;
    private final StringBuilder text = new StringBuilder(HEAD);
    private final List<String> fields = new ArrayList<>();
    /** The integer objects in scope that statements may assign, and those that may only be read. */
    private final List<String> objects = new ArrayList<>();

    private final List<String> readOnly = new ArrayList<>();
    private final String element;
    private final boolean readsInputs;
    private int indent;
    private int loops;
    private int names;

    private RandomProgram(long seed) {
        // The first numbers of neighbouring seeds are alike, so the seed is spread first.
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        expressions = new RandomExpressions(random, this::readable);
        element = type();
        readsInputs = seed % 3 != 0;
    }

    static String of(long seed) {
        RandomProgram program = new RandomProgram(seed);
        program.types();
        program.helpers();
        program.run();
        program.main();
        return program.text.toString();
    }

    private String type() {
        return expressions.pick(RandomExpressions.TYPES);
    }

    private String numbers(int count) {
        return Stream.generate(expressions::number).limit(count).collect(Collectors.joining(", ", "{", "}"));
    }

    private void line(String line) {
        indent -= line.startsWith("}") ? 1 : 0;
        text.append("    ".repeat(indent)).append(line).append('\n');
        indent += line.endsWith("{") ? 1 : 0;
    }

    private void types() {
        line("struct " + expressions.pick("", "", "__attribute__((packed)) ") + "S {");
        for (int i = 0; i < 6; i++) {
            String bits = expressions.pick("int", "unsigned") + " f" + i + " : " + (1 + random.nextInt(31));
            line((random.nextBoolean() ? bits : type() + " f" + i) + ";");
            fields.add("f" + i);
        }
        line("struct { %s x; %s y[2]; } in;".formatted(type(), type()));
        line("};");
        fields.addAll(List.of("in.x", "in.y[0]", "in.y[1]"));
        line(
                "union U { unsigned long all; %s one; %s two[2]; unsigned char bytes[8]; struct { unsigned lo : 5; int hi : 9; } bits; };"
                        .formatted(type(), expressions.pick("short", "int", "unsigned")));
        line("static const %s table[4] = %s;".formatted(type(), numbers(3)));
        line("static %s unwritten = %s;".formatted(type(), expressions.number()));
        line(type() + " global;");
    }

    private void helpers() {
        objects.addAll(List.of("a", "b"));
        line("static %s pure(%s a, %s b) {".formatted(type(), type(), type()));
        line("if %s return %s;".formatted(expressions.condition(0), expressions.any(1)));
        line("return " + expressions.any(2) + ";");
        line("}");
        line("static void store(%s *to, %s a, %s b) { *to = %s; global = %s; }"
                .formatted(element, type(), type(), expressions.any(1), expressions.any(1)));
        line("static struct S changed(struct S s, %s a, %s b) { s.%s = %s; return s; }"
                .formatted(type(), type(), expressions.pick(fields), expressions.any(1)));
        line("static unsigned sum(unsigned char n) { return n ? n + sum(n - 1) : 0; }");
        objects.clear();
    }

    private void run() {
        line("void run(%s in0, %s in1, %s in2) {".formatted(type(), type(), type()));
        for (int i = 0; i < 4; i++) {
            line("%s v%d = %s;".formatted(type(), i, expressions.number()));
            objects.addAll(Collections.nCopies(3, "v" + i));
        }
        line("%s e = %s, array[4] = %s, *p = &e;"
                .formatted(element, expressions.number(), numbers(1 + random.nextInt(4))));
        line("struct S s = %s, t = {.%s = %s}, *sp = &s;"
                .formatted(numbers(6), expressions.pick(fields), expressions.number()));
        line("union U u = {" + expressions.number() + "};");
        line("__typeof__(pure) *function = pure;");
        line("global = " + expressions.number() + ";");
        objects.addAll(List.of(
                "e", "(*p)", "(*p)", "global", "u.all", "u.one", "u.two[1]", "u.bytes[1]", "u.bits.lo", "u.bits.hi"));
        readOnly.addAll(List.of("unwritten", "table[1]", "table[3]", "sizeof s", "__builtin_offsetof(struct S, in.y)"));
        for (int i = 0; readsInputs && i < 3 * INPUTS; i++) {
            readOnly.add("in" + i % INPUTS);
        }
        for (int i = 0; i < 12; i++) {
            statement(2);
        }
        for (int i = 0; i < 8; i++) {
            dump(writable());
        }
        line("}");
    }

    private void main() {
        line("#ifdef NATIVE");
        line("int main(void) {");
        for (int i = 0; i < (readsInputs ? RUNS : 1); i++) {
            line("run(" + numbers(INPUTS).replaceAll("[{}]", "") + ");");
        }
        line("}");
        line("#endif");
    }

    private String readable() {
        return !readOnly.isEmpty() && random.nextInt(4) == 0 ? expressions.pick(readOnly) : writable();
    }

    private String writable() {
        return switch (readOnly.isEmpty() ? -1 : random.nextInt(10)) {
            case 0, 1, 2 -> expressions.pick("s.", "t.", "sp->") + expressions.pick(fields);
            case 3 -> "array[" + random.nextInt(4) + "]";
            case 4 -> "array[" + expressions.pick(random.nextBoolean() ? objects : readOnly) + " & 3]";
            case 5 -> "((unsigned char *)&v%d)[sizeof v%1$d - 1]".formatted(random.nextInt(4));
            default -> expressions.pick(objects);
        };
    }

    private void dump(String value) {
        line("clang_analyzer_dump((long long)" + value + ");");
    }

    private void statement(int depth) {
        switch (random.nextInt(depth > 0 ? 17 : 11)) {
            case 0, 1, 2 -> assign("(" + type() + ")" + expressions.any(2));
            case 3 -> update();
            case 4, 5 -> dump(expressions.any(random.nextInt(3)));
            case 6 -> dump(expressions.condition(1));
            case 7 ->
                line(expressions.pick(
                        "p = &e;", "p = array + 2;", "p = &array[" + expressions.any(0) + " & 3];", "sp = &t;"));
            case 8 ->
                line(expressions.pick(
                        "t = s;",
                        "s = t;",
                        "*sp = t;",
                        "t.in = sp->in;",
                        "u = (union U){" + expressions.any(0) + "};"));
            case 9, 10 -> call();
            case 11, 12 -> branch(depth);
            case 13 -> choice(depth);
            default -> loop(depth);
        }
    }

    private void assign(String value) {
        String target = writable();
        line(target + " = " + value + ";");
        // The target may be its own index, and then this shows another element, which is as good.
        dump(target);
    }

    private void update() {
        String operand = expressions.any(1);
        line(writable()
                + expressions.pick(
                        " += (unsigned long)" + operand,
                        " -= (unsigned long)" + operand,
                        " *= (unsigned long)" + operand,
                        " ^= " + operand,
                        " &= " + operand,
                        " |= " + operand,
                        " >>= 3",
                        " /= 3",
                        " %= 10u")
                + ";");
        if (random.nextBoolean()) {
            dump(expressions.pick("u.all++", "--u.bytes[1]", "++u.bits.lo", "u.bits.hi--"));
        }
    }

    private void call() {
        String arguments = expressions.any(1) + ", " + expressions.any(0);
        switch (random.nextInt(6)) {
            case 0, 1 -> assign(expressions.pick("pure(", "function(") + arguments + ")");
            case 2 -> line("store(p, " + arguments + ");");
            case 3 -> line("t = changed(*sp, " + arguments + ");");
            case 4 -> assign("sum(" + expressions.any(0) + expressions.pick(" & 3)", ")"));
            default -> line("scramble((unsigned char *)" + expressions.pick("p", "&v0", "&u", "sp") + ");");
        }
    }

    private void block(int depth) {
        for (int i = random.nextInt(3); i >= 0; i--) {
            statement(depth - 1);
        }
    }

    private void branch(int depth) {
        String subject = readsInputs ? "in" + random.nextInt(INPUTS) : readable();
        String test = "(%s%s %s %s)"
                .formatted(
                        expressions.pick("", "(" + type() + ")", "1ul + "),
                        subject,
                        expressions.pick("==", "<", ">="),
                        expressions.number());
        line("if " + (random.nextBoolean() ? test : expressions.condition(1)) + " {");
        dump(expressions.pick(subject, "(" + subject + " > " + expressions.number() + ")"));
        block(depth);
        line("} else {");
        block(depth);
        line("}");
    }

    private void choice(int depth) {
        line("switch (" + expressions.any(1) + expressions.pick(" & 7", " % 3", "") + ") {");
        for (String label : List.of("case 0:", "case 1 ... 2:", "default:", "case -1:")) {
            line(label);
            statement(depth - 1);
            line(expressions.pick("break;", "break;", ";"));
        }
        line("}");
    }

    /** Short loops run to their end in the engine, and long ones are widened. */
    private void loop(int depth) {
        String counter = "i" + names++;
        String bound = loops > 0
                ? "2"
                : expressions.pick("1", "2", "3", "3", "20", "100", "(" + expressions.any(0) + " & 15)");
        String type = expressions.pick("int", "unsigned", "unsigned char", "long");
        int shape = random.nextInt(3);
        line("{");
        line("%s %s = %s;".formatted(type, counter, shape == 1 ? bound : "0"));
        line(List.of("for (; %1$s < %2$s; %1$s++) {", "while (%1$s-- > 0) {", "do {")
                .get(shape)
                .formatted(counter, bound));
        readOnly.addAll(Collections.nCopies(4, counter));
        loops++;
        block(depth);
        if (random.nextInt(3) == 0) {
            line("if " + expressions.condition(0) + expressions.pick(" break;", " continue;"));
            statement(0);
        }
        loops--;
        readOnly.removeIf(counter::equals);
        line(shape == 2 ? "} while (++%s < %s);".formatted(counter, bound) : "}");
        dump(counter);
        line("}");
    }
}
