package dev.proviso.driver.cache;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.cli.Workspace;
import dev.proviso.driver.cache.Cached.Work;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The cached report equals the fresh one after every edit. {@code -Dcache.seeds=N} tries more programs. */
class RandomEditsTest {
    private static final int EDITS = 20;

    static LongStream seeds() {
        long first = Long.getLong("cache.first", 1);
        return LongStream.range(first, first + Long.getLong("cache.seeds", 2));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theReportIsThatOfAFreshRun(long seed, @TempDir Path folder) throws IOException {
        RandomProject project = new RandomProject(seed);
        int partial = 0;
        int all = 0;
        for (int edit = 0; edit <= EDITS; edit++) {
            Workspace here = new Workspace(folder.resolve(edit / 7 % 2 == 0 ? "one" : "another/place"));
            project.write(here);
            Work work = new Cached(here, folder.resolve("cache"))
                    .check(project.arguments().toArray(String[]::new));
            all = Math.max(all, work.functions());
            partial += work.functions() > 0 && work.functions() < all ? 1 : 0;
            project.edit();
        }
        assertTrue(partial >= EDITS / 4, "only " + partial + " runs took some results from the cache and redid others");
    }
}
