package dev.proviso.frontend.source.preprocessor;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** Numbers the names that are, or may become, macros, alike for all units. Thread-safe. */
final class MacroNames {
    private final Map<String, Integer> numbers = new ConcurrentHashMap<>(1 << 12);
    private final AtomicInteger count = new AtomicInteger();

    int number(String name) {
        Integer number = numbers.get(name);
        return number != null ? number : numbers.computeIfAbsent(name, unused -> count.getAndIncrement());
    }

    /** -1 if the name has no number yet, and so is no macro. */
    int find(String name) {
        Integer number = numbers.get(name);
        return number == null ? -1 : number;
    }

    int count() {
        return count.get();
    }
}
