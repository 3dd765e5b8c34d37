package dev.proviso.driver.sharing;

import dev.proviso.driver.codec.Checkout;
import dev.proviso.driver.codec.Hash;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Decides which unit keeps each function and constant that headers define. A call reaches the nearest definition, so a
 * function that leads to one with several stays in every unit.
 */
final class SharedSymbols {
    private static final class Entry {
        final Inventory.Symbol symbol;
        int first = Integer.MAX_VALUE;
        boolean blocked;

        Entry(Inventory.Symbol symbol) {
            this.symbol = symbol;
        }
    }

    private final Checkout checkout;
    private final Map<Long, Entry> byDigest = new HashMap<>();
    /** By an external function's hashed key: its digest, or for one that a source defines, the unit. */
    private final Map<Long, Long> definitions = new HashMap<>();

    private final Set<Long> ambiguous = new HashSet<>();

    SharedSymbols(Checkout checkout) {
        this.checkout = checkout;
    }

    synchronized void add(int unit, Inventory inventory) {
        inventory.defines().forEach(key -> define(key, unit));
        for (Inventory.Symbol symbol : inventory.symbols()) {
            Entry entry = byDigest.computeIfAbsent(symbol.digest(), digest -> new Entry(symbol));
            entry.first = Math.min(entry.first, unit);
            if (symbol.external()) {
                define(Hash.of(checkout.hide(symbol.key())), symbol.digest());
            }
        }
    }

    private void define(long key, long definition) {
        Long other = definitions.putIfAbsent(key, definition);
        if (other != null && other != definition) {
            ambiguous.add(key);
        }
    }

    /** Call once, when every unit is added. A function's own key is among its calls. */
    void settle() {
        Map<Long, List<Entry>> users = new HashMap<>();
        Deque<Entry> pending = new ArrayDeque<>();
        for (Entry entry : byDigest.values()) {
            Inventory.Symbol symbol = entry.symbol;
            symbol.uses()
                    .forEach(used -> users.computeIfAbsent(used, key -> new ArrayList<>())
                            .add(entry));
            for (long call : symbol.calls()) {
                if (ambiguous.contains(call)) {
                    pending.add(entry);
                } else if (definitions.containsKey(call)) {
                    users.computeIfAbsent(definitions.get(call), key -> new ArrayList<>())
                            .add(entry);
                }
            }
        }
        for (Entry entry = pending.poll(); entry != null; entry = pending.poll()) {
            if (!entry.blocked) {
                entry.blocked = true;
                pending.addAll(users.getOrDefault(entry.symbol.digest(), List.of()));
            }
        }
    }

    /** The keys, the same in every unit, that take the place of a unit's private ones. */
    Map<String, String> keys(Inventory inventory) {
        Map<String, String> keys = new HashMap<>();
        for (Inventory.Symbol symbol : inventory.symbols()) {
            if (!symbol.external() && !entry(symbol).blocked) {
                keys.put(symbol.key(), symbol.key().replace(inventory.file(), Long.toHexString(symbol.digest())));
            }
        }
        return keys;
    }

    /** Whether an earlier unit's definition stands for this one. */
    boolean isCopy(int unit, Inventory.Symbol symbol) {
        return !entry(symbol).blocked && entry(symbol).first != unit;
    }

    private Entry entry(Inventory.Symbol symbol) {
        return Objects.requireNonNull(byDigest.get(symbol.digest()));
    }
}
