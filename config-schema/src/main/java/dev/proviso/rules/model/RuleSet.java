package dev.proviso.rules.model;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;

/** Everything that was loaded. Safe for any number of threads. Every list is in load order. */
public interface RuleSet {
    /** The rules whose name ends in this part. Bundled rules are compiled when first asked for. */
    List<Rule> named(String lastPart);

    /** The rules that match by regular expression. */
    List<Rule> patterned();

    /** Every rule; slow, since it compiles them all. */
    List<Rule> all();

    /** The rules that are not bundled; cheap, unlike {@link #all}. */
    List<Rule> own();

    /** Orders rules of this set by when they were loaded. */
    Comparator<Rule> loadOrder();

    List<Resource> resources();

    /** The checks that sinks, requirements, resources and {@code checks:} declare, by id. */
    SortedMap<String, Check> checks();

    Set<String> disabled();

    /** Where each id of {@link #disabled} is written. */
    SortedMap<String, Place> disabledAt();

    /** Every {@link Term.Name} that a rule mentions, so that the front end evaluates only those. */
    Set<String> constantNames();
}
