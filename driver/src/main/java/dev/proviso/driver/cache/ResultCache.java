package dev.proviso.driver.cache;

import dev.proviso.driver.codec.Checkout;
import dev.proviso.driver.codec.Records;
import dev.proviso.driver.premise.Answers;
import dev.proviso.driver.premise.Positions;
import dev.proviso.driver.premise.Question;
import dev.proviso.driver.premise.Subject;
import dev.proviso.driver.report.Shard;
import dev.proviso.engine.exec.Analyzer;
import dev.proviso.engine.exec.EntryResult;
import dev.proviso.engine.program.Routine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/**
 * Each entry function's result, with the questions that its exploration asked and a digest of their answers. Those of one
 * file and one shard lie on one shelf.
 */
public final class ResultCache {
    /** Enough for a branch, the revision that it is compared with, and one more. */
    private static final int VARIANTS = 3;

    /** {@code result} lacks its function. The answers leave out line numbers, which show only in findings. */
    record Memo(
            String routine,
            List<Question> questions,
            List<Long> answers,
            @Nullable Lines lines,
            EntryResult result) {}

    /**
     * Two proofs that findings still name the right lines, of which either does.
     *
     * @param positions see {@link Positions}
     * @param answers with line numbers
     */
    record Lines(@Nullable Long positions, List<Long> answers) {}

    record Stored(List<Memo> memos) {}

    private final Cache cache;
    private final Checkout checkout;
    private final Key setting;
    private final Shard shard;
    private final Subject subject;
    private final Analyzer analyzer;
    private final Answers loose;
    private final Answers exact;
    private final Positions positions;

    /** {@code setting} stands for the rules and all options that bear on exploring. */
    public ResultCache(Cache cache, Checkout checkout, Key setting, Shard shard, Subject subject, Analyzer analyzer) {
        this.analyzer = analyzer;
        this.cache = cache;
        this.checkout = checkout;
        this.setting = setting;
        this.shard = shard;
        this.subject = subject;
        this.loose = new Answers(subject, analyzer.knowledge(), false);
        this.exact = new Answers(subject, analyzer.knowledge(), true);
        this.positions = new Positions(subject);
    }

    /** Reads the results of a file's functions. An edit may move a function to another shard, so theirs are read too. */
    public Shelf shelf(String file) {
        Shelf shelf = new Shelf(file);
        for (int i = 0; i < Math.min(shard.count(), 64); i++) {
            Shard other = new Shard((shard.index() - 1 + i) % shard.count() + 1, shard.count());
            Stored stored = cache.read(key(file, other), Stored.class, checkout);
            for (Memo memo : stored == null ? List.<Memo>of() : stored.memos) {
                shelf.old
                        .computeIfAbsent(memo.routine, name -> new ArrayList<>(1))
                        .add(memo);
            }
        }
        return shelf;
    }

    private Key key(String file, Shard of) {
        return cache.key("results")
                .add(setting)
                .add(checkout.hide(file))
                .add(of.toString())
                .build();
    }

    private boolean holds(Memo memo) {
        Lines lines = memo.lines;
        return loose.still(memo.questions, memo.answers)
                && (lines == null
                        || (lines.positions != null && lines.positions.equals(positions(memo.result)))
                        || exact.still(memo.questions, lines.answers));
    }

    private @Nullable Long positions(EntryResult result) {
        OptionalLong digest = positions.of(result.findings());
        return digest.isPresent() ? digest.getAsLong() : null;
    }

    private static List<Long> answers(Answers manner, List<Question> questions) {
        return questions.stream()
                .map(question -> manner.to(question).orElseThrow())
                .toList();
    }

    /** The functions of one file. Several threads may explore them at once. */
    public final class Shelf {
        private final String file;
        private final Map<String, List<Memo>> old = new HashMap<>();
        private final Map<String, Memo> current = new ConcurrentSkipListMap<>();
        private volatile boolean changed;

        private Shelf(String file) {
            this.file = file;
        }

        /** An earlier result whose questions still have the same answers. */
        public @Nullable EntryResult find(Routine entry) {
            String name = subject.name(entry);
            for (Memo memo : old.getOrDefault(name, List.of())) {
                if (holds(memo)) {
                    current.put(name, memo);
                    return Records.with(EntryResult.class, memo.result, "function", entry.function());
                }
            }
            return null;
        }

        public EntryResult explore(Routine entry) {
            List<Question> questions = new ArrayList<>();
            EntryResult result = subject.explore(analyzer, entry, questions);
            // An internal error may come of too little stack, which another run may have.
            if (result.internalError() == null) {
                String name = subject.name(entry);
                EntryResult bare = Records.with(EntryResult.class, result, "function", null);
                Lines lines =
                        result.findings().isEmpty() ? null : new Lines(positions(result), answers(exact, questions));
                current.put(name, new Memo(name, questions, answers(loose, questions), lines, bare));
                changed = true;
            }
            return result;
        }

        /** Writes the results of this run, and behind each the older ones of its function. */
        public void save() {
            if (!changed) {
                return;
            }
            List<Memo> memos = new ArrayList<>();
            current.forEach((name, memo) -> {
                memos.add(memo);
                old.getOrDefault(name, List.of()).stream()
                        .filter(other ->
                                !other.answers.equals(memo.answers) || !Objects.equals(other.lines, memo.lines))
                        .limit(VARIANTS - 1)
                        .forEach(memos::add);
            });
            cache.write(key(file, shard), new Stored(memos), checkout);
        }
    }
}
