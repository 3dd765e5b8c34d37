package dev.proviso.frontend.clang.lower;

import dev.proviso.frontend.clang.llvm.BasicBlock;
import dev.proviso.frontend.clang.llvm.LlvmType;
import dev.proviso.frontend.clang.llvm.Op;
import dev.proviso.frontend.clang.llvm.Operand;
import dev.proviso.frontend.clang.text.Place;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Clang shares the destructors of a scope among all ways out of it, and keeps flags that say which to run and where to go
 * on. This gives each way its own copy, at the place of its jump, so that no path has branches that the source lacks.
 */
final class Cleanups {
    private static final int MOST_COPIES = 12;
    private static final Pattern FLAG = Pattern.compile("(cleanup\\.(dest\\.slot.*|cond|isactive)|nrvo|retval)\\d*");
    private static final Pattern SHARED =
            Pattern.compile("(cleanup(\\.action|\\.done)?|nrvo\\..*|return|arraydestroy\\..*)\\d*");

    /** A block as one way reaches it. */
    private record Visit(
            String label,
            Map<String, BigInteger> flags,
            @Nullable Place exit) {}

    private final Listing listing;
    private final IntFunction<@Nullable Place> places;
    private final Map<String, Set<String>> live = new HashMap<>();
    private final Set<String> flags = new HashSet<>();
    private final Set<String> needed = new HashSet<>();
    private final Map<Visit, Integer> numbers = new HashMap<>();
    private final Map<Visit, Integer> copies = new HashMap<>();
    private final List<Visit> visits = new ArrayList<>();

    private Cleanups(Listing listing, IntFunction<@Nullable Place> places) {
        this.listing = listing;
        this.places = places;
    }

    /** The first piece is the entry. */
    static List<Piece> separate(Listing listing, IntFunction<@Nullable Place> places) {
        Cleanups cleanups = new Cleanups(listing, places);
        cleanups.findFlags();
        cleanups.number(listing.blocks.get(0).label(), Map.of(), null);
        List<Piece> pieces = new ArrayList<>();
        while (pieces.size() < cleanups.visits.size()) {
            pieces.add(cleanups.piece(cleanups.visits.get(pieces.size())));
        }
        pieces.forEach(cleanups::dropIdleStores);
        return pieces;
    }

    private void findFlags() {
        for (Op op : listing.blocks.get(0).ops()) {
            if (op.is("alloca")
                    && (FLAG.matcher(op.result()).matches() || isOutcome(op))
                    && listing.isPlainSlot(op.result())) {
                flags.add(op.result());
            }
        }
        listing.blocks.forEach(block -> live.put(block.label(), new HashSet<>()));
        for (boolean more = !flags.isEmpty(); more; ) {
            more = false;
            for (int i = listing.blocks.size() - 1; i >= 0; i--) {
                BasicBlock block = listing.blocks.get(i);
                Set<String> read = new HashSet<>();
                block.last().labels().forEach(label -> read.addAll(live(label)));
                for (int at = block.ops().size() - 1; at >= 0; at--) {
                    Op op = block.ops().get(at);
                    if (op.is("store")) {
                        read.remove(op.operand(1).register());
                    } else if (op.is("load") && flags.contains(op.operand(0).register())) {
                        read.add(op.operand(0).register());
                    }
                }
                more |= live(block.label()).addAll(read);
            }
        }
    }

    /** The value of {@code a && b}, which waits while temporaries are destroyed and is then branched on. */
    private boolean isOutcome(Op slot) {
        return slot.result().endsWith(Joins.SLOT)
                && slot.element().equals(LlvmType.BIT)
                && listing.users(slot.result()).stream()
                        .flatMap(load -> listing.users(load.result()).stream())
                        .allMatch(user -> user.is("br"));
    }

    private Set<String> live(String label) {
        return Objects.requireNonNull(live.get(label));
    }

    private String number(String label, Map<String, BigInteger> known, @Nullable Place exit) {
        Map<String, BigInteger> relevant = new HashMap<>(known);
        relevant.keySet().retainAll(live(label));
        Visit plain = new Visit(label, Map.of(), runsFor(exit, label) ? exit : null);
        Visit visit = new Visit(label, relevant, plain.exit());
        if (!numbers.containsKey(visit) && copies.merge(plain, 1, Integer::sum) > MOST_COPIES) {
            visit = plain;
        }
        if (numbers.putIfAbsent(visit, visits.size()) == null) {
            visits.add(visit);
        }
        return String.valueOf(numbers.get(visit));
    }

    /** Whether a block is still on the way of a jump. The function's end may have been merged into its last cleanup. */
    private static boolean runsFor(@Nullable Place exit, String label) {
        return exit != null
                && (SHARED.matcher(label).matches()
                        || (label.startsWith("cleanup.cont") && exit.word().equals("return")));
    }

    private Piece piece(Visit visit) {
        Piece piece = new Piece(visit.label(), new ArrayList<>(), new ArrayList<>());
        Map<String, BigInteger> known = new HashMap<>(visit.flags());
        Place exit = visit.exit();
        BasicBlock block = listing.block(visit.label());
        while (true) {
            for (int at = 0; at < block.ops().size() - 1; at++) {
                Op op = block.ops().get(at);
                track(op, known);
                piece.ops().add(op);
                piece.exits().add(exit);
                exit = exit == null && startsReturn(op) ? returnAfter(block, at) : exit;
            }
            Op way = block.last();
            Op joined = way.is("br") && way.operands().isEmpty() ? way : resolved(way, known);
            boolean jumps = joined.is("br") && joined.operands().isEmpty();
            Place place = jumps && exit == null ? places.apply(joined.place()) : null;
            exit = place != null && place.isJump() ? place : exit;
            String next = jumps ? joined.labels().get(0) : "";
            if (!runsFor(exit, next) || next.startsWith("arraydestroy")) {
                return end(piece, joined, known, exit);
            }
            block = listing.block(next);
        }
    }

    private void track(Op op, Map<String, BigInteger> known) {
        if (op.is("store") && flags.contains(op.operand(1).register())) {
            known.compute(op.operand(1).register(), (flag, old) -> value(op.operand(0), known));
        } else if (op.is("load") && flags.contains(op.operand(0).register())) {
            String flag = op.operand(0).register();
            boolean tested = listing.users(op.result()).stream()
                    .allMatch(user -> !user.labels().isEmpty() || user.is("ret"));
            known.compute(op.result(), (register, old) -> known.get(flag));
            needed.addAll(known.containsKey(flag) && tested ? List.of() : List.of(flag));
        }
    }

    private static @Nullable BigInteger value(Operand operand, Map<String, BigInteger> known) {
        return operand instanceof Operand.Register register ? known.get(register.name()) : operand.constant();
    }

    /** The destination 1 is always the function's end. */
    private static boolean startsReturn(Op op) {
        return op.is("store")
                && op.operand(1).register().equals("cleanup.dest.slot")
                && BigInteger.ONE.equals(op.operand(0).constant());
    }

    /** Where one way leads to a cleanup, the jump is left out, and what follows stands at the closing brace. */
    private @Nullable Place returnAfter(BasicBlock block, int store) {
        for (Op op : block.ops().subList(store + 1, block.ops().size())) {
            Place place = places.apply(op.place());
            if (place != null) {
                return place.word().equals("}") ? place.lastJump() : place;
            }
        }
        return null;
    }

    private static Op resolved(Op way, Map<String, BigInteger> known) {
        BigInteger value = way.operands().isEmpty() || way.is("call")
                ? null
                : known.get(way.operand(0).register());
        if (value == null) {
            return way;
        }
        return way.is("ret")
                ? way.withOperands(List.of(new Operand.Literal(value, way.type())))
                : Op.jump(Joins.target(way, value), -1);
    }

    private Piece end(Piece piece, Op way, Map<String, BigInteger> known, @Nullable Place exit) {
        piece.ops()
                .add(way.withLabels(way.labels().stream()
                        .map(label -> number(label, known, exit))
                        .toList()));
        piece.exits().add(exit);
        return piece;
    }

    private void dropIdleStores(Piece piece) {
        for (int at = piece.ops().size() - 1; at >= 0; at--) {
            Op op = piece.ops().get(at);
            String target = op.is("store") ? op.operand(1).register() : "";
            if (flags.contains(target) && !needed.contains(target)) {
                piece.ops().remove(at);
                piece.exits().remove(at);
            }
        }
    }
}
