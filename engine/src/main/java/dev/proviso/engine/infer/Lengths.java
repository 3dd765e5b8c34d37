package dev.proviso.engine.infer;

import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.summary.FunctionSummary;
import dev.proviso.engine.summary.Length;
import dev.proviso.engine.summary.Place;
import dev.proviso.engine.summary.Reach;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the pointers that have their length or their end beside them, by what one function does with the two: it passes
 * them on together, adds the one to the other, keeps an index below the length, or moves both in step.
 */
final class Lengths {
    /** Evidence for a pair of members. With a unit of 0, it is evidence that {@code length} is a position instead. */
    record Clue(Field pointer, Field length, long unit, boolean certain) {}

    /** What a body tells of its own parameters and of the members that it uses. */
    record Found(List<FunctionSummary.Buffer> buffers, List<Clue> clues) {}

    private final Routine routine;
    private final Targets targets;
    private final List<Expr.ElementAddress> elements = new ArrayList<>();
    private final Map<Object, Set<Object>> limits = new HashMap<>();
    private final Map<Object, Expr> stored = new LinkedHashMap<>();
    private final Map<Integer, Expr> sizes = new HashMap<>();
    private final Set<Object> written = new HashSet<>();

    private final Map<Integer, FunctionSummary.Buffer> buffers = new TreeMap<>();
    private final Set<Clue> clues = new LinkedHashSet<>();

    private Lengths(Routine routine, Targets targets) {
        this.routine = routine;
        this.targets = targets;
    }

    static Found of(Routine routine, Targets targets) {
        Lengths lengths = new Lengths(routine, targets);
        routine.function().blocks().forEach(lengths::scan);
        lengths.elements.forEach(lengths::indexed);
        lengths.stored.forEach(lengths::assigned);
        return new Found(List.copyOf(lengths.buffers.values()), List.copyOf(lengths.clues));
    }

    /** The local or the member that an expression reads; a temporary stands for what it was given. */
    private @Nullable Object name(Expr expr) {
        if (!(Walk.withoutCasts(expr) instanceof Expr.Load load)) {
            return null;
        }
        if (load.address() instanceof Expr.LocalAddress address) {
            Expr copied = address.local().kind() == Local.Kind.TEMPORARY ? stored.get(address.local()) : null;
            Local source = copied == null ? null : Walk.variable(Walk.withoutCasts(copied));
            return source != null && source.kind() != Local.Kind.TEMPORARY ? source : address.local();
        }
        return load.address() instanceof Expr.FieldAddress member ? member.field() : null;
    }

    /** The names that a sum is made of. */
    private List<Object> terms(Expr expr) {
        if (Walk.withoutCasts(expr) instanceof Expr.Binary sum && sum.operator() == Operator.ADD) {
            return Stream.concat(terms(sum.left()).stream(), terms(sum.right()).stream())
                    .toList();
        }
        return Stream.ofNullable(name(expr)).toList();
    }

    private void scan(Block block) {
        for (Instruction instruction : block.instructions()) {
            Walk.operands(instruction).forEach(this::collect);
            if (instruction instanceof Instruction.Store store) {
                Object target = store.address() instanceof Expr.LocalAddress local
                        ? local.local()
                        : store.address() instanceof Expr.FieldAddress member ? member.field() : null;
                if (target != null) {

                    stored.put(target, store.value());
                }
                filled(store.address());
            } else if (instruction instanceof Instruction.Call call) {
                call(call);
            }
        }
        Expr operand = Walk.operand(block.terminator());
        Optional.ofNullable(operand).ifPresent(this::collect);
        if (operand != null
                && Walk.withoutCasts(operand) instanceof Expr.Binary test
                && test.operator().compareTo(Operator.LESS) >= 0) {
            limit(test.left(), test.right());
            limit(test.right(), test.left());
        }
    }

    private void collect(Expr root) {
        Walk.all(root, expr -> {
            if (expr instanceof Expr.ElementAddress element && element.scale() > 0) {
                elements.add(element);
            }
        });
    }

    private void limit(Expr index, Expr length) {
        Object limit = name(length);
        for (Object term : limit == null ? List.of() : terms(index)) {
            limits.computeIfAbsent(term, key -> new LinkedHashSet<>()).add(limit);
        }
    }

    /** Whatever says where a write begins is a position, and no limit. */
    private void filled(Expr address) {
        Optional.ofNullable(name(Walk.root(address))).ifPresent(written::add);
        if (Walk.withoutCasts(address) instanceof Expr.ElementAddress element
                && name(element.base()) instanceof Field pointer) {
            terms(element.index()).stream()
                    .filter(Field.class::isInstance)
                    .forEach(position -> clues.add(new Clue(pointer, (Field) position, 0, true)));
        }
    }

    private void call(Instruction.Call call) {
        FunctionSummary summary = targets.of(call, routine).summary();
        List<Expr> arguments = call.arguments();
        for (int i = 0; i < arguments.size(); i++) {
            if ((summary.effects().overwrites() & Reach.direct(i)) != 0) {
                filled(arguments.get(i));
            }
        }
        for (FunctionSummary.Buffer buffer : summary.buffers()) {
            if (Math.max(buffer.pointer(), buffer.length()) < arguments.size()
                    && name(arguments.get(buffer.pointer())) instanceof Local pointer) {
                int by = buffer.unitParameter();
                long unit = by < 0
                        ? buffer.unit()
                        : by < arguments.size() && Walk.withoutCasts(arguments.get(by)) instanceof Expr.Constant bytes
                                ? bytes.value().longValue()
                                : 0;
                pair(pointer, name(arguments.get(buffer.length())), unit);
            }
        }
        FunctionSummary.Allocation allocation = summary.allocation();
        if (allocation != null
                && call.result() != null
                && allocation.size() == 1
                && allocation.factors().size() == 1
                && allocation.factors().get(0) < arguments.size()) {
            sizes.put(call.result().index(), arguments.get(allocation.factors().get(0)));
        }
    }

    private void indexed(Expr.ElementAddress element) {
        Object pointer = name(element.base());
        for (Object index : terms(element.index())) {
            limits.getOrDefault(index, Set.of()).forEach(limit -> pair(pointer, limit, element.scale()));
        }
    }

    private void assigned(Object target, Expr value) {
        Expr plain = Walk.withoutCasts(value);
        if (plain instanceof Expr.ElementAddress element
                && name(element.base()) instanceof Local pointer
                && isParameter(pointer)) {
            List<Local> parameters = routine.parameters();
            Local next = pointer.index() + 1 < parameters.size() ? parameters.get(pointer.index() + 1) : null;
            boolean lowered = next != null
                    && stored.get(next) != null
                    && Walk.withoutCasts(stored.get(next)) instanceof Expr.Binary step
                    && step.operator() == Operator.SUBTRACT;
            if (target.equals(pointer)
                    ? lowered
                    : next != null && next.equals(name(element.index())) && !written.contains(target)) {
                pair(pointer, next, Math.abs(element.scale()));
            }
        }
        if (target instanceof Field pointer
                && pointer.type() instanceof Type.Ptr
                && name(value) instanceof Local source) {
            Expr size = sizes.get(source.index());
            FunctionSummary.Buffer given = buffers.get(source.index());
            Object length = size != null
                    ? name(size)
                    : given != null ? routine.parameters().get(given.length()) : null;
            stored.forEach((other, its) -> {
                if (other instanceof Field member
                        && length != null
                        && length.equals(name(its))
                        && isBeside(pointer, member)) {
                    clues.add(new Clue(pointer, member, size != null || given == null ? 1 : given.unit(), true));
                }
            });
        }
    }

    private boolean isParameter(Local local) {
        return local.index() < routine.parameters().size();
    }

    private static boolean isBeside(Field pointer, Field length) {
        return pointer.type() instanceof Type.Ptr
                && length.type() instanceof Type.Int
                && length.bitWidth() == 0
                && pointer.owner().equals(length.owner())
                && !pointer.owner().overlaid();
    }

    private void pair(@Nullable Object pointer, @Nullable Object length, long unit) {
        if (pointer instanceof Local buffer
                && length instanceof Local count
                && isParameter(buffer)
                && isParameter(count)) {
            if (buffer.type() instanceof Type.Ptr
                    && count.type() instanceof Type.Int
                    && Math.abs(count.index() - buffer.index()) == 1
                    && unit > 0) {
                FunctionSummary.Buffer found = new FunctionSummary.Buffer(buffer.index(), count.index(), unit);
                buffers.merge(buffer.index(), found, (a, b) -> a.length() > b.length() ? a : b);
            }
        } else if (pointer instanceof Field buffer && length instanceof Field count && isBeside(buffer, count)) {
            clues.add(new Clue(buffer, count, unit, false));
        }
    }

    /** For each pointer, the one length that the best clues agree on. A pointer that moves has none. */
    static Map<Place, Length> choose(List<Clue> clues, Set<Place> moving) {
        Map<Place, List<Clue>> byPointer = new LinkedHashMap<>();
        clues.forEach(clue -> byPointer
                .computeIfAbsent(Place.of(clue.pointer), key -> new ArrayList<>())
                .add(clue));
        Map<Place, Length> chosen = new HashMap<>();
        byPointer.forEach((pointer, all) -> {
            Set<String> positions = all.stream()
                    .filter(clue -> clue.unit == 0)
                    .map(clue -> clue.length.name())
                    .collect(Collectors.toSet());
            List<Clue> left = all.stream()
                    .filter(clue -> !positions.contains(clue.length.name()))
                    .toList();
            boolean certain = left.stream().anyMatch(Clue::certain);
            List<Clue> best =
                    left.stream().filter(clue -> clue.certain == certain).toList();
            if (!moving.contains(pointer)
                    && best.stream()
                                    .map(clue -> clue.length.name() + clue.unit)
                                    .distinct()
                                    .count()
                            == 1) {
                chosen.put(pointer, new Length(best.get(0).length, best.get(0).unit));
            }
        });
        return chosen;
    }
}
