package dev.proviso.frontend.clang.lower;

import dev.proviso.frontend.clang.llvm.BasicBlock;
import dev.proviso.frontend.clang.llvm.LlvmType;
import dev.proviso.frontend.clang.llvm.Op;
import dev.proviso.frontend.clang.llvm.Operand;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * Decides which values are computed where they are used, as parts of one expression. That gives back the source's
 * expressions, which messages can name. The others are kept in temporaries.
 */
final class Schedule {
    private static final int DEEPEST = 200;
    private static final Set<String> EFFECTS = Set.of(
            "store",
            "call",
            "atomicrmw",
            "cmpxchg",
            "fence",
            "va_arg",
            "landingpad",
            "alloca",
            Op.DECLARE,
            Codes.CLOBBER,
            Codes.RESUMED,
            Codes.SET_CLASS,
            Codes.FRAME,
            "br",
            "switch",
            "ret",
            "indirectbr",
            "unreachable",
            "resume");

    /** Where a value is last evaluated, and how deep in an expression. */
    private record Use(int last, int depth) {}

    private final Listing listing;
    private final List<Op> ops;
    private final IdentityHashMap<Op, Integer> positions = new IdentityHashMap<>();

    /** The positions that may change memory, those before the head of a loop, and those that change each plain slot. */
    private final TreeSet<Integer> effects = new TreeSet<>();

    private final TreeSet<Integer> loops = new TreeSet<>();
    private final Map<String, TreeSet<Integer>> writes = new HashMap<>();
    private final Set<String> kept = new HashSet<>();
    private final Set<String> unused = new HashSet<>();

    Schedule(Listing listing) {
        this.listing = listing;
        ops = listing.ops();

        survey();
        decide();
    }

    static boolean isPure(Op op) {
        return !EFFECTS.contains(op.code());
    }

    /** Whether it is evaluated where it stands, into a temporary. */
    boolean isKept(Op op) {
        return kept.contains(op.result());
    }

    /** Whether nothing uses it, though it may have a fault of its own. */
    boolean isDiscarded(Op op) {
        return unused.contains(op.result());
    }

    private void survey() {
        Set<String> seen = new HashSet<>();
        Set<String> heads = new HashSet<>();
        for (BasicBlock block : listing.blocks) {
            seen.add(block.label());
            Op way = block.last();
            way.labels().stream()
                    .limit(way.is("call") ? 1 : Long.MAX_VALUE)
                    .filter(seen::contains)
                    .forEach(heads::add);
            block.ops().stream()
                    .filter(op -> op.is("alloca") && listing.isPlainSlot(op.result()))
                    .forEach(slot -> writes.put(slot.result(), new TreeSet<>()));
        }
        int at = 0;
        for (BasicBlock block : listing.blocks) {
            if (heads.contains(block.label())) {
                loops.add(at - 1);
            }
            for (Op op : block.ops()) {
                positions.put(op, at);
                boolean writing = op.is("store") || op.callee().startsWith("llvm.lifetime");
                TreeSet<Integer> own = writing ? writes.get(Listing.last(op).register()) : null;
                if (own != null) {
                    own.add(at);
                } else if (!isPure(op) && !op.is(Op.DECLARE) && !op.callee().startsWith("llvm.lifetime.start")) {
                    effects.add(at);
                }
                at++;
            }
        }
    }

    /**
     * The last position at which each operation gives the same value. A computation is kept whole, while an address is
     * built anew on a pointer that was kept, so that it still names its member.
     */
    private int[] limits() {
        int[] limits = new int[ops.size()];
        for (int at = 0; at < ops.size(); at++) {
            Op op = ops.get(at);
            limits[at] = ownLimit(op, at);
            for (Operand operand : op.operands()) {
                Integer from = positions.get(listing.definition(operand));
                if (from != null
                        && from < at
                        && limits[from] >= at
                        && !(op.type() instanceof LlvmType.Pointer && !op.is("load"))) {
                    limits[at] = Math.min(limits[at], limits[from]);
                }
            }
        }
        return limits;
    }

    private int ownLimit(Op op, int at) {
        if (op.is(Codes.UNKNOWN)
                || (op.is("load")
                        && op.words().contains("volatile")
                        && listing.users(op.result()).size() > 1)) {
            return at;
        } else if (op.is(Codes.THROWN) || op.is(Codes.THROWN_POINTER)) {
            return next(effects, at);
        } else if (!op.is("load")) {
            return Integer.MAX_VALUE;
        }
        TreeSet<Integer> own = writes.get(op.operand(0).register());
        if (own == null) {
            return next(effects, at);
        }
        return own.higher(at) == null ? Integer.MAX_VALUE : Math.min(next(own, at), next(loops, at - 1));
    }

    private static int next(NavigableSet<Integer> positions, int at) {
        return Objects.requireNonNullElse(positions.higher(at), Integer.MAX_VALUE);
    }

    private void decide() {
        int[] limits = limits();
        Map<String, Use> uses = new HashMap<>();
        for (int at = ops.size() - 1; at >= 0; at--) {
            Op op = ops.get(at);
            Use use = uses.get(op.result());
            Use own = new Use(at, 0);
            if (isPure(op) && isUsedEarlier(op, at)) {
                kept.add(op.result());
            } else if (isPure(op) && use == null) {
                if (!mayFault(op)) {
                    continue;
                }
                unused.add(op.result());
            } else if (isPure(op) && use != null && use.depth() < DEEPEST && use.last() <= limits[at]) {
                own = new Use(use.last(), use.depth() + 1);
            } else if (isPure(op)) {
                kept.add(op.result());
            }
            for (Operand operand : op.operands()) {
                uses.merge(
                        operand.register(),
                        own,
                        (a, b) -> new Use(Math.max(a.last(), b.last()), Math.max(a.depth(), b.depth())));
            }
        }
    }

    private boolean mayFault(Op op) {
        if (!op.is("load")) {
            return op.code().matches("[su](div|rem)");
        }
        Op step = listing.definition(op.operand(0));
        return listing.definition(listing.root(op.operand(0)), "alloca") == null
                || (step != null && step.result().startsWith("arrayidx"));
    }

    /** The blocks are not always listed in an order in which they run. */
    private boolean isUsedEarlier(Op op, int at) {
        return listing.users(op.result()).stream().anyMatch(user -> positions.getOrDefault(user, at) < at);
    }
}
