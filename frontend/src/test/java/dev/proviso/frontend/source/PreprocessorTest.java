package dev.proviso.frontend.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.proviso.frontend.source.compiler.Flags;
import dev.proviso.frontend.source.compiler.Profile;
import dev.proviso.frontend.source.preprocessor.DecodedText;
import dev.proviso.frontend.source.preprocessor.HeaderCache;
import dev.proviso.frontend.source.preprocessor.LexedFile;
import dev.proviso.frontend.source.preprocessor.Preprocessor;
import dev.proviso.frontend.source.preprocessor.SearchPath;
import dev.proviso.frontend.source.preprocessor.Token;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The preprocessor gives the tokens that gcc's does. */
class PreprocessorTest {
    /** Their answers are Proviso's own. */
    static final String NO_QUESTIONS = Stream.of("attribute", "builtin", "cpp_attribute", "c_attribute")
            .map(name -> "#undef __has_" + name + "\n#define __has_" + name + "(x) 0\n")
            .collect(Collectors.joining());

    @TempDir
    Path folder;

    static void assertAgreesWithGcc(Path file) throws Exception {
        Flags flags = new Flags(List.of(), file.getParent(), error -> {});
        boolean cxx = flags.isCxx(file, null);
        Profile profile = Units.HOST.profile(Units.job(file), flags, cxx);
        Preprocessor ours = new Preprocessor(new HeaderCache(), profile.searchPath(flags), cxx);
        ours.read(LexedFile.builtIn("<built-in>", profile.predefined(), cxx), "");
        ours.read(
                LexedFile.of(file.toString(), DecodedText.read(file), false, cxx),
                file.getParent().toString());
        assertEquals(List.of(), ours.faults());

        Preprocessor theirs = new Preprocessor(new HeaderCache(), new SearchPath(List.of(), 0, 0), cxx);
        String output = Units.gcc("-E", "-P", cxx ? "-std=gnu++17" : "-pipe", file.toString());
        theirs.read(LexedFile.builtIn("<gcc>", output, cxx), "");
        List<String> expected = texts(theirs);
        List<String> actual = texts(ours);
        assertFalse(expected.isEmpty());
        int differs = Arrays.mismatch(expected.toArray(), actual.toArray());
        if (differs >= 0) {
            assertEquals(around(expected, differs), around(actual, differs));
        }
    }

    private static List<String> texts(Preprocessor preprocessor) {
        return preprocessor.tokens().stream()
                .flatMap(token ->
                        (token.kind() == Token.Kind.POSTPONED ? preprocessor.body(token) : List.of(token)).stream())
                .map(Token::text)
                .toList();
    }

    private static List<String> around(List<String> tokens, int at) {
        return tokens.subList(Math.max(0, at - 15), Math.min(tokens.size(), at + 15));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#define a a b\n#define b a\na b",
                "#define f(x) x*g\n#define g(x) f(x)\nf(2)(9) f(f(1)) f\n(3) f;",
                "#define id(x) x\n#define me id(me\nme) id(id)(1) id(id(id))(2)",
                "#define s(x) #x\n#define xs(x) s(x)\n#define n 4\ns( a  + \"b\\n\" '\\'' ) xs(n+ n) s() s(a/**/b\nc)",
                "#define c(a,b,d) a##b##d\nc(1,,) c(,,) c(,x,) c(<,<,=) c(L,,\"a\") c(1,e,3) c(-,,>) [c(,,y)]",
                "#define p(f,...) g(f,##__VA_ARGS__)\n#define q(r...) h(0,##r)\np(1) p(1,2,3) q() q(p(4),5)",
                "#define o(a,...) a __VA_OPT__(,(a##1) __VA_ARGS__) x\n#define e\no(1) o(1,2) o(1,e)",
                "#define e()\n#define d(x) x e()\n#define v(x) x\n#define A() 1\nd(A)() v(d(A)())",
                "#define f(a,b) a b\nf(1,\n#ifdef X\n2\n#else\n3\n#endif\n) f((,),[)",
                "#if 0\ndon't \"\n#if 1\n#error\n#endif\n#elif 2>1\nyes\n#elif 1/0\nno\n#else\nno\n#endif",
                "#if -1<0u || (0&&1/0) || 0x10!=020 || '\\n'!=10 || 1?0:1\na\n#else\nb\n#endif",
                "#if ~0u>>63==1 && -7/2==-3 && (1?-1:0u)>0 && 0b11==3 && '\\377'<0\na\n#else\nb\n#endif",
                "#define D defined(X) || defined Y\n#define Y\n#if D\na\n#endif\n#undef Y\n#if !(D)\nb\n#endif",
                "#define lo\\\nng 1 // c \\\n 2\nlong \"a\\\nb\" __LINE__ __COUNTER__ __COUNTER__",
                "#define X 1\n#pragma push_macro(\"X\")\n#undef X\nX\n_Pragma(\"pop_macro(\\\"X\\\")\")\nX",
                "#define H <stdbool.h>\n#if __has_include(H) && !__has_include(\"no/such.h\")\n#include H\n#endif\nbool",
                "#define x 1\n0x1e+x 1.x .5x a$x x.x a+++x a...x",
            })
    void expands(String text) throws Exception {
        assertAgreesWithGcc(Units.write(folder, "unit.c", text + "\n"));
    }

    @ParameterizedTest
    @CsvSource({
        "unit.c, stdio.h stdlib.h tgmath.h pthread.h sys/socket.h stdatomic.h limits.h inttypes.h",
        "unit.cc, iostream map memory functional chrono variant algorithm"
    })
    void readsSystemHeaders(String name, String headers) throws Exception {
        String includes = headers.replaceAll("(\\S+) ?", "#include <$1>\n");
        assertAgreesWithGcc(Units.write(folder, name, NO_QUESTIONS + includes));
    }

    @Test
    void includesOnceByIdentityAndAgainAfterTheGuardIsUndefined() throws Exception {
        Units.write(folder, "sub/once.h", "#pragma once\nonce\n");
        Units.write(folder, "guarded.h", "#ifndef G\n#define G\nguarded\n#endif\n");
        assertAgreesWithGcc(Units.write(folder, "unit.c", """
                #include "sub/once.h"
                #include "sub/../sub/once.h"
                #include "guarded.h"
                #include "guarded.h"
                #undef G
                #include "guarded.h"
                """));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "#include <no/such.h> | MISSING_HEADER header <no/such.h> not found",
                "#error pick a port   | PREPROCESSOR #error pick a port",
                "#if 1                | PREPROCESSOR #if has no #endif",
                "#endif               | PREPROCESSOR #endif has no #if",
                "#inclde <stdio.h>    | PREPROCESSOR unknown directive #inclde",
                "#define 3            | PREPROCESSOR malformed #define",
                "#if V(1)~#endif      | PREPROCESSOR the condition of #if counts as false: 'V' is not a defined macro",
                "#if 1/0~#endif       | PREPROCESSOR the condition of #if counts as false: division by zero",
            })
    void saysWhatIsWrongAndGoesOn(String lines, String expected) throws IOException {
        ParsedSource source = Units.parse(folder, "unit.c", "int a;\n" + lines.replace('~', '\n') + "\nint b;\n");
        assertEquals(List.of(expected), Units.errors(source));
        assertEquals(2, source.problems().get(0).location().line());
        assertEquals("inta;intb;", Units.code(source));
    }
}
