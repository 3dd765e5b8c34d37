package dev.proviso.driver.cache;

import java.util.List;

/**
 * The questions that one reading of a unit put to the file system. Their answers make the unit's key.
 *
 * @param folders with {@code names}, in pairs: the headers that were looked for, found or not
 * @param placed the unit holds the path of its checkout in a form that can't be moved
 */
record Dependencies(List<String> files, List<String> folders, List<String> names, boolean placed) {
    /** The ways in which a unit was read with one set of flags, the latest first. */
    record Variants(List<Dependencies> all) {}
}
