package dev.proviso.engine.summary;

import dev.proviso.engine.finding.Step;
import dev.proviso.engine.ir.Location;
import java.util.ArrayList;
import java.util.List;

/** Where data comes from, as seen within one function. A pointer stands for the data that it leads to. */
public sealed interface Input {
    record Parameter(int index) implements Input {}

    record Stored(Place place) implements Input {}

    /** Untrusted data, with the steps from its source to here. */
    record Source(String label, List<Step> steps) implements Input {
        private static final int MAX_STEPS = 12;

        /** A longer path keeps its start and its end. */
        public Source via(Location where, String words) {
            List<Step> longer = new ArrayList<>(steps);
            if (longer.size() == MAX_STEPS) {
                longer.remove(MAX_STEPS / 2);
            }
            longer.add(new Step(where, words, 0));
            return new Source(label, List.copyOf(longer));
        }
    }
}
