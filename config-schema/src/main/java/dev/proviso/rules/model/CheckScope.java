package dev.proviso.rules.model;

import java.util.List;

/** The files in which a check is reported. The globs are from the folder of {@code place}'s file. */
public record CheckScope(String id, List<String> only, List<String> exclude, Place place) {}
