package dev.proviso.frontend.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Global;
import dev.proviso.frontend.Choice;
import dev.proviso.frontend.Frontend;
import dev.proviso.frontend.Lowered;
import dev.proviso.frontend.source.CompileJob;
import dev.proviso.frontend.source.Toolchain;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The bytes that the front end gives a variable must be those in the object file of the target's own compiler. */
class LayoutAgreementTest {
    private static final int STRUCTS = Integer.getInteger("structs", 150);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gcc",
                "gcc -m32",
                "gcc -m32 -malign-double",
                "gcc -mms-bitfields",
                "gcc -fpack-struct",
                "gcc -fpack-struct=2",
                "gcc -fshort-enums -fshort-wchar",
                "arm-none-eabi-gcc",
                "arm-none-eabi-gcc -mbig-endian -fno-short-enums",
                "avr-gcc -mmcu=atmega328p",
                "x86_64-w64-mingw32-gcc",
                "x86_64-w64-mingw32-gcc -m32",
                "x86_64-w64-mingw32-gcc -mno-ms-bitfields"
            })
    void randomStructsHaveTheCompilersBytes(String line) throws IOException, InterruptedException {
        compare(line, "a.c", Choice.BUILTIN);
    }

    /** Clang stands in for another compiler where that one's C++ needs it. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "g++",
                "g++ -m32",
                "clang++-22 -fpack-struct=2",
                "arm-none-eabi-g++",
                "arm-none-eabi-g++ -mbig-endian"
            })
    void theyHaveThemUnderClangToo(String line) throws IOException, InterruptedException {
        assumeTrue(System.getenv("CI") != null || run(List.of("sh", "-c", "command -v clang++-22")) == 0);
        compare(line, "a.cpp", Choice.CLANG);
    }

    @ParameterizedTest
    @ValueSource(strings = {"g++ -fpack-struct=2", "g++ -m32 -malign-double", "avr-g++ -mmcu=atmega328p -std=c++14"})
    void whereClangDiffersItIsSaid(String line) throws IOException, InterruptedException {
        List<String> words = List.of(line.split(" "));
        String probe = "command -v clang++-22 && command -v " + words.get(0);
        assumeTrue(System.getenv("CI") != null || run(List.of("sh", "-c", probe)) == 0);
        Files.writeString(folder.resolve("a.cpp"), "int number;");
        String notices = lower(words, "a.cpp", Choice.CLANG).notices().toString();
        assertTrue(notices.contains("otherwise than GCC"), notices);
    }

    private Lowered lower(List<String> words, String file, Choice choice) {
        return new Frontend(new Toolchain(words.get(0), List.of()), Set.of(), false, choice)
                .lower(new CompileJob(Path.of(file), folder, words.subList(1, words.size()), null));
    }

    private void compare(String line, String file, Choice choice) throws IOException, InterruptedException {
        List<String> words = List.of(line.split(" "));
        assumeTrue(System.getenv("CI") != null || run(List.of("sh", "-c", "command -v " + words.get(0))) == 0);
        String source = new RandomStructs(Long.getLong("seed", 1) + line.hashCode()).write(STRUCTS);
        if (choice == Choice.CLANG) {
            // Clang is given a va_list that is a plain pointer.
            source = source.replace("__builtin_va_list", "void *").replace("{0}", "0");
        }
        Files.writeString(folder.resolve(file), source);
        List<String> lines = source.lines().toList();
        List<String> command = new ArrayList<>(words);
        command.addAll(List.of("-w", "-c", file, "-o", "a.o"));
        assertEquals(0, run(command), Files.readString(folder.resolve("log")));
        String object = Files.readString(folder.resolve("a.o"), StandardCharsets.ISO_8859_1);

        Lowered lowered = lower(words, file, choice);
        assertEquals(List.of(), lowered.problems());
        assertEquals(List.of(), lowered.notices());
        assertEquals(choice == Choice.CLANG, lowered.reader().startsWith("Clang"));
        assertEquals(STRUCTS, lowered.unit().definitions().size());
        List<String> wrong = lowered.unit().definitions().stream()
                .filter(it ->
                        !object.contains(bytes(it, lowered.unit().platform().bigEndian())))
                .map(it -> lines.get(it.variable().location().line() - 2))
                .toList();
        assertEquals(List.of(), wrong.stream().limit(3).toList(), wrong.size() + " differ");
    }

    private int run(List<String> command) throws IOException, InterruptedException {
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start()
                .waitFor();
    }

    private static String bytes(Global.Definition definition, boolean bigEndian) {
        assertTrue(definition.complete());
        char[] bytes = new char[(int) definition.variable().type().size()];
        for (Global.Part part : definition.parts()) {
            int size = (int) part.type().size();
            for (int i = 0; i < size; i++) {
                int value = 0;
                if (part.value() instanceof Expr.Text text && i < text.units().size()) {
                    value = text.units().get(i);
                } else if (part.value() instanceof Expr.Constant number) {
                    value = number.value()
                            .shiftRight(8 * (bigEndian ? size - 1 - i : i))
                            .intValue();
                }
                bytes[(int) part.offset() + i] = (char) (value & 0xff);
            }
        }
        return new String(bytes);
    }
}
