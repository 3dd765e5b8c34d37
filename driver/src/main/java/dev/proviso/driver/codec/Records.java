package dev.proviso.driver.codec;

import org.jspecify.annotations.Nullable;

/** Copies records by their components, so that a component that is added later is never lost. */
public final class Records {
    private Records() {}

    /** The record with one component, which must not be a primitive, replaced. */
    public static <R extends Record> R with(Class<R> type, R record, String component, @Nullable Object value) {
        Shape shape = Shape.of(type);
        @Nullable Object[] components = new Object[shape.fields.length];
        boolean found = false;
        for (int i = 0; i < components.length; i++) {
            boolean replaced = shape.fields[i].getName().equals(component);
            components[i] = replaced ? value : shape.object(record, i);
            found |= replaced;
        }
        if (!found) {
            throw new IllegalArgumentException(type.getName() + " has no component " + component);
        }
        return type.cast(shape.make(components));
    }
}
