package dev.proviso.rules.load;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.rules.Fixtures;
import dev.proviso.rules.convert.RuleWriter;
import dev.proviso.rules.document.Decoding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Whatever the text, the loader gives mistakes that can be shown, or rules that can be written and read again. */
class FuzzTest {
    private static final List<String> PIECES = List.of(
            "[",
            "]",
            "{",
            "}",
            "(",
            ")",
            ",",
            ":",
            ": ",
            "- ",
            "\n",
            "\n  ",
            "\t",
            " ",
            "*",
            "&",
            "&a ",
            "*a",
            "!",
            "!!",
            "? ",
            "|",
            ">",
            "'",
            "\"",
            "\\",
            "\\U",
            "#",
            "%",
            "---\n",
            "<<: ",
            "~",
            "null",
            "true",
            "...",
            "..",
            "::",
            "->",
            "operator",
            "<",
            "-1",
            "99999999999999999999",
            "0x",
            "arg7",
            "return",
            "varargs",
            "call",
            "\u00a0",
            "\u2028",
            "\u0085",
            "\ud83d\ude00",
            "\u0660");

    private static void assertSettled(LoadResult result) {
        for (Mistake mistake : result.mistakes()) {
            assertTrue(mistake.place().line() >= 1 && mistake.place().column() >= 1, mistake.toString());
            assertFalse(mistake.render().contains("Exception"), mistake.render());
        }
        if (!result.hasErrors()) {
            LoadResult again = Fixtures.load(RuleWriter.sections(result.rules().all()));
            assertEquals(result.rules().all().size(), again.rules().all().size(), Fixtures.rendered(again));
        }
    }

    @Property(tries = 3000, seed = "1")
    void damagedFiles(@ForAll Random random) throws IOException {
        List<Path> files = Fixtures.yamlFiles(Fixtures.FILES.resolve(random.nextInt(4) == 0 ? "faulty" : "sound"));
        StringBuilder text = new StringBuilder(Files.readString(files.get(random.nextInt(files.size()))));
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            text.replace(at, at + random.nextInt(3) * random.nextInt(8), random.nextInt(4) == 0 ? "" : piece(random));
        }
        assertSettled(Fixtures.load(text.toString()));
    }

    @Property(tries = 3000, seed = "2")
    void loosePieces(@ForAll Random random) {
        assertSettled(Fixtures.load(
                Stream.generate(() -> piece(random)).limit(random.nextInt(12)).collect(Collectors.joining())));
    }

    @Property(tries = 1000, seed = "3")
    void anyBytes(@ForAll byte[] bytes) {
        assertSettled(Fixtures.load(Decoding.decode(bytes)));
    }

    private static String piece(Random random) {
        return PIECES.get(random.nextInt(PIECES.size()));
    }
}
