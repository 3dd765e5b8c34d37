package dev.proviso.rules.attribute;

import dev.proviso.rules.attribute.AttributeRules.Attr;
import dev.proviso.rules.attribute.AttributeRules.Declared;
import dev.proviso.rules.grammar.Numerals;
import dev.proviso.rules.grammar.Spelled;
import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.Place;
import dev.proviso.rules.model.Resource;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.RuleSet;
import dev.proviso.rules.model.Summary;
import dev.proviso.rules.model.Term;
import dev.proviso.rules.model.Term.BinaryOperator;
import dev.proviso.rules.model.Term.Builtin;
import dev.proviso.rules.section.ClangSections;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gathers a declaration's GNU attributes. The compiler checks those, so one that makes no sense is skipped quietly. */
final class GnuAttributes {
    private static final String FORMAT_CHECK = "format-string";
    private static final String DEFAULT_RESOURCE = "memory";

    private final Declared function;
    private final RuleSet loaded;
    private final List<Rule> rules = new ArrayList<>();
    private final List<Summary.Requirement> requires = new ArrayList<>();
    private final List<Summary.Access> reads = new ArrayList<>();
    private final List<Summary.Access> writes = new ArrayList<>();
    private final List<Attr> deallocators = new ArrayList<>();
    private Summary.@Nullable Format format;
    private Summary.@Nullable Allocation allocation;
    private boolean noreturn;
    private @Nullable Place summarized;

    GnuAttributes(Declared function, RuleSet loaded) {
        this.function = function;
        this.loaded = loaded;
    }

    void add(Attr attribute) {
        switch (attribute.name()) {
            case "format" -> format(attribute);
            case "nonnull" -> nonnull(attribute);
            case "access" -> access(attribute);
            case "alloc_size" -> allocSize(attribute);
            case "noreturn" -> noreturn = true;
            case "tainted_args" -> taintedArguments(attribute.place());
            case "malloc" -> {
                if (!attribute.arguments().isEmpty()) {
                    deallocators.add(attribute);
                }
            }
            case "ownership_returns", "ownership_takes", "ownership_holds" -> clangOwnership(attribute);
            default -> {}
        }
        boolean says =
                noreturn || format != null || allocation != null || requires.size() + reads.size() + writes.size() > 0;
        summarized = summarized == null && says ? attribute.place() : summarized;
    }

    private void format(Attr attribute) {
        Term.Argument string = argument(attribute, 1);
        String family = word(attribute);
        boolean prints = family.contains("print") || family.equals("syslog");
        if (string == null || !(prints || family.contains("scan"))) {
            return;
        }
        Place place = attribute.place();
        rules.add(
                new Rule.Sink(FORMAT_CHECK, function.call(place), List.of(string), List.of(), List.of(), null, place));
        // The arguments of a va_list form are out of sight.
        if (function.variadic()) {
            format = new Summary.Format(prints ? Summary.FormatStyle.PRINT : Summary.FormatStyle.SCAN, string, null);
        }
    }

    private void nonnull(Attr attribute) {
        boolean all = attribute.arguments().isEmpty();
        for (int i = 0;
                i < (all ? function.pointers().size() : attribute.arguments().size());
                i++) {
            Term.Argument pointer = all ? at(i) : argument(attribute, i);
            if (pointer != null && function.pointers().get(pointer.index())) {
                require(new Term.Binary(BinaryOperator.NOT_EQUAL, pointer, new Term.Null()), attribute);
            }
        }
    }

    private void access(Attr attribute) {
        Term.Argument pointer = argument(attribute, 1);
        Term.Argument elements = argument(attribute, 2);
        String mode = word(attribute);
        if (pointer == null || !function.pointers().get(pointer.index())) {
            return;
        }
        Term element =
                new Term.Apply(Builtin.SIZEOF, List.of(new Term.Index(pointer, new Term.Literal(BigInteger.ZERO))));
        Term count = elements == null ? element : new Term.Binary(BinaryOperator.MULTIPLY, elements, element);
        if (elements == null || mode.equals("none")) {
            // Without a size the pointer may be null, and with 'none' nothing is touched: only the room is promised.
            Term room = new Term.Binary(
                    BinaryOperator.GREATER_EQUAL, new Term.Apply(Builtin.BYTES, List.of(pointer)), count);
            if (elements != null || !mode.equals("none")) {
                Term absent = new Term.Binary(BinaryOperator.EQUAL, pointer, new Term.Null());
                Term check = new Term.Binary(BinaryOperator.OR, absent, room);
                requires.add(new Summary.Requirement(
                        check, Spelled.term(check), "out-of-bounds", null, null, attribute.place()));
            }
            return;
        }
        if (mode.startsWith("read")) {
            reads.add(new Summary.Access(pointer, count));
        }
        if (mode.contains("write")) {
            writes.add(new Summary.Access(pointer, count));
        }
    }

    private void allocSize(Attr attribute) {
        Term size = argument(attribute, 0);
        Term factor = argument(attribute, 1);
        if (size != null) {
            Term bytes = factor == null ? size : new Term.Binary(BinaryOperator.MULTIPLY, size, factor);
            allocation = new Summary.Allocation(new Term.Return(), bytes, Summary.Initial.UNKNOWN);
        }
    }

    /** The second argument of {@code ownership_returns} is the block's size. */
    private void clangOwnership(Attr attribute) {
        List<Term> named = IntStream.range(1, attribute.arguments().size())
                .<Term>mapToObj(which -> argument(attribute, which))
                .filter(Objects::nonNull)
                .toList();
        String own = function.name().get(function.name().size() - 1);
        for (Rule rule : OwnershipAttributes.of(function, attribute, named, loaded)) {
            // A loaded rule for the same call would make it happen twice.
            if (rule instanceof Rule.ResourceStep step && step(own, step.action()) == null) {
                rules.add(rule);
            }
        }
        if (attribute.name().endsWith("returns") && !named.isEmpty()) {
            allocation = new Summary.Allocation(new Term.Return(), named.get(0), Summary.Initial.UNKNOWN);
        }
    }

    private void taintedArguments(Place place) {
        List<Term> all = IntStream.range(0, function.pointers().size())
                .<Term>mapToObj(GnuAttributes::at)
                .toList();
        if (!all.isEmpty()) {
            rules.add(new Rule.Source(function.call(place), Rule.Trigger.ENTRY, all, ClangSections.LABEL, null, place));
        }
    }

    /** A deallocator that rules describe brings its resource and kinds; any other makes a new kind of memory. */
    private List<Rule> ownership() {
        List<Rule> steps = new ArrayList<>();
        String own = function.name().get(function.name().size() - 1);
        if (deallocators.isEmpty() || step(own, Rule.Action.ACQUIRE) != null) {
            return steps;
        }
        String resource = DEFAULT_RESOURCE;
        Set<String> kinds = new LinkedHashSet<>();
        for (Attr attribute : deallocators) {
            List<String> name = List.of(attribute
                    .arguments()
                    .get(0)
                    .replace(" ", "")
                    .replaceFirst("^(::|__builtin_)", "")
                    .split("::", -1));
            String last = name.get(name.size() - 1);
            Rule.ResourceStep known = step(last, Rule.Action.RELEASE);
            if (known != null) {
                resource = known.resource();
                kinds.addAll(known.kinds());
                continue;
            }
            kinds.add(last);
            CallPattern call = new CallPattern(
                    name, null, false, List.of(), -1, false, -1, CallPattern.Mode.ANY, false, attribute.place());
            steps.add(new Rule.ResourceStep(
                    resource,
                    Rule.Action.RELEASE,
                    call,
                    at(Math.max(1, number(attribute, 1)) - 1),
                    null,
                    List.of(last),
                    List.of(),
                    null,
                    null,
                    attribute.place()));
        }
        Place place = deallocators.get(0).place();
        Term succeeded = new Term.Binary(BinaryOperator.NOT_EQUAL, new Term.Return(), new Term.Null());
        steps.add(
                0,
                new Rule.ResourceStep(
                        resource,
                        Rule.Action.ACQUIRE,
                        function.call(place),
                        new Term.Return(),
                        succeeded,
                        List.copyOf(kinds),
                        List.of(),
                        null,
                        null,
                        place));
        return loaded.resources().stream().map(Resource::id).anyMatch(resource::equals) ? steps : List.of();
    }

    private Rule.@Nullable ResourceStep step(String name, Rule.Action action) {
        for (Rule rule : loaded.named(name)) {
            if (rule instanceof Rule.ResourceStep step
                    && step.action() == action
                    && step.call().mode() != CallPattern.Mode.METHOD) {
                return step;
            }
        }
        return null;
    }

    List<Rule> rules() {
        List<Rule> all = new ArrayList<>(rules);
        if (summarized != null) {
            Summary.Effects effects =
                    new Summary.Effects(allocation, List.copyOf(writes), List.of(), List.of(), List.of(), List.of());
            all.add(new Summary(
                    function.call(summarized),
                    List.copyOf(requires),
                    List.of(),
                    List.copyOf(reads),
                    List.of(),
                    List.of(),
                    format,
                    effects,
                    List.of(),
                    false,
                    noreturn,
                    false,
                    summarized));
        }
        all.addAll(ownership());
        return all;
    }

    private void require(Term check, Attr attribute) {
        requires.add(new Summary.Requirement(check, Spelled.term(check), null, null, null, attribute.place()));
    }

    private static String word(Attr attribute) {
        return attribute.arguments().isEmpty()
                ? ""
                : attribute.arguments().get(0).replace("__", "").strip();
    }

    /** GNU positions count from 1, and count {@code this}. */
    private Term.@Nullable Argument argument(Attr attribute, int which) {
        int index = number(attribute, which) - (function.hasThis() ? 2 : 1);
        return index < 0 || index >= function.pointers().size() ? null : at(index);
    }

    private static int number(Attr attribute, int which) {
        BigInteger number = which < attribute.arguments().size()
                ? Numerals.integer(
                        attribute.arguments().get(which).replace("(", "").replace(")", ""))
                : null;
        return number == null || number.bitLength() > 16 ? 0 : number.intValue();
    }

    private static Term.Argument at(int index) {
        return new Term.Argument(index, "arg" + index);
    }
}
