package dev.proviso.driver.premise;

import dev.proviso.driver.codec.Checkout;
import dev.proviso.driver.codec.Closures;
import dev.proviso.driver.codec.Digester;
import dev.proviso.driver.codec.Hash;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.summary.FunctionSummary;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.rules.model.Place;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Digests declarations and facts, with all the record types that they reach. For one thread. */
final class Contents extends Digester {
    /**
     * What the digesters of one run share.
     *
     * @param exact whether line numbers count. They show only in findings, and an edit shifts all below it
     */
    record Manner(Checkout checkout, boolean exact, Closures<RecordType> types) {
        static Manner loose(Checkout checkout) {
            Fields fields = new Fields(checkout);
            return new Manner(checkout, false, new Closures<>(fields::vertex));
        }

        Manner exactly() {
            return new Manner(checkout, true, types);
        }
    }

    final Manner manner;
    private final IdentityHashMap<Object, Long> known = new IdentityHashMap<>();

    Contents(Manner manner) {
        super(manner.checkout);
        this.manner = manner;
    }

    @Override
    protected long location(Location at) {
        return manner.exact ? components(at) : withoutLine(at, of(at.file()));
    }

    static long withoutLine(Location at, long file) {
        long columns = (long) at.column() << Integer.SIZE ^ at.endColumn();
        return Hash.mix(Hash.mix(file, columns), 2L * (at.endLine() - at.line()) + (at.macro() ? 1 : 0));
    }

    @Override
    protected long record(Record record) {
        if (record instanceof FunctionSummary) {
            return node(record);
        }
        return record instanceof Place place && !manner.exact
                ? Hash.mix(of(place.file()), place.column())
                : components(record);
    }

    @Override
    protected long node(Record node) {
        Long digest = known.get(node);
        if (digest == null) {
            digest = components(node);
            known.put(node, digest);
        }
        return digest;
    }

    @Override
    protected long recordType(RecordType type) {
        return known.computeIfAbsent(type, unused -> manner.types.of(type));
    }

    @Override
    protected long other(Object value) {
        if (value instanceof RangeSet range) {
            return range.equals(RangeSet.ALL) ? -1 : of(ends(range));
        }
        return value instanceof com.google.re2j.Pattern pattern ? Hash.of(pattern.pattern()) : super.other(value);
    }

    static List<BigInteger> ends(RangeSet range) {
        List<BigInteger> ends = new ArrayList<>();
        for (int i = 0; i < range.intervals(); i++) {
            ends.add(range.low(i));
            ends.add(range.high(i));
        }
        return ends;
    }

    /** One record type's own fields. */
    private static final class Fields extends Digester {
        private List<RecordType> reached = new ArrayList<>();

        Fields(Checkout checkout) {
            super(checkout);
        }

        Closures.Vertex<RecordType> vertex(RecordType type) {
            reached = new ArrayList<>();
            return new Closures.Vertex<>(Hash.mix(super.recordType(type), of(type.fields())), reached);
        }

        @Override
        protected long recordType(RecordType type) {
            reached.add(type);
            return super.recordType(type);
        }
    }
}
