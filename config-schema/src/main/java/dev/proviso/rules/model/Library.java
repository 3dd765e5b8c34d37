package dev.proviso.rules.model;

import java.util.List;

/** A library that has a pack, and the headers by which code shows that it uses it. */
public record Library(String name, String pack, List<String> headers) {}
