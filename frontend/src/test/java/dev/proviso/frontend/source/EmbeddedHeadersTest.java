package dev.proviso.frontend.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The headers for a machine with no compiler. */
class EmbeddedHeadersTest {
    private static final Path HEADERS = Path.of("src/main/resources/dev/proviso/frontend/source/include");
    private static final Pattern NUMBER = Pattern.compile("#define ([A-Z]\\w+|_[A-Z]\\w+) (\\(?-?\\d\\w*\\)?)");

    @TempDir
    Path folder;

    private static List<Path> headers() throws IOException {
        try (Stream<Path> files = Files.walk(HEADERS)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private static String includeAll() throws IOException {
        return headers().stream()
                .map(h -> "#include <" + HEADERS.relativize(h) + ">\n")
                .collect(Collectors.joining());
    }

    @Test
    void serveCAndCxxAndAreSaid() throws IOException {
        Toolchain none = new Toolchain(null, List.of(), "", null);
        String text = includeAll() + "int f(char *s) { assert(s); return printf(\"%\" PRId64, INT64_MAX) + errno; }";
        for (String name : List.of("unit.c", "unit.cc")) {
            ParsedSource source =
                    new SourceParser(none).parse(Units.job(Units.write(folder, name, text)), Set.of(), true);
            assertEquals(List.of(), Units.errors(source));
            assertEquals(List.of(), Units.unresolved(source));
            assertEquals(8, source.target().pointerSize());
        }
        assertTrue(none.notices().get(0).contains("embedded ISO C and POSIX headers"));
    }

    /** gcc rejects a prototype that conflicts with the system's, and a number that differs from it. */
    @Test
    void agreeWithTheSystems() throws Exception {
        List<String> checks = new ArrayList<>();
        for (Path header : headers()) {
            for (String line : Files.readAllLines(header)) {
                Matcher number = NUMBER.matcher(line);
                if (number.matches() && !number.group(1).equals("CHAR_MIN")) {
                    checks.add("_Static_assert(%s == %s, \"%1$s\");".formatted(number.group(1), number.group(2)));
                } else if (line.matches("\\w.*\\);")) {
                    checks.add("#undef " + line.replaceAll("^[^(]*?(\\(\\*)?(\\w+)\\((?!\\*).*", "$2") + "\n" + line);
                }
            }
        }
        assertTrue(checks.size() > 600, "only " + checks.size());
        Units.gcc(
                "-fsyntax-only",
                Units.write(folder, "unit.c", includeAll() + String.join("\n", checks))
                        .toString());
    }
}
