package dev.proviso.frontend;

import static dev.proviso.frontend.Lowerings.callee;
import static dev.proviso.frontend.Lowerings.calls;
import static dev.proviso.frontend.Lowerings.function;
import static dev.proviso.frontend.Lowerings.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Unit;
import dev.proviso.frontend.source.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The declarations and calls that C++ yields. What it computes is tested by the marked programs in the command line's module. */
class CxxLoweringTest {
    private Lowerings sources;

    @Test
    void aGuessAmongOverloadsOrBranchesIsSaid() throws IOException {
        Lowered lowered = sources.lower("a.cpp", """
                template <class T> requires (sizeof(T) == 1) int part(T) { return 1; }
                template <class T> requires (sizeof(T) > 1) int part(T) { return 2; }
                template <class T> requires (sizeof(T) == 1) int rest(T *) { return 1; }
                int rest(...) { return 2; }
                template <class T> int size(T t) { if constexpr (requires { t.size(); }) return 1; else return 2; }
                int f(long *p) { return part(p) + rest(p) + size(p); }
                """, List.of("-std=c++20"));
        assertEquals(
                List.of(
                        "constraints choose among the overloads of 'part', so the call is not followed",
                        "the constraint on the overload of 'rest' that is called is not checked",
                        "the condition of 'if constexpr' could not be worked out, so both branches are analysed"),
                lowered.problems().stream().map(Problem::message).toList());
    }

    @Test
    void theBodyOfALoopOverAnUnknownRangeIsKept() throws IOException {
        Lowered lowered = sources.lower("a.cpp", "void g(int); void f() { for (int n : missing()) g(n); }");
        assertEquals(1, calls(lowered.unit(), "f").size());
        assertEquals(1, lowered.problems().size());
    }

    @BeforeEach
    void setUp(@TempDir Path folder) {
        sources = new Lowerings(folder);
    }

    private static Set<String> otherNames(Declaration declaration) {
        return declaration.otherNames().stream()
                .map(name -> String.join("::", name))
                .collect(Collectors.toSet());
    }

    @Test
    void aMethodIsNamedThroughOverridesAliasesAndHeirs() throws IOException {
        Unit unit = sources.unit("a.cpp", """
                namespace net { struct Channel { virtual int read(); }; struct Tls : Channel { int read(); }; }
                struct Mine : net::Tls {};
                using Secure = net::Tls;
                int f(Mine &mine, net::Channel &any) { return mine.read() + any.read(); }
                """);
        Declaration read = callee(calls(unit, "f").get(0));
        assertEquals(List.of("net", "Tls", "read"), read.name());
        assertEquals(Set.of("net::Channel::read", "Secure::read", "Mine::read"), otherNames(read));
        assertEquals(List.of(callee(calls(unit, "f").get(1)).key()), read.overrides());
    }

    @Test
    void specialFunctionsHaveTheNamesAndKindsThatRulesUse() throws IOException {
        Unit unit = sources.unit("a.cpp", """
                template <class T> struct Box { Box(T); ~Box(); Box &operator+=(T); operator T() const; static void make(); };
                long f() { Box<long> box = 1; box += 2; box.make(); delete[] new char[2]; return box; }
                """);
        assertEquals(
                List.of(
                        "CONSTRUCTOR Box::Box",
                        "METHOD Box::operator+=",
                        "STATIC_METHOD Box::make",
                        "FUNCTION operator new[]",
                        "FUNCTION operator delete[]",
                        "METHOD Box::operator long",
                        "DESTRUCTOR Box::~Box"),
                calls(unit, "f").stream()
                        .map(Lowerings::callee)
                        .map(it -> it.kind() + " " + it.displayName())
                        .distinct()
                        .toList());
    }

    @Test
    void keysAgreeBetweenUnitsUnlessTheLinkageIsInternal() throws IOException {
        String source = """
                typedef unsigned long size; void shared(size); static void own() {} namespace { void hidden() {} }
                extern "C" void plain(int);
                void f() { shared(1); plain(1); own(); hidden(); }
                """;
        List<String> first = calls(sources.unit("a.cpp", source), "f").stream()
                .map(call -> callee(call).key())
                .toList();
        List<String> second = calls(sources.unit("b.cpp", source), "f").stream()
                .map(call -> callee(call).key())
                .toList();
        assertEquals(
                List.of("shared(unsigned long)", "plain"),
                first.stream().filter(second::contains).toList());
    }

    @Test
    void onlyAClassThatIsNotTriviallyCopyableIsPassedByAddress() throws IOException {
        Unit unit = sources.unit("a.cpp", """
                struct Plain { int n; }; struct Owner { int n; Owner(const Owner &); ~Owner(); };
                void g(Plain, Owner); void f(Plain &a, Owner &b) { g(a, b); }
                """);
        assertEquals(
                "b0: declare t2; Owner::Owner(&t2, b); g(a, &t2) unwind b1; Owner::~Owner(&t2); end_of_life(&t2); return\nb1: Owner::~Owner(&t2); throw\n",
                text(unit, "f"));
        List<Type> types = calls(unit, "f").get(1).argumentTypes();
        assertTrue(
                types.get(0) instanceof RecordType && types.get(1) instanceof Type.Ptr pointer && pointer.reference());
    }

    @Test
    void whatTheParserGivesUpOnCostsOnlyItsFunction() throws IOException {
        Lowered lowered = sources.lower("a.cpp", "int f(int n) { co_yield n; return n; }\nint g() { return 2; }");
        assertEquals(
                Set.of("f"), lowered.problems().stream().map(Problem::function).collect(Collectors.toSet()));
        assertFalse(function(lowered.unit(), "f").unknowns().isEmpty());
        assertEquals("b0: return 2\n", text(lowered.unit(), "g"));
    }

    @Test
    void theStandardLibraryIsCalledByItsNamesAndNotLowered() throws IOException {
        Path file = Path.of(System.getProperty("proviso.root"), "frontend/src/test/resources/standard-library.cpp");
        Lowered lowered = sources.lower("a.cpp", Files.readString(file));
        assertEquals(
                List.of("the generic lambda that 'visit' is given is not analysed"),
                lowered.problems().stream().map(Problem::message).toList());
        Unit unit = lowered.unit();
        assertTrue(unit.functions().stream()
                .noneMatch(it -> (it.declaration().systemHeader()
                                && !it.declaration().key().contains("#creator"))
                        || !it.unknowns().isEmpty()));
        Set<String> names = new TreeSet<>();
        for (Declaration declaration : unit.declarations()) {
            names.add(declaration.displayName());
            names.addAll(otherNames(declaration));
        }
        for (String name : List.of(
                "std::string::c_str",
                "std::make_unique",
                "std::move",
                "std::operator+",
                "std::vector::push_back",
                "std::shared_ptr::operator->",
                "std::ifstream::ifstream",
                "std::map::operator[]",
                "std::optional::operator bool")) {
            assertTrue(names.contains(name), name);
        }
    }
}
