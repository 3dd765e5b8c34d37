package dev.proviso.driver.sharing;

import java.util.List;

/**
 * What a unit may have in common with others. Nodes are those of its encoded document.
 *
 * @param defines the hashed keys of the external functions that the source itself defines
 */
record Inventory(String file, List<Layout> layouts, List<Symbol> symbols, List<Long> defines) {
    /**
     * A record type.
     *
     * @param key of its name, size and fields, in which a record behind a pointer counts by its name alone
     * @param targets for each field that points to a record, that one's key, or 0 if the unit lacks its definition
     */
    record Layout(int node, long key, String name, boolean union, long size, List<Long> targets) {}

    /**
     * A function or constant that a header defines, or declares as static.
     *
     * @param nodes its definition, its declarations, and those within its body
     * @param digest of it and of all that it reaches within the unit's own linkage
     * @param calls the hashed keys of the external functions that it names
     * @param uses the digests of the unit's own symbols that it names
     */
    record Symbol(List<Integer> nodes, String key, boolean external, long digest, List<Long> calls, List<Long> uses) {}
}
