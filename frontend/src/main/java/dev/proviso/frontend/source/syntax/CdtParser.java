package dev.proviso.frontend.source.syntax;

import java.util.Set;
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
    private CdtParser() {}

    /** Parses and resolves ambiguities. {@code macros} are the unit's, which tell its dialect. */
    public static IASTTranslationUnit parse(TokenStream tokens, boolean cxx, Set<String> macros) {
        CdtScanner scanner = new CdtScanner(tokens, cxx, macros);
        NullLogService log = new NullLogService();
        ISourceCodeParser parser = cxx
                ? new GNUCPPSourceParser(scanner, ParserMode.COMPLETE_PARSE, log, GPPParserExtensionConfiguration.getInstance())
                : new GNUCSourceParser(scanner, ParserMode.COMPLETE_PARSE, log, GCCParserExtensionConfiguration.getInstance());
        IASTTranslationUnit ast = parser.parse();
        ast.setIsHeaderUnit(false);
        return ast;
    }
}
