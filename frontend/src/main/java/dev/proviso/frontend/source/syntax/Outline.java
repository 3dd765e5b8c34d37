package dev.proviso.frontend.source.syntax;

import java.util.ArrayList;
import java.util.List;

/** One declaration of a system header, as far as its tokens show without parsing them. */
final class Outline {
    final int start;
    int end;

    /** The names that it may declare. Too many only keep it needlessly; with none it is always kept. */
    final List<String> names;

    /** Names in its parameters or specialization arguments: if one is an unused class, it can never be chosen. */
    final List<String> needs;

    /** For an operator, the names in its parameters: if all the classes among them are unused, so is it. */
    final List<String> operands;

    /** For a C++ alias, the templates in it: rules may name the alias of a class that the code never does. */
    final List<String> aliased;

    /** The declarations within a namespace or a class, which cover a part of its tokens with no gap. */
    List<Outline> members = List.of();

    /** Where the function body that gives way to a semicolon starts, or -1. */
    int cut = -1;

    /** A namespace or a linkage block. */
    boolean scope;
    /** Declares a class or a class template, whose name is the first. */
    boolean declaresClass;
    /** Says nothing that the analysis needs. */
    boolean idle;

    /** In C, it may define something that other units use or that runs by itself. */
    boolean exported;

    boolean kept;

    Outline(int start) {
        this.start = start;
        names = new ArrayList<>(2);
        needs = new ArrayList<>(0);
        operands = new ArrayList<>(0);
        aliased = new ArrayList<>(0);
    }

    /** A copy of one of C, which has no members, at a later place. */
    Outline(Outline shared, int shift) {
        start = shared.start + shift;
        end = shared.end + shift;
        names = shared.names;
        needs = shared.needs;
        operands = shared.operands;
        aliased = shared.aliased;
        declaresClass = shared.declaresClass;
        idle = shared.idle;
        exported = shared.exported;
    }
}
