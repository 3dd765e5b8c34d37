package dev.proviso.rules.model;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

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

    FolderRules folderRules();

    /** Where each id is written that is disabled, everywhere or in a folder. */
    SortedMap<String, Place> disabledAt();

    /** Every {@link Term.Name} that a rule mentions, so that the front end evaluates only those; and as {@code NAME()} every macro whose uses it must mark. */
    Set<String> constantNames();

    /** The rules about anything but a function's name: members, macros, types, uses and calls through pointers. */
    List<Rule> indirect();

    /** The labels that count only for the sinks that name them. */
    Set<String> harmlessLabels();

    List<CheckScope> scopes();

    List<Library> libraries();

    /** Of the files that were not included by another, the last that has any. */
    @Nullable
    Project project();

    /** Whether a file is a shared pack, or part of one, so that its rules may match nothing. */
    boolean isShared(String file);

    /** Whether a file was loaded by another's {@code include}. */
    boolean isIncluded(String file);

    /** For each loaded file its name and its text, which is empty for a pack that the build compiled. */
    List<String> contents();
}
