package dev.proviso.rules.load;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.rules.Fixtures;
import dev.proviso.rules.document.Limits;
import dev.proviso.rules.model.RuleSet;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class LimitsTest {
    @TempDir
    Path folder;

    private static void assertRefused(LoadResult result, String words) {
        assertTrue(result.hasErrors());
        assertTrue(
                result.mistakes().get(0).message().contains(words),
                result.mistakes().get(0).message());
    }

    private static LoadResult requiring(String condition) {
        return Fixtures.load("summaries: {call: f(n), requires: '" + condition + "'}");
    }

    @Test
    void size() throws IOException {
        try (RandomAccessFile file =
                new RandomAccessFile(folder.resolve("big.yaml").toFile(), "rw")) {
            file.setLength(Limits.FILE_BYTES + 1L);
        }
        assertRefused(RuleLoader.load(List.of("big.yaml"), folder), "limit of 32 MB");
    }

    @Test
    void nesting() {
        assertRefused(Fixtures.load("sinks: " + "[".repeat(100_000)), "limit of 32 levels");
    }

    @Test
    void aliases() {
        StringBuilder bomb = new StringBuilder("x-0: &a0 [x, x]\n");
        for (int i = 1; i < 60; i++) {
            bomb.append("x-%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
        }
        assertRefused(Fixtures.load(bomb.toString()), "aliases");
        assertRefused(Fixtures.load("sinks: &self [*self]"), "alias");
    }

    @Test
    void formsTimesConditions() {
        String forms = "f(n), ".repeat(20_000);
        assertRefused(
                Fixtures.load("summaries: {call: [" + forms + "], requires: [" + "n > 0, ".repeat(20_000) + "]}"),
                "limit");
    }

    @Test
    void includeDepth() throws IOException {
        for (int i = 0; i < 100; i++) {
            Files.writeString(folder.resolve(i + ".yaml"), "include: " + (i + 1) + ".yaml");
        }
        assertRefused(RuleLoader.load(List.of("0.yaml"), folder), "limit of 32 files");
    }

    @Test
    void conditions() {
        assertRefused(requiring("n + ".repeat(1000) + "1"), "limit of 2000 characters");
        assertRefused(requiring("(".repeat(900) + "n" + ")".repeat(900)), "limit of 50 levels");
        assertRefused(requiring("!".repeat(1900) + "n"), "limit of 50 levels");
        assertEquals(1, Fixtures.sound(requiring("n+".repeat(999) + "1")).all().size());
    }

    @Test
    void aBinaryFileIsNamedAsSuch() throws IOException {
        Files.write(folder.resolve("a.yaml"), new byte[] {0x7f, 'E', 'L', 'F', 2, 1, 1, 0});
        assertRefused(RuleLoader.load(List.of("a.yaml"), folder), "text file");
    }

    /** Counts allocated bytes, which follow the work done and, unlike time, are steady on a busy machine. */
    @Test
    void tenTimesTheRulesCostAboutTenTimesTheWork() {
        long small = work(5_000);
        long large = work(50_000);
        assertTrue(large < 12 * small, small + " and " + large + " bytes");
    }

    private static long work(int count) {
        StringBuilder text = new StringBuilder("sinks:\n");
        for (int i = 0; i < count; i++) {
            text.append("  - id: c%d\n    call: f%d(a, b)\n    at: b\n    unless: a > %d\n".formatted(i, i, i));
        }
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        RuleSet rules = Fixtures.sound(Fixtures.load(text.toString()));
        long work = threads.getCurrentThreadAllocatedBytes() - before;
        assertEquals(count, rules.own().size());
        return work;
    }
}
