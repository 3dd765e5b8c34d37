package dev.proviso.checkers.summary;

import dev.proviso.checkers.match.Match;
import dev.proviso.checkers.safety.Use;
import dev.proviso.checkers.term.CallFacts;
import dev.proviso.checkers.term.Invocation;
import dev.proviso.checkers.term.TermEvaluator;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Num;
import dev.proviso.rules.model.Summary;
import dev.proviso.rules.model.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One summary at one call on one path, with what has been worked out so far. */
final class Application implements CallFacts {
    private final Path path;
    private final Match<Summary> match;
    private final CallSite call;
    private final TermEvaluator terms;
    private final List<Path.Written> touched;
    private final List<Path.Written> printed = new ArrayList<>();
    private final List<Path.Written> consumed = new ArrayList<>();
    private List<Path.Written> scanned = List.of();
    private List<Path.Written> scannedStrings = List.of();
    private @Nullable Num formatted;
    private @Nullable String inputLabel;

    Application(Path path, Match<Summary> match, CallSite call) {
        this(path, match, call, new ArrayList<>());
    }

    private Application(Path path, Match<Summary> match, CallSite call, List<Path.Written> touched) {
        this.path = path;
        this.match = match;
        this.call = call;
        this.touched = touched;
        this.terms = new TermEvaluator(path, Invocation.of(match, call), this);
    }

    /** The same, on a fork of its path. */
    Application on(Path fork) {
        Application copy = new Application(fork, match, call, touched);
        copy.consumed.addAll(consumed);
        copy.scanned = scanned;
        copy.scannedStrings = scannedStrings;
        copy.formatted = formatted;
        return copy;
    }

    Path path() {
        return path;
    }

    Summary summary() {
        return match.rule();
    }

    CallSite call() {
        return call;
    }

    TermEvaluator terms() {
        return terms;
    }

    /** How the call uses the pointer that a term gives. */
    Use use(Term pointer, boolean writes) {
        Term root = pointer instanceof Term.Binary binary ? binary.left() : pointer;
        return use(root instanceof Term.Argument argument ? argument.index() : -1, writes);
    }

    Use use(int argument, boolean writes) {
        int position = argument < 0 ? -1 : match.position(argument);
        return new Use(
                call.location(),
                writes,
                call,
                position,
                null,
                match.rule().place().toString());
    }

    @Override
    public List<Path.Written> touched() {
        return touched;
    }

    @Override
    public @Nullable Num formatted() {
        return formatted;
    }

    void setFormatted(Num length) {
        formatted = length;
    }

    /** The strings that a print format reads whole, with their terminators. */
    List<Path.Written> printed() {
        return printed;
    }

    /** Where a scan format stores how many characters it has read, with that count. */
    List<Path.Written> consumed() {
        return consumed;
    }

    /** The bytes that a scan format writes. */
    List<Path.Written> scanned() {
        return scanned;
    }

    /** Those of {@link #scanned} that end in a terminator, with their lengths. */
    List<Path.Written> scannedStrings() {
        return scannedStrings;
    }

    void setScanned(List<Path.Written> ranges, List<Path.Written> strings) {
        scanned = ranges;
        scannedStrings = strings;
    }

    /** If the function is a source, the label of what it reads. */
    @Nullable
    String inputLabel() {
        return inputLabel;
    }

    void setInputLabel(String label) {
        inputLabel = label;
    }
}
