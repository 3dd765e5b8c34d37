package dev.proviso.engine.infer;

import dev.proviso.engine.infer.Inference.Analysed;
import dev.proviso.engine.summary.FunctionSummary;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/**
 * What one body gave, as the list that a {@link Recall} keeps. It goes by reflection, so that no observation can be
 * forgotten; the private fields serve only the run itself.
 */
final class Parts {
    private static final List<Field> FIELDS = Stream.of(Observations.class.getDeclaredFields())
            .filter(field -> !Modifier.isPrivate(field.getModifiers()) && !Modifier.isStatic(field.getModifiers()))
            .sorted(Comparator.comparing(Field::getName))
            .toList();

    static {
        FIELDS.forEach(field -> field.setAccessible(true));
    }

    private Parts() {}

    static List<Object> of(Analysed analysed) {
        List<Object> parts = new ArrayList<>(List.of(analysed.summary(), analysed.clues()));
        try {
            for (Field field : FIELDS) {
                Object value = field.get(analysed.seen());
                boolean isBlank = value == null || (value instanceof Collection<?> items && items.isEmpty());
                parts.add(isBlank ? List.of() : List.of(value));
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
        return parts;
    }

    static FunctionSummary summary(List<Object> parts) {
        return (FunctionSummary) parts.get(0);
    }

    @SuppressWarnings(
            "unchecked") // Each part goes back where it came from, uncopied: nothing changes it after the run.
    static Analysed join(List<Object> parts) {
        Observations seen = new Observations();
        Iterator<Object> rest = parts.listIterator(2);
        try {
            for (Field field : FIELDS) {
                for (Object value : (List<?>) rest.next()) {
                    field.set(seen, value);
                }
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
        return new Analysed(summary(parts), seen, (List<Lengths.Clue>) parts.get(1));
    }
}
