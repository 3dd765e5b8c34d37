package dev.proviso.rules.document;

import dev.proviso.rules.model.Place;
import java.util.List;

/** A piece of a YAML document. Scalars stay text: what they mean depends on the key that they stand under. */
public sealed interface Node {
    Place place();

    /** The items of a list; any other node stands alone, and an absent value is no item. */
    default List<Node> items() {
        if (this instanceof Sequence sequence) {
            return sequence.elements();
        }
        return this instanceof Scalar scalar && scalar.isAbsent() ? List.of() : List.of(this);
    }

    /**
     * One piece of text.
     *
     * @param plain written without quotes, so that YAML gives {@code null} and {@code true} their meanings
     * @param shift the columns from {@code place} to the first character, or -1 if the text is not written as it reads
     */
    record Scalar(String text, boolean plain, int shift, Place place) implements Node {
        public boolean isAbsent() {
            return plain && (text.isEmpty() || text.equals("~") || text.equalsIgnoreCase("null"));
        }

        /** The place of one character of the text. */
        public Place placeAt(int offset) {
            return shift < 0 ? place : new Place(place.file(), place.line(), place.column() + shift + offset);
        }
    }

    record Sequence(List<Node> elements, Place place) implements Node {}

    /** Keys are distinct, and merge keys are already merged. */
    record Mapping(List<Pair> pairs, Place place) implements Node {}

    record Pair(Scalar key, Node value) {}

    /** Stands for something that has been reported already, so that one mistake gives one message. */
    record Faulty(Place place) implements Node {}
}
