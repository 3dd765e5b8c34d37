package dev.proviso.driver.cache;

import dev.proviso.driver.codec.Checkout;
import dev.proviso.driver.codec.CodecException;
import dev.proviso.driver.codec.Decoder;
import dev.proviso.driver.codec.Encoder;
import dev.proviso.driver.codec.Zip;
import dev.proviso.driver.premise.Subject;
import dev.proviso.engine.infer.Recall;
import dev.proviso.engine.program.Routine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What inference learned from each body, by a digest of the body and of its callees' summaries. A function in a cycle has
 * one for each round. Those of one file lie on one shelf, which holds what its last run used.
 */
public final class SummaryCache implements Recall {
    /** The root of a shelf. Two nodes follow for each digest: the first part, and the others. */
    record Index(List<Long> digests) {}

    private final Cache cache;
    private final Checkout checkout;
    private final Key setting;
    private final Subject subject;
    private final Map<String, Shelf> shelves = new ConcurrentHashMap<>();

    private final Set<Routine> inferred = ConcurrentHashMap.newKeySet();

    /** {@code setting} stands for the rules and the options. */
    public SummaryCache(Cache cache, Checkout checkout, Key setting, Subject subject) {
        this.cache = cache;
        this.checkout = checkout;
        this.setting = setting;
        this.subject = subject;
    }

    @Override
    public void prepare(ToIntFunction<Routine> distances) {
        subject.measure(distances);
    }

    @Override
    public List<Object> of(Routine routine, List<Object> inputs, Supplier<List<Object>> run) {
        long digest = subject.digest(routine, inputs);
        Shelf shelf = shelves.computeIfAbsent(routine.function().location().file(), Shelf::new);
        List<Object> parts = shelf.find(digest);
        if (parts == null) {
            parts = run.get();
            inferred.add(routine);
            shelf.add(digest, parts);
        }
        return parts;
    }

    /** How many functions it lacked in some round. */
    public int inferred() {
        return inferred.size();
    }

    /** Call after inference. Gives the work of writing each shelf that has changed. */
    public List<Runnable> writes() {
        List<Runnable> writes = new ArrayList<>();
        shelves.values().stream().filter(shelf -> shelf.changed).forEach(shelf -> writes.add(shelf::save));
        shelves.clear();
        return writes;
    }

    private final class Shelf {
        private final Key key;
        private final Map<Long, Integer> nodes = new HashMap<>();
        private final SortedMap<Long, List<Object>> used = new TreeMap<>();
        private @Nullable Decoder stored;
        private boolean opened;
        private boolean changed;

        Shelf(String file) {
            key = cache.key("summaries").add(setting).add(checkout.hide(file)).build();
        }

        synchronized @Nullable List<Object> find(long digest) {
            try {
                if (!opened) {
                    open();
                }
                Integer node = nodes.get(digest);
                if (stored != null && node != null) {
                    Decoder from = stored;
                    used.put(digest, new StoredParts(from.at(node), () -> rest(from, node + 1)));
                }
            } catch (RuntimeException senseless) {
                stored = null;
            }
            return used.get(digest);
        }

        private List<?> rest(Decoder from, int node) {
            synchronized (this) {
                try {
                    return (List<?>) from.at(node);
                } catch (RuntimeException senseless) {
                    throw new CodecException(senseless);
                }
            }
        }

        private void open() {
            opened = true;
            byte[] bytes = cache.read(key);
            if (bytes != null) {
                stored = new Decoder(Zip.unpack(bytes), checkout::show, null).following(subject.links());
                List<Long> digests = stored.root(Index.class).digests;
                for (int i = 0; i < digests.size(); i++) {
                    nodes.put(digests.get(i), 2 * i + 1);
                }
            }
        }

        synchronized void add(long digest, List<Object> parts) {
            used.put(digest, parts);
            changed = true;
        }

        synchronized void save() {
            List<Object> roots = new ArrayList<>(List.of(new Index(List.copyOf(used.keySet()))));
            for (List<Object> parts : used.values()) {
                roots.add(parts.get(0));
                roots.add(parts.subList(1, parts.size()));
            }
            cache.write(key, Zip.pack(new Encoder(roots, checkout, subject.links()).bytes()));
        }
    }
}
