package dev.proviso.driver.cache;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What inference learned from a body, of which all but the first part is decoded when it is first read. */
final class StoredParts extends AbstractList<Object> {
    private final Object first;
    private final Supplier<List<?>> decoding;
    private @Nullable List<?> rest;

    StoredParts(Object first, Supplier<List<?>> decoding) {
        this.first = first;
        this.decoding = decoding;
    }

    @Override
    public Object get(int index) {
        return index == 0 ? first : rest().get(index - 1);
    }

    @Override
    public int size() {
        return 1 + rest().size();
    }

    private synchronized List<?> rest() {
        if (rest == null) {
            rest = decoding.get();
        }
        return rest;
    }
}
