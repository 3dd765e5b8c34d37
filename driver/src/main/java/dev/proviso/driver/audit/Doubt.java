package dev.proviso.driver.audit;

import java.util.List;

/**
 * Something that keeps a rule from working.
 *
 * @param word the name in the rule's text that it is about, or empty for the entry as a whole
 * @param keys the keys under which to look for it; none means all but the call
 */
record Doubt(String message, String word, List<String> keys) {
    Doubt(String message, String word, String... keys) {
        this(message, word, List.of(keys));
    }
}
