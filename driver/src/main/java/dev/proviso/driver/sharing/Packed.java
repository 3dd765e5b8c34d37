package dev.proviso.driver.sharing;

import dev.proviso.driver.codec.Checkout;
import dev.proviso.driver.codec.Documents;
import dev.proviso.driver.codec.Encoder;
import dev.proviso.driver.codec.Zip;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Unit;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A unit as it waits for the others, and as the cache keeps it: deflated bytes, with an {@link Inventory} in front. */
public final class Packed {
    private final byte[] bytes;

    public Packed(byte[] bytes) {
        this.bytes = bytes;
    }

    /** {@code root} is a record that holds {@code unit}. */
    public static Packed of(Record root, @Nullable Unit unit, Checkout checkout) {
        Encoder encoder = new Encoder(root, checkout);
        byte[] content = Zip.pack(encoder.bytes());
        byte[] inventory = Documents.write(inventory(unit, encoder.nodes(), checkout), checkout);
        return new Packed(ByteBuffer.allocate(Integer.BYTES + inventory.length + content.length)
                .putInt(inventory.length)
                .put(inventory)
                .put(content)
                .array());
    }

    private static Inventory inventory(@Nullable Unit unit, List<Object> nodes, Checkout checkout) {
        if (unit == null) {
            return new Inventory("", List.of(), List.of(), List.of());
        }
        Layouts layouts = new Layouts(checkout);
        List<Inventory.Layout> types = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            if (nodes.get(i) instanceof RecordType type) {
                types.add(layouts.layout(i, type));
            }
        }
        Symbols symbols = new Symbols(unit, nodes, layouts, checkout);
        return new Inventory(unit.file(), types, symbols.fromHeaders(), symbols.ownExternals());
    }

    public byte[] bytes() {
        return bytes;
    }

    Inventory inventory(Checkout checkout) {
        return Documents.read(Arrays.copyOfRange(bytes, Integer.BYTES, contentStart()), Inventory.class, checkout);
    }

    byte[] content() {
        return Zip.unpack(Arrays.copyOfRange(bytes, contentStart(), bytes.length));
    }

    /** The root alone, with nothing shared. */
    public <T> T unpack(Class<T> type, Checkout checkout) {
        return Documents.read(Arrays.copyOfRange(bytes, contentStart(), bytes.length), type, checkout);
    }

    private int contentStart() {
        return Integer.BYTES + ByteBuffer.wrap(bytes).getInt();
    }
}
