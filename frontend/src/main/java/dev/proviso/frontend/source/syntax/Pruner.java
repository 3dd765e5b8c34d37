package dev.proviso.frontend.source.syntax;

import dev.proviso.frontend.source.preprocessor.SourceFile;
import dev.proviso.frontend.source.preprocessor.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Leaves out of system headers, and in C of distant ones, what the unit can't use, which is nearly all of them and nearly all the parser's work.
 * A declaration stays when a name that it declares occurs in the user's code or in another declaration that stays. The
 * bodies of C++ library functions go too, unless a type or a constant may depend on them.
 */
public final class Pruner {
    /** What the language itself looks up: for range-for, structured bindings, braces, typeid, new and comparisons. */
    private static final List<String> IMPLICIT_NAMES = List.of(
            "begin",
            "end",
            "get",
            "tuple_size",
            "tuple_element",
            "type",
            "value",
            "initializer_list",
            "type_info",
            "size_t",
            "strong_ordering",
            "weak_ordering",
            "partial_ordering");

    private final List<Token> tokens;
    private final Set<String> used = new HashSet<>(1 << 13);
    private final Set<String> classes = new HashSet<>();
    private final Map<String, List<Outline>> waiting;
    private final Deque<Outline> candidates = new ArrayDeque<>();
    private final List<Token> output = new ArrayList<>();
    private final boolean keepAll;

    private final java.util.function.Function<Token, List<Token>> expansion;
    private final Map<Token, List<Token>> bodies = new HashMap<>();

    private Pruner(List<Token> tokens, boolean keepAll, java.util.function.Function<Token, List<Token>> expansion) {
        this.waiting = new HashMap<>(tokens.size() / 8);
        this.expansion = expansion;
        this.tokens = tokens;
        this.keepAll = keepAll;
    }

    /**
     * Gives the tokens that stay.
     *
     * @param roots further names that count as used; null keeps every declaration
     * @param expansion gives the tokens that a postponed body stands for
     */
    public static List<Token> prune(
            List<Token> tokens,
            SharedOutlines.Spans spans,
            boolean cxx,
            @Nullable Set<String> roots,
            Predicate<SourceFile> distant,
            java.util.function.Function<Token, List<Token>> expansion) {
        Pruner pruner = new Pruner(tokens, roots == null, expansion);
        Outline unit = new Outline(0);
        unit.end = tokens.size();
        unit.members = declarations(tokens, spans, cxx, distant);
        pruner.used.addAll(roots == null ? Set.of() : roots);
        pruner.used.addAll(cxx ? IMPLICIT_NAMES : List.of());
        if (cxx) {
            pruner.findClasses(unit);
        }
        pruner.keep(unit);
        while (!pruner.candidates.isEmpty()) {
            pruner.consider(pruner.candidates.remove());
        }
        pruner.write(unit);
        return pruner.output;
    }

    /** Outlines each balanced run of a library's tokens that stands between declarations at namespace scope. */
    private static List<Outline> declarations(
            List<Token> tokens, SharedOutlines.Spans spans, boolean cxx, Predicate<SourceFile> distant) {
        Outliner outliner = new Outliner(tokens, cxx, spans);
        Groups groups = new Groups(tokens, cxx);
        List<Outline> outlines = new ArrayList<>();
        int at = 0;
        while (at < tokens.size()) {
            if (distant.test(tokens.get(at).file())) {
                int end = at;
                int depth = 0;
                for (SourceFile file = null; end < tokens.size() && depth >= 0; ) {
                    SourceFile next = tokens.get(end).file();
                    if (!next.equals(file) && !distant.test(next)) {
                        break;
                    }
                    file = next;
                    int balanced = spans.length(end);
                    depth += balanced > 0 ? 0 : tokens.get(end).nesting();
                    end += Math.max(1, balanced);
                }
                if (depth == 0
                        && (at == 0 || ";{}".contains(groups.text(at - 1)))
                        && ";}".contains(groups.text(end - 1))) {
                    // What namespace the user has opened is not known, so each such run declares its own anew.
                    outlines.addAll(outliner.declarations(at, end, at + " "));
                }
                at = end;
            } else {
                int scope = groups.scopeBrace(at);
                at = scope >= 0 ? scope + 1 : Brackets.after(tokens, at);
            }
        }
        return outlines;
    }

    private void findClasses(Outline unit) {
        Deque<Outline> pending = new ArrayDeque<>(unit.members);
        while (!pending.isEmpty()) {
            Outline outline = pending.remove();
            if (outline.scope) {
                pending.addAll(outline.members);
            } else if (outline.declaresClass && outline.names.size() == 1) {
                classes.add(outline.names.get(0));
            }
        }
    }

    /** Keeps a declaration, or has it wait for the names that it lacks. */
    private void consider(Outline outline) {
        if (outline.kept || (outline.idle && !outline.scope)) {
            return;
        }
        if (keepAll
                || (outline.exported && !tokens.get(outline.start).file().system())
                || (anyUsed(outline.names, outline) && classesAreUsed(outline.needs, outline) && hasOperand(outline))
                || aliasesUsedClass(outline)) {
            keep(outline);
        }
    }

    private boolean aliasesUsedClass(Outline outline) {
        return !outline.aliased.isEmpty()
                && classes.containsAll(outline.aliased)
                && classesAreUsed(outline.aliased, outline);
    }

    private boolean classesAreUsed(List<String> names, Outline outline) {
        for (String name : names) {
            if (classes.contains(name) && !anyUsed(List.of(name), outline)) {
                return false;
            }
        }
        return true;
    }

    private boolean hasOperand(Outline outline) {
        if (outline.operands.isEmpty()) {
            return true;
        }
        outline.operands.retainAll(classes);
        return anyUsed(outline.operands, outline);
    }

    private boolean anyUsed(List<String> names, Outline waiter) {
        for (String name : names) {
            if (used.contains(name)) {
                return true;
            }
        }
        for (String name : names) {
            waiting.computeIfAbsent(name, unused -> new ArrayList<>(2)).add(waiter);
        }
        return names.isEmpty();
    }

    private void keep(Outline outline) {
        outline.kept = true;
        int at = outline.start;
        for (Outline member : outline.members) {
            use(at, member.start);
            candidates.add(member);
            at = member.end;
        }
        use(at, outline.cut >= 0 ? outline.cut : outline.end);
    }

    private void use(int from, int to) {
        for (int at = from; at < to; at++) {
            use(tokens.get(at));
        }
    }

    private void use(Token token) {
        if (token.kind() == Token.Kind.POSTPONED) {
            bodies.computeIfAbsent(token, expansion).forEach(this::use);
            return;
        }
        if (token.kind() == Token.Kind.PUNCTUATOR) {
            return;
        }
        String name = token.isWord() ? token.text() : literalSuffix(token);
        if (!name.isEmpty() && used.add(name)) {
            List<Outline> woken = waiting.remove(name);
            if (woken != null) {
                candidates.addAll(woken);
            }
        }
    }

    /** The suffix of {@code 10ms} or {@code "x"s}, which names its literal operator. */
    private static String literalSuffix(Token token) {
        String text = token.text();
        if (token.kind() != Token.Kind.NUMBER) {
            boolean literal = token.kind() == Token.Kind.STRING || token.kind() == Token.Kind.CHARACTER;
            return literal ? text.substring(Math.max(text.lastIndexOf('"'), text.lastIndexOf('\'')) + 1) : "";
        }
        int start = text.indexOf('_') >= 0 ? text.indexOf('_') : text.length();
        while (text.indexOf('_') < 0 && Character.isLetter(text.charAt(start - 1))) {
            start--;
        }
        return text.substring(start);
    }

    private void write(Outline outline) {
        int before = output.size();
        boolean empty = true;
        int at = outline.start;
        for (Outline member : outline.members) {
            copy(at, member.start);
            int size = output.size();
            if (member.kept) {
                write(member);
            }
            empty &= output.size() == size;
            at = member.end;
        }
        copy(at, outline.cut >= 0 ? outline.cut : outline.end);
        if (outline.cut >= 0) {
            output.add(tokens.get(outline.cut).respelled(Token.Kind.PUNCTUATOR, ";"));
        }
        if (outline.scope && outline.idle && empty) {
            output.subList(before, output.size()).clear();
        }
    }

    private void copy(int from, int to) {
        for (int at = from; at < to; at++) {
            Token token = tokens.get(at);
            if (token.kind() == Token.Kind.POSTPONED) {
                output.addAll(bodies.computeIfAbsent(token, expansion));
            } else {
                output.add(token);
            }
        }
    }
}
