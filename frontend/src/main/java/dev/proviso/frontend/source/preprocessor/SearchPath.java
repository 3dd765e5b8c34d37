package dev.proviso.frontend.source.preprocessor;

import java.util.List;

/**
 * The folders that headers are looked for in, in order.
 *
 * @param firstAngled where the search for {@code <name>} starts; the folders before it serve only {@code "name"}
 * @param firstSystem where the folders of system headers start
 */
public record SearchPath(List<String> folders, int firstAngled, int firstSystem) {}
