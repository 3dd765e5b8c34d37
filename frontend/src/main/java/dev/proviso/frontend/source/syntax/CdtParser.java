package dev.proviso.frontend.source.syntax;

import dev.proviso.engine.ir.Location;
import dev.proviso.frontend.source.preprocessor.Fault;
import dev.proviso.frontend.source.preprocessor.LimitException;
import java.util.List;
import java.util.Map;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;
import org.eclipse.cdt.core.dom.parser.ISourceCodeParser;
import org.eclipse.cdt.core.dom.parser.c.GCCParserExtensionConfiguration;
import org.eclipse.cdt.core.dom.parser.cpp.GPPParserExtensionConfiguration;
import org.eclipse.cdt.core.parser.NullLogService;
import org.eclipse.cdt.core.parser.ParserMode;
import org.eclipse.cdt.internal.core.dom.parser.c.GNUCSourceParser;
import org.eclipse.cdt.internal.core.dom.parser.cpp.GNUCPPSourceParser;

/** Runs CDT's parser for GNU C or C++. */
public final class CdtParser {
    private static final int MAX_ATTEMPTS = 8;
    private static final String TOO_AMBIGUOUS =
            "the expression can be read in so many ways that it exceeds the parser's limit of steps";

    private CdtParser() {}

    /**
     * Parses and resolves ambiguities. An expression that the parser can't get through is struck from {@code tokens}
     * and added to {@code faults}.
     *
     * @param macros the compiler's predefined ones, which tell the dialect and the sizes of types
     * @throws LimitException when there are too many such expressions
     */
    public static IASTTranslationUnit parse(
            TokenStream tokens, boolean cxx, Map<String, String> macros, List<Fault> faults) {
        for (int attempt = 1; ; attempt++) {
            try {
                return parseOnce(tokens, cxx, macros);
            } catch (CdtScanner.Backtracking backtracking) {
                Location location = tokens.at(backtracking.offset).location();
                if (attempt == MAX_ATTEMPTS || !tokens.strikeParentheses(backtracking.offset)) {
                    throw new LimitException(location, TOO_AMBIGUOUS + ", and the file is given up");
                }
                faults.add(new Fault(Fault.Cause.LIMIT, location, TOO_AMBIGUOUS));
            }
        }
    }

    private static IASTTranslationUnit parseOnce(TokenStream tokens, boolean cxx, Map<String, String> macros) {
        CdtScanner scanner = new CdtScanner(tokens, cxx, macros);
        NullLogService log = new NullLogService();
        ISourceCodeParser parser = cxx
                ? new GNUCPPSourceParser(
                        scanner, ParserMode.COMPLETE_PARSE, log, GPPParserExtensionConfiguration.getInstance())
                : new GNUCSourceParser(
                        scanner, ParserMode.COMPLETE_PARSE, log, GCCParserExtensionConfiguration.getInstance());
        IASTTranslationUnit ast = parser.parse();
        ast.setIsHeaderUnit(false);
        return ast;
    }
}
