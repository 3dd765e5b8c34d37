package dev.proviso.engine.ir;

import org.jspecify.annotations.Nullable;

/** Writes simple expressions as the source would, so that messages can name them. */
public final class Spelling {
    private Spelling() {}

    /** Null where the expression has no short name of its own. */
    public static @Nullable String of(Expr expr) {
        Expr bare = Walk.withoutCasts(expr);
        if (bare instanceof Expr.Load load) {
            return object(load.address());
        }
        if (bare instanceof Expr.Constant constant) {
            return constant.value().toString();
        }
        return null;
    }

    /** The name of the object at an address: {@code x}, {@code p->next}, {@code a[i]}. */
    public static @Nullable String object(Expr address) {
        Expr bare = Walk.withoutCasts(address);
        if (bare instanceof Expr.LocalAddress local) {
            return local.local().kind() == Local.Kind.TEMPORARY
                    ? null
                    : local.local().name();
        }
        if (bare instanceof Expr.GlobalAddress global) {
            return global.global().displayName();
        }
        if (bare instanceof Expr.FieldAddress field) {
            String pointer = of(field.base());
            String base = pointer != null ? pointer : object(field.base());
            return base == null
                    ? null
                    : base + (pointer != null ? "->" : ".") + field.field().name();
        }
        if (bare instanceof Expr.ElementAddress element) {
            String pointer = of(element.base());
            String base = pointer != null ? pointer : object(element.base());
            String index = of(element.index());
            return base == null ? null : base + "[" + (index == null ? "..." : index) + "]";
        }
        String pointer = of(bare);
        return pointer == null ? null : "*" + pointer;
    }
}
