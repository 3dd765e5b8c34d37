package dev.proviso.frontend.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlagsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "c  | -DA -D B=2 -DF(x)=x+3 -DC -UC -Wp,-DE=5 | A,B,F(0),C,E     | 1,2,0+3,C,5",
                "c  | -Wall -o -DA -fno-such-flag -MF -DB     | A,B              | A,B",
                "c  | -std=c99 -std=c++11                     | __STDC_VERSION__ | 199901L",
                "cc | -std=c99 -xHost                         | __cplusplus      | 201703L",
                "c  | -x c++ -std=c++11                       | __cplusplus      | 201103L",
                "h  | -std=c++14                              | __cplusplus      | 201402L",
                "h  | -O2                                     | __OPTIMIZE__,__cplusplus | 1,__cplusplus",
            })
    void setMacros(String extension, String flags, String names, String values) throws IOException {
        ParsedSource source = Units.parse(folder, "unit." + extension, "long v[]={" + names + "};", flags.split(" "));
        assertEquals("longv[]={" + values + "};", Units.code(source));
    }

    @Test
    void foldersAreSearchedInGccsOrder() throws IOException {
        for (String name : List.of("quote", "user", "system", "after")) {
            String next = name.equals("after") ? "" : "#include_next <h.h>\n";
            Units.write(folder, name + "/h.h", "USE(" + name + ")\n" + next);
        }
        Units.write(folder, "forced.h", "#define USE(name) name,\n");
        Units.write(folder, "flags.rsp", "-idirafter after '-isystem' \"sys\"tem -I system\n@more.rsp");
        Units.write(folder, "more.rsp", "-Iuser -iquote quote -include forced.h");
        ParsedSource source = Units.parse(
                folder, "unit.c", "enum e {\n#include \"h.h\"\n}; int a[] = {\n#include <h.h>\n};", "@flags.rsp");
        assertEquals("enume{quote,user,system,after,};inta[]={user,system,after,};", Units.code(source));
        assertTrue(source.isSystemHeader().test(folder.resolve("system/h.h").toString()));
        assertFalse(source.isSystemHeader().test(folder.resolve("user/h.h").toString()));
    }

    @Test
    void sysrootAndNostdincReplaceTheSystemsHeaders() throws IOException {
        Units.write(folder, "root/usr/include/stdio.h", "#define MARK 7\n");
        String text = "#include <stddef.h>\n#include <stdio.h>\nint a = MARK;";
        ParsedSource rooted = Units.parse(folder, "unit.c", text, "--sysroot=root");
        assertEquals(List.of(), Units.errors(rooted));
        assertEquals("inta=7;", Units.code(rooted));
        assertEquals(
                2, Units.parse(folder, "unit.c", text, "-nostdinc").problems().size());
    }

    @Test
    void theLongAndPrefixedSpellingsOfFlagsAreRead() throws IOException {
        for (String name : List.of("before/a.h", "after/b.h", "root/in/c.h", "cxx/d.h")) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), "");
        }
        String text = """
                #include <a.h>
                #include <b.h>
                #include <c.h>
                #include <d.h>
                #if X != 2 || defined Y || !__cplusplus
                #error
                #endif
                """;
        String flags =
                "--define-macro X=2 -DY --undefine-macro=Y -iprefix ./ -iwithprefixbefore before -iwithprefix after"
                        + " --sysroot=root -I$SYSROOT/in -cxx-isystem cxx --driver-mode=g++";
        assertEquals(
                List.of(), Units.parse(folder, "unit.c", text, flags.split(" ")).problems());
    }

    @Test
    void theTargetFollowsTheFlags() throws IOException {
        Target target = Units.parse(folder, "unit.c", "", "-m32", "-funsigned-char", "-fshort-wchar")
                .target();
        assertEquals(
                List.of(4, 4, 12, 2, 4),
                List.of(
                        target.pointerSize(),
                        target.longSize(),
                        target.longDoubleSize(),
                        target.wcharSize(),
                        target.abi().scalarAlignment()));
        assertFalse(target.charSigned() || target.wcharSigned());
    }

    @Test
    void aFaultyResponseFileIsSaid() throws IOException {
        Units.write(folder, "loop", "@loop @loop");
        assertEquals(
                List.of(
                        "UNREADABLE cannot read response file absent: no such file",
                        "UNREADABLE more than the limit of 64 response files at @loop (a cycle?)"),
                Units.errors(Units.parse(folder, "unit.c", "", "@absent", "@loop")));
    }
}
