package dev.proviso.driver.sharing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.proviso.cli.Workspace;
import dev.proviso.driver.input.Inputs;
import dev.proviso.driver.input.SourceChoice;
import dev.proviso.driver.pipeline.Parsed;
import dev.proviso.driver.pipeline.RuleChoice;
import dev.proviso.driver.pipeline.Workers;
import dev.proviso.driver.progress.Progress;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SharingTest {
    private Workspace here;

    @BeforeEach
    void open(@TempDir Path folder) {
        here = new Workspace(folder).withRules();
    }

    private List<Function> functions() {
        Inputs inputs = Inputs.collect(SourceChoice.of(List.of("."), List.of()), here.folder());
        var rules = new RuleChoice(List.of(), false).load(here.folder(), mistake -> {});
        return Parsed.of(inputs, rules, false, new Workers(2, Progress.SILENT)).units().stream()
                .flatMap(unit -> unit.functions().stream())
                .toList();
    }

    private static List<Function> named(String name, List<Function> functions) {
        return functions.stream()
                .filter(function -> function.declaration().simpleName().equals(name))
                .toList();
    }

    private static RecordType target(Type pointer) {
        return (RecordType) ((Type.Ptr) pointer).target();
    }

    private static RecordType parameter(String function, List<Function> functions) {
        return target(named(function, functions)
                .get(0)
                .declaration()
                .parameters()
                .get(0)
                .type());
    }

    @Test
    void anInlineFunctionIsKeptOnceUnlessItsCopiesDiffer() {
        here.write("h.h", """
                static const int table[] = {1, 2};
                static inline int same(int i) { return table[i & 1]; }
                static inline int outer(int i) { return same(i); }
                static inline int configured(void) { return N; }
                static inline int through(void) { return configured(); }
                static inline int counting(void) { static int n; return ++n; }
                """);
        for (String name : List.of("a1", "b1", "c2")) {
            here.write(
                    name + ".c",
                    "#define N " + name.charAt(1) + "\n#include \"h.h\"\nint " + name
                            + "(void) { return outer(0) + through() + counting(); }\n");
        }
        List<Function> all = functions();
        assertEquals(
                List.of(1, 1, 2, 2, 3),
                List.of("same", "outer", "configured", "through", "counting").stream()
                        .map(name -> named(name, all).size())
                        .toList());
    }

    @Test
    void callsStillReachTheirOwnUnitsDefinitions() {
        here.write(
                "h.h",
                "int divisor(void);\nstatic inline int get(void) { return divisor(); }\nstatic inline int id(int x) { return x; }\n");
        here.write(
                "one/a.c",
                "#include \"../h.h\"\nint divisor(void) { return 1; }\nint a(void) { return 1 / id(get()); }\n");
        here.write(
                "two/b.c",
                "#include \"../h.h\"\nint divisor(void) { return 0; }\nint b(void) { return 1 / id(get()); }\n");
        here.run("check", ".").finds("two/b.c:3 division-by-zero");
    }

    @Test
    void aRecordIsOneObjectWhoseFieldsPointToWhatTheUnitsAgreeOn() {
        here.write("h.h", "struct box { struct agreed *agreed; struct disputed *disputed; };\n");
        here.write(
                "a.c",
                "#include \"h.h\"\nstruct disputed { char c; };\nint a(struct box *b) { return b->disputed->c; }\n");
        here.write(
                "b.c",
                "#include \"h.h\"\nstruct disputed { int i; }; struct agreed { short s; };\nint b(struct box *b) { return b->disputed->i + b->agreed->s; }\n");
        List<Function> all = functions();
        RecordType box = parameter("a", all);
        assertSame(box, parameter("b", all));
        assertEquals(
                List.of(2L, -1L),
                box.fields().stream().map(field -> target(field.type()).size()).toList());
    }
}
