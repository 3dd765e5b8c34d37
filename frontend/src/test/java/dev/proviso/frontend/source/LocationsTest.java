package dev.proviso.frontend.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.engine.ir.Location;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocationsTest {
    @TempDir
    Path folder;

    @Test
    void codeFromAMacroStandsAtItsOutermostUse() throws IOException {
        ParsedSource source = Units.parse(folder, "unit.c", """
                #define INNER(x) g(x)
                #define OUTER(x) (INNER(x) + 1)
                void f(void) {
                \tg(1,
                    2); OUTER(3); \\
                  g(OUTER(4));
                }
                """);
        Locations locations = source.locations();
        List<String> calls = new ArrayList<>();
        for (var call : Units.nodes(source, IASTFunctionCallExpression.class)) {
            Location at = locations.of(call);
            assertEquals(folder.resolve("unit.c").toString(), at.file());
            calls.add("%d:%d-%d:%d %s %s"
                    .formatted(
                            at.line(),
                            at.column(),
                            at.endLine(),
                            at.endColumn(),
                            locations.isFromMacro(call),
                            locations.text(call)));
        }
        assertEquals(
                List.of(
                        "4:2-5:7 false g(1,\n    2)",
                        "5:9-5:17 true g(3)",
                        "6:3-6:14 false g(OUTER(4))",
                        "6:5-6:13 true g(4)"),
                calls);
    }

    @Test
    void commentsAreThoseOfTheUsersCompiledCode() throws IOException {
        Units.write(folder, "own.h", "/* header */\n");
        ParsedSource source = Units.parse(folder, "unit.c", """
                #include <stdio.h> // one
                #include "own.h"
                #include "own.h"
                #if 0 // two
                // skipped
                #endif /* three */
                char *s = "// no comment";
                """);
        assertEquals(
                List.of("1 /* header */", "1 // one", "4 // two", "6 /* three */"),
                source.comments().stream()
                        .map(c -> c.location().line() + " " + c.text())
                        .toList());
        assertTrue(source.isSystemHeader().test("/usr/include/stdio.h"));
        assertFalse(source.isSystemHeader().test(folder.resolve("own.h").toString()));
    }

    @Test
    void packingFollowsThePragmas() throws IOException {
        ParsedSource source = Units.parse(folder, "unit.c", """
                #pragma pack(2)
                struct a { int x; };
                _Pragma("pack(push, 1)") struct b { int x; };
                #pragma pack(pop)
                struct c { int x; };
                #pragma pack()
                struct d { int x; };
                """);
        assertEquals(
                List.of(2, 1, 2, 0),
                Units.nodes(source, IASTCompositeTypeSpecifier.class).stream()
                        .map(source.locations()::packing)
                        .toList());
    }
}
