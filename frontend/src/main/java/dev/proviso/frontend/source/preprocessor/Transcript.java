package dev.proviso.frontend.source.preprocessor;

import org.jspecify.annotations.Nullable;

/** What the reading of a {@link Passage} has so far asked of the macros and done to them. */
final class Transcript {
    final Passage.Bindings read = new Passage.Bindings();
    final Passage.Bindings written = new Passage.Bindings();
    private boolean spoiled;

    void read(int number, @Nullable Macro macro) {
        read.add(number, macro);
    }

    void wrote(int number, @Nullable Macro macro) {
        written.add(number, macro);
    }

    void spoil() {
        spoiled = true;
    }

    boolean isSpoiled() {
        return spoiled;
    }
}
