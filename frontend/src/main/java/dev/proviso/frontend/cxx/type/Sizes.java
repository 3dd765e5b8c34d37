package dev.proviso.frontend.cxx.type;

import dev.proviso.frontend.cxx.CxxContext;
import dev.proviso.frontend.type.CType;
import org.eclipse.cdt.core.dom.ast.IType;
import org.eclipse.cdt.internal.core.dom.parser.ASTTranslationUnit;
import org.eclipse.cdt.internal.core.dom.parser.SizeofCalculator;
import org.jspecify.annotations.Nullable;

/** Gives the parser our layout, so that a {@code sizeof} in a template argument agrees with one in an expression. */
public final class Sizes extends SizeofCalculator {
    private final CxxContext cxx;

    private Sizes(CxxContext cxx) {
        super(cxx.unit.ast);
        this.cxx = cxx;
    }

    public static void install(CxxContext cxx) {
        try {
            // The parser has no setter.
            java.lang.reflect.Field field = ASTTranslationUnit.class.getDeclaredField("fSizeofCalculator");
            field.setAccessible(true);
            field.set(cxx.unit.ast, new Sizes(cxx));
        } catch (ReflectiveOperationException missing) {
            throw new LinkageError("the parser is of another version", missing);
        }
    }

    @Override
    public @Nullable SizeAndAlignment sizeAndAlignment(IType type) {
        CType own = cxx.types.of(type).referent();
        long size = own.innermost().bare().equals(cxx.types.unknown) ? -1 : cxx.unit.types.size(own);
        return size < 0
                ? super.sizeAndAlignment(type)
                : new SizeAndAlignment(size, (int) cxx.unit.types.alignment(own));
    }
}
