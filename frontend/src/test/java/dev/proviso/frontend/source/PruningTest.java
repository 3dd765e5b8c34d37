package dev.proviso.frontend.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.frontend.Choice;
import dev.proviso.frontend.Frontend;
import dev.proviso.frontend.IrPrinter;
import dev.proviso.frontend.Lowered;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.cdt.core.dom.ast.ASTTypeUtil;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Leaving out system declarations changes nothing in the user's code. */
class PruningTest {
    @Test
    void ofADistantCHeaderAUnitHoldsWhatItUsesOrMustDefine(@TempDir Path tree) throws IOException {
        Units.write(Files.createDirectory(tree.resolve("include")), "far.h", """
                #define LIMIT 1
                static inline int inner(void) { _Pragma("GCC diagnostic push") return LIMIT; }
                #undef LIMIT
                #define LIMIT 2
                static inline int outer(void) { return inner() + LIMIT; }
                #undef LIMIT
                static inline int idle(void) { return = ; }
                static const int unread = 3;
                int exported(void) { return 4; }
                int shared;
                __attribute__((constructor)) static void early(void) {}
                """);
        Units.write(tree, "near.h", "static inline int unused(void) { return 5; }");
        Units.write(tree, "a.c", "#include <far.h>\n#include \"near.h\"\nint f(void) { return outer(); }");
        Lowered lowered = new Frontend(new Toolchain(null, List.of()), Set.of(), false, Choice.BUILTIN)
                .lower(new CompileJob(Path.of("a.c"), tree, List.of("-Iinclude"), null));
        assertEquals(List.of(), lowered.problems());
        Map<String, String> bodies = new TreeMap<>();
        lowered.unit().functions().forEach(it -> bodies.put(it.declaration().simpleName(), IrPrinter.print(it)));
        assertEquals(
                "[early, exported, f, inner, outer, unused]", bodies.keySet().toString());
        assertEquals("b0: return 1\n", bodies.get("inner"));
        assertTrue(bodies.get("outer").contains("2"), bodies.get("outer"));
        assertEquals(
                List.of("shared"),
                lowered.unit().definitions().stream()
                        .map(it -> it.variable().key())
                        .toList());
    }

    @TempDir
    Path folder;

    private static String everything(ParsedSource source) {
        return Arrays.stream(source.ast().getDeclarations())
                .map(IASTDeclaration::getRawSignature)
                .collect(Collectors.joining("\n"));
    }

    @Test
    void keepsWhatCReachesHoweverItIsDeclared() throws IOException {
        Units.write(folder, "system/lib.h", """
                typedef int count; typedef count (*callback)(count);
                struct outer { struct inner { int i; } in; enum { RED, GREEN } colour; };
                count (parenthesized)(void);
                void (*install(int, callback))(int);
                extern int first, *second[2] __attribute__((weak));
                static inline int helper(void) { return 1; }
                static inline int wrapper(void) { return helper(); }
                struct unused_struct { count n; }; int unused_function(struct unused_struct *);
                """);
        ParsedSource source = Units.parse(folder, "unit.c", """
                #include <lib.h>
                int f(struct inner *p) { install(GREEN, 0); return p->i + parenthesized() + *second[0] + wrapper(); }
                """, "-isystem", "system");
        String kept = everything(source);
        for (String name :
                List.of("(*callback)", "struct outer", "(parenthesized)", "*install", "first", "int helper")) {
            assertTrue(kept.contains(name), name);
        }
        assertFalse(kept.contains("unused"), kept);
    }

    @Test
    void keepsTheLayoutAndDeducedBodiesOfCxxClasses() throws IOException {
        Units.write(folder, "system/lib.h", """
                namespace lib {
                struct Box { Box() : size{0} { dropped(); } virtual void hook(); void unused(); int size; union { long u; };
                  auto deduced() { return 1L; } static constexpr int limit() { return 3; } int (*pointer)(int); };
                template <class T> struct Unused {};
                template <class T> bool operator==(const Unused<T> &, const Unused<T> &);
                inline bool operator==(const Box &, const Box &) { return dropped(); }
                }
                """);
        ParsedSource source = Units.parse(
                folder,
                "unit.cc",
                "#include <lib.h>\nlib::Box b; auto n = b.deduced() + b.limit() + (b == b);",
                "-isystem",
                "system");
        String kept = everything(source);
        for (String part : List.of("hook", "int size", "long u", "*pointer", "return 1L", "return 3", "(const Box")) {
            assertTrue(kept.contains(part), part);
        }
        assertFalse(kept.contains("dropped") || kept.contains("nused"), kept);
    }

    @Test
    void theStandardLibraryGivesTheSameTypesAsWithEveryDeclaration() throws IOException {
        CompileJob job = Units.job(Units.write(folder, "unit.cc", """
                #include <algorithm>
                #include <chrono>
                #include <fstream>
                #include <iostream>
                #include <map>
                #include <memory>
                #include <optional>
                #include <sstream>
                #include <vector>
                using namespace std::literals;
                int f(std::map<std::string, int> &m, std::optional<int> o) {
                    std::string line; std::getline(std::cin, line); std::ifstream in(line + "x");
                    std::stringstream s; s << line << 1 << std::endl;
                    for (auto &[key, value] : m) value += key.size();
                    auto p = std::make_unique<std::vector<int>>(); p->push_back(*o);
                    auto at = std::find(p->begin(), p->end(), std::stoi("1"));
                    auto wait = 10ms; auto text = "a"s; std::swap(text, line);
                    return at != p->end() && line == text ? *at : m["k"];
                }
                """));
        ParsedSource pruned = Units.PARSER.parse(job);
        ParsedSource whole = Units.PARSER.parse(job, Set.of(), true);
        assertEquals(List.of(), Units.errors(pruned));
        assertEquals(types(whole), types(pruned));
        assertEquals(List.of(), Units.unresolved(pruned));
        assertTrue(everything(pruned).length() < everything(whole).length() * 0.7);
    }

    @Test
    void keepsTheAliasesOfUsedClassesForRulesToName() throws IOException {
        ParsedSource source = Units.parse(folder, "unit.cc", "#include <fstream>\nstd::basic_ifstream<char> in;");
        assertTrue(everything(source).contains("typedef basic_ifstream<char> ifstream;"));
    }

    private static List<String> types(ParsedSource source) {
        return Units.nodes(source, IASTExpression.class).stream()
                .map(e -> e.getRawSignature() + ": " + ASTTypeUtil.getType(e.getExpressionType()))
                .toList();
    }

    @Test
    void constantsThatRulesNameAreKept() throws IOException {
        CompileJob job = Units.job(Units.write(folder, "unit.c", "#include <stdio.h>\n#define BLOCK {\n"));
        ParsedSource source = Units.PARSER.parse(job, Set.of("EOF", "stdin", "BLOCK", "ABSENT"), false);
        String kept = everything(source);
        assertEquals(List.of(), Units.errors(source));
        assertTrue(kept.contains("int __proviso_constant_EOF = ((-1));") && kept.contains("*stdin;"), kept);
        assertFalse(kept.contains("BLOCK") || kept.contains("ABSENT") || kept.contains("fopen"), kept);
    }
}
