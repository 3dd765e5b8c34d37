package dev.proviso.checkers.match;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Unit;
import dev.proviso.engine.program.FunctionPointers;
import dev.proviso.engine.program.Program;
import dev.proviso.rules.attribute.AttributeRules;
import dev.proviso.rules.load.Mistake;
import dev.proviso.rules.model.Place;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.RuleSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The rules that the program's declarations carry as attributes. */
final class AttributeIndex {
    private final RuleSet loaded;
    private final Map<String, List<Rule>> byKey = new HashMap<>();
    private final Map<String, List<Rule>> releases = new HashMap<>();
    private final List<Rule> all = new ArrayList<>();
    private final Set<Mistake> mistakes = new LinkedHashSet<>();

    /** The user's declarations are read at once, for their mistakes and their deallocators; the library's on demand. */
    AttributeIndex(RuleSet loaded, Program program) {
        this.loaded = loaded;
        Map<String, Declaration> functions = new LinkedHashMap<>();
        Map<String, List<Declaration.Attribute>> attributes = new HashMap<>();
        for (Unit unit : program.units()) {
            for (Declaration function : unit.declarations()) {
                if (!function.systemHeader() && !function.attributes().isEmpty()) {
                    functions.putIfAbsent(function.key(), function);
                    attributes
                            .computeIfAbsent(function.key(), key -> new ArrayList<>())
                            .addAll(function.attributes());
                }
            }
        }
        for (Unit unit : program.units()) {
            for (Unit.FieldAttribute field : unit.fieldAttributes()) {
                // As in GCC, this one holds for every function that is stored in the field.
                if (field.attribute().name().equals("tainted_args")) {
                    for (FunctionPointers.Candidate stored :
                            program.functionPointers().inField(field.record(), field.field())) {
                        functions.putIfAbsent(stored.function().key(), stored.function());
                        attributes
                                .computeIfAbsent(stored.function().key(), key -> new ArrayList<>())
                                .add(field.attribute());
                    }
                }
            }
        }
        functions.forEach((key, function) -> add(function, compile(function, attributes.getOrDefault(key, List.of()))));
    }

    private void add(Declaration function, AttributeRules compiled) {
        mistakes.addAll(compiled.mistakes());
        for (Rule rule : compiled.rules()) {
            all.add(rule);
            List<String> name = rule.call().name();
            boolean release = rule instanceof Rule.ResourceStep step && step.action() == Rule.Action.RELEASE;
            List<Rule> list = release
                    ? releases.computeIfAbsent(name.get(name.size() - 1), key -> new ArrayList<>())
                    : byKey.computeIfAbsent(function.key(), key -> new ArrayList<>());
            // Several allocators may name one deallocator.
            if (!release || list.isEmpty()) {
                list.add(rule);
            }
        }
    }

    private AttributeRules compile(Declaration function, List<Declaration.Attribute> attributes) {
        List<Boolean> pointers = function.parameters().stream()
                .map(p -> p.type() instanceof Type.Ptr)
                .toList();
        return AttributeRules.of(
                new AttributeRules.Declared(function.name(), pointers, function.variadic(), function.hasThis()),
                attributes.stream().map(AttributeIndex::convert).toList(),
                loaded);
    }

    private static AttributeRules.Attr convert(Declaration.Attribute attribute) {
        Location at = attribute.location();
        return new AttributeRules.Attr(
                attribute.name(), attribute.arguments(), new Place(at.file(), at.line(), at.column()));
    }

    List<Rule> of(Declaration function) {
        List<Rule> rules = new ArrayList<>(byKey.getOrDefault(function.key(), List.of()));
        rules.addAll(releases.getOrDefault(function.simpleName(), List.of()));
        if (function.systemHeader() && !function.attributes().isEmpty()) {
            // Without its deallocator in the index, a library's allocator would only give leaks.
            compile(function, function.attributes()).rules().stream()
                    .filter(rule -> !(rule instanceof Rule.ResourceStep))
                    .forEach(rules::add);
        }
        return rules;
    }

    List<Rule> rules() {
        return Collections.unmodifiableList(all);
    }

    List<Mistake> mistakes() {
        return List.copyOf(mistakes);
    }
}
