package dev.proviso.frontend.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.cdt.core.CCorePlugin;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What CDT can't parse by itself. */
class DialectTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "c  | int x = _Generic(1, char *: 2, default: 3); | intx=__proviso_generic(1,sizeof(char*),2,0,3);",
                "c  | _Atomic int a; _Atomic(int *) b;            | inta;__typeof__(int*)b;",
                "c  | _Noreturn void f(void);                     | __attribute__((__noreturn__))voidf(void);",
                "c  | struct s { _Static_assert(1, \"\"); int a; }; | structs{inta;};",
                "c  | [[gnu::pure, own::x(1)]] int f(void);       | __attribute__((pure,own_x(1)))intf(void);",
                "c  | void f(void) { __attribute__((fallthrough)); a: } | voidf(void){;a:;}",
                "c  | _Float32 f; int a<:1'0:>;                   | floatf;inta[10];",
                "c  | char *s = \"\\x1\" \"2\" \"z\";             | char*s=\"\\x1\\062z\";",
                "c  | void *s = \"a\" L\"b\";                     | void*s=L\"ab\";",
                "cc | auto s = R\"x(\\\")x\" \"b\";               | autos=\"\\\\\\\"b\";",
                "cc | template <class T> struct S { friend T; };  | template<classT>structS{};",
            })
    void arrivesAs(String extension, String text, String expected) throws IOException {
        ParsedSource source = Units.parse(folder, "unit." + extension, text);
        assertEquals(List.of(), Units.errors(source));
        assertEquals(expected, Units.code(source));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#include <stdatomic.h>\natomic_int n; int f(void) { atomic_store(&n, 1); return atomic_load(&n); }",
                "#include <tgmath.h>\ndouble f(float x) { return sqrt(x) + creal(x * I); }",
                "#include <stdarg.h>\nvoid f(va_list v) { va_arg(v, void (*)(int))(1); }",
                "#include <immintrin.h>\n__m128i f(void) { return _mm_set1_epi8(1); }",
                "#include <stddef.h>\nstruct s { int a[2]; }; int n = offsetof(struct s, a[1]);",
                "void f(void) { __label__ out; asm goto(\"\" :::: out); __auto_type n = 1; out: return; }",
                "int f(a, b) int a; char *b; { static __thread int t; return a ?: t; }",
            })
    void parsesC(String text) throws IOException {
        assertEquals(List.of(), Units.errors(Units.parse(folder, "unit.c", text, "-D_GNU_SOURCE")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "template <class... T> struct O : T... { using T::operator()...; };",
                "template <class T> concept C = requires(T t) { t + 1; };"
                        + " template <C T> requires C<T> && (sizeof(T) > 1) int f(T t) requires C<T *> { return t; }",
                "struct S { explicit(true) S(int); }; consteval int f() { return 1; } constinit int k = f();",
                "void f() { int a[2]; for (int i = 0; int x : a) i += x >> 1; }",
                "template <int N> struct A; template <> struct A<8> { int x; }; int y = A<sizeof(double)>().x;",
                "struct D { int a, b; }; D d{.a = 1, .b{2}};",
                "#include <vector>\n#include <string>\nstd::vector<std::vector<std::string>> v{{\"a\"}};",
            })
    void parsesCxx20(String text) throws IOException {
        ParsedSource source = Units.parse(folder, "unit.cc", text, "-std=c++20");
        assertEquals(List.of(), Units.errors(source));
        assertEquals(List.of(), Units.unresolved(source));
    }

    @Test
    void libraryCallsStayPlainWhenOptimizedAndFortified() throws IOException {
        ParsedSource source = Units.parse(folder, "unit.c", """
                #include <arpa/inet.h>
                #include <ctype.h>
                #include <stdio.h>
                #include <stdlib.h>
                #include <string.h>
                #if defined __OPTIMIZE__ && _FORTIFY_SOURCE == 2
                void f(char *s) { isalpha(1); tolower(1); htons(1); strcpy(s, s); printf(s); atoi(s); }
                #endif
                """, "-O2", "-D_FORTIFY_SOURCE=2");
        assertEquals(
                List.of("isalpha", "tolower", "htons", "strcpy", "printf", "atoi"),
                Units.nodes(source, IASTFunctionCallExpression.class).stream()
                        .map(call -> call.getFunctionNameExpression().getRawSignature())
                        .toList());
        for (var declaration : source.ast().getDeclarations()) {
            assertFalse(source.locations().isSystem(declaration)
                    && declaration.getRawSignature().contains("return"));
        }
    }

    /** CDT logs from deep in name lookup, and that must not need a part of Eclipse that the pom leaves out. */
    @Test
    void cdtCanLog() {
        org.junit.jupiter.api.Assertions.assertDoesNotThrow(() -> CCorePlugin.log(new IllegalStateException("odd")));
    }
}
