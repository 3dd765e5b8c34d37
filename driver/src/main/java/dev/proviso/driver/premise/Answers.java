package dev.proviso.driver.premise;

import dev.proviso.driver.codec.Hash;
import dev.proviso.engine.program.Premises;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.summary.Knowledge;
import dev.proviso.engine.summary.Place;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Digests what this run's program answers to an exploration's questions, whichever run asked them. Thread-safe. */
public final class Answers {
    private record Fact(
            String topic, List<?> about, @Nullable Routine routine) {}

    private final Subject subject;
    private final Knowledge known;
    private final Bodies bodies;
    private final Map<Fact, Long> facts = new ConcurrentHashMap<>();
    private final Map<Routine, Knowledge.Callees> calls = new ConcurrentHashMap<>();

    /** With {@code exact}, line numbers count. */
    public Answers(Subject subject, Knowledge known, boolean exact) {
        this.subject = subject;
        this.known = known;
        this.bodies = exact ? subject.exact : subject.loose;
    }

    /**
     * Whether each question has the expected answer. The bodies come first and it stops at the first difference, so nothing
     * is asked about a loop that is gone.
     */
    public boolean still(List<Question> questions, List<Long> expected) {
        for (int i = 0; i < questions.size(); i++) {
            if (!to(questions.get(i)).equals(OptionalLong.of(expected.get(i)))) {
                return false;
            }
        }
        return true;
    }

    /** Empty if it is about a routine that the program no longer has. */
    public OptionalLong to(Question question) {
        long digest = question.routines().isEmpty() ? of(question, null) : 0;
        for (String name : question.routines()) {
            Routine routine = subject.names.routine(name);
            if (routine == null) {
                return OptionalLong.empty();
            }
            digest = Hash.mix(digest, of(question, routine));
        }
        return OptionalLong.of(digest);
    }

    private long of(Question question, @Nullable Routine routine) {
        String topic = question.topic();
        if (topic.equals(AskedKnowledge.FOOTPRINT)) {
            return routine == null ? 0 : footprint(calls.computeIfAbsent(routine, known::of), question.subjects());
        } else if (routine != null && question.subjects().isEmpty()) {
            return topic.equals(Premises.BODY) ? bodies.of(routine) : bodies.plain(subject.entry(routine));
        }
        long digest = 0;
        for (Object about : question.subjects()) {
            long answer = about instanceof String word
                    ? (subject.program.premises().ask(topic, word, routine) ? 1 : 0)
                    : fact(new Fact(topic, (List<?>) about, routine));
            digest = Hash.mix(digest, answer);
        }
        return digest;
    }

    private long fact(Fact fact) {
        Long digest = facts.get(fact);
        if (digest == null) {
            digest = bodies.plain(AskedKnowledge.again(known, fact.topic, fact.about, fact.routine));
            facts.put(fact, digest);
        }
        return digest;
    }

    private static long footprint(Knowledge.Callees call, List<Object> places) {
        long digest = 0;
        for (Object place : places) {
            digest = Hash.mix(digest, (call.spares((Place) place) ? 1 : 0) + (call.tests((Place) place) ? 2 : 0));
        }
        return digest;
    }
}
