package dev.proviso.engine.program;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What an exploration takes from the rest of the program. A cache reuses its result while all of that stays the same.
 *
 * <p>Reading a {@link Routine}'s body is noted by itself, and covers what the body names: callees, variables, types. So is
 * each question to inference. A checker that works out anything else over the whole program, and keeps it from one entry
 * function to the next, must ask for it through {@link #define}.
 */
public final class Premises {
    /** The topic of the routines whose bodies were read. */
    public static final String BODY = "its body";

    private static final ThreadLocal<@Nullable Log> CURRENT = new ThreadLocal<>();

    /** Each subject, if there is any, counts as asked of each routine, if there is any. Subjects are plain data. */
    public record Asked(String topic, Set<Object> subjects, Set<Routine> routines) {}

    /** The questions of one exploration. */
    public static final class Log {
        private final Map<Object, Asked> questions = new LinkedHashMap<>();
        private final Asked bodies = about(BODY);
        private int last = -1;

        public Asked about(String topic) {
            return group(topic, topic);
        }

        public void note(String topic, Object subject, @Nullable Routine routine) {
            Asked asked = group(routine == null ? topic : List.of(topic, subject), topic);
            asked.subjects.add(subject);
            if (routine != null) {
                asked.routines.add(routine);
            }
        }

        private Asked group(Object key, String topic) {
            Asked asked = questions.get(key);
            if (asked == null) {
                asked = new Asked(topic, new LinkedHashSet<>(), new LinkedHashSet<>());
                questions.put(key, asked);
            }
            return asked;
        }

        public Collection<Asked> questions() {
            return questions.values();
        }
    }

    private final Map<String, BiPredicate<String, @Nullable Routine>> answers = new ConcurrentHashMap<>();

    /** A fact about a word, such as a resource's id. */
    public Predicate<String> define(String topic, Predicate<String> answer) {
        answers.put(topic, (word, none) -> answer.test(word));
        return word -> ask(topic, word, null);
    }

    /** A fact about a word and a routine. */
    public BiPredicate<String, Routine> define(String topic, BiPredicate<String, Routine> answer) {
        answers.put(topic, (word, routine) -> answer.test(word, Objects.requireNonNull(routine)));
        return (word, routine) -> ask(topic, word, routine);
    }

    public boolean ask(String topic, String word, @Nullable Routine routine) {
        Log log = CURRENT.get();
        if (log != null) {
            log.note(topic, word, routine);
        }
        return within(
                null, () -> Objects.requireNonNull(answers.get(topic), topic).test(word, routine));
    }

    /** Does some work on this thread with its questions going to a log, or to none. */
    public static <T> T within(@Nullable Log log, Supplier<T> work) {
        Log outer = CURRENT.get();
        CURRENT.set(log);
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    static void read(Routine routine) {
        Log log = CURRENT.get();
        if (log != null && routine.id() != log.last) {
            log.last = routine.id();
            log.bodies.routines.add(routine);
        }
    }
}
