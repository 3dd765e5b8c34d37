package dev.proviso.frontend.source;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.proviso.frontend.source.preprocessor.HeaderCache;
import dev.proviso.frontend.source.preprocessor.LexedFile;
import dev.proviso.frontend.source.preprocessor.Preprocessor;
import dev.proviso.frontend.source.preprocessor.SearchPath;
import dev.proviso.frontend.source.preprocessor.SourceFile;
import dev.proviso.frontend.source.preprocessor.Token;
import dev.proviso.frontend.source.syntax.Cxx20Respelling;
import dev.proviso.frontend.source.syntax.Pruner;
import dev.proviso.frontend.source.syntax.Respelling;
import dev.proviso.frontend.source.syntax.SharedOutlines;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** No text, however malformed, throws or hangs on its way to the parser. */
class GarbageTest {
    private static final List<String> PIECES =
            List.of(("\n#define M(a,...)|\n#define N|\n#if|\n#else\n|\n#endif\n|\n#include"
                            + "|\n#pragma pack|\n|M|N|a|__VA_OPT__|__VA_ARGS__|defined|_Pragma|__has_include|#|##|(|(|)|)|{|}|[|]"
                            + "|<|>|>>|,|;|;|:|::|=|*|.|...|->|1|0x|1u|'|'\\x'|''|\"|\"s\"|\"\"|R\"(|/*|\\|struct|enum|template"
                            + "|operator|namespace|extern|typedef|using|friend|requires|concept|for|_Generic|__attribute__|asm")
                    .split("\\|"));

    @Test
    @Timeout(60)
    void seededGarbage() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            String text = Stream.generate(() -> PIECES.get(random.nextInt(PIECES.size())))
                            .limit(1 + random.nextInt(20))
                            .collect(Collectors.joining(random.nextInt(4) == 0 ? "" : " "))
                    + (random.nextBoolean() ? "\nM(N, a);" : "");
            boolean cxx = random.nextBoolean();
            assertDoesNotThrow(() -> prepare(text, cxx), text);
        }
    }

    private static void prepare(String text, boolean cxx) {
        Preprocessor preprocessor = new Preprocessor(new HeaderCache(), new SearchPath(List.of(), 0, 0), cxx);
        preprocessor.read(LexedFile.builtIn("garbage", text, cxx), HeaderCache.EMBEDDED);
        List<Token> tokens = cxx ? Cxx20Respelling.apply(preprocessor.tokens()) : preprocessor.tokens();
        Respelling.apply(tokens, cxx);
        Respelling.apply(
                Pruner.prune(
                        tokens, SharedOutlines.Spans.NONE, cxx, Set.of("a"), SourceFile::system, preprocessor::body),
                cxx);
    }
}
