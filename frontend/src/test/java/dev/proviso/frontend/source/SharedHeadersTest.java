package dev.proviso.frontend.source;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.proviso.frontend.source.preprocessor.DecodedText;
import dev.proviso.frontend.source.preprocessor.HeaderCache;
import dev.proviso.frontend.source.preprocessor.LexedFile;
import dev.proviso.frontend.source.preprocessor.Preprocessor;
import dev.proviso.frontend.source.preprocessor.SearchPath;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A unit that takes over what earlier units read of its headers comes out as if it were read alone. */
class SharedHeadersTest {
    private static final int HEADERS = 6;
    private static final int UNITS = 12;

    /** {@code @} stands for one of a few digits, so that the pieces meet. */
    private static final List<String> PIECES = List.of(
            "#define A@ @",
            "#define A@ (A@ + 1)",
            "#undef A@",
            "#define F@(x) ((x) * A@)",
            "#include <h@.h>",
            "#include <h@.h>",
            "#include \"h@.h\"",
            "#if A@ > 2 /* proviso-ignore kept@ */\nenum { E@ = A@ };\n#else\n/* proviso-ignore other@ */\n#define A@ 7\n#endif",
            "#ifdef A@\n#include <h@.h>\ntypedef int T@;\n#elif defined(F@)\ntypedef long T@;\n#endif",
            "static inline int f@(int x) { return F@(x) + A@ + __COUNTER__; }",
            "static inline int f@(int x)\n#include <h@.h>\n{ return x; }",
            "static const int c@ = __COUNTER__ + __LINE__;",
            "struct s@ { char a; int b[A@ + 1]; };",
            "struct s@ { char a;\n#include <h@.h>\n};",
            "extern int\n#include <h@.h>\nv@;",
            "int w@ = F@(\n#include <h@.h>\n1);",
            "static const char *n@ = __FILE__; static const int l@ = __INCLUDE_LEVEL__;",
            "#pragma pack(2)",
            "_Pragma(\"pack()\")",
            "#pragma once",
            "#pragma push_macro(\"A@\")",
            "#pragma pop_macro(\"A@\")",
            "#if __has_include(<own.h>)\n#define A@ 9\n#endif",
            "#error in @");

    @Test
    void randomUnitsAreTheSameWhateverWasReadBefore(@TempDir Path folder) throws IOException {
        for (int seed = 0; seed < 25; seed++) {
            Random random = new Random(seed);
            Path tree = folder.resolve("tree" + seed);
            for (int i = 0; i < HEADERS; i++) {
                String text = pieces(random, 2 + random.nextInt(7));
                String guarded = "#ifndef H" + i + "\n#define H" + i + "\n" + text + "#endif\n";
                // Only the last has no guard, and it includes nothing, so every unit ends.
                boolean last = i == HEADERS - 1;
                Units.write(tree, "include/h" + i + ".h", last ? text.replaceAll("#include.*", "") : guarded);
            }
            Units.write(tree, "more/own.h", "");
            SourceParser shared = new SourceParser(Units.HOST);
            for (int i = 0; i < UNITS; i++) {
                String uses =
                        digits(random, "int main(void) { struct s@ s; return f@(c@) + f@(A@) + E@ + *n@ + l@ + v@; }");
                String text =
                        digits(random, "#include <h@.h>\n") + pieces(random, 2) + digits(random, "#include <h@.h>\n");
                Path source = Units.write(tree, (i % 4 == 0 ? "include/u" : "u") + i + ".c", text + uses);
                List<String> flags = List.of("-Iinclude", i % 3 == 0 ? "-Imore" : digits(random, "-DA@=3"));
                CompileJob job = new CompileJob(source, tree, flags, null);
                assertEquals(
                        seen(new SourceParser(Units.HOST).parse(job)),
                        seen(shared.parse(job)),
                        "seed " + seed + ", unit " + i);
            }
        }
    }

    @Test
    void aHeaderIsReadAgainOnlyWithOtherValuesOfTheMacrosThatItUses(@TempDir Path folder) throws IOException {
        Units.write(folder, "h.h", "int size = SIZE;");
        HeaderCache headers = new HeaderCache();
        List<String> outcomes = new ArrayList<>();
        for (String macros : List.of("SIZE 1", "SIZE 1\n#define OTHER", "SIZE 2", "SIZE 2", "SIZE 1")) {
            Preprocessor unit = new Preprocessor(headers, new SearchPath(List.of(), 0, 0), false);
            DecodedText text = new DecodedText("#define " + macros + "\n#include \"h.h\"", false);
            unit.read(LexedFile.of("a.c", text, false, false), folder.toString());
            outcomes.add(unit.tokens().get(3) + (unit.spans().isEmpty() ? " read" : " taken"));
        }
        assertEquals(List.of("1 read", "1 taken", "2 read", "2 taken", "1 taken"), outcomes);
    }

    private static String pieces(Random random, int count) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            text.append(digits(random, PIECES.get(random.nextInt(PIECES.size()))))
                    .append('\n');
        }
        return text.toString();
    }

    private static String digits(Random random, String text) {
        return java.util.regex.Pattern.compile("@").matcher(text).replaceAll(mark -> "" + random.nextInt(HEADERS));
    }

    private static List<Object> seen(ParsedSource source) {
        List<Object> seen = new ArrayList<>(List.of(source.problems(), source.comments(), source.headers()));
        Locations locations = source.locations();
        for (var declaration : source.ast().getDeclarations()) {
            seen.add(List.of(declaration.getRawSignature(), locations.of(declaration), locations.packing(declaration)));
        }
        return seen;
    }
}
