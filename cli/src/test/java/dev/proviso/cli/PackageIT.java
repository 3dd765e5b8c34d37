package dev.proviso.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.driver.input.Resources;
import dev.proviso.driver.input.SourceFinder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code mvn package} made, used as a newcomer would. */
class PackageIT {
    private static final Path TARGET = Workspace.ROOT.resolve("cli/target");
    private static final String NAME = "proviso-" + Resources.version();
    private static final String[] EXAMPLE = {"check", "--rules", "examples/guestbook/proviso.yaml", "examples/guestbook"
    };

    private static Workspace unpacked;

    @BeforeAll
    static void unpack(@TempDir Path folder) {
        unpacked = unpackInto(folder.resolve("my tools"));
        runsTheExample(unpacked, "bin/proviso");
    }

    private static Workspace unpackInto(Path folder) {
        Workspace here = new Workspace(folder);
        here.write("empty", "");
        here.execute("tar", "xzf", TARGET.resolve(NAME + ".tar.gz").toString()).exits(0);
        return here.in(NAME);
    }

    private static void runsTheExample(Workspace where, String... launcher) {
        Run expected = new Workspace(Workspace.ROOT).run(EXAMPLE).exits(1).prints("[sql-injection]");
        Run run = where.execute(
                Stream.concat(Stream.of(launcher), Stream.of(EXAMPLE)).toArray(String[]::new));
        assertEquals(expected.out(), run.exits(1).out());
    }

    @Test
    void theJarRunsAlone() {
        runsTheExample(unpacked, "java", "-jar", TARGET.resolve("proviso.jar").toString());
    }

    @Test
    void aFreshCloneBuildsItself(@TempDir Path folder) {
        org.junit.jupiter.api.Assumptions.assumeTrue(Files.exists(Workspace.ROOT.resolve(".git")));
        Workspace here = new Workspace(folder);
        here.execute("git", "clone", "--quiet", "--depth", "1", "file://" + Workspace.ROOT, "a clone")
                .exits(0);
        runsTheExample(here.in("a clone"), "./proviso");
    }

    @Test
    void laterRunsShareTheirClasses(@TempDir Path folder) {
        // Java 17 shares no class of a jar whose path holds a space.
        unpackInto(folder)
                .execute(Map.of("PROVISO_JAVA_OPTS", "-Xlog:class+load"), "bin/proviso", "--version")
                .exits(0)
                .prints("dev.proviso.cli.Main source: shared objects file");
    }

    @Test
    void accentsWorkWithoutALocale() {
        unpacked.in("été").withRules().write("à.c", Workspace.faulty("a"));
        unpacked.in("été")
                .execute(Map.of("LC_ALL", "C"), "../bin/proviso", "check", "à.c")
                .finds("à.c:3 run");
    }

    @Test
    void aRealTerminalGetsColourAndProgress() {
        String command = "bin/proviso " + String.join(" ", EXAMPLE);
        unpacked.execute(Map.of("TERM", "xterm", "NO_COLOR", ""), "script", "-qec", command, "typescript")
                .exits(1)
                .prints("\u001b[1m", "Analysing [");
    }

    @Test
    void whenTheDiskTakesNoMoreTheEarlierReportIsWhole() throws IOException {
        Path report = unpacked.write("full/report.html", "earlier");
        unpacked.execute("sh", "-c", "ulimit -f 8; bin/proviso check examples/guestbook -o full/report.html")
                .exits(2)
                .says("cannot write 'full/report.html'");
        assertEquals("earlier", Files.readString(report));
        assertEquals(List.of(report), SourceFinder.children(report.getParent()));
    }

    @Test
    void anInterruptedRunLeavesTheEarlierReportWhole() throws IOException, InterruptedException {
        Workspace here = unpacked.in("interrupted");
        here.write("report.sarif", "earlier");
        here.write("a.c", "void a(void) {}\n");
        // A compiler that tells when the run is under way, and then keeps it waiting.
        here.script("slow-cc", "touch '" + here.path("asked") + "'\nexec sleep 5\n");
        Process run = new ProcessBuilder(
                        "../bin/proviso", "check", "--compiler", "./slow-cc", "-o", "report.sarif", "a.c")
                .directory(here.folder().toFile())
                .start();
        while (run.isAlive() && !Files.exists(here.path("asked"))) {
            Thread.sleep(20);
        }
        run.destroy();
        assertEquals(128 + 15, run.waitFor());
        assertEquals("earlier", here.read("report.sarif"));
    }

    @Test
    void theZipHasBothLaunchersAndANoticeForEveryLibrary() throws IOException {
        try (ZipFile zip = new ZipFile(TARGET.resolve(NAME + ".zip").toFile())) {
            for (String name : List.of("bin/proviso", "bin/proviso.cmd", "lib/jvm.options", "licenses/EPL-2.0.md")) {
                assertNotNull(zip.getEntry(NAME + "/" + name), name);
            }
            assertTrue(zip.stream().anyMatch(entry -> entry.getName().matches(".*/licenses/slf4j-api.*/LICENSE.txt")));
        }
        assertTrue(unpacked.read("bin/proviso.cmd").startsWith("@echo off\r\n"));

        List<String> named = Pattern.compile("`([\\w.]+)`")
                .matcher(unpacked.read("licenses/THIRD-PARTY.md"))
                .results()
                .map(name -> name.group(1).replace('.', '/') + "/")
                .toList();
        try (ZipFile jar = new ZipFile(TARGET.resolve("proviso.jar").toFile())) {
            assertNotNull(jar.getEntry("META-INF/licenses/THIRD-PARTY.md"));
            List<String> unnamed = jar.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class") && !name.startsWith("dev/proviso/"))
                    .filter(name -> named.stream().noneMatch(name::startsWith))
                    .toList();
            assertEquals(List.of(), unnamed);
        }
    }

    @Test
    void theDocumentedProgramEmbedsTheJar() {
        Matcher program = Pattern.compile("(?s)```java\n(.*?)```").matcher(unpacked.read("docs/embedding.md"));
        assertTrue(program.find());
        unpacked.write("Scan.java", program.group(1));
        unpacked.execute("java", "-cp", "lib/proviso.jar", "Scan.java").exits(0).prints("guestbook.c:9 sql-injection");
    }
}
