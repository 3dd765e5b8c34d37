package dev.proviso.rules.load;

import com.google.re2j.Pattern;
import dev.proviso.rules.model.Place;
import java.io.ByteArrayOutputStream;
import java.lang.reflect.RecordComponent;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the model's records as bytes for {@link RecordReader}. Reflection keeps the two in step with the model. */
final class RecordWriter {
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();
    private final Map<String, Integer> strings = new LinkedHashMap<>();

    /** Appends a value and gives its offset. */
    int write(@Nullable Object value) {
        int offset = body.size();
        if (value == null) {
            body.write(RecordReader.NULL);
        } else if (value instanceof Boolean flag) {
            body.write(flag ? RecordReader.TRUE : RecordReader.FALSE);
        } else if (value instanceof Integer number) {
            tagged(RecordReader.INT, number);
        } else if (value instanceof String text) {
            tagged(RecordReader.STRING, string(text));
        } else if (value instanceof BigInteger number) {
            tagged(RecordReader.BIG, string(number.toString()));
        } else if (value instanceof Pattern pattern) {
            tagged(RecordReader.PATTERN, string(pattern.pattern()));
        } else if (value instanceof Enum<?> constant) {
            tagged(RecordReader.ENUM, string(constant.getDeclaringClass().getName()));
            write(constant.name());
        } else if (value instanceof Place place) {
            tagged(RecordReader.PLACE, string(place.file()));
            number(body, place.line());
            number(body, place.column());
        } else if (value instanceof List<?> list) {
            tagged(RecordReader.LIST, list.size());
            list.forEach(this::write);
        } else {
            components((Record) value);
        }
        return offset;
    }

    private void components(Record record) {
        tagged(RecordReader.RECORD, string(record.getClass().getName()));
        try {
            for (RecordComponent component : record.getClass().getRecordComponents()) {
                write(component.getAccessor().invoke(record));
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The table of strings, the offset of {@code root}, and then all values. */
    byte[] finish(Object root) {
        int rootOffset = write(root);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        number(out, strings.size());
        for (String text : strings.keySet()) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            number(out, bytes.length);
            out.writeBytes(bytes);
        }
        number(out, rootOffset);
        out.writeBytes(body.toByteArray());
        return out.toByteArray();
    }

    private int string(String text) {
        return strings.computeIfAbsent(text, unused -> strings.size());
    }

    private void tagged(int tag, int number) {
        body.write(tag);
        number(body, number);
    }

    private static void number(ByteArrayOutputStream out, int number) {
        int rest = number;
        for (; (rest & ~0x7F) != 0; rest >>>= 7) {
            out.write((rest & 0x7F) | 0x80);
        }
        out.write(rest);
    }
}
