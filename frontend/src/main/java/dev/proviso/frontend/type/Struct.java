package dev.proviso.frontend.type;

import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A struct, union or class. It is laid out when something first needs its members or its size. */
public final class Struct implements CType {
    private final String name;
    private final boolean union;
    private final @Nullable Object origin;
    private @Nullable Supplier<@Nullable Layout> definition;
    private @Nullable Layout layout;
    private boolean defined;
    private boolean unnamed;
    private boolean transparent;
    private final Set<String> aliases = new TreeSet<>();
    private @Nullable Struct enclosing;
    private @Nullable Supplier<String> spelling;

    /** {@code origin} is the parser's name for a C++ class. */
    public Struct(String name, boolean union, @Nullable Object origin) {
        this.name = name;
        this.union = union;
        this.origin = origin;
    }

    public void define(Supplier<@Nullable Layout> members) {
        definition = members;
        defined = true;
    }

    public boolean isDefined() {
        return defined;
    }

    /** Null while the type is incomplete, which it also is during its own layout. */
    public @Nullable Layout layout() {
        Supplier<@Nullable Layout> pending = definition;
        if (pending != null) {
            definition = null;
            layout = pending.get();
        }
        return layout;
    }

    public String name() {
        return name;
    }

    /** Its typedef names. */
    public Set<String> aliases() {
        return aliases;
    }

    public boolean isUnion() {
        return union;
    }

    public @Nullable Object origin() {
        return origin;
    }

    /** The type that has this one as an anonymous member. */
    @Nullable
    Struct enclosing() {
        return enclosing;
    }

    void enclose(Struct outer) {
        enclosing = outer;
    }

    /** The name with all that tells it from its namesakes, such as template arguments. */
    String fullName() {
        return spelling == null ? name : spelling.get();
    }

    public void spellAs(Supplier<String> fullName) {
        spelling = fullName;
    }

    /** Whether it has neither a tag nor a typedef name. */
    boolean isUnnamed() {
        return unnamed;
    }

    public void makeUnnamed() {
        unnamed = true;
    }

    /** A parameter of a transparent union is passed as the union's first member. */
    public boolean isTransparent() {
        return transparent;
    }

    public void makeTransparent() {
        transparent = true;
    }

    @Override
    public String toString() {
        return name;
    }
}
