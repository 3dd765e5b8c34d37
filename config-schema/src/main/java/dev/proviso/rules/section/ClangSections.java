package dev.proviso.rules.section;

import dev.proviso.rules.document.Diagnostics;
import dev.proviso.rules.document.Limits;
import dev.proviso.rules.document.Node;
import dev.proviso.rules.document.Node.Scalar;
import dev.proviso.rules.grammar.Numerals;
import dev.proviso.rules.grammar.Signature;
import dev.proviso.rules.grammar.SyntaxException;
import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads Clang's taint configuration, in its current spelling and its first. */
public final class ClangSections {
    /** The check of every sink in this format. */
    public static final String USER_SINK = "user-sink";

    /** The pack that makes streams and sockets untrusted, as they are in Clang. */
    public static final String HANDLES = "builtin:clang-handles";

    public static final String LABEL = TaintSections.DEFAULT_LABEL;

    /** The first spelling stored indexes unsigned: these are its return value and its "no index". */
    private static final BigInteger FIRST_RETURN = BigInteger.valueOf(4294967294L);

    private static final String FIRST_NONE = "4294967295";

    private enum Variadic {
        NONE,
        SRC,
        DST
    }

    private final FileContext file;
    private final Matching matching;

    ClangSections(FileContext file, Matching matching) {
        this.file = file;
        this.matching = matching;
    }

    /** The pack that a file needs if it has a propagation from an argument, which may be a handle; else null. */
    static Declarations.@Nullable Word handles(Fields top) {
        for (Node entry : top.optionalItems("Propagations")) {
            for (Node.Pair pair : entry instanceof Node.Mapping mapping ? mapping.pairs() : List.<Node.Pair>of()) {
                boolean variadic =
                        pair.value() instanceof Scalar type && type.text().equalsIgnoreCase("Src");
                if (variadic
                        || (pair.key().text().equals("SrcArgs")
                                && !pair.value().items().isEmpty())) {
                    return new Declarations.Word(HANDLES, pair.key().place());
                }
            }
        }
        return null;
    }

    /** The value at one of Clang's indexes, or null if it is none. */
    public static @Nullable Term valueAt(String index) {
        BigInteger number = Numerals.integer(index);
        if (number == null) {
            return null;
        }
        if (number.equals(FIRST_RETURN) || number.equals(BigInteger.ONE.negate())) {
            return new Term.Return();
        }
        boolean fits = number.signum() >= 0 && number.compareTo(BigInteger.valueOf(Limits.ARGUMENTS)) < 0;
        return fits ? new Term.Argument(number.intValue(), "arg" + number) : null;
    }

    void propagation(Fields entry) {
        int before = file.diagnostics.count();
        CallPattern call = call(entry);
        List<Term> from = values(entry, "SrcArgs");
        List<Term> to = values(entry, "DstArgs");
        variadic(entry, from, to);
        if (call == null) {
            return;
        }
        if (to.isEmpty()) {
            if (file.diagnostics.count() == before && !entry.hasFaults()) {
                file.diagnostics.warning(
                        entry.place(), "this propagation has no destination and does nothing; add 'DstArgs'");
            }
        } else if (from.isEmpty() && entry.optionalItems("SrcArgs").isEmpty() && !isVariadicSource(entry)) {
            file.rules.add(new Rule.Source(call, Rule.Trigger.CALL, List.copyOf(to), LABEL, null, entry.place()));
        } else if (!from.isEmpty()) {
            file.rules.add(new Rule.Propagator(call, List.copyOf(from), List.copyOf(to), null, false, entry.place()));
        }
    }

    private static boolean isVariadicSource(Fields entry) {
        return entry.choice(spelling(entry, "VariadicType", "VarType"), Variadic.values()) == Variadic.SRC;
    }

    private void variadic(Fields entry, List<Term> from, List<Term> to) {
        String typeKey = spelling(entry, "VariadicType", "VarType");
        String indexKey = spelling(entry, "VariadicIndex", "VarIndex");
        Variadic type = entry.choice(typeKey, Variadic.values());
        Scalar index = entry.scalar(indexKey);
        BigInteger first = index == null ? null : Numerals.integer(index.text());
        if (index != null && first == null) {
            entry.error(indexKey, Diagnostics.quote(index.text()) + " is no index: arguments count from 0");
            return;
        }
        if (first != null && first.toString().equals(FIRST_NONE)) {
            first = null;
        }
        if (type != Variadic.SRC && type != Variadic.DST) {
            if (first != null && !entry.has(typeKey)) {
                idle(entry, indexKey, "without '" + indexKey.replace("Index", "Type") + "': Src or Dst");
            }
        } else if (first == null || first.signum() < 0) {
            // Clang then starts at -1, which is the return value.
            (type == Variadic.SRC ? from : to).add(new Term.Varargs(0));
            if (type == Variadic.DST && !to.contains(new Term.Return())) {
                to.add(new Term.Return());
            }
        } else if (first.compareTo(BigInteger.valueOf(Limits.ARGUMENTS)) > 0) {
            idle(entry, indexKey, "past the limit of " + Limits.ARGUMENTS + " arguments");
        } else {
            (type == Variadic.SRC ? from : to).add(new Term.Varargs(first.intValue()));
        }
    }

    /** Clang loads such an entry, so it is no error. */
    private void idle(Fields entry, String key, String why) {
        file.diagnostics.warning(entry.placeOf(key), "'" + key + "' does nothing " + why);
    }

    private static String spelling(Fields entry, String current, String first) {

        return entry.has(first) ? first : current;
    }

    void filter(Fields entry) {
        CallPattern call = call(entry);
        List<Term> clean = arguments(entry);
        if (call != null && !clean.isEmpty()) {
            file.rules.add(new Rule.Filter(call, clean, List.of(), null, entry.place()));
        }
    }

    void sink(Fields entry) {
        CallPattern call = call(entry);
        List<Term> at = new ArrayList<>(arguments(entry));
        if (at.removeIf(Term.Return.class::isInstance)) {
            file.diagnostics.warning(
                    entry.placeOf("Args"), "a sink is checked before the call, so -1, the return value, does nothing");
        }
        if (call != null && !at.isEmpty()) {
            file.checks.add(new Declarations.CheckStatement(USER_SINK, null, 0, null, null, entry.place()));
            file.rules.add(new Rule.Sink(USER_SINK, call, List.copyOf(at), List.of(), List.of(), null, entry.place()));
        }
    }

    private List<Term> arguments(Fields entry) {
        if (entry.node("Args") != null && entry.optionalItems("Args").isEmpty()) {
            file.diagnostics.warning(entry.placeOf("Args"), "'Args' is empty, so this entry does nothing");
        }
        return List.copyOf(values(entry, "Args"));
    }

    private List<Term> values(Fields entry, String key) {
        List<Term> values = new ArrayList<>();
        for (Node item : entry.optionalItems(key)) {
            Scalar index = entry.scalar(key, item);
            Term value = index == null ? null : valueAt(index.text());
            if (value != null) {
                values.add(value);
            } else if (index != null && index.text().matches("\\d{1,10}")) {
                file.diagnostics.warning(
                        item.place(),
                        "the index " + index.text() + " does nothing past the limit of " + Limits.ARGUMENTS
                                + " arguments");
            } else if (index != null) {
                file.diagnostics.error(
                        item.place(),
                        Diagnostics.quote(index.text()) + " is no index: arguments count from 0 (to "
                                + (Limits.ARGUMENTS - 1) + "), and -1 is the return value");
            }
        }
        return values;
    }

    private @Nullable CallPattern call(Fields entry) {
        Scalar name = entry.scalar("Name");
        Node scopeNode = entry.node("Scope");
        boolean unscoped = scopeNode == null
                || (scopeNode instanceof Scalar s && (s.isAbsent() || s.text().isBlank()));
        Scalar scope = unscoped ? null : entry.scalar("Scope");
        if (name == null) {
            return null;
        }
        String prefix = scope == null ? "" : scope.text().strip();
        prefix += prefix.isEmpty() || prefix.endsWith("::") ? "" : "::";
        try {
            Signature form = Signature.parse(prefix + name.text());
            if (form.listed()) {
                throw new SyntaxException(
                        prefix.length(), "in Clang's format 'Name' has no parameter list; leave it out");
            }
            return new CallPattern(
                    form.name(),
                    null,
                    form.anchored(),
                    List.of(),
                    -1,
                    false,
                    -1,
                    matching.mode(),
                    matching.systemHeader(),
                    name.place());
        } catch (SyntaxException e) {
            boolean inScope = scope != null && e.offset() < prefix.length();
            file.diagnostics.error(
                    inScope ? entry.placeOf("Scope") : name.placeAt(e.offset() - prefix.length()), e.words());
            return null;
        }
    }
}
