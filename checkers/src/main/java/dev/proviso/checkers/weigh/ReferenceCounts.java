package dev.proviso.checkers.weigh;

import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Callee;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Scope;
import dev.proviso.engine.path.Trail;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.value.Num;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Recognizes a release that a reference count guards. Where the path doesn't know the count, that it reaches zero is a guess,
 * and code that goes on to use the object usually holds another reference.
 */
final class ReferenceCounts {
    private ReferenceCounts() {}

    /** Whether a function that has since returned came to the release by guessing that a count had run out. */
    static boolean ranOut(Path path, Fault fault) {
        Scope now = path.frame().scope();
        Note release = fault.latest();
        return release != null
                && Trail.since(path, null)
                        .filter(Note::isTest)
                        .anyMatch(guess -> guess.scope().encloses(release.scope())
                                && !guess.scope().encloses(now)
                                && guess.about().stream().anyMatch(form -> hasRunOut(path, form))
                                && findTests(guess.scope().routine()).contains(guess.location()));
    }

    private static boolean hasRunOut(Path path, Num form) {
        return IntStream.range(0, form.terms())
                .anyMatch(i -> path.facts().range(form.symbol(i).value()).max().compareTo(BigInteger.TWO) <= 0);
    }

    /** The branches that compare a lowered count, or a copy of it, with 0 or 1. */
    private static Set<Location> findTests(Routine routine) {
        Set<Object> counts = new HashSet<>();
        for (Block block : routine.function().blocks()) {
            for (Instruction instruction : block.instructions()) {
                if (instruction instanceof Instruction.Store store) {
                    Object place = place(store.address());
                    if (lowers(store, routine)) {
                        counts.add(place);
                        Walk.all(store.value(), part -> {
                            if (part instanceof Expr.Load load) {
                                counts.add(place(load.address()));
                            }
                        });
                    } else if (place instanceof Local && reads(store.value(), counts)) {
                        counts.add(place);
                    }
                } else if (instruction instanceof Instruction.Call call
                        && call.result() != null
                        && lowers(call, routine)) {
                    counts.add(call.result());
                }
            }
        }
        Set<Location> found = new HashSet<>();
        for (Block block :
                counts.isEmpty() ? List.<Block>of() : routine.function().blocks()) {
            if (block.terminator() instanceof Terminator.Branch branch
                    && reads(branch.condition(), counts)
                    && isNearZero(branch.condition())) {
                found.add(branch.location());
            }
        }
        return found;
    }

    /** A field is the same place in every object. */
    private static Object place(Expr address) {
        Expr plain = Walk.withoutCasts(address);
        if (plain instanceof Expr.FieldAddress member) {
            return member.field();
        }
        return plain instanceof Expr.LocalAddress local
                ? local.local()
                : plain instanceof Expr.GlobalAddress ? plain : Expr.Load.class;
    }

    private static boolean reads(Expr value, Set<Object> counts) {
        Expr plain = Walk.withoutCasts(value);
        if (plain instanceof Expr.Binary binary) {
            return reads(binary.left(), counts) || reads(binary.right(), counts);
        }
        return plain instanceof Expr.Load load && counts.contains(place(load.address()));
    }

    private static boolean isNearZero(Expr condition) {
        return !(Walk.withoutCasts(condition) instanceof Expr.Binary test)
                || is(test.right(), 0)
                || is(test.right(), 1)
                || is(test.left(), 0);
    }

    private static boolean is(Expr expr, int number) {
        return Walk.withoutCasts(expr) instanceof Expr.Constant constant
                && constant.value().intValue() == number;
    }

    private static boolean lowers(Instruction.Store store, Routine routine) {
        Expr root = Walk.root(store.address());
        return store.value().type() instanceof Type.Int
                && !(root instanceof Expr.LocalAddress || root instanceof Expr.GlobalAddress)
                && isLessOne(store.value(), routine);
    }

    /** The value may have gone through a temporary. */
    private static boolean isLessOne(Expr value, Routine routine) {
        Local copy = Walk.variable(Walk.withoutCasts(value));
        if (copy != null && copy.kind() == Local.Kind.TEMPORARY) {
            return stores(routine).anyMatch(store -> place(store.address()).equals(copy) && isLessOne(store.value()));
        }
        return isLessOne(value);
    }

    private static boolean isLessOne(Expr value) {
        return Walk.withoutCasts(value) instanceof Expr.Binary step
                && ((step.operator() == Operator.SUBTRACT && is(step.right(), 1))
                        || (step.operator() == Operator.ADD && is(step.right(), -1)));
    }

    private static Stream<Instruction.Store> stores(Routine routine) {
        return routine.function().blocks().stream()
                .flatMap(block -> block.instructions().stream())
                .filter(Instruction.Store.class::isInstance)
                .map(Instruction.Store.class::cast);
    }

    /** A small helper that lowers a count, or a method of a member that is given -1 or 1 to take off, as an atomic counter is. */
    private static boolean lowers(Instruction.Call call, Routine routine) {
        if (!(call.callee() instanceof Callee.Direct direct) || call.resultType() instanceof Type.Ptr) {
            return false;
        }
        Routine body = routine.callees().stream()
                .filter(callee ->
                        callee.declaration().key().equals(direct.function().key()))
                .findFirst()
                .orElse(null);
        if (body != null) {
            return body.branches() <= 1 && stores(body).anyMatch(store -> lowers(store, body));
        }
        List<Expr> arguments = call.arguments();
        return direct.function().simpleName().equals("operator--")
                || (direct.function().hasThis()
                        && direct.function().systemHeader()
                        && !direct.function().constThis()
                        && arguments.size() > 1
                        && (is(arguments.get(1), 1) || is(arguments.get(1), -1)));
    }
}
