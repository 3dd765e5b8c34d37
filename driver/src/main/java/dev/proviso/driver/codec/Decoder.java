package dev.proviso.driver.codec;

import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.RecordType;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reads what an {@link Encoder} wrote, and of that only the nodes that are reached. Bytes that make no sense give a
 * {@link RuntimeException}.
 */
public final class Decoder {
    private record Undefined(RecordType type, int fieldsAt) {}

    private final ByteSource in;
    private final UnaryOperator<String> restore;
    private final int[] stringStarts;
    private final @Nullable String[] strings;
    private final Class<?>[] classes;
    private final @Nullable Shape[] shapes;
    private final int[] nodeStarts;
    private final @Nullable Object[] nodes;
    private final BitSet omitted = new BitSet();
    private final Deque<Undefined> undefined = new ArrayDeque<>();
    private final @Nullable Interner interner;
    private @Nullable Location[] recent = new Location[Tag.RECENT];
    /** The node that is being read is of a kind that other documents are likely to have too. */
    private boolean common;

    private Link.@Nullable Resolver links;

    /** {@code restore} is applied to each string, once; it must at least do {@link Checkout#show}. */
    public Decoder(byte[] bytes, UnaryOperator<String> restore, @Nullable Interner interner) {
        this.interner = interner;
        this.restore = restore;
        in = new ByteSource(bytes);
        stringStarts = starts();
        strings = new String[stringStarts.length - 1];
        in.position = stringStarts[strings.length];
        classes = new Class<?>[in.count()];
        shapes = new Shape[classes.length];
        for (int i = 0; i < classes.length; i++) {
            try {
                classes[i] = Class.forName(Shape.requireData(string()), false, Decoder.class.getClassLoader());
            } catch (ClassNotFoundException e) {
                throw new CodecException(e);
            }
        }
        nodeStarts = starts();
        nodes = new Object[nodeStarts.length - 1];
    }

    private int[] starts() {
        int[] starts = new int[in.count() + 1];
        for (int i = 1; i < starts.length; i++) {
            starts[i] = Math.addExact(starts[i - 1], in.count());
        }
        for (int i = 0; i < starts.length; i++) {
            starts[i] += in.position;
        }
        return starts;
    }

    /** For a document that was written with links. */
    public Decoder following(Link.Resolver resolver) {
        links = resolver;
        return this;
    }

    /** Has every reference to a node give this object. */
    public void substitute(int node, Object value) {
        nodes[node] = value;
    }

    /** Leaves a node out of the lists that hold it. */
    public void omit(int node) {
        omitted.set(node);
    }

    public <T> T root(Class<T> type) {
        return type.cast(at(0));
    }

    /** The root of this number. */
    public Object at(int number) {
        Object root = node(number);
        defineTypes();
        return root;
    }

    /** The fields of a record type's node, even if another object stands for it. */
    public List<Field> fields(int node) {
        in.position = nodeStarts[node];
        List<Field> fields = fieldsAt(recordType().fieldsAt);
        defineTypes();
        return fields;
    }

    private List<Field> fieldsAt(int position) {
        in.position = position;
        List<Field> fields = new ArrayList<>();
        ((List<?>) required()).forEach(field -> fields.add((Field) field));
        return fields;
    }

    /** Afterwards, since fields may point back to their type. */
    private void defineTypes() {
        for (Undefined next = undefined.poll(); next != null; next = undefined.poll()) {
            next.type.define(next.type.size(), fieldsAt(next.fieldsAt));
        }
    }

    private Undefined recordType() {
        in.count();
        RecordType type = new RecordType((String) required(), (Boolean) required());
        type.define((Long) required(), List.of());
        return new Undefined(type, in.position);
    }

    private Object node(int number) {
        Object node = nodes[number];
        if (node == null) {
            int resume = in.position;
            @Nullable Location[] outer = recent;
            recent = new Location[Tag.RECENT];
            in.position = nodeStarts[number];
            int tag = in.count();
            boolean outerCommon = common;
            common = tag >= Tag.RECORD && shape(tag - Tag.RECORD).isCommon;
            in.position = nodeStarts[number];
            if (tag == Tag.RECORD_TYPE) {
                undefined.add(recordType());
                node = undefined.getLast().type;
            } else {
                node = required();
            }
            nodes[number] = node;
            in.position = resume;
            recent = outer;
            common = outerCommon;
        }
        return node;
    }

    private Object required() {
        return Objects.requireNonNull(value());
    }

    private @Nullable Object value() {
        int tag = in.count();
        if (tag >= Tag.LOCATION) {
            return tag >= Tag.RECORD ? record(tag - Tag.RECORD) : recent[tag - Tag.LOCATION];
        }
        return switch (tag) {
            case Tag.NULL -> null;
            case Tag.FALSE -> false;
            case Tag.TRUE -> true;
            case Tag.INT -> Integer.valueOf((int) in.signed());
            case Tag.LONG -> Long.valueOf(in.signed());
            case Tag.STRING -> string();
            case Tag.SMALL_BIG -> BigInteger.valueOf(in.signed());
            case Tag.BIG -> new BigInteger(string(), Character.MAX_RADIX);
            case Tag.ENUM -> classes[in.count()].getEnumConstants()[(int) in.signed()];
            case Tag.LIST -> list();
            case Tag.SET -> fill(new LinkedHashSet<>());
            case Tag.SORTED_SET -> fill(new TreeSet<>());
            case Tag.MAP -> fill(new LinkedHashMap<Object, @Nullable Object>());
            case Tag.SORTED_MAP -> fill(new TreeMap<Object, @Nullable Object>());
            case Tag.NODE -> node(in.count());
            default -> throw new CodecException("the tag " + tag);
        };
    }

    private Object list() {
        Object[] items = fill(new ArrayList<>()).toArray();
        return shared(List.of(items), items);
    }

    private Object shared(Object value, @Nullable Object[] parts) {
        return common && interner != null ? interner.of(value, parts) : value;
    }

    private Shape shape(int type) {
        Shape shape = shapes[type];
        if (shape == null) {
            shape = Shape.of(classes[type]);
            shapes[type] = shape;
        }
        return shape;
    }

    private Object record(int type) {
        Shape shape = shape(type);
        @Nullable Object[] components = new Object[shape.slots.length];
        for (int i = 0; i < components.length; i++) {
            components[i] = switch (shape.slots[i]) {
                case INT -> Integer.valueOf((int) in.signed());
                case LONG -> Long.valueOf(in.signed());
                case BOOLEAN -> Boolean.valueOf(in.signed() != 0);
                case OBJECT -> value();
            };
        }
        Object record = shared(shape.make(components), components);
        if (record instanceof Location location) {
            recent[Encoder.slot(location)] = location;
        }
        return links != null && record instanceof Link link ? links.follow(link) : record;
    }

    private Collection<Object> fill(Collection<Object> items) {
        for (int left = in.count(); left > 0; left--) {
            int start = in.position;
            if (in.count() != Tag.NODE || !omitted.get(in.count())) {
                in.position = start;
                items.add(required());
            }
        }
        return items;
    }

    private Map<Object, @Nullable Object> fill(Map<Object, @Nullable Object> map) {
        for (int left = in.count(); left > 0; left--) {
            map.put(required(), value());
        }
        return map;
    }

    private String string() {
        int number = in.count();
        String text = strings[number];
        if (text == null) {
            text = restore.apply(in.text(stringStarts[number], stringStarts[number + 1]));
            text = interner == null ? text : interner.string(text);
            strings[number] = text;
        }
        return text;
    }
}
