package dev.proviso.frontend.source;

import dev.proviso.engine.ir.Location;
import dev.proviso.frontend.source.preprocessor.SourceFile;
import dev.proviso.frontend.source.preprocessor.Token;
import dev.proviso.frontend.source.syntax.MacroRanges;
import dev.proviso.frontend.source.syntax.TokenStream;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.internal.core.dom.parser.ASTNode;
import org.jspecify.annotations.Nullable;

/** Where the nodes of one tree stand in the source. A node's offset and length count tokens, so look-ups are direct. */
public final class Locations {
    private final TokenStream tokens;
    private final MacroRanges macroRanges;

    private final Predicate<SourceFile> distant;

    Locations(TokenStream tokens, Predicate<SourceFile> distant) {
        this.distant = distant;
        this.tokens = tokens;
        this.macroRanges = new MacroRanges(tokens);
    }

    public MacroRanges macroRanges() {
        return macroRanges;
    }

    /** Where the use stands in the source; that of the outermost macro, if it comes from another. */
    public Location of(MacroRanges.Range range) {
        Token first = tokens.at(range.offset());
        return first.file().location(first.start(), first.end(), true);
    }

    /** The node's range; for one that ends in another file than it starts in, that of its first token. */
    public Location of(IASTNode node) {
        ASTNode placed = placed(node);
        if (placed == null) {
            return Location.NONE;
        }
        Token first = tokens.at(placed.getOffset());
        Token last = last(placed);
        return first.file().location(first.start(), end(first, last), first.sameMacroUse(last));
    }

    /** The node as it is written; its expanded tokens when it is only a part of a macro's expansion. */
    public String text(IASTNode node) {
        ASTNode placed = placed(node);
        if (placed == null) {
            return "";
        }
        int offset = placed.getOffset();
        int length = placed.getLength();
        if (tokens.splitsMacro(offset) || tokens.splitsMacro(offset + length)) {
            return tokens.spelling(offset, length);
        }
        Token first = tokens.at(offset);
        return first.file().text().substring(first.start(), end(first, last(placed)));
    }

    /** Whether the node starts in a system header. A system macro used in the user's code is the user's. */
    public boolean isSystem(IASTNode node) {
        ASTNode placed = placed(node);
        return placed != null && tokens.at(placed.getOffset()).file().system();
    }

    /** Whether the node starts in a header of which the unit holds only what it uses or must define. */
    public boolean isDistant(IASTNode node) {
        ASTNode placed = placed(node);
        return placed != null && distant.test(tokens.at(placed.getOffset()).file());
    }

    /** Whether a constraint was dropped between the start of one node and the end of another. */
    public boolean hasConstraint(IASTNode from, IASTNode to) {
        ASTNode last = (ASTNode) to;
        return IntStream.range(((ASTNode) from).getOffset(), last.getOffset() + last.getLength())
                .anyMatch(offset -> tokens.at(offset).isConstrained());
    }

    /** Whether the whole node comes from one use of a macro. */
    public boolean isFromMacro(IASTNode node) {
        ASTNode placed = placed(node);
        return placed != null && tokens.at(placed.getOffset()).sameMacroUse(last(placed));
    }

    /** The greatest alignment that {@code #pragma pack} allows at the node, or 0 for no limit. */
    public int packing(IASTNode node) {
        ASTNode placed = placed(node);
        return placed == null ? 0 : tokens.at(placed.getOffset()).packing();
    }

    private Token last(ASTNode node) {
        return tokens.at(node.getOffset() + Math.max(0, node.getLength() - 1));
    }

    private static int end(Token first, Token last) {
        return first.file().equals(last.file()) ? Math.max(first.end(), last.end()) : first.end();
    }

    /** The node, or its nearest ancestor when the parser gave it no range. */
    private static @Nullable ASTNode placed(IASTNode node) {
        for (IASTNode at = node; at != null; at = at.getParent()) {
            if (at instanceof ASTNode ranged && ranged.getOffset() > 0) {
                return ranged;
            }
        }
        return null;
    }
}
