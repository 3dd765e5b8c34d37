package dev.proviso.frontend.source.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads one declaration that is no namespace into an {@link Outline}. */
final class DeclarationOutliner {
    private final Groups groups;
    private final boolean cxx;
    private final Outline outline;
    private final boolean member;
    private final Set<String> words = new HashSet<>();

    private boolean template;
    /** The {@code struct}, {@code enum} or the like whose brace may still come, or -1. */
    private int classKey = -1;
    /** The parenthesis of the function's parameters, or -1. */
    private int parameters = -1;
    /** The colon before a constructor's member initializers, or -1. */
    private int initializers = -1;

    private boolean inInitializer;
    private boolean initialized;
    private boolean qualified;
    private boolean trailingReturn;
    /** Has a body with members that are declared into the enclosing scope, or that take up room in it. */
    private boolean anonymous;

    DeclarationOutliner(Groups groups, boolean cxx, Outline outline, boolean member) {
        this.groups = groups;
        this.cxx = cxx;
        this.outline = outline;
        this.member = member;
    }

    /** Reads from the outline's start to the declaration's end, at most to {@code limit}. */
    void read(int limit) {
        int at = outline.start;
        if (member
                && groups.is(at + 1, ":")
                && Set.of("public", "protected", "private").contains(groups.text(at))) {
            outline.end = at + 2;
            return;
        }
        boolean instantiation = false;
        while (at < limit && outline.end == 0) {
            if (cxx && groups.is(at, "template") && parameters < 0 && !inInitializer && !groups.is(at - 1, "::")) {
                template = true;
                instantiation = !groups.is(at + 1, "<");
                at = instantiation ? at + 1 : groups.after(at + 1);
            } else {
                at = step(at);
            }
        }
        outline.end = outline.end == 0 ? limit : Math.min(outline.end, limit);
        outline.idle = instantiation || words.contains("static_assert") || words.contains("_Static_assert");
        conclude();
    }

    private int step(int at) {
        String text = groups.text(at);
        switch (text) {
            case ";" -> outline.end = at + 1;
            case "{" -> {
                return brace(at);
            }
            case "(" -> {
                return parenthesis(at);
            }
            case "=" -> {
                inInitializer = true;
                initialized = true;
            }
            case "," -> inInitializer = false;
            case "->" -> trailingReturn |= parameters >= 0;
            case ":" -> initializers = parameters >= 0 && initializers < 0 && !inInitializer ? at : initializers;
            default -> {
                if (!inInitializer && initializers < 0 && !trailingReturn) {
                    return word(at, text);
                }
            }
        }
        return groups.after(at);
    }

    private int word(int at, String text) {
        words.add(text);
        if (text.equals("struct") || text.equals("union") || text.equals("enum") || (cxx && text.equals("class"))) {
            return classHead(at);
        }
        if (cxx && text.equals("operator")) {
            return operator(at);
        }
        if (groups.isName(at) && (parameters < 0 || groups.is(at - 1, ",") || !cxx)) {
            int next = groups.after(at + 1);
            int follower = groups.is(at + 1, "<") ? next : at + 1;
            if (endsDeclarator(follower)) {
                outline.names.add(text);
                qualified |= groups.is(at - 1, "::") || (groups.is(at - 1, "~") && groups.is(at - 2, "::"));
            }
        }
        return groups.after(at);
    }

    private boolean endsDeclarator(int at) {
        return switch (groups.text(at)) {
            case ";", ",", "=", "[", ")", "{", ":" -> true;
            case "(" -> !groupsDeclarator(at);
            default -> groups.isSpecifier(at);
        };
    }

    /** Whether a parenthesis stands around a declarator, as in {@code (*p)} or {@code (f)(int)}. */
    private boolean groupsDeclarator(int open) {
        int after = groups.after(open);
        return groups.is(open + 1, "*")
                || groups.is(open + 1, "&")
                || groups.is(after, "(")
                || (groups.is(after, "[") && !groups.is(after + 1, "["));
    }

    private int parenthesis(int open) {
        if (inInitializer || initializers >= 0 || groups.isSpecifier(open - 1) || trailingReturn) {
            return groups.after(open);
        }
        if (parameters < 0 && groupsDeclarator(open)) {
            words.add("(*");
            classKey = -1;
            return open + 1;
        }
        parameters = parameters < 0 ? open : parameters;
        return groups.after(open);
    }

    private int operator(int at) {
        qualified |= groups.is(at - 1, "::");
        int open = groups.is(at + 1, "(") ? at + 3 : at + 2;
        while (!groups.is(open, "(")
                && !groups.is(open, ";")
                && !groups.text(open).isEmpty()) {
            open = groups.after(open);
        }
        if (!groups.is(open, "(")) {
            return open;
        }
        parameters = open;
        outline.names.clear();
        if (groups.text(at + 1).startsWith("\"\"")) {
            words.add("\"\"");
            outline.names.add(
                    groups.is(at + 1, "\"\"")
                            ? groups.text(at + 2)
                            : groups.text(at + 1).substring(2));
        }
        return groups.after(open);
    }

    /** Reads {@code struct Name<Arguments> : Bases} up to its brace, or just the name if none follows. */
    private int classHead(int key) {
        int at = key + 1;
        int name = -1;
        while (true) {
            if (groups.isSpecifier(at)) {
                at = groups.after(at + 1);
            } else if (groups.is(at, "[") || groups.is(at, "::") || groups.is(at, "class") || groups.is(at, "struct")) {
                at = groups.after(at);
            } else if (groups.isName(at) && (name < 0 || groups.is(at - 1, "::"))) {
                name = at;
                at = groups.is(at + 1, "<") ? groups.after(at + 1) : at + 1;
            } else {
                break;
            }
        }
        at = cxx && groups.is(at, "final") ? at + 1 : at;
        if (groups.is(at, ":")) {
            while (!groups.is(at, "{")
                    && !groups.is(at, ";")
                    && !groups.text(at).isEmpty()) {
                at = groups.after(at);
            }
        }
        if (groups.is(at, "{") || groups.is(at, ";")) {
            classKey = key;
            anonymous = name < 0 && !groups.is(key, "enum");
            if (name >= 0) {
                outline.declaresClass = outline.names.isEmpty() && !groups.is(key, "enum");
                outline.names.add(groups.text(name));
                if (groups.is(name + 1, "<")) {
                    collectTypes(name + 2, groups.after(name + 1) - 1, outline.needs, false);
                }
            }
        }
        return at;
    }

    private int brace(int open) {
        int after = groups.after(open);
        if (inInitializer) {
            return after;
        }
        if (classKey >= 0) {
            classBody(open, after - 1);
            classKey = -1;
        } else if (parameters >= 0
                && !(initializers >= 0
                        && (groups.isName(open - 1) || groups.text(open - 1).startsWith(">")))) {
            while (groups.is(after, "catch")) {
                after = groups.after(groups.after(after + 1));
            }
            outline.end = after;
            if (cxx && !deducesType(open) && !mayGiveConstant() && !words.contains("try")) {
                outline.cut = initializers >= 0 ? initializers : open;
            }
        }
        return after;
    }

    private boolean deducesType(int body) {
        return trailingReturn
                ? groups.is(body - 2, "auto") || groups.is(body - 1, "auto")
                : words.contains("auto") || words.contains("decltype");
    }

    /** Constants come from plain functions and from getters; constructors and operators would pull in much for little. */
    private boolean mayGiveConstant() {
        boolean getter = groups.is(parameters + 1, ")") && initializers < 0;
        boolean plain = (!member || words.contains("static")) && !qualified && !words.contains("operator");
        return words.contains("constexpr") && (getter || plain);
    }

    private void classBody(int open, int close) {
        if (groups.is(classKey, "enum")) {
            for (int at = open; at < close; at = at == open ? at + 1 : groups.after(at)) {
                if ((at == open || groups.is(at, ",")) && groups.isName(at + 1)) {
                    outline.names.add(groups.text(at + 1));
                }
            }
        } else if (cxx && outline.members.isEmpty()) {
            outline.members = new ArrayList<>();
            int at = open + 1;
            while (at < close) {
                Outline inner = new Outline(at);
                new DeclarationOutliner(groups, true, inner, true).read(close);
                outline.members.add(inner);
                at = inner.end;
            }
        } else {
            // In C, the tags and enumerators within a struct belong to the file.
            for (int at = open + 1; at < close; at++) {
                if (groups.is(at, "enum")) {
                    classKey = at;
                } else if (groups.is(at, "{")) {
                    outline.names.add(groups.text(at - 1));
                    if (groups.is(classKey, "enum") && at - classKey <= 2) {
                        classBody(at, groups.after(at) - 1);
                    }
                }
            }
            outline.names.removeIf(name -> name.equals("struct") || name.equals("union") || name.equals("enum"));
        }
    }

    private void conclude() {
        boolean alias = words.contains("typedef") || words.contains("using");
        boolean function = parameters >= 0 && !alias && !words.contains("(*");
        outline.exported = !cxx && isExported(function);
        if (words.contains("using") && words.contains("namespace")) {
            outline.names.clear();
        } else if (member) {
            boolean type = outline.declaresClass || words.contains("enum");
            boolean takesRoom = !function
                    && !alias
                    && !words.contains("static")
                    && !words.contains("friend")
                    && !(type && (groups.is(outline.end - 2, "}") || template));
            if (takesRoom || (anonymous && !alias) || words.contains("virtual")) {
                outline.names.clear();
            }
        } else if (alias && cxx && !template) {
            for (int at = outline.start; at < outline.end; at++) {
                if (groups.is(at + 1, "<")) {
                    outline.aliased.add(groups.text(at));
                }
            }
        } else if (function && cxx) {
            // A member's definition outside its class adds only the body.
            outline.idle |= qualified && (outline.cut >= 0 || groups.is(outline.end - 1, ";"));
            int close = groups.after(parameters) - 1;
            if (template) {
                collectTypes(parameters + 1, close, outline.needs, true);
            }
            if (words.contains("operator") && !words.contains("\"\"")) {
                collectTypes(parameters + 1, close, outline.operands, false);
            }
        }
    }

    private boolean isExported(boolean function) {
        if (words.contains("static")) {
            boolean starts = false;
            for (int at = outline.start; at < parameters; at++) {
                starts |= groups.is(at, "constructor") || groups.is(at, "__constructor__");
            }
            return starts;
        }
        boolean hasBody = groups.is(outline.end - 1, "}");
        boolean typeAlone = groups.is(outline.end - 2, "}") || (outline.declaresClass && outline.names.size() == 1);
        return function
                ? hasBody
                : initialized || !(words.contains("typedef") || words.contains("extern") || typeAlone);
    }

    /** Collects the names that stand for a whole parameter or argument, leaving out qualifiers and default values. */
    private void collectTypes(int from, int to, List<String> types, boolean templatesOnly) {
        boolean inDefault = false;
        for (int at = from; at < to; at = groups.after(at)) {
            inDefault = groups.is(at, "=") || (inDefault && !groups.is(at, ","));
            if (inDefault || !groups.isName(at)) {
                continue;
            }
            boolean hasArguments = groups.is(at + 1, "<");
            int next = hasArguments ? groups.after(at + 1) : at + 1;
            boolean plain = !groups.is(next, "::") && !groups.is(next, "(") && !groups.is(next, "{");
            if (plain && (hasArguments || !templatesOnly)) {
                types.add(groups.text(at));
            }
        }
    }
}
