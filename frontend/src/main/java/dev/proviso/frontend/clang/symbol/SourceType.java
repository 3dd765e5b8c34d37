package dev.proviso.frontend.clang.symbol;

import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.clang.llvm.Node;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A type as the source has it, without typedefs. Its {@link #key} is spelled as the built-in front end spells it. */
public sealed interface SourceType {

    String key();

    record Basic(String key, Type type) implements SourceType {
        public static final Basic VOID = new Basic("void", Type.VOID);
    }

    /** A class or an enumeration; also, within a mangled name, a namespace or a template. */
    record Named(String key, List<String> name, @Nullable Node node) implements SourceType {}

    record Pointer(SourceType target) implements SourceType {
        @Override
        public String key() {
            return target.key() + "*";
        }
    }

    record Reference(SourceType target, boolean rvalue) implements SourceType {
        @Override
        public String key() {
            return target.key() + (rvalue ? "&&" : "&");
        }
    }

    record Qualified(SourceType base, boolean constant, boolean changing) implements SourceType {
        @Override
        public String key() {
            return base.key() + (constant ? " const" : "") + (changing ? " volatile" : "");
        }
    }

    record Array(SourceType element, long count) implements SourceType {
        @Override
        public String key() {
            return element.key() + "[" + count + "]";
        }
    }

    /** A function's type. The parameters of a method leave out {@code this}. */
    record Code(SourceType result, List<SourceType> parameters, boolean variadic) implements SourceType {
        @Override
        public String key() {
            return result.key() + "(" + keys(parameters) + ")";
        }

        public String parameterKey() {
            return "(" + keys(parameters) + (variadic ? "...)" : ")");
        }
    }

    /** The template arguments of one parameter pack. */
    record Pack(List<SourceType> items) implements SourceType {
        @Override
        public String key() {
            return keys(items);
        }
    }

    static String keys(List<SourceType> types) {
        return types.stream().map(SourceType::key).filter(key -> !key.isEmpty()).collect(Collectors.joining(","));
    }

    static SourceType qualified(SourceType type, boolean constant, boolean changing) {
        if (type instanceof Qualified inner) {
            return new Qualified(inner.base(), constant || inner.constant(), changing || inner.changing());
        } else if (type instanceof Array array) {
            return new Array(qualified(array.element(), constant, changing), array.count());
        }
        return type instanceof Reference ? type : new Qualified(type, constant, changing);
    }

    static SourceType reference(SourceType target, boolean rvalue) {
        return target instanceof Reference inner
                ? new Reference(inner.target(), rvalue && inner.rvalue())
                : new Reference(target, rvalue);
    }

    default SourceType bare() {
        return this instanceof Qualified qualified ? qualified.base() : this;
    }

    /** As the type of a parameter. */
    default SourceType decayed() {
        if (this instanceof Array array) {
            return new Pointer(array.element());
        }
        return this instanceof Code ? new Pointer(this) : bare();
    }

    default boolean isConst() {
        return this instanceof Array array
                ? array.element().isConst()
                : this instanceof Qualified qualified && qualified.constant();
    }

    default boolean isVolatile() {
        return this instanceof Array array
                ? array.element().isVolatile()
                : this instanceof Qualified qualified && qualified.changing();
    }
}
