package dev.proviso.driver.premise;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.program.Premises;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.summary.FunctionSummary;
import dev.proviso.engine.summary.Knowledge;
import dev.proviso.engine.summary.Place;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Logs what one exploration asks of inference, each question under its method's name, and asks it again in a later run.
 * It works by reflection, so that no method of {@link Knowledge} can be forgotten. One may take a routine, and besides
 * that places, fields, numbers and strings; it must give plain data.
 */
record AskedKnowledge(Knowledge known, Program program, Premises.Log log) implements InvocationHandler {
    /** The topic of whether a call to a routine writes or tests a place. */
    static final String FOOTPRINT = "its footprint";

    private static final String CALL = "of";
    private static final Map<String, Method> METHODS =
            Stream.of(Knowledge.class.getMethods()).collect(Collectors.toMap(Method::getName, method -> method));

    Knowledge proxy() {
        return (Knowledge)
                Proxy.newProxyInstance(Knowledge.class.getClassLoader(), new Class<?>[] {Knowledge.class}, this);
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] given) {
        Object[] arguments = given == null ? new Object[0] : given;
        Object answer = call(known, method, arguments);
        if (arguments.length == 2 && arguments[0] instanceof Expr pointer && arguments[1] instanceof Routine caller) {
            // Which functions the pointer may reach is part of the caller's body.
            return callees(
                    answer,
                    program.functionPointers().at(pointer, caller).stream()
                            .flatMap(candidate -> Stream.ofNullable(candidate.body()))
                            .toList());
        } else if (method.getName().equals(CALL)) {
            return callees(answer, List.of((Routine) arguments[0]));
        }
        Routine routine = null;
        List<Object> subject = new ArrayList<>();
        for (Object argument : arguments) {
            if (argument instanceof Routine about) {
                routine = about;
            } else {
                subject.add(argument instanceof Field field ? Place.of(field) : argument);
            }
        }
        log.note(method.getName(), subject, routine);
        return answer;
    }

    private Knowledge.@Nullable Callees callees(@Nullable Object answer, List<Routine> bodies) {
        bodies.forEach(body -> log.note(CALL, List.of(), body));
        return !(answer instanceof Knowledge.Callees callees)
                ? null
                : new Knowledge.Callees() {
                    private Premises.@Nullable Asked asked;

                    @Override
                    public boolean writesGlobals() {
                        return callees.writesGlobals();
                    }

                    @Override
                    public FunctionSummary summary() {
                        return callees.summary();
                    }

                    @Override
                    public boolean spares(Place place) {
                        return callees.spares(noted(place));
                    }

                    @Override
                    public boolean tests(Place place) {
                        return callees.tests(noted(place));
                    }

                    /** There are too many pairs to keep, so every place counts as asked of every call. */
                    private Place noted(Place place) {
                        if (asked == null) {
                            asked = log.about(FOOTPRINT);
                            asked.routines().addAll(bodies);
                        }
                        asked.subjects().add(place);
                        return place;
                    }
                };
    }

    static @Nullable Object again(Knowledge known, String topic, List<?> subject, @Nullable Routine routine) {
        Method method = Objects.requireNonNull(METHODS.get(topic));
        Class<?>[] types = method.getParameterTypes();
        @Nullable Object[] arguments = new Object[types.length];
        Iterator<?> rest = subject.iterator();
        for (int i = 0; i < types.length; i++) {
            arguments[i] = types[i] == Routine.class
                    ? routine
                    : types[i] == Field.class ? member((Place) rest.next()) : rest.next();
        }
        Object answer = call(known, method, arguments);
        return answer instanceof Knowledge.Callees callees
                ? List.of(callees.summary(), callees.writesGlobals())
                : answer;
    }

    private static Field member(Place place) {
        return new Field(place.name(), Type.VOID, 0, 0, 0, false, new Field.Owner(place.owner(), "", false));
    }

    private static @Nullable Object call(Knowledge known, Method method, @Nullable Object[] arguments) {
        try {
            return method.invoke(known, arguments);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
