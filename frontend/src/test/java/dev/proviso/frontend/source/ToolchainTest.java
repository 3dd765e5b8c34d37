package dev.proviso.frontend.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which compilers are run, and with what. They are scripts that log their arguments. */
class ToolchainTest {
    @TempDir
    Path folder;

    private Path tree;
    private Path bin;
    private Path log;

    @BeforeEach
    void layOut() throws IOException {
        tree = Files.createDirectory(folder.resolve("tree"));
        bin = Files.createDirectory(folder.resolve("bin"));
        log = Files.createFile(folder.resolve("log"));
    }

    private Path compiler(Path in, String name, int pointerSize) throws IOException {
        Path script = Units.write(in, name, """
                #!/bin/sh
                echo "%s $*" >> '%s'
                case "$*" in *--target=*|*-std=c99x*) echo 'error: unknown flag' >&2; exit 1;; esac
                echo '#define __SIZEOF_POINTER__ %d'
                printf '#include <...> search starts here:\\n %s\\n' >&2
                """.formatted(folder.relativize(in.resolve(name)), log, pointerSize, bin));
        assertTrue(script.toFile().setExecutable(true));
        return script;
    }

    private Toolchain toolchain(String option, String path) {
        return new Toolchain(option, List.of(tree), path, folder.resolve("cache"));
    }

    private Target target(Toolchain toolchain, String named, String... flags) throws IOException {
        Path file = Units.write(tree, "unit.c", "");
        return new SourceParser(toolchain)
                .parse(new CompileJob(file, tree, List.of(flags), named))
                .target();
    }

    private List<String> runs() throws IOException {
        return Files.readAllLines(log).stream()
                .map(line -> line.replace(" -x c -E -dM -v -", ""))
                .toList();
    }

    @Test
    void nothingInTheAnalysedTreeIsRun() throws IOException {
        Path inside = compiler(tree, "gcc", 2);
        Files.createSymbolicLink(bin.resolve("gcc"), inside);
        compiler(bin, "cc", 8);
        compiler(bin, "make", 2);
        Toolchain toolchain = toolchain(null, ".:" + tree + ":" + bin);
        for (String named : List.of(inside.toString(), "./gcc", "gcc", "make")) {
            assertEquals(8, target(toolchain, named).pointerSize());
        }
        assertEquals(List.of("bin/cc"), runs());
        assertEquals(4, toolchain.notices().size());
        assertTrue(toolchain.notices().get(0).contains("was not run"));
    }

    @Test
    void theOptionMayNameAnyCompiler() throws IOException {
        compiler(bin, "gcc", 8);
        Toolchain toolchain = toolchain(compiler(tree, "own", 2).toString(), bin.toString());
        assertEquals(2, target(toolchain, "gcc").pointerSize());
        assertEquals(List.of(), toolchain.notices());
    }

    @Test
    void onlyHarmlessFlagsReachTheCompiler() throws IOException {
        compiler(bin, "gcc", 8);
        Units.write(tree, "flags", "-fplugin=./p.so -O2");
        String flags = "-B. -specs=s -wrapper w -Xclang -load -Xclang p.so @flags -MD -o out --sysroot=. -I. -DX"
                + " -mmcu=../x -march=x86-64 -m32 -std=c11";
        target(toolchain(null, bin.toString()), null, flags.split(" "));
        assertEquals(List.of("bin/gcc -std=c11 -O2 -march=x86-64 -m32"), runs());
    }

    @Test
    void aCrossCompilerOnPathGivesItsTarget() throws IOException {
        compiler(bin, "gcc", 8);
        compiler(bin, "avr-gcc-12", 2);
        assertEquals(
                2,
                target(toolchain(null, bin.toString()), "/opt/avr/bin/avr-gcc-12")
                        .pointerSize());
    }

    @Test
    void theFlagsThatDefineMacrosReachTheCompilerAndOneThatIsNotHonouredIsNamed() throws IOException {
        compiler(bin, "x86_64-w64-mingw32-gcc-win32", 8);
        Toolchain toolchain = toolchain(null, bin.toString());
        String kept = "-fPIC -fno-pie -fsanitize=address,undefined -mno-sse2 -municode --specs=nano.specs";
        target(toolchain, "x86_64-w64-mingw32-gcc-win32", (kept + " -mllvm x -specs=./own -trigraphs").split(" "));
        assertEquals(List.of("bin/x86_64-w64-mingw32-gcc-win32 " + kept), runs());
        assertEquals(
                List.of("--specs=./own", "-trigraphs"),
                toolchain.notices().stream()
                        .map(notice -> notice.split(" ", -1)[2])
                        .toList());
    }

    @Test
    void aMissingCrossCompilerIsImitatedAndSaid() throws IOException {
        Toolchain toolchain = toolchain(null, "");
        Target target = target(toolchain, "arm-none-eabi-gcc");
        assertEquals(4, target.pointerSize());
        assertFalse(target.charSigned());
        assertTrue(toolchain.notices().toString().contains("no compiler for target 'arm-none-eabi'"));
    }

    @Test
    void aFlagThatTheCompilerRefusesIsDroppedAlone() throws IOException {
        compiler(bin, "gcc", 8);
        Toolchain toolchain = toolchain(null, bin.toString());
        target(toolchain, null, "-std=c99x", "-m32");
        assertEquals("bin/gcc -m32", runs().get(runs().size() - 1));
        assertTrue(toolchain.notices().get(0).endsWith("does not take -std=c99x, so that flag is ignored"));
    }

    @Test
    void answersAreKeptUntilTheCompilerChanges() throws IOException {
        compiler(bin, "gcc", 8);
        target(toolchain(null, bin.toString()), null);
        assertEquals(8, target(toolchain(null, bin.toString()), null).pointerSize());
        assertEquals(1, runs().size());
        compiler(bin, "gcc", 16);
        assertEquals(16, target(toolchain(null, bin.toString()), null).pointerSize());
    }
}
