package dev.proviso.frontend.source.syntax;

import dev.proviso.frontend.source.preprocessor.Token;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.cdt.core.dom.ast.IMacroBinding;
import org.eclipse.cdt.core.parser.EndOfFileException;
import org.eclipse.cdt.core.parser.IScanner;
import org.eclipse.cdt.core.parser.IToken;
import org.eclipse.cdt.core.parser.IncludeExportPatterns;
import org.eclipse.cdt.internal.core.parser.scanner.ILocationResolver;
import org.eclipse.cdt.internal.core.parser.scanner.TokenUtil;
import org.jspecify.annotations.Nullable;

/** Serves a {@link TokenStream} to CDT's parser, and stops a parser that backtracks without end. */
final class CdtScanner implements IScanner {
    private static final int MAX_LOOKS_AT_ONE_TOKEN = 200_000;
    private static final long BASE_LOOKS = 50_000_000;
    private static final long LOOKS_PER_TOKEN = 500;

    /** The parser keeps coming back to a token. */
    static final class Backtracking extends RuntimeException {
        private static final long serialVersionUID = 1;

        final int offset;

        Backtracking(int offset) {
            super(null, null, false, false);
            this.offset = offset;
        }
    }

    private final TokenStream tokens;
    private final TokenTypes types;
    private final Map<String, String> macros;
    private final ILocationResolver resolver;
    private long looksLeft;
    private int offset;

    CdtScanner(TokenStream tokens, boolean cxx, Map<String, String> macros) {
        this.tokens = tokens;
        this.types = new TokenTypes(cxx, macros);
        this.macros = macros;
        this.resolver = new CdtLocations(tokens, macros);
        this.looksLeft = BASE_LOOKS + LOOKS_PER_TOKEN * tokens.size();
    }

    @Override
    public IToken nextToken() throws EndOfFileException {
        if (offset == tokens.size()) {
            throw new EndOfFileException(offset + 1);
        }
        Token token = tokens.at(++offset);
        return new CdtToken(token.text(), types.of(token), offset);
    }

    private final class CdtToken implements IToken {
        private final String text;
        private final int place;
        private int type;
        private int looks;
        private char @Nullable [] chars;
        private @Nullable IToken next;

        CdtToken(String text, int type, int place) {
            this.text = text;
            this.type = type;
            this.place = place;
        }

        @Override
        public int getType() {
            if (--looksLeft < 0 || ++looks > MAX_LOOKS_AT_ONE_TOKEN) {
                throw new Backtracking(place);
            }
            return type;
        }

        @Override
        public String getImage() {
            return text;
        }

        @Override
        public char[] getCharImage() {
            if (chars == null) {
                chars = text.toCharArray();
            }
            return chars;
        }

        @Override
        public int getOffset() {
            return place;
        }

        @Override
        public int getLength() {
            return 1;
        }

        @Override
        public int getEndOffset() {
            return place + 1;
        }

        @Override
        public @Nullable IToken getNext() {
            return next;
        }

        @Override
        public void setNext(IToken token) {
            next = token;
        }

        @Override
        public void setType(int newType) {
            type = newType;
        }

        @Override
        @Deprecated
        public boolean isOperator() {
            return TokenUtil.isOperator(type);
        }
    }

    /** The parser only asks whether the dialect's feature macros are keys. */
    @Override
    public Map<String, @Nullable IMacroBinding> getMacroDefinitions() {
        Map<String, @Nullable IMacroBinding> features = new HashMap<>();
        if (macros.containsKey("__cpp_char8_t")) {
            features.put("__cpp_char8_t", null);
        }
        return features;
    }

    @Override
    public ILocationResolver getLocationResolver() {
        return resolver;
    }

    @Override
    public char[] getAdditionalNumericLiteralSuffixes() {
        return new char[] {'i', 'j'};
    }

    @Override
    public boolean isOnTopContext() {
        return true;
    }

    @Override
    public int getCodeBranchNesting() {
        return 0;
    }

    // The rest serves an editor: completion, inactive code and cancelling.

    @Override
    public void cancel() {}

    @Override
    public void setContentAssistMode(int at) {}

    @Override
    public void setSplitShiftROperator(boolean split) {}

    @Override
    public void setComputeImageLocations(boolean compute) {}

    @Override
    public void setTrackIncludeExport(IncludeExportPatterns patterns) {}

    @Override
    public void setProcessInactiveCode(boolean process) {}

    @Override
    public void skipInactiveCode() {}
}
