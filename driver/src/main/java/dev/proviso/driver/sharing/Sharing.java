package dev.proviso.driver.sharing;

import dev.proviso.driver.codec.Checkout;
import dev.proviso.driver.codec.Decoder;
import dev.proviso.driver.codec.Interner;
import java.util.Map;

/**
 * Unpacks the units of one program so that what they have in common is in memory once. First {@link #add} them all, then
 * {@link #settle}, then {@link #unpack} them all: each step in any order and on any threads, with the same outcome.
 */
public final class Sharing {
    private final Checkout checkout;
    private final SharedTypes types = new SharedTypes();
    private final SharedSymbols symbols;
    private final Interner interner;

    public Sharing(int units, Checkout checkout) {
        this.checkout = checkout;
        symbols = new SharedSymbols(checkout);
        interner = new Interner(units);
    }

    /** {@code unit} is its position in the program. */
    public void add(int unit, Packed packed) {
        Inventory inventory = packed.inventory(checkout);
        types.add(unit, inventory.layouts());
        symbols.add(unit, inventory);
    }

    public void settle() {
        symbols.settle();
    }

    /** Its record types may lack their fields until every unit is unpacked. */
    public <T> T unpack(int unit, Packed packed, Class<T> root) {
        Inventory inventory = packed.inventory(checkout);
        Map<String, String> keys = symbols.keys(inventory);
        Decoder decoder = new Decoder(
                packed.content(),
                stored -> {
                    String text = checkout.show(stored);
                    return keys.getOrDefault(text, text);
                },
                interner);
        for (Inventory.Symbol symbol : inventory.symbols()) {
            if (symbols.isCopy(unit, symbol)) {
                symbol.nodes().forEach(decoder::omit);
            }
        }
        types.apply(unit, inventory.layouts(), decoder);
        return decoder.root(root);
    }
}
