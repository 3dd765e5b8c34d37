package dev.proviso.frontend.c;

import dev.proviso.frontend.code.Unsupported;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;
import org.eclipse.cdt.core.dom.parser.IBuiltinBindingsProvider;
import org.eclipse.cdt.core.dom.parser.c.GCCParserExtensionConfiguration;
import org.eclipse.cdt.core.dom.parser.c.GCCScannerExtensionConfiguration;
import org.eclipse.cdt.core.parser.FileContent;
import org.eclipse.cdt.core.parser.IncludeFileContentProvider;
import org.eclipse.cdt.core.parser.NullLogService;
import org.eclipse.cdt.core.parser.ParserLanguage;
import org.eclipse.cdt.core.parser.ParserMode;
import org.eclipse.cdt.core.parser.ScannerInfo;
import org.eclipse.cdt.internal.core.dom.parser.c.GNUCSourceParser;
import org.eclipse.cdt.internal.core.parser.scanner.CPreprocessor;
import org.jspecify.annotations.Nullable;

/** Reads what the parser keeps only as text: the arguments of attributes and the operands of inline assembly. */
final class Snippets {
    private static final Pattern IDENTIFIER = Pattern.compile("\\b[A-Za-z_]\\w*");
    private static final Pattern DECIMAL = Pattern.compile("[1-9]\\d{0,8}");

    /** Declaring GCC's built-in functions would take far longer than parsing, and names are looked up elsewhere. */
    private static final GCCParserExtensionConfiguration WITHOUT_BUILTINS = new GCCParserExtensionConfiguration() {
        @Override
        public @Nullable IBuiltinBindingsProvider getBuiltinBindingsProvider() {
            return null;
        }
    };

    private Snippets() {}

    static List<String> identifiers(String text) {
        return IDENTIFIER.matcher(text).results().map(match -> match.group()).toList();
    }

    static long number(Body body, String text) {
        if (DECIMAL.matcher(text).matches()) {
            return Long.parseLong(text);
        }
        StringBuilder program = new StringBuilder();
        for (String identifier : new TreeSet<>(identifiers(text))) {
            if (body.scope.find(identifier) instanceof Symbol.Alias) {
                program.append("typedef int ").append(identifier).append(";");
            }
        }
        IASTDeclaration[] parsed = body.unit.snippets.computeIfAbsent(
                program + "int value = (" + text + ");", whole -> parse(whole).getDeclarations());
        IASTExpression value = parsed.length == 0 ? null : UnitLowering.initialValue(parsed[parsed.length - 1]);
        if (value == null) {
            throw Unsupported.syntax();
        }
        return body.number(value).longValue();
    }

    private static IASTTranslationUnit parse(String program) {
        NullLogService log = new NullLogService();
        CPreprocessor scanner = new CPreprocessor(
                FileContent.create("<attribute>", program.toCharArray()),
                new ScannerInfo(),
                ParserLanguage.C,
                log,
                GCCScannerExtensionConfiguration.getInstance(),
                IncludeFileContentProvider.getEmptyFilesProvider());
        return new GNUCSourceParser(scanner, ParserMode.COMPLETE_PARSE, log, WITHOUT_BUILTINS).parse();
    }
}
