package dev.proviso.frontend.source.syntax;

import dev.proviso.frontend.source.preprocessor.Token;
import java.util.Map;
import org.eclipse.cdt.core.dom.ast.IASTComment;
import org.eclipse.cdt.core.dom.ast.IASTFileLocation;
import org.eclipse.cdt.core.dom.ast.IASTImageLocation;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNodeLocation;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorIncludeStatement;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorMacroDefinition;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorMacroExpansion;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorStatement;
import org.eclipse.cdt.core.dom.ast.IASTProblem;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit.IDependencyTree;
import org.eclipse.cdt.core.dom.ast.IMacroBinding;
import org.eclipse.cdt.internal.core.dom.parser.ASTNodeSpecification;
import org.eclipse.cdt.internal.core.parser.scanner.ILocationResolver;
import org.eclipse.cdt.internal.core.parser.scanner.Lexer.LexerOptions;
import org.jspecify.annotations.Nullable;

/** Answers what CDT's parser and name lookup ask about positions. */
final class CdtLocations implements ILocationResolver {
    private static final int UNREACHABLE = Integer.MAX_VALUE;

    private final TokenStream tokens;
    private final Map<String, String> macros;
    private final LexerOptions options = new LexerOptions();

    /** A range of tokens. Equal ranges make two lambdas the same type, so no two uses of a macro may share one. */
    private record Range(String file, int offset, int length, int firstLine, int lastLine) implements IASTFileLocation {
        @Override
        public String getFileName() {
            return file;
        }

        @Override
        public int getNodeOffset() {
            return offset;
        }

        @Override
        public int getNodeLength() {
            return length;
        }

        @Override
        public int getStartingLineNumber() {
            return firstLine;
        }

        @Override
        public int getEndingLineNumber() {
            return lastLine;
        }

        @Override
        public @Nullable IASTPreprocessorIncludeStatement getContextInclusionStatement() {
            return null;
        }

        @Override
        public IASTFileLocation asFileLocation() {
            return this;
        }
    }

    CdtLocations(TokenStream tokens, Map<String, String> macros) {
        this.macros = macros;
        this.tokens = tokens;
    }

    @Override
    public String getContainingFilePath(int offset) {
        return tokens.size() == 0 ? tokens.path() : tokens.at(offset).file().path();
    }

    @Override
    public IASTFileLocation getMappedFileLocation(int offset, int length) {
        if (tokens.size() == 0 || offset + length == UNREACHABLE) {
            return new Range("", offset, 0, 0, 0);
        }
        // The parser asks whether two tokens share a line with a range that starts at the end of the first.
        Token first = tokens.at(length == 1 && offset > 1 ? offset - 1 : offset);
        Token last = tokens.at(offset + length - 1);
        return new Range(
                getContainingFilePath(offset),
                offset,
                length,
                first.file().line(first.start()),
                last.file().line(last.start()));
    }

    /**
     * CDT calls this only to lex the text around a node again, for the place of an implicit operator call. A range in
     * no file makes it count tokens instead, which is exact here.
     */
    @Override
    public int convertToSequenceEndNumber(int offset) {
        return UNREACHABLE;
    }

    @Override
    public IASTNodeLocation[] getLocations(int offset, int length) {
        return new IASTNodeLocation[] {getMappedFileLocation(offset, length)};
    }

    @Override
    public @Nullable IASTImageLocation getImageLocation(int offset, int length) {
        return null;
    }

    @Override
    public char[] getUnpreprocessedSignature(IASTFileLocation range) {
        return tokens.spelling(range.getNodeOffset(), range.getNodeLength()).toCharArray();
    }

    @Override
    public boolean isPartOfTranslationUnitFile(int offset) {
        return getContainingFilePath(offset).equals(tokens.path());
    }

    @Override
    public boolean isPartOfSourceFile(int offset) {
        return isPartOfTranslationUnitFile(offset);
    }

    @Override
    public String getTranslationUnitPath() {
        return tokens.path();
    }

    @Override
    public LexerOptions getLexerOptions() {
        return options;
    }

    @Override
    public IASTPreprocessorMacroDefinition[] getBuiltinMacroDefinitions() {
        return SizeMacro.allOf(macros);
    }

    // The tree has no preprocessor nodes.

    @Override
    public void setRootNode(IASTTranslationUnit root) {}

    @Override
    public void findPreprocessorNode(ASTNodeSpecification<?> specification) {}

    @Override
    public IASTPreprocessorStatement[] getAllPreprocessorStatements() {
        return new IASTPreprocessorStatement[0];
    }

    @Override
    public IASTPreprocessorMacroDefinition[] getMacroDefinitions() {
        return new IASTPreprocessorMacroDefinition[0];
    }

    @Override
    public IASTPreprocessorIncludeStatement[] getIncludeDirectives() {
        return new IASTPreprocessorIncludeStatement[0];
    }

    @Override
    public IASTProblem[] getScannerProblems() {
        return new IASTProblem[0];
    }

    @Override
    public IASTComment[] getComments() {
        return new IASTComment[0];
    }

    @Override
    public IASTName[] getReferences(IMacroBinding macro) {
        return new IASTName[0];
    }

    @Override
    public IASTName[] getDeclarations(IMacroBinding macro) {
        return new IASTName[0];
    }

    @Override
    public IASTPreprocessorMacroExpansion[] getMacroExpansions(IASTFileLocation range) {
        return new IASTPreprocessorMacroExpansion[0];
    }

    @Override
    public int getScannerProblemsCount() {
        return 0;
    }

    @Override
    public @Nullable IDependencyTree getDependencyTree() {
        return null;
    }

    @Override
    public int getSequenceNumberForFileOffset(String file, int offset) {
        return -1;
    }

    @Override
    public @Nullable IASTFileLocation flattenLocations(IASTNodeLocation[] ranges) {
        return ranges.length == 0 ? null : ranges[0].asFileLocation();
    }
}
