package dev.proviso.frontend.source.preprocessor;

import java.util.ArrayList;
import java.util.List;

/**
 * A text's tokens as they are written, for a reader that leaves the preprocessing to another program.
 *
 * @param code those outside directives, and one of kind END
 * @param renumbered a {@code #line} directive stands in it
 */
public record RawTokens(List<Token> code, List<Token> comments, boolean renumbered) {
    public static RawTokens of(String path, DecodedText text) {
        LexedFile file = LexedFile.of(path, text, false, true);
        List<Token> code = new ArrayList<>();
        boolean renumbered = false;
        int at = 0;
        while (at < file.tokens.length) {
            if (file.startsDirective(at)) {
                renumbered |= file.directiveName(at).matches("line|\\d+");
                at = file.lineEnd(at);
            } else {
                code.add(file.tokens[at++]);
            }
        }
        return new RawTokens(code, file.comments, renumbered);
    }
}
