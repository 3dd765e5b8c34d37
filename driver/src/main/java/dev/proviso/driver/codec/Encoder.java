package dev.proviso.driver.codec;

import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/**
 * Writes plain data for a {@link Decoder}: records, enums, collections, strings and numbers. A document is a table of
 * strings, one of classes, and numbered nodes, each of which can be read without the others. Node 0 is the root.
 */
public final class Encoder {
    private final Checkout checkout;
    private final Link.@Nullable Resolver links;
    private final ByteSink body = new ByteSink();
    private final Map<String, Integer> strings = new LinkedHashMap<>();
    private final Map<Class<?>, Integer> classes = new LinkedHashMap<>();
    private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
    private final Map<Object, Integer> equalTypes = new HashMap<>();
    private final List<Object> nodes = new ArrayList<>();
    private final List<Integer> ends = new ArrayList<>();
    private final @Nullable Location[] recent = new Location[Tag.RECENT];

    /** Throws a {@link CodecException} if {@code root} holds anything but plain data. */
    public Encoder(Object root, Checkout checkout) {
        this(List.of(root), checkout, null);
    }

    /** The roots are the first nodes. */
    public Encoder(List<Object> roots, Checkout checkout, Link.@Nullable Resolver links) {
        this.checkout = checkout;
        this.links = links;
        nodes.addAll(roots);
        while (ends.size() < nodes.size()) {
            Object node = nodes.get(ends.size());
            Arrays.fill(recent, null);
            if (node instanceof RecordType type) {
                body.count(Tag.RECORD_TYPE);
                value(type.name());
                value(type.isUnion());
                value(type.size());
                value(type.fields());
            } else if (node instanceof Record) {
                components(node, Shape.of(node.getClass()));
            } else {
                value(node);
            }
            ends.add(body.size());
        }
    }

    /** By their numbers: the types, fields, declarations, variables and functions that the root holds. */
    public List<Object> nodes() {
        return nodes;
    }

    public byte[] bytes() {
        List<Integer> names = new ArrayList<>();
        classes.keySet().forEach(type -> names.add(string(Shape.requireData(type.getName()))));
        ByteSink out = new ByteSink();
        ByteSink texts = new ByteSink();
        out.count(strings.size());
        for (String text : strings.keySet()) {
            int start = texts.size();
            texts.text(checkout.hide(text));
            out.count(texts.size() - start);
        }
        out.append(texts);
        out.count(names.size());
        names.forEach(out::count);
        out.count(ends.size());
        int start = 0;
        for (int end : ends) {
            out.count(end - start);
            start = end;
        }
        out.append(body);
        return out.toArray();
    }

    private void value(@Nullable Object value) {
        if (value instanceof Location location) {
            location(location);
        } else if (value instanceof Record) {
            Shape shape = Shape.of(value.getClass());
            if (shape.isNode) {
                tagged(Tag.NODE, node(value));
            } else {
                components(value, shape);
            }
        } else if (value instanceof String text) {
            tagged(Tag.STRING, string(text));
        } else if (value instanceof Collection<?> items) {
            tagged(
                    value instanceof SortedSet ? Tag.SORTED_SET : value instanceof Set ? Tag.SET : Tag.LIST,
                    items.size());
            items.forEach(this::value);
        } else if (value instanceof Map<?, ?> map) {
            tagged(value instanceof SortedMap ? Tag.SORTED_MAP : Tag.MAP, map.size());
            map.forEach((key, item) -> {
                value(key);
                value(item);
            });
        } else {
            other(value);
        }
    }

    private void other(@Nullable Object value) {
        Link link = links == null || value == null ? null : links.to(value);
        if (link != null) {
            components(link, Shape.of(Link.class));
        } else if (value instanceof RecordType) {
            tagged(Tag.NODE, node(value));
        } else {
            scalar(value);
        }
    }

    @SuppressWarnings("EnumOrdinal") // Only the build that wrote a document reads it.
    private void scalar(@Nullable Object value) {
        if (value == null) {
            body.count(Tag.NULL);
        } else if (value instanceof Enum<?> constant) {
            tagged(Tag.ENUM, type(constant.getDeclaringClass()));
            body.signed(constant.ordinal());
        } else if (value instanceof Boolean flag) {
            body.count(flag ? Tag.TRUE : Tag.FALSE);
        } else if (value instanceof BigInteger big && big.bitLength() >= Long.SIZE) {
            tagged(Tag.BIG, string(big.toString(Character.MAX_RADIX)));
        } else if (value instanceof BigInteger || value instanceof Integer || value instanceof Long) {
            body.count(value instanceof Integer ? Tag.INT : value instanceof Long ? Tag.LONG : Tag.SMALL_BIG);
            body.signed(((Number) value).longValue());
        } else {
            throw new CodecException(value.getClass().getName() + " is not plain data");
        }
    }

    private void location(Location location) {
        int slot = slot(location);
        if (location.equals(recent[slot])) {
            body.count(Tag.LOCATION + slot);
        } else {
            recent[slot] = location;
            components(location, Shape.of(Location.class));
        }
    }

    static int slot(Location location) {
        return (location.line() * 7 + location.column() * 3 + location.endColumn()) & (Tag.RECENT - 1);
    }

    private void components(Object record, Shape shape) {
        body.count(Tag.RECORD + type(record.getClass()));
        for (int i = 0; i < shape.slots.length; i++) {
            if (shape.slots[i] == Shape.Slot.OBJECT) {
                value(shape.object(record, i));
            } else {
                body.signed(shape.number(record, i));
            }
        }
    }

    private int node(Object value) {
        Integer number = numbers.get(value);
        if (number == null && value instanceof Type type && !(value instanceof RecordType)) {
            // Front ends make these anew for each expression. Record types are equal by name and size alone, so the
            // type within goes by its number.
            Type within = type instanceof Type.Ptr pointer
                    ? pointer.target()
                    : type instanceof Type.Array array ? array.element() : null;
            List<Object> key = List.of(within == null ? -1 : identify(within), type);
            number = equalTypes.putIfAbsent(key, nodes.size());
        }
        if (number == null) {
            number = nodes.size();
            nodes.add(value);
            numbers.put(value, number);
        }
        return number;
    }

    private Object identify(Type type) {
        Link link = links == null || !(type instanceof RecordType) ? null : links.to(type);
        return link != null ? link : node(type);
    }

    private int string(String text) {
        Integer number = strings.get(text);
        if (number == null) {
            number = strings.size();
            strings.put(text, number);
        }
        return number;
    }

    private int type(Class<?> type) {
        Integer number = classes.get(type);
        if (number == null) {
            number = classes.size();
            classes.put(type, number);
        }
        return number;
    }

    private void tagged(int tag, int number) {
        body.count(tag);
        body.count(number);
    }
}
