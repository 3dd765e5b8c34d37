package dev.proviso.frontend.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class SourcesAsTheyComeTest {
    private static final String TEXT = "/* café */\n#define N \\\n 2\nint a[N];\n";

    @TempDir
    Path folder;

    private ParsedSource parse(byte[] bytes) throws IOException {
        return Units.PARSER.parse(Units.job(Files.write(folder.resolve("a unit.c"), bytes)));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "ISO-8859-1, false",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "UTF-32BE, true"
    })
    void decodes(String charset, boolean marked) throws IOException {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            String saved = (marked ? "\ufeff" : "") + TEXT.replace("\n", lineEnd);
            ParsedSource source = parse(saved.getBytes(Charset.forName(charset)));
            assertEquals(TEXT, SourceText.read(folder.resolve("a unit.c")));
            assertEquals("inta[2];", Units.code(source));
            assertEquals("/* café */", source.comments().get(0).text());
        }
    }

    @Test
    void aSingleByteCharacterStaysOneByteInALiteral() throws IOException {
        ParsedSource source = parse("char s[] = \"é€\";".getBytes(Charset.forName("windows-1252")));
        assertEquals("chars[]=\"\\351\\200\";", Units.code(source));
    }

    @Test
    void whatIsNoSourceIsNamedForWhatItIs() throws IOException {
        assertEquals(
                List.of("UNREADABLE cannot read the file: a binary file, not source text (it holds NUL bytes)"),
                Units.errors(parse(new byte[] {0x7f, 'E', 'L', 'F', 2, 1, 1, 0, 0, 0, 3, 0, 1, 0})));
        Path loop = Files.createSymbolicLink(folder.resolve("loop.c"), folder.resolve("loop.c"));
        assertEquals(
                List.of("UNREADABLE cannot read the file: a symbolic link that is broken or loops"),
                Units.errors(Units.PARSER.parse(Units.job(loop))));
        Files.createDirectory(folder.resolve("folder.h"));
        assertEquals(
                List.of("MISSING_HEADER header \"folder.h\" not found"),
                Units.errors(Units.parse(folder, "unit.c", "#include \"folder.h\"\n")));
        assertEquals(List.of(), Units.errors(parse(new byte[0])));
    }

    @Test
    void anIncludeCycleIsCutAtOnce() throws IOException {
        Units.write(folder, "a.h", "#include \"b.h\"\n#include \"b.h\"\nint a;\n");
        Units.write(folder, "b.h", "#include \"a.h\"\n");
        ParsedSource source = Units.parse(folder, "unit.c", "#include \"a.h\"\nint z;\n");
        assertEquals(
                List.of("LIMIT include cycle: \"a.h\" includes itself with no include guard"), Units.errors(source));
        assertEquals("inta;intz;", Units.code(source));
    }

    @Test
    void aCycleThatKeepsChangingMacrosEndsAtTheDepthLimit() throws IOException {
        Units.write(folder, "a.h", "#undef X\n#define X\n#include \"a.h\"\n#include \"a.h\"\n");
        ParsedSource source = Units.parse(folder, "unit.c", "#include \"a.h\"\nint z;\n");
        assertEquals(
                List.of("LIMIT includes nest deeper than the limit of 200 (an include cycle?)"), Units.errors(source));
        assertEquals("intz;", Units.code(source));
    }

    @Test
    void anIncludeBombCostsItsUnit() throws IOException {
        for (int i = 0; i < 40; i++) {
            Units.write(folder, i + ".h", ("#include \"" + (i + 1) + ".h\"\n").repeat(2));
        }
        Units.write(folder, "40.h", "#if 0\n" + "x ".repeat(2000) + "\n#endif\n");
        ParsedSource source = Units.parse(folder, "unit.c", "#include \"0.h\"\n");
        assertEquals(
                List.of("LIMIT macros and includes take more than the limit of 60000000 steps"), Units.errors(source));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"M%d(x) M%d(x) + M%2$d(x)", "M%d(x) M%d(x x)", "M%d(x) M%d(JOIN(x))", "M%d(x) M%d(QUOTE(x x))"})
    void aMacroBombCostsItsStatement(String definition) throws IOException {
        StringBuilder text = new StringBuilder("#define M0(x) x\n#define JOIN(x) x##x\n#define QUOTE(x) #x\n");
        for (int i = 1; i <= 60; i++) {
            text.append("#define ").append(definition.formatted(i, i - 1)).append('\n');
        }
        ParsedSource source =
                Units.parse(folder, "unit.c", text + "void f(void) { M60(a); }\nint g(void) { return M0(7); }");
        assertEquals(
                "LIMIT the expansion of macro 'M60' takes more than the limit of 2000000 steps",
                Units.errors(source).get(0));
        assertTrue(Units.code(source).endsWith("intg(void){return7;}"));
    }

    @ParameterizedTest
    @CsvSource({"c, (, )", "c, {, }", "c, a[, ]", "cc, (, )", "cc, {, }", "c, ID(, )"})
    void deepBracketsCostTheirStatement(String extension, String open, String close) throws Exception {
        String nest = open.repeat(10_000) + "1" + close.repeat(10_000);
        String text = "#define ID(x) x\nvoid f(int *a) { " + nest + "; }\nint g(void) { return 7; }";
        ParsedSource source = onBigStack("unit." + extension, text);
        assertEquals(Problem.Kind.LIMIT, source.problems().get(0).kind());
        assertEquals(2, source.problems().get(0).location().line());
        assertEquals(2, Units.nodes(source, IASTFunctionDefinition.class).size());
    }

    private ParsedSource onBigStack(String name, String text) throws Exception {
        var task = new java.util.concurrent.FutureTask<>(() -> Units.parse(folder, name, text));
        new Thread(null, task, "parser", 512L << 20).start();
        return task.get();
    }

    @Test
    void endlessBacktrackingIsStopped() throws Exception {
        String nest = "a(".repeat(60) + "a" + ")".repeat(60);
        ParsedSource source = onBigStack("unit.cc", "int a(int); void f() { " + nest + "; }\nint g() { return 7; }");
        assertEquals(
                "LIMIT the expression can be read in so many ways that it exceeds the parser's limit of steps",
                Units.errors(source).get(0));
        assertTrue(Units.code(source).endsWith("intg(){return7;}"));
    }

    @Test
    void aHugeInitializerParses() throws IOException {
        ParsedSource source =
                Units.parse(folder, "unit.c", "#define N(x) -x,\nint a[] = {" + "N(1)".repeat(100_000) + "};");
        assertEquals(List.of(), Units.errors(source));
        assertEquals(
                100_000, Units.nodes(source, IASTInitializerList.class).get(0).getClauses().length);
    }
}
