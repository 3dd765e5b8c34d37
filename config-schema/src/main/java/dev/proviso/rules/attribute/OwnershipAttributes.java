package dev.proviso.rules.attribute;

import dev.proviso.rules.attribute.AttributeRules.Attr;
import dev.proviso.rules.attribute.AttributeRules.Declared;
import dev.proviso.rules.model.Resource;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.RuleSet;
import dev.proviso.rules.model.Term;
import dev.proviso.rules.model.Term.BinaryOperator;
import java.util.List;

/**
 * Clang's {@code ownership_returns}, {@code ownership_takes} and {@code ownership_holds}. Their first argument names a
 * family of allocators, which here is a kind of memory; {@code malloc} is the C library's.
 */
final class OwnershipAttributes {
    static final String PREFIX = "ownership_";
    private static final String RESOURCE = "memory";

    private OwnershipAttributes() {}

    /** {@code arguments} are those that the attribute names after the family. */
    static List<Rule> of(Declared function, Attr attribute, List<Term> arguments, RuleSet loaded) {
        if (attribute.arguments().isEmpty()
                || loaded.resources().stream().map(Resource::id).noneMatch(RESOURCE::equals)) {
            return List.of();
        }
        List<String> kind = List.of(attribute.arguments().get(0).strip().replaceFirst("^__(.+)__$", "$1"));
        return switch (attribute.name().substring(PREFIX.length())) {
            case "returns" -> List.of(step(function, attribute, Rule.Action.ACQUIRE, new Term.Return(), kind));
            case "takes" ->
                arguments.stream()
                        .map(value -> step(function, attribute, Rule.Action.RELEASE, value, kind))
                        .toList();
            case "holds" ->
                arguments.stream()
                        .map(value -> step(function, attribute, Rule.Action.TRANSFER, value, List.of()))
                        .toList();
            default -> List.of();
        };
    }

    private static Rule step(Declared function, Attr attribute, Rule.Action action, Term value, List<String> kinds) {
        Term when = action.gives() ? new Term.Binary(BinaryOperator.NOT_EQUAL, value, new Term.Null()) : null;
        return new Rule.ResourceStep(
                RESOURCE,
                action,
                function.call(attribute.place()),
                value,
                when,
                kinds,
                List.of(),
                null,
                null,
                attribute.place());
    }
}
