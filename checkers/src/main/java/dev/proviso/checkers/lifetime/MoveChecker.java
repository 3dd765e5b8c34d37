package dev.proviso.checkers.lifetime;

import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.checkers.catalog.Words;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.memory.Ghosts;
import dev.proviso.engine.memory.Loads;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reports an object whose value is asked for after it was moved away. A method that returns {@code bool} only asks for its
 * state, and one that changes it and returns nothing gives it a new value.
 */
public final class MoveChecker implements Checker {
    /** A summary sets this ghost field on a source whose state after the move is specified, so that const methods may ask. */
    private static final String EMPTIED = "$emptied";

    /** What the source of a move held when the body of the move began. */
    private record Source(CallSite call, Optional<Object> contents) {}

    private static final Key<List<Source>> SOURCES = new Key<>(List.of());

    private final Catalog catalog;

    public MoveChecker(Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public void subscribe(Subscriptions events) {
        if (!catalog.isEnabled(Catalog.USE_AFTER_MOVE)) {
            return;
        }
        events.first(Event.BeforeCall.class, this::before);
        events.on(Event.FunctionEntry.class, MoveChecker::enter);
        events.on(Event.AfterCall.class, MoveChecker::after);
        events.on(
                Event.Store.class,
                (path, store) -> Moved.renew(path, moved -> moved.meets(store.address(), store.size())));
        events.on(
                Event.Declared.class,
                (path, declared) -> Moved.renew(
                        path,
                        moved -> moved.object().region().kind() instanceof Region.Variable variable
                                && variable.local().equals(declared.local())));
        events.on(Event.RegionChange.class, (path, change) -> Moved.renew(path, moved -> isExposed(moved, change)));
    }

    /** Code out of sight reaches what it is given, and what it was given earlier. */
    private static boolean isExposed(Moved moved, Event.RegionChange change) {
        Region region = moved.object().region();
        return change.pointers().stream().anyMatch(pointer -> pointer.region().equals(region))
                || (region.isForeign() && !moved.object().offset().isZero());
    }

    private void before(Path path, Event.BeforeCall event) {
        CallSite call = event.call();
        Declaration callee = call.callee();
        if (Moved.on(path).isEmpty() || callee == null) {
            return;
        }
        for (int i = 0; i < call.arguments().size() && i < callee.parameters().size(); i++) {
            if (call.arguments().get(i) instanceof Pointer object
                    && callee.parameters().get(i).type() instanceof Type.Ptr type
                    && !isCast(callee)) {
                if (type.constTarget() ? type.reference() && !isQuery(callee) : takes(callee, call, i)) {
                    report(path, object, type.constTarget() ? "is read by " : "is moved again by ", call);
                } else if (!type.constTarget()) {
                    Moved.renew(path, moved -> moved.meets(object, type.target().size()));
                }
            }
        }
        if (call.receiver() instanceof Pointer object) {
            Type own = ownType(call);
            boolean renews =
                    callee.kind() != Declaration.Kind.METHOD || (!callee.constThis() && returnsNoPart(callee, own));
            if (renews) {
                Moved.renew(path, moved -> moved.meets(object, own.size()));
            } else if (!isQuery(callee)
                    && !(callee.constThis() && Objects.equals(Ghosts.get(path.memory(), object, EMPTIED), Num.ONE))) {
                report(path, object, "is used by ", call);
            }
        }
    }

    private static Type ownType(CallSite call) {
        return call.instruction().argumentTypes().get(0) instanceof Type.Ptr self ? self.target() : Type.VOID;
    }

    private static boolean returnsNoPart(Declaration method, Type own) {
        Type result = method.returnType();
        return result instanceof Type.None
                || result.equals(Type.BOOL)
                || (result instanceof Type.Ptr self && self.target().equals(own))
                || method.simpleName().equals("operator=")
                || !(method.systemHeader() || method.parameters().isEmpty());
    }

    private static boolean isQuery(Declaration callee) {
        return callee.returnType().equals(Type.BOOL);
    }

    /** A library's function that is given one reference and returns one only changes how the object is seen. */
    private static boolean isCast(Declaration callee) {
        return callee.systemHeader()
                && !callee.hasThis()
                && callee.parameters().size() == 1
                && callee.returnType() instanceof Type.Ptr;
    }

    /** Whether the callee takes an argument's value. A library's method that returns an object may say there that it did not. */
    private static boolean takes(Declaration callee, CallSite call, int index) {
        Declaration.Parameter parameter = callee.parameters().get(index);
        if (!parameter.rvalue()
                || !callee.hasThis()
                || !(parameter.type() instanceof Type.Ptr type && type.target() instanceof RecordType)
                || type.constTarget()) {
            return false;
        }
        if (callee.systemHeader()) {
            return !(callee.returnType() instanceof RecordType) && !isQuery(callee);
        }
        return (callee.kind() == Declaration.Kind.CONSTRUCTOR
                        || callee.simpleName().equals("operator="))
                && type.target().equals(ownType(call));
    }

    private void report(Path path, Pointer object, String how, CallSite call) {
        for (Moved moved : Moved.on(path)) {
            if (moved.isAt(object)) {
                String message = Words.capital(moved.name()) + " " + how + call.name() + " after it was moved from";
                catalog.report(
                        path,
                        new Fault(Catalog.USE_AFTER_MOVE, message, call.location())
                                .from(moved.step())
                                .of(Fault.Shape.STALE)
                                .byEveryChoice());
                Moved.renew(path, other -> other.meets(object, moved.size()));
                return;
            }
        }
    }

    private static void enter(Path path, Event.FunctionEntry event) {
        CallSite call = event.scope().site();
        if (call != null
                && call.arguments().size() == 1
                && event.scope().routine().declaration().parameters().size() == 1
                && takes(event.scope().routine().declaration(), call, 0)
                && call.arguments().get(0) instanceof Pointer object) {
            Source source = new Source(call, contents(path, object));
            path.put(
                    SOURCES,
                    Stream.concat(Stream.of(source), path.get(SOURCES).stream()).toList());
        }
    }

    private static Optional<Object> contents(Path path, Pointer object) {
        return Optional.ofNullable(Loads.fingerprint(path.memory(), object));
    }

    private static void after(Path path, Event.AfterCall event) {
        CallSite call = event.call();
        Declaration callee = call.callee();
        for (int i = 0;
                callee != null
                        && i < call.arguments().size()
                        && i < callee.parameters().size();
                i++) {
            if (takes(callee, call, i)
                    && call.arguments().get(i) instanceof Pointer object
                    && Moved.isNamed(object)
                    && callee.parameters().get(i).type() instanceof Type.Ptr type
                    && !wasOnlyCopied(path, call, object, type.target().size())) {
                Note step = path.note(call.location(), () -> "The object is moved from here");
                new Moved(object, type.target().size(), step).add(path);
            }
        }
        if (!path.get(SOURCES).isEmpty()) {
            path.put(
                    SOURCES,
                    path.get(SOURCES).stream()
                            .filter(source -> !source.call.equals(call))
                            .toList());
        }
    }

    /** Whether the body of the move has left its source as it was. */
    private static boolean wasOnlyCopied(Path path, CallSite call, Pointer object, long size) {
        return !path.get(SOURCES).isEmpty()
                && path.get(SOURCES).contains(new Source(call, contents(path, object)))
                && Moved.on(path).stream().noneMatch(moved -> moved.meets(object, size));
    }
}
