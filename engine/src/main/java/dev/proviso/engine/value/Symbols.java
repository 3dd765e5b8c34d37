package dev.proviso.engine.value;

import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Platform;
import dev.proviso.engine.ir.Type;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the symbols and regions of one entry function's analysis. Ids count up, so every run numbers them alike. */
public final class Symbols {
    /** Room above the highest address keeps {@code address + offset} from wrapping. */
    private static final long HIGHEST_ADDRESS = 1L << 47;

    private final Map<Object, Symbol> interned = new HashMap<>();
    private final Map<Object, Region> regions = new HashMap<>();
    private final Map<Long, Blob> unknownContents = new HashMap<>();
    private final Region absolute = new Region(0, new Region.Absolute(), null, null, Location.NONE);
    private final Type.Int addressType;
    private int next = 1;

    private final Platform platform;

    public Symbols(int pointerSize) {
        this(pointerSize, Platform.HOSTED);
    }

    public Symbols(int pointerSize, Platform platform) {
        this.platform = platform;
        addressType = new Type.Int(pointerSize * 8, false);
    }

    public Platform platform() {
        return platform;
    }

    /** The unsigned integer as wide as a pointer. */
    public Type.Int addressType() {
        return addressType;
    }

    /** The values of a scalar type; those of a floating type are tokens without a meaning. */
    public RangeSet boundsOf(Type type) {
        if (type instanceof Type.Int integer) {
            return RangeSet.of(integer);
        }
        return RangeSet.of(addressType);
    }

    public Symbol fresh(Derivation derivation, RangeSet bounds) {
        return new Symbol(next++, derivation, bounds, false);
    }

    public Num fresh(String words, Location location, RangeSet bounds) {
        return fresh(new Derivation.Described(words, location), bounds).value();
    }

    /** A new unknown value of a scalar type. */
    public Value fresh(String words, Location location, Type type) {
        return fresh(new Derivation.Described(words, location), type);
    }

    public Value fresh(Derivation derivation, Type type) {
        return typed(new Symbol(next++, derivation, boundsOf(type), type instanceof Type.Ptr), type);
    }

    /** The one symbol with this derivation. */
    public Symbol derived(Derivation derivation, RangeSet bounds) {
        return intern(derivation, bounds, false);
    }

    public Value derived(Derivation derivation, Type type) {
        return typed(intern(derivation, boundsOf(type), type instanceof Type.Ptr), type);
    }

    private Symbol intern(Derivation derivation, RangeSet bounds, boolean address) {
        Symbol symbol = interned.get(derivation);
        if (symbol == null) {
            symbol = new Symbol(next++, derivation, bounds, address);
            interned.put(derivation, symbol);
            if (derivation instanceof Derivation.Loaded loaded) {
                loaded.source().loaded().add(symbol);
            }
        }
        return symbol;
    }

    private Value typed(Symbol symbol, Type type) {
        if (type instanceof Type.Ptr pointer) {
            Region region = pointee(symbol);
            region.suggestType(pointer.target());
            return Pointer.to(region);
        }
        return symbol.value();
    }

    public Region pointee(Symbol address) {
        Region region = address.region();
        if (region == null) {
            region = new Region(next++, new Region.Pointee(), null, null, Location.NONE);
            region.setAddress(address);
        }
        return region;
    }

    public Region region(Region.Kind kind, @Nullable Num extent, @Nullable Type type, Location location) {
        return new Region(next++, kind, extent, type, location);
    }

    public Region heap(String function, @Nullable Num extent, Location location) {
        Region region = region(new Region.Heap(function), extent, null, location);
        RangeSet bounds = addresses().union(RangeSet.ZERO);
        region.setAddress(new Symbol(next++, new Derivation.AddressOf(region), bounds, true));
        return region;
    }

    /** What an unknown pointer, which may be null, points to when the bytes from it on are counted. */
    public Region sized(Derivation address, Num extent, Location location) {
        Region region = region(new Region.Pointee(), extent, null, location);
        region.setAddress(new Symbol(next++, address, RangeSet.of(addressType), true));
        return region;
    }

    /** The one region for a key, made on first use. */
    public Region shared(Object key, Supplier<Region> maker) {
        Region region = regions.get(key);
        if (region == null) {
            region = maker.get();
            regions.put(key, region);
        }
        return region;
    }

    public Pointer absolute(Num address) {
        return new Pointer(absolute, address, null, null);
    }

    public Symbol addressOf(Region region) {
        Symbol address = region.address();
        if (address == null) {
            address = new Symbol(next++, new Derivation.AddressOf(region), addresses(), true);
            region.setAddress(address);
        }
        return address;
    }

    private RangeSet addresses() {
        return RangeSet.of(4096, addressType.bits() < 64 ? 1L << (addressType.bits() - 1) : HIGHEST_ADDRESS);
    }

    /** The region's size: the known one, or a symbol for it. */
    public Num extentOf(Region region) {
        Num extent = region.extent();
        return extent != null
                ? extent
                : derived(new Derivation.ExtentOf(region), RangeSet.SIZES).value();
    }

    public Blob blob(Region region, Blob.Cause cause) {
        return new Blob(next++, region, cause);
    }

    /** What a region holds if it is first looked at in an epoch, the time between two calls that forget memory. */
    public Blob unknownContents(Region region, int epoch) {
        boolean initial = epoch == 0 || !region.wasEverForgotten();
        return unknownContents.computeIfAbsent(
                ((long) region.id() << 32) | epoch,
                key -> blob(region, initial ? Blob.Cause.INITIAL : Blob.Cause.CHANGED));
    }

    public int newEpoch() {
        return next++;
    }
}
