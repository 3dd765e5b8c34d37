package dev.proviso.driver.codec;

import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.RecordType;
import java.math.BigInteger;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Hashes plain data by its content. Subclasses decide what counts of places, types and nodes. For one thread. */
public class Digester {
    private final Checkout checkout;
    private final Map<String, Long> strings = new HashMap<>();

    public Digester(Checkout checkout) {
        this.checkout = checkout;
    }

    /** Throws a {@link CodecException} if the value holds something whose content can't be seen. */
    public final long of(@Nullable Object value) {
        if (value instanceof Location location) {
            return location(location);
        } else if (value instanceof Record record) {
            Shape shape = Shape.of(value.getClass());
            return shape.isNode ? node(record) : record(record);
        } else if (value instanceof String text) {
            return string(text);
        } else if (value instanceof RecordType type) {
            return recordType(type);
        } else if (value instanceof Collection<?> items) {
            // The order of a set or a map may differ from one process to the next.
            long hash = items.size();
            for (Object item : items) {
                hash = value instanceof Set ? hash + Hash.mix(1, of(item)) : Hash.mix(hash, of(item));
            }
            return hash;
        } else if (value instanceof Map<?, ?> map) {
            long hash = map.size();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                hash += Hash.mix(of(entry.getKey()), of(entry.getValue()));
            }
            return hash;
        }
        return scalar(value);
    }

    private long scalar(@Nullable Object value) {
        if (value == null) {
            return Hash.mix(2, 0);
        } else if (value instanceof Enum<?> constant) {
            return Hash.mix(3, string(constant.name()));
        } else if (value instanceof Boolean flag) {
            return Hash.mix(4, flag ? 1 : 0);
        } else if (value instanceof BigInteger big) {
            return big.bitLength() < Long.SIZE
                    ? Hash.mix(5, big.longValue())
                    : Hash.mix(of(big.shiftRight(Long.SIZE)), big.longValue());
        } else if (value instanceof Integer || value instanceof Long) {
            return Hash.mix(6, ((Number) value).longValue());
        } else if (value instanceof Optional<?> optional) {
            return Hash.mix(7, of(optional.orElse(null)));
        }
        return other(value);
    }

    /** A record as the sequence of its components. */
    protected final long components(Record record) {
        Shape shape = Shape.of(record.getClass());
        long hash = shape.digest;
        for (int i = 0; i < shape.slots.length; i++) {
            boolean isObject = shape.slots[i] == Shape.Slot.OBJECT;
            hash = Hash.mix(hash, isObject ? of(shape.object(record, i)) : shape.number(record, i));
        }
        return hash;
    }

    protected long string(String text) {
        Long known = strings.get(text);
        if (known == null) {
            known = Hash.of(checkout.hide(text));
            strings.put(text, known);
        }
        return known;
    }

    protected long location(Location location) {
        return components(location);
    }

    /** A record that is neither a location nor a node. */
    protected long record(Record record) {
        return components(record);
    }

    /** A type, field, declaration, variable or function: much refers to one, so it is worth remembering. */
    protected long node(Record node) {
        return components(node);
    }

    /** Without its fields, which may point back to it. */
    protected long recordType(RecordType type) {
        return Hash.mix(Hash.mix(string(type.name()), type.size()), type.isUnion() ? 1 : 0);
    }

    protected long other(Object value) {
        throw new CodecException(value.getClass().getName() + " is not plain data");
    }
}
