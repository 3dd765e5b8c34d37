package dev.proviso.driver.codec;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Lets decoders on any thread share equal strings, types and declarations. It is a table of fixed size that forgets on a
 * collision, so it only ever saves memory: nothing may rely on the identity of what it gives.
 */
public final class Interner {
    private static final int MOST_SLOTS = 1 << 20;

    @SuppressWarnings("ArrayRecordComponent") // Entries are never compared.
    private record Entry(Class<?> type, @Nullable Object[] parts, Object value) {}

    private final Map<String, String> strings = new ConcurrentHashMap<>();
    private final @Nullable Entry[] table;

    public Interner(int documents) {
        table = new Entry[(int) Math.min(MOST_SLOTS, (long) Integer.highestOneBit(Math.max(1, documents)) << 13)];
    }

    String string(String text) {
        String known = strings.get(text);
        known = known != null ? known : strings.putIfAbsent(text, text);
        return known == null ? text : known;
    }

    /** {@code value}, or an earlier one of this class that was made of the very same parts. */
    Object of(Object value, @Nullable Object[] parts) {
        int hash = 0;
        for (Object part : parts) {
            hash = hash * 0x01000193 + (part instanceof Number ? part.hashCode() : System.identityHashCode(part));
        }
        int slot = (hash ^ (hash >>> 15)) & (table.length - 1);
        Entry entry = table[slot];
        if (entry != null && entry.type == value.getClass() && areSame(entry.parts, parts)) {
            return entry.value;
        }
        table[slot] = new Entry(value.getClass(), parts, value);
        return value;
    }

    private static boolean areSame(@Nullable Object[] known, @Nullable Object[] parts) {
        if (known.length != parts.length) {
            return false;
        }
        for (int i = 0; i < parts.length; i++) {
            if (known[i] != parts[i] && !(known[i] instanceof Number number && number.equals(parts[i]))) {
                return false;
            }
        }
        return true;
    }
}
