package dev.proviso.checkers;

import java.util.Set;

/**
 * What the command line changes about the checkers.
 *
 * @param disabled ids of checks that report nothing, besides those that the rules disable
 * @param debug whether the {@code clang_analyzer_} functions answer
 * @param controlledEnvironment the environment and the program's arguments are trusted
 */
public record CheckerOptions(Set<String> disabled, boolean debug, boolean controlledEnvironment) {}
