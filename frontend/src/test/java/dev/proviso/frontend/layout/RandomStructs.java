package dev.proviso.frontend.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Writes seeded structs and unions, each with a variable that gives all of its members a value. */
final class RandomStructs {
    /** A type with the bits that it has on every target. */
    private record Scalar(String name, int bits) {}

    private static final List<Scalar> INTEGERS = List.of(
            new Scalar("char", 8),
            new Scalar("unsigned char", 8),
            new Scalar("short", 16),
            new Scalar("unsigned", 16),
            new Scalar("int", 16),
            new Scalar("long", 32),
            new Scalar("unsigned long long", 64));

    private static final List<String> OTHERS = List.of(
            "float",
            "double",
            "long double",
            "void *",
            "enum small",
            "enum medium",
            "enum tight",
            "__WCHAR_TYPE__",
            "__SIZE_TYPE__",
            "__builtin_va_list");

    private final Random random;
    private final StringBuilder text = new StringBuilder();
    private final List<String> types = new ArrayList<>();
    private final List<String> values = new ArrayList<>();

    RandomStructs(long seed) {
        random = new Random(seed);
    }

    /** Variable {@code vN} holds a value of type N, its alignment, and a text that is nowhere else. */
    String write(int count) {
        text.append(
                "enum small { ONE = 1 }; enum medium { LOW = -300 }; enum __attribute__((packed)) tight { TWO = 2 };\n");
        for (int i = 0; i < count; i++) {
            boolean limited = random.nextInt(8) == 0;
            text.append(limited ? "_Pragma(\"pack(push, " + (1 << random.nextInt(4)) + ")\") " : "");
            record(i);
            text.append(limited ? " _Pragma(\"pack(pop)\")\n" : "\n");
            text.append(
                    "struct w%d { char lead[6]; %s value; char alignment, tail[6]; } v%d = {\"<%03d>\", %s, __alignof__(%s), \"(%03d)\"};\n"
                            .formatted(i, types.get(i), i, i, values.get(i), types.get(i), i));
        }
        return text.toString();
    }

    private void record(int index) {
        boolean union = random.nextInt(7) == 0;
        String type = (union ? "union" : "struct") + " t" + index;
        List<String> initializers = new ArrayList<>();
        text.append(type).append(" { ");
        for (int i = 0, count = 1 + random.nextInt(7); i < count || initializers.isEmpty(); i++) {
            member("m" + i, initializers);
        }
        text.append(random.nextInt(6) == 0 ? "} __attribute__((packed));" : "};");
        types.add(type);
        values.add("{" + String.join(", ", union ? initializers.subList(0, 1) : initializers) + "}");
    }

    private void member(String name, List<String> initializers) {
        Scalar integer = INTEGERS.get(random.nextInt(INTEGERS.size()));
        int width = 1 + random.nextInt(random.nextBoolean() ? 7 : integer.bits());
        int kind = random.nextInt(12);
        if (kind < 4) {
            text.append(integer.name() + " " + name + " : " + width + "; ");
            initializers.add("(" + integer.name() + ") " + (random.nextLong() >>> 1 | 1) + "LL");
        } else if (kind == 4) {
            text.append(integer.name() + " : " + (random.nextBoolean() ? 0 : width) + "; ");
        } else if (kind < 7) {
            String other = OTHERS.get(random.nextInt(OTHERS.size()));
            boolean number = other.startsWith("enum") || other.endsWith("TYPE__");
            text.append(other + " " + name + "; ");
            initializers.add(number ? "(" + other + ") 1" : "{0}");
        } else if (kind == 7 && !types.isEmpty()) {
            int inner = random.nextInt(Math.min(types.size(), 12));
            text.append(types.get(inner) + " " + name + "; ");
            initializers.add(values.get(inner));
        } else if (kind == 8) {
            text.append(integer.name() + " " + name + "[" + (1 + random.nextInt(3)) + "]; ");
            initializers.add("{" + (1 + random.nextInt(100)) + "}");
        } else {
            List<String> attributes = List.of("packed", "aligned(2)", "aligned(8)", "aligned");
            String attribute =
                    random.nextInt(4) == 0 ? " __attribute__((" + attributes.get(random.nextInt(4)) + "))" : "";
            text.append(integer.name() + " " + name + attribute + "; ");
            initializers.add("(" + integer.name() + ") " + (random.nextLong() >>> 1) + "LL");
        }
    }
}
