package dev.proviso.frontend.source.preprocessor;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Spares one unit the reading of what an earlier one has read alike, and notes the rest for later ones. Either way the
 * unit comes out the same, so it doesn't matter which unit is first.
 */
final class Passages {
    /** A header that is read in more ways than this is one that each unit configures. */
    private static final int MOST_VARIANTS = 12;

    /** Where the passage that is being noted began. */
    private record Start(
            OpenFile file,
            int position,
            Passage.Before before,
            Transcript transcript,
            int tokens,
            int bodies,
            int moment,
            int reports,
            long steps) {}

    private final Expander.Environment environment;
    private final Macros macros;
    private final Journal journal;
    private final Output output;
    private final PostponedBodies postponed;
    private final Pragmas pragmas;

    /** Tokens tell the uses of macros, and the bodies, apart by identity, so a unit holds no passage's twice. */
    private final Set<Passage> held = new HashSet<>();

    private @Nullable Start start;

    Passages(Expander.Environment environment, Output output, PostponedBodies postponed, Pragmas pragmas) {
        this.environment = environment;
        this.macros = environment.macros();
        this.journal = environment.journal();
        this.output = output;
        this.postponed = postponed;
        this.pragmas = pragmas;
    }

    /** Call outside macros where a passage starts. Moves the file to its end if it is known. */
    void enter(OpenFile file, boolean near) {
        if (file.lexed.endsPassage(file.position) || !isAtRest()) {
            return;
        }
        Passage.Setting setting = new Passage.Setting(
                macros.numbering(),
                environment.named(),
                macros.exemptions(),
                near,
                postponed.state(),
                file.openConditionals());
        List<Passage> known = file.lexed.passages(file.position);
        for (Passage passage : known) {
            if (fits(passage, setting)) {
                replay(passage, file);
                return;
            }
        }
        if (known.size() < MOST_VARIANTS) {
            Transcript transcript = new Transcript();
            start = new Start(
                    file,
                    file.position,
                    new Passage.Before(
                            setting, transcript.read, environment.computed().counter()),
                    transcript,
                    output.tokens.size(),
                    postponed.count(),
                    macros.now(),
                    journal.reports(),
                    journal.steps());
            macros.dictate(transcript);
        }
    }

    private boolean isAtRest() {
        return pragmas.packing() == 0 && !postponed.isAtBody() && !output.isInPragma();
    }

    private boolean fits(Passage passage, Passage.Setting setting) {
        return (passage.after.counted() == 0
                        || passage.before.counter() == environment.computed().counter())
                && passage.before.setting().equals(setting)
                && !held.contains(passage)
                && passage.before.macros().holdIn(macros)
                && journal.allows(passage.after.steps())
                && output.hasRoomFor(passage);
    }

    private void replay(Passage passage, OpenFile file) {
        Passage.After after = passage.after;
        postponed.resume(after.declaration(), after.bodies(), macros.now());
        after.macros().setIn(macros);
        environment.computed().count(after.counted());
        journal.spend(after.steps(), file.lexed.tokens[file.position]);
        file.resume(after.position(), after.conditionals(), after.skipped());
        if (!passage.tokens().isEmpty()) {
            output.add(passage);
            held.add(passage);
        }
    }

    /** Call before an {@code #include} and at a file's end. Among a macro's arguments no passage ends. */
    void leave(boolean outsideMacros) {
        Start from = start;
        start = null;
        macros.dictate(null);
        if (from == null
                || !outsideMacros
                || from.transcript.isSpoiled()
                || from.reports != journal.reports()
                || !isAtRest()) {
            return;
        }
        OpenFile file = from.file;
        Passage.After after = new Passage.After(
                file.position,
                file.openConditionals(),
                from.transcript.written,
                file.skippedSince(from.position),
                postponed.since(from.bodies, from.moment),
                postponed.state(),
                environment.computed().counter() - from.before.counter(),
                (int) (journal.steps() - from.steps));
        Passage passage = new Passage(from.before, output.tokens.subList(from.tokens, output.tokens.size()), after);
        file.lexed.add(from.position, passage);
        if (!passage.tokens().isEmpty()) {
            held.add(passage);
        }
    }
}
