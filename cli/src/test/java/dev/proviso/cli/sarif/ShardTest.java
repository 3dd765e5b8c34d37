package dev.proviso.cli.sarif;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.proviso.cli.Run;
import dev.proviso.cli.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShardTest {
    private Workspace here;

    /** A shared sink, twins with one fingerprint that different entries reach, and used and stale comments. */
    @BeforeEach
    void workspace(@TempDir Path folder) {
        here = new Workspace(folder).withRules();
        here.write("src/a.c", Workspace.API + """
                        #include "gone.h"
                        static const char *get(void) { return input(); }
                        void pick(int which, const char *text) {
                          if (which)
                            run(text);
                          else
                            run(text);
                        }
                        void second(void) { pick(0, get()); }
                        void first(void) { pick(1, get()); }
                        void again(void) { const char *t = get(); if (t) pick(1, t); }
                        void quiet(void) { run(input()); } // proviso-ignore: run ours
                        void mended(void) { run("ls"); } // proviso-ignore: run once faulty
                        """);
        here.write("src/b.c", Workspace.faulty("b"));
    }

    private List<String> shards(int count, String... options) {
        List<String> names = new ArrayList<>();
        for (int i = count; i >= 1; i--) {
            String name = i + "of" + count + ".sarif";
            Run run = run(List.of("check", "src", "--shard", i + "/" + count, "-o", name), List.of(options));
            assertEquals(count == 1, run.err().contains("no longer suppresses"), run.err());
            names.add(name);
        }
        return names;
    }

    private Run run(List<String> first, List<String> second) {
        return here.run(Stream.concat(first.stream(), second.stream()).toArray(String[]::new));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 9})
    void mergingGivesExactlyTheUnshardedResult(int count) {
        List<String> shards = shards(count);
        for (String format : List.of("sarif", "text", "html")) {
            Run whole = here.run("check", "src", "--format", format).exits(1).says("3 findings", "1 suppressed");
            assertEquals(whole, run(List.of("merge", "--format", format), shards));
        }
    }

    @Test
    void shardsCarryTheirBaselineAndThreshold() {
        here.run("check", "src/a.c", "-o", "old.sarif").exits(1);
        List<String> options = List.of("--baseline", "old.sarif", "--fail-on", "error");
        Run whole = run(List.of("check", "src", "--format", "sarif"), options)
                .exits(0)
                .says("1 new finding");
        assertEquals(whole, run(List.of("merge"), shards(3, options.toArray(new String[0]))));
        assertEquals(
                whole, run(Stream.concat(Stream.of("merge"), options.stream()).toList(), shards(2)));
    }

    @Test
    void shardsOfDifferentCheckoutsMergeWithoutTheSources() {
        Run whole = here.run("check", "src");
        for (String machine : List.of("1", "2")) {
            for (String file : List.of("proviso.yaml", "src/a.c", "src/b.c")) {
                here.write(machine + "/" + file, here.read(file));
            }
            here.in(machine).run("check", "src", "--shard", machine + "/2", "-o", "../" + machine + ".sarif");
        }
        here.write("elsewhere/empty", "");
        assertEquals(whole, here.in("elsewhere").run("merge", "--format", "text", "../1.sarif", "../2.sarif"));
    }

    @Test
    void anIncompleteOrMixedSetIsRefused() {
        shards(2);
        here.run("merge", "1of2.sarif").exits(2).says("missing 1 shard: 2/2");
        here.run("merge", "1of2.sarif", "1of2.sarif").exits(2).says("both shard 1/2");
        here.run("check", "src/b.c", "--shard", "2/2", "-o", "other.sarif");
        here.run("merge", "1of2.sarif", "other.sarif").exits(2).says("different runs");
        here.run("check", "src", "-o", "whole.sarif");
        here.run("merge", "whole.sarif").exits(2).says("is not a shard");
        here.write("edited.sarif", here.read("2of2.sarif").replace("gone.h", "here.h"));
        here.run("merge", "1of2.sarif", "edited.sarif").exits(2).says("was changed after it was written");
        here.write("cut.sarif", here.read("2of2.sarif").substring(0, 500));
        here.run("merge", "1of2.sarif", "cut.sarif").exits(2).says("cut.sarif:", "cut short");
    }
}
