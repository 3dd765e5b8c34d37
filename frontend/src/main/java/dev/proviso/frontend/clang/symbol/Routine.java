package dev.proviso.frontend.clang.symbol;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.frontend.clang.llvm.Node;
import org.jspecify.annotations.Nullable;

/**
 * A function, ready to be called.
 *
 * @param type as the source declares it, without {@code this}
 * @param special {@code C1}, {@code D2} and the like for a constructor or destructor; otherwise empty
 * @param node its description, if there is one
 */
public record Routine(
        Declaration declaration,
        SourceType.Code type,
        @Nullable ClassInfo owner,
        String special,
        @Nullable Node node) {

    /** Whether it is the form of a constructor or destructor that leaves the virtual bases to a derived class. */
    public boolean isBaseForm() {
        return special.endsWith("2") && owner != null && owner.hasSharedBases();
    }

    /** Whether it is the destructor that also frees the object. */
    public boolean deletes() {
        return special.equals("D0");
    }
}
