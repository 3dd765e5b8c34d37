package dev.proviso.frontend.clang.symbol;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.VirtualTable;
import dev.proviso.frontend.clang.llvm.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Which methods override which, and the tables that constructors install. */
public final class Virtuals {
    private static final String DESTRUCTOR = "~";

    /** A class at its place in a complete object. */
    private record Part(ClassInfo info, long offset, boolean shared) {}

    private final Symbols symbols;
    private final Map<ClassInfo, Map<String, Node>> declared = new HashMap<>();

    Virtuals(Symbols symbols) {
        this.symbols = symbols;
    }

    /** What an overrider has in common with the methods that it overrides. */
    private String slot(Node method) {
        return method.name().startsWith(DESTRUCTOR) ? DESTRUCTOR : method.name() + symbols.types.debug.overload(method);
    }

    private Map<String, Node> declared(ClassInfo owner) {
        return declared.computeIfAbsent(owner, unused -> {
            Map<String, Node> own = new LinkedHashMap<>();
            owner.methods().stream()
                    .filter(method -> method.has("Virtual") || method.has("PureVirtual"))
                    .forEach(method -> own.put(slot(method), method));
            return own;
        });
    }

    List<Routine> overridden(ClassInfo owner, Node method) {
        List<Routine> found = new ArrayList<>();
        for (ClassInfo base :
                owner.isDynamic() && method.raw("templateParams").isEmpty() ? owner.lineage() : Set.<ClassInfo>of()) {
            Node above = base.equals(owner) ? null : declared(base).get(slot(method));
            if (above != null) {
                found.add(symbols.routines.method(above));
            }
        }
        return found;
    }

    /**
     * The method at a position of a class's table; null if it is not known. Debug information gives no position for the
     * destructor, which has the two that are left: the second also frees the object.
     */
    public @Nullable Routine at(ClassInfo owner, long index) {
        Map<Long, Node> methods = new HashMap<>();
        Node destructor = null;
        for (Part part : parts(owner)) {
            for (Node method : part.offset() == 0 ? declared(part.info()).values() : List.<Node>of()) {
                if (!slot(method).equals(DESTRUCTOR)) {
                    methods.putIfAbsent(method.number("virtualIndex"), method);
                } else if (destructor == null) {
                    destructor = method;
                }
            }
        }
        Node method = methods.getOrDefault(index, destructor);
        Routine routine = method == null ? null : symbols.routines.method(method);
        return routine == null || methods.containsKey(index) || index == 0 || methods.containsKey(index - 1)
                ? routine
                : new Routine(routine.declaration(), routine.type(), routine.owner(), "D0", method);
    }

    /** The tables of an object by their offsets. A base form of a constructor leaves out those of virtual bases. */
    public Map<Long, VirtualTable> tables(ClassInfo owner, boolean baseForm) {
        List<Part> parts = parts(owner);
        Map<Long, VirtualTable> tables = new TreeMap<>();
        for (Part start : parts) {
            if (start.info().isDynamic() && !(baseForm && start.shared()) && !tables.containsKey(start.offset())) {
                Map<String, VirtualTable.Slot> slots = new LinkedHashMap<>();
                Map<String, Long> casts = new LinkedHashMap<>(Map.of(VirtualTable.WHOLE, -start.offset()));
                for (Part part : parts) {
                    casts.putIfAbsent(part.info().key(), part.offset() - start.offset());
                    if (part.offset() == start.offset()) {
                        declared(part.info())
                                .forEach((slot, method) -> slots.put(
                                        symbols.routines
                                                .method(method)
                                                .declaration()
                                                .key(),
                                        overrider(parts, part, slot, method)));
                    }
                }
                tables.put(start.offset(), new VirtualTable(owner.record.name(), slots, casts));
            }
        }
        return tables;
    }

    private VirtualTable.Slot overrider(List<Part> parts, Part part, String slot, Node method) {
        Part best = part;
        Node chosen = method;
        for (Part candidate : parts) {
            Node own = declared(candidate.info()).get(slot);
            if (own != null
                    && !candidate.info().equals(best.info())
                    && candidate.info().lineage().contains(best.info())) {
                best = candidate;
                chosen = own;
            }
        }
        Declaration overrider = symbols.routines.method(chosen).declaration();
        return new VirtualTable.Slot(symbols.use(overrider, overrider.key()), best.offset() - part.offset());
    }

    /**
     * Debug information leaves out where virtual bases lie, so they are laid out as the ABI does it. All parts of a
     * library's object count as lying at its start.
     */
    private List<Part> parts(ClassInfo owner) {
        List<Part> parts = new ArrayList<>();
        Set<ClassInfo> placed = new HashSet<>();
        place(owner, 0, false, parts, placed);
        long end = owner.dataSize();
        for (ClassInfo derived : owner.lineage()) {
            for (ClassInfo.Base base : derived.bases()) {
                if (base.shared() && placed.add(base.info())) {
                    long word = base.info().isDynamic() ? symbols.types.pointerSize : Integer.BYTES;
                    long offset = (end + word - 1) / word * word;
                    place(base.info(), offset, true, parts, placed);
                    end = offset + base.info().dataSize();
                }
            }
        }
        return parts;
    }

    private void place(ClassInfo info, long offset, boolean shared, List<Part> parts, Set<ClassInfo> placed) {
        parts.add(new Part(info, offset, shared));
        boolean hasPrimary = info.bases().stream()
                .anyMatch(base -> !base.shared() && base.info().isDynamic());
        for (ClassInfo.Base base : info.bases()) {
            boolean nearlyEmpty = base.info().isDynamic() && base.info().dataSize() == symbols.types.pointerSize;
            if (!base.shared()) {
                place(base.info(), offset + (info.isLibrary() ? 0 : base.offset()), shared, parts, placed);
            } else if ((info.isLibrary() || (!hasPrimary && nearlyEmpty)) && placed.add(base.info())) {
                hasPrimary = true;
                place(base.info(), offset, shared, parts, placed);
            }
        }
    }
}
