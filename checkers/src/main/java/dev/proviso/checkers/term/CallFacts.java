package dev.proviso.checkers.term;

import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Num;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a summary has worked out about its call, for the terms that refer to it. */
public interface CallFacts {
    CallFacts NONE = new CallFacts() {
        @Override
        public @Nullable Num formatted() {
            return null;
        }

        @Override
        public List<Path.Written> touched() {
            return List.of();
        }
    };

    /** The length of the text that the call's print format produces, or the items that its scan format stores. */
    @Nullable
    Num formatted();

    /** The bytes that the call reads or writes. */
    List<Path.Written> touched();
}
