package dev.proviso.rules.load;

import com.google.re2j.Pattern;
import dev.proviso.rules.model.Place;
import java.lang.reflect.Constructor;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads what {@link RecordWriter} wrote, one value at a time and only when asked. Only the build's own bytes come here. */
final class RecordReader {
    static final int NULL = 0;
    static final int TRUE = 1;
    static final int FALSE = 2;
    static final int INT = 3;
    static final int STRING = 4;
    static final int BIG = 5;
    static final int PATTERN = 6;
    static final int ENUM = 7;
    static final int PLACE = 8;
    static final int LIST = 9;
    static final int RECORD = 10;

    private final byte[] bytes;
    private final String[] strings;
    private final Map<String, Constructor<?>> constructors = new HashMap<>();
    private final int rootOffset;
    private final int body;
    private int at;

    RecordReader(byte[] bytes) {
        this.bytes = bytes;
        strings = new String[number()];
        for (int i = 0; i < strings.length; i++) {
            int length = number();
            strings[i] = new String(bytes, at, length, StandardCharsets.UTF_8);
            at += length;
        }
        rootOffset = number();
        body = at;
    }

    <T> T root(Class<T> type) {
        return read(rootOffset, type);
    }

    synchronized <T> T read(int offset, Class<T> type) {
        at = body + offset;
        try {
            return type.cast(Objects.requireNonNull(value()));
        } catch (ReflectiveOperationException | IllegalArgumentException e) {
            throw new IllegalStateException(
                    "the index of the bundled packs is from another build; run 'mvn clean package'", e);
        }
    }

    private @Nullable Object value() throws ReflectiveOperationException {
        return switch (bytes[at++]) {
            case NULL -> null;
            case TRUE -> true;
            case FALSE -> false;
            case INT -> number();
            case STRING -> strings[number()];
            case BIG -> new BigInteger(strings[number()]);
            case PATTERN -> Pattern.compile(strings[number()]);
            case ENUM ->
                Class.forName(strings[number()]).getField((String) value()).get(null);
            case PLACE -> new Place(strings[number()], number(), number());
            case LIST -> List.of(values(number()));
            default -> record(strings[number()]);
        };
    }

    private Object record(String type) throws ReflectiveOperationException {
        Constructor<?> constructor = constructors.get(type);
        if (constructor == null) {
            constructor = canonical(Class.forName(type));
            constructors.put(type, constructor);
        }
        return constructor.newInstance(values(constructor.getParameterCount()));
    }

    private static Constructor<?> canonical(Class<?> type) throws NoSuchMethodException {
        var components = type.getRecordComponents();
        Class<?>[] types = new Class<?>[components.length];
        for (int i = 0; i < types.length; i++) {
            types[i] = components[i].getType();
        }
        return type.getDeclaredConstructor(types);
    }

    private Object[] values(int count) throws ReflectiveOperationException {
        Object[] values = new Object[count];
        for (int i = 0; i < count; i++) {
            values[i] = value();
        }
        return values;
    }

    private int number() {
        int number = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes[at++];
            number |= (next & 0x7F) << shift;
            if (next >= 0) {
                return number;
            }
        }
    }
}
