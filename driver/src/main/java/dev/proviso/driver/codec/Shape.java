package dev.proviso.driver.codec;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.ir.Global;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.VirtualTable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The components of a record class. Fields are read in place of accessors, for which Java 17 would generate classes. */
final class Shape {
    /** How a component is held. */
    enum Slot {
        INT,
        LONG,
        BOOLEAN,
        OBJECT
    }

    /** The packages whose records are plain data. Decoding makes no object of another class, and so runs no other code. */
    private static final List<String> DATA = List.of(
            "dev.proviso.engine.ir",
            "dev.proviso.engine.finding",
            "dev.proviso.engine.summary",
            "dev.proviso.engine.infer",
            "dev.proviso.rules.model",
            "dev.proviso.driver.report",
            "dev.proviso.driver.cache",
            "dev.proviso.driver.premise",
            "dev.proviso.driver.sharing");

    private static final Set<String> MORE_DATA = Set.of(
            "dev.proviso.engine.exec.EntryResult",
            "dev.proviso.driver.codec.Link",
            "dev.proviso.frontend.source.Comment",
            "dev.proviso.rules.load.Mistake",
            "dev.proviso.driver.pipeline.ParsedFile");

    private static final Set<Class<?>> NODES = Set.of(
            Declaration.class,
            Function.class,
            Global.class,
            Global.Definition.class,
            Local.class,
            VirtualTable.class,
            dev.proviso.engine.ir.Field.class,
            dev.proviso.engine.ir.Field.Owner.class);

    /** The nodes that stay a unit's own. Checkers tell fields apart by identity. */
    private static final Set<Class<?>> OWN =
            Set.of(Function.class, Local.class, Global.Definition.class, dev.proviso.engine.ir.Field.class);

    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            try {
                return new Shape(type);
            } catch (ReflectiveOperationException e) {
                throw new CodecException(e);
            }
        }
    };

    /** In front of {@link #SHAPES}, which would take a fifth of the time of encoding. */
    private static final @Nullable Shape[] RECENT = new Shape[1024];

    final Field[] fields;
    final Slot[] slots;
    final long digest;
    /** Much refers to one such object, so it is written and digested once. */
    final boolean isNode;

    /** A node that headers declare, and so many units have. */
    final boolean isCommon;

    private final Class<?> type;
    private final Constructor<?> constructor;

    private Shape(Class<?> type) throws ReflectiveOperationException {
        RecordComponent[] components = type.getRecordComponents();
        if (components == null) {
            throw new CodecException(type.getName() + " is not plain data");
        }
        this.type = type;
        fields = new Field[components.length];
        slots = new Slot[components.length];
        Class<?>[] types = new Class<?>[components.length];
        for (int i = 0; i < components.length; i++) {
            types[i] = components[i].getType();
            fields[i] = type.getDeclaredField(components[i].getName());
            fields[i].setAccessible(true);
            slots[i] = types[i] == int.class
                    ? Slot.INT
                    : types[i] == long.class ? Slot.LONG : types[i] == boolean.class ? Slot.BOOLEAN : Slot.OBJECT;
        }
        constructor = type.getDeclaredConstructor(types);
        constructor.setAccessible(true);
        digest = Hash.of(type.getName());
        isNode = NODES.contains(type) || Type.class.isAssignableFrom(type);
        isCommon = isNode && !OWN.contains(type);
    }

    static Shape of(Class<?> type) {
        int slot = type.getName().hashCode() & (RECENT.length - 1);
        Shape shape = RECENT[slot];
        if (shape == null || shape.type != type) {
            shape = SHAPES.get(type);
            RECENT[slot] = shape;
        }
        return shape;
    }

    static String requireData(String className) {
        String home = className.substring(0, Math.max(0, className.lastIndexOf('.')));
        if (!DATA.contains(home) && !MORE_DATA.contains(className)) {
            throw new CodecException(className + " is not among the classes that may be stored");
        }
        return className;
    }

    /** A component whose slot is not {@link Slot#OBJECT}. */
    long number(Object record, int index) {
        try {
            return slots[index] == Slot.BOOLEAN
                    ? (fields[index].getBoolean(record) ? 1 : 0)
                    : fields[index].getLong(record);
        } catch (IllegalAccessException e) {
            throw new CodecException(e);
        }
    }

    @Nullable
    Object object(Object record, int index) {
        try {
            return fields[index].get(record);
        } catch (IllegalAccessException e) {
            throw new CodecException(e);
        }
    }

    Object make(@Nullable Object[] components) {
        try {
            return constructor.newInstance(components);
        } catch (ReflectiveOperationException | IllegalArgumentException e) {
            throw new CodecException(e);
        }
    }
}
