package dev.proviso.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The scripts' own logic, in a checkout whose Maven and Java are stand-ins that log their calls. */
class LauncherTest {
    private Workspace here;
    private Map<String, String> environment;

    @BeforeEach
    void checkout(@TempDir Path folder) throws IOException {
        here = new Workspace(folder);
        for (String file :
                List.of("proviso", "cli/src/main/dist/bin/proviso", "cli/src/main/dist/lib/warm-up/sample.c")) {
            Path copy = here.write("check out/" + file, "");
            Files.copy(
                    Workspace.ROOT.resolve(file),
                    copy,
                    StandardCopyOption.REPLACE_EXISTING,
                    StandardCopyOption.COPY_ATTRIBUTES);
        }
        for (String file : List.of("pom.xml", "cli/pom.xml", "cli/src/main/A.java")) {
            here.write("check out/" + file, "");
        }
        here.script("jdk/bin/mvn", """
                for goal; do :; done
                echo "$goal" >>"$LOG"; echo noise; sleep 0.2
                [ ! -e broken ] && mkdir -p cli/target/classes && touch cli/target/proviso.jar
                """);
        here.script("jdk/bin/jar", "touch \"$4\"\n");
        here.script("jdk/bin/java", """
                for word; do
                  case $word in
                    -XX:DumpLoadedClassList=*) echo names >"${word#*=}"; exit ;;
                    -Xshare:dump) dumps=yes ;;
                    -XX:SharedArchiveFile=*) [ -z "$dumps" ] || { echo archive >>"$LOG"; echo classes >"${word#*=}"; exit; } ;;
                  esac
                done
                printf '%s\\n' "$PWD" "$@"
                case $* in *-Xbroken*) exit 1 ;; *exitOnFindings=101*) exit 101 ;; *) exit 1 ;; esac
                """);
        environment = Map.of(
                "PATH", here.path("jdk/bin") + ":" + System.getenv("PATH"),
                "JAVA_HOME", here.path("jdk").toString(),
                "LOG", here.write("log", "").toString());
    }

    private Run launch(String... args) {
        Stream<String> command =
                Stream.concat(Stream.of(here.path("check out/proviso").toString()), Stream.of(args));
        return here.execute(environment, command.toArray(String[]::new));
    }

    @Test
    void itBuildsOnceAndPassesArgumentsAndTheExitCodeThrough() throws IOException {
        Run first = launch("check", "a b.c", "*")
                .exits(1)
                .prints(here.folder() + "\n", "Main\ncheck\na b.c\n*\n")
                .says("building");
        assertFalse(first.out().contains("noise"));
        Files.createSymbolicLink(here.path("link"), Path.of("check out/proviso"));
        assertEquals(
                "",
                here.execute(environment, "./link")
                        .prints("-XX:SharedArchiveFile=")
                        .err());
        assertEquals("package\narchive\n", here.read("log"));
    }

    @Test
    void itRebuildsOnlyAsMuchAsChanged() throws IOException {
        launch();
        here.write("check out/cli/src/main/A.java", "edited");
        launch().prints("recompiled.jar:");
        Files.delete(here.path("check out/cli/src/main/A.java"));
        launch();
        here.write("check out/cli/pom.xml", "edited");
        assertFalse(launch().out().contains("recompiled.jar"));
        launch();
        assertEquals("package\narchive\nprocess-classes\nprocess-classes\npackage\narchive\n", here.read("log"));
    }

    @Test
    void aFailedStartIsNoFindingAndTheUsersHeapStandsAlone() {
        Map<String, String> own = new HashMap<>(environment);
        String launcher = here.path("check out/proviso").toString();
        own.put("PROVISO_JAVA_OPTS", "-Xmx512m");
        String words = here.execute(own, launcher).exits(1).prints("-Xmx512m").out();
        assertFalse(words.contains("-Xms") || words.contains("-Xmn"), words);
        own.put("PROVISO_JAVA_OPTS", "-Xmx6g -Xms1g");
        assertFalse(here.execute(own, launcher).exits(1).out().contains("-Xmn"));
        own.put("PROVISO_JAVA_OPTS", "-Xbroken");
        here.execute(own, launcher).exits(2).says("Java failed");
    }

    @Test
    void onTwoCoresOnlyALargeDatabaseGetsTheOptimizingCompiler() throws IOException {
        here.script("jdk/bin/nproc", "echo 2\n");
        here.write("small.json", "{\"file\": \"a.c\"},".repeat(499));
        here.write("large build/compile_commands.json", "{\"file\" : \"a.c\"},".repeat(500));
        launch("check", "-p", "small.json").prints("-XX:TieredStopAtLevel=1\n");
        launch("check", "-p", "missing.json").prints("-XX:TieredStopAtLevel=1\n");
        launch("check", "-p", "large build").prints("-XX:TieredStopAtLevel=4\n");
    }

    @Test
    void twoThatStartAtOnceShareOneBuild() {
        CompletableFuture<Run> other = CompletableFuture.supplyAsync(this::launch);
        launch().exits(1);
        other.join().exits(1);
        assertEquals("package\narchive\n", here.read("log"));
    }

    @Test
    void aFailedBuildRunsNothingAndIsTriedAgain() throws IOException {
        here.write("check out/broken", "");
        assertEquals("", launch().exits(3).says("noise", "the build failed").out());
        Files.delete(here.path("check out/broken"));
        launch().exits(1);
    }
}
