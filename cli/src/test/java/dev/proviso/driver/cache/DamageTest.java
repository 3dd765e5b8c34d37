package dev.proviso.driver.cache;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonParser;
import dev.proviso.cli.Main;
import dev.proviso.cli.Run;
import dev.proviso.cli.Workspace;
import dev.proviso.driver.cache.Cached.Work;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever befalls the cache or the runs that write it, reports stay the same, and the next run mends it. */
class DamageTest {
    private static final int FILES = 12;

    private Workspace here;
    private Cached cached;

    @BeforeEach
    void open(@TempDir Path folder) {
        here = new Workspace(folder.resolve("project")).withRules();
        for (int i = 0; i < FILES; i++) {
            here.write("f" + i + ".c", Workspace.faulty("f" + i));
        }
        cached = new Cached(here, folder.resolve("cache"));
    }

    @Test
    void damagedEntriesCountAsAbsent() throws IOException {
        Random random = new Random(1);
        cached.check(".");
        int redone = 0;
        for (int round = 0; round < 6; round++) {
            List<Path> entries = cached.entries();
            for (Path entry : entries) {
                if (round == 0 || random.nextBoolean()) {
                    Files.write(entry, damaged(Files.readAllBytes(entry), Files.readAllBytes(entries.get(0)), random));
                }
            }
            redone += cached.check(".").files();
        }
        assertTrue(redone > FILES, "the damage went unnoticed");
        assertEquals(new Work(0, 0, 0), cached.check("."));
    }

    private static byte[] damaged(byte[] bytes, byte[] another, Random random) {
        byte[] copy = Arrays.copyOf(bytes, Math.max(1, bytes.length));
        copy[random.nextInt(copy.length)] ^= (byte) (1 << random.nextInt(8));
        return switch (random.nextInt(6)) {
            case 0 -> new byte[0];
            case 1 -> new byte[bytes.length];
            case 2 -> Arrays.copyOf(bytes, random.nextInt(copy.length));
            case 3 -> Arrays.copyOf(bytes, bytes.length + 9);
            case 4 -> another;
            default -> copy;
        };
    }

    @Test
    void aKilledRunLeavesWhatItHadDone() throws IOException, InterruptedException {
        Files.createDirectories(cached.cache());
        for (int entries : new int[] {3, FILES}) {
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            Process run = new ProcessBuilder(
                            java,
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            Main.class.getName(),
                            "check",
                            ".",
                            "-j",
                            "1",
                            "--shard",
                            "1/2",
                            "--cache",
                            cached.cache().toString())
                    .directory(here.folder().toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            while (run.isAlive() && cached.entries().size() < entries) {
                Thread.sleep(2);
            }
            run.destroyForcibly().waitFor();
        }
        assertTrue(cached.check(".", "--shard", "2/2").files() < FILES);
        assertEquals(0, cached.check(".").files());
    }

    @Test
    void aFullDiskLosesNothing() {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        // No file may grow, so every write fails after its file is made. The report goes through a pipe.
        String script =
                "(trap '' XFSZ; ulimit -f 0; \"$0\" -XX:-UsePerfData -XX:TieredStopAtLevel=1 -cp \"$1\" \"$2\" check . --cache \"$3\" 2>&1) | cat";
        Run fresh = here.run("check", ".");
        here.execute(
                        "/bin/sh",
                        "-c",
                        script,
                        java,
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        cached.cache().toString())
                .prints(fresh.out(), "cannot write to the cache");
        assertEquals(FILES, cached.check(".").files());
    }

    @Test
    void shardsAtOnceParseEachFileOnce() {
        List<CompletableFuture<Run>> runs = new ArrayList<>();
        for (int shard = 1; shard <= 3; shard++) {
            String[] words = {
                "check",
                ".",
                "--shard",
                shard + "/3",
                "--cache",
                cached.cache().toString(),
                "-o",
                shard + ".sarif",
                "--stats",
                "-"
            };
            runs.add(CompletableFuture.supplyAsync(() -> here.run(words), work -> new Thread(work).start()));
        }
        int parsed = runs.stream()
                .mapToInt(run -> JsonParser.parseString(run.join().out())
                        .getAsJsonObject()
                        .get("filesParsed")
                        .getAsInt())
                .sum();
        assertEquals(FILES, parsed);
        assertEquals(
                here.run("check", ".", "--format", "sarif").out(),
                here.run("merge", "1.sarif", "2.sarif", "3.sarif").out());
    }

    @Test
    void twoRunsAtOnceAgree() {
        List<String> options = List.of("--cache", cached.cache().toString());
        CompletableFuture<Run> other =
                CompletableFuture.supplyAsync(() -> cached.run(options, "."), work -> new Thread(work).start());
        assertEquals(cached.run(options, "."), other.join());
        assertEquals(new Work(0, 0, 0), cached.check("."));
    }
}
