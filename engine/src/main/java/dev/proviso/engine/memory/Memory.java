package dev.proviso.engine.memory;

import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Global;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Origin;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Symbols;
import dev.proviso.engine.value.Value;
import io.lacuna.bifurcan.IMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One path's memory. The object changes as the path runs, but all that it holds is persistent, so a fork costs nothing.
 * Its operations are split by concern among {@link Loads}, {@link Stores}, {@link Strings}, {@link Tainting}, {@link
 * Ghosts} and {@link Forgetting}.
 */
public final class Memory {
    /** What the program says of its global variables. */
    public interface Statics {
        /** The definition whose initial value the variable still has, if there is one. */
        Global.@Nullable Definition unchanged(Global variable);

        Value evaluate(Expr constant, Facts facts);
    }

    private static final class Digest {
        boolean known;
        int hash;
    }

    private final Facts facts;
    private final InitialContents initial;
    private IMap<Region, Contents> store;
    private IMap<Symbol, Taint> taints;
    private int epoch;
    private boolean tainted;

    /** The hash of the taint since the last change. Forks share it until they change. */
    private Digest digest = new Digest();

    private List<Value> escaped = List.of();

    public Memory(Facts facts, Statics statics) {
        this.facts = facts;
        this.initial = new InitialContents(statics);
        this.store = new io.lacuna.bifurcan.Map<>();
        this.taints = new io.lacuna.bifurcan.Map<>();
    }

    private Memory(Memory other) {
        facts = other.facts.fork();
        initial = other.initial;
        store = other.store;
        taints = other.taints;
        epoch = other.epoch;
        tainted = other.tainted;
        digest = other.digest;
        escaped = other.escaped.isEmpty() ? List.of() : new ArrayList<>(other.escaped);
    }

    public Memory fork() {
        return new Memory(this);
    }

    public Facts facts() {
        return facts;
    }

    public Symbols symbols() {
        return facts.symbols();
    }

    /** Whether any data on this path was ever untrusted. */
    public boolean hasTaint() {
        return tainted;
    }

    /** Starts a region's life with uninitialized bytes. */
    public void declare(Region region, @Nullable Origin origin) {
        put(region, Contents.of(new Content.Unset(origin), Taint.NONE));
    }

    /** Starts a region's life with zeros. */
    public void declareZeroed(Region region, @Nullable Origin origin) {
        put(region, Contents.of(new Content.Repeated(Num.ZERO.from(origin), 0, 8), Taint.NONE));
    }

    /** Ends a region's life. */
    public void remove(Region region) {
        store = store.remove(region);
        digest = new Digest();
    }

    /** Notes that a value went where the engine no longer sees it. */
    public void escape(Value value) {
        if (value instanceof Num number ? !number.isConstant() : value instanceof Pointer) {
            if (escaped.isEmpty()) {
                escaped = new ArrayList<>();
            }
            escaped.add(value);
        }
    }

    /** The values that escaped since the last call. */
    public List<Value> takeEscaped() {
        List<Value> taken = escaped;
        escaped = List.of();
        return taken;
    }

    /** Whether code that was not followed may know the region's address. */
    public boolean isShared(Region region) {
        Contents contents = store.get(region, null);
        return contents != null && contents.shared();
    }

    /** Whether the region keeps its contents whatever is called. */
    public boolean isConstant(Region region) {
        return region.isReadOnly() || initial.isFixed(region);
    }

    @Nullable
    Contents stored(Region region) {
        return store.get(region, null);
    }

    /** The region's contents. Unknown ones are fixed by the first look, so that a later epoch does not change them. */
    Contents contents(Region region) {
        Contents contents = store.get(region, null);
        if (contents == null) {
            contents = initial.of(region, facts);
        }
        if (contents == null) {
            Symbol address = region.address();
            Taint taint = address != null && tainted ? Tainting.of(this, address.value()) : Taint.NONE;
            contents = Contents.of(new Content.Unknown(symbols().unknownContents(region, epoch), 0), taint);
            put(region, contents);
        }
        return contents;
    }

    void put(Region region, Contents contents) {
        store = store.put(region, contents);
        digest = new Digest();
    }

    IMap<Region, Contents> store() {
        return store;
    }

    void beginEpoch() {
        epoch = symbols().newEpoch();
    }

    @Nullable
    Taint taintOf(Symbol leaf) {
        return taints.get(leaf, null);
    }

    void setTaint(Symbol leaf, Taint taint) {
        taints = taints.put(leaf, taint);
        digest = new Digest();
        tainted |= !taint.isEmpty();
    }

    void noteTaint() {
        tainted = true;
    }

    /** Whether the path has looked at or written the region since it was last forgotten. */
    public boolean knows(Region region) {
        return store.contains(region);
    }

    /** Whether the region begins with bytes that were never written, or with a null pointer. */
    public boolean isVacant(Region region) {
        Contents contents = stored(region);
        Segment first = contents == null ? null : contents.segments().get(contents.indexOf(0));
        return first != null
                && (first.content() instanceof Content.Unset
                        || (first.value() instanceof Pointer pointer && pointer.isAbsolute()));
    }

    /** {@link Tainting#signature}, worked out once for all the paths that one branch gives. */
    public int taintSignature() {
        if (!digest.known) {
            digest.hash = Tainting.signature(this);
            digest.known = true;
        }
        return digest.hash;
    }

    /** The marks on stored data whose source passes a test. */
    public Taint taintFrom(Predicate<Origin> source) {
        Taint found = Taint.NONE;
        for (Contents contents : store.values()) {
            List<Taint.Mark> marks =
                    Tainting.ofSpan(this, contents, Span.EVERYTHING, 0).marks();
            found = found.join(new Taint(
                    marks.stream().filter(mark -> source.test(mark.source())).toList()));
        }
        return found;
    }
}
