package dev.proviso.frontend.clang.symbol;

import dev.proviso.engine.ir.Unit;
import dev.proviso.frontend.clang.llvm.Node;
import dev.proviso.frontend.clang.text.Declarator;
import dev.proviso.frontend.clang.text.Sources;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds what the source says of a function and debug information does not: its attributes and its parameters' names. */
final class Annotations {
    private final Sources sources;
    private final Map<String, Map<String, List<Declarator>>> byFile = new HashMap<>();

    Annotations(Sources sources) {
        this.sources = sources;
    }

    private List<Declarator> named(String file, String name) {
        return byFile.computeIfAbsent(
                        file,
                        unused -> sources.unit().outline(file).stream()
                                .filter(declarator -> declarator.kind() == Declarator.Kind.FUNCTION)
                                .collect(Collectors.groupingBy(Declarator::name)))
                .getOrDefault(
                        name.startsWith("operator") && name.matches("operator\\W.*") ? "operator" : name, List.of());
    }

    /** The declarations in the user's files that may be of a function with this name and number of parameters. */
    List<Declarator> own(List<String> name, int parameters) {
        String owner = name.size() > 1 ? name.get(name.size() - 2) : "";
        return sources.unit().ownFiles().stream()
                .flatMap(file -> named(file, name.get(name.size() - 1)).stream())
                .filter(declarator -> declarator.parameters().size() == parameters
                        && declarator.owner().equals(owner))
                .toList();
    }

    /** All declarations of a function, of which one stands at each of {@code nodes}. */
    List<Declarator> of(List<Node> nodes, List<String> name, int parameters) {
        Set<Declarator> found = new LinkedHashSet<>();
        for (Node node : nodes) {
            long line = node.number("line");
            named(sources.file(node), name.get(name.size() - 1)).stream()
                    .filter(declarator -> declarator.firstLine() <= line
                            && line <= declarator.location().line())
                    .filter(declarator -> declarator.parameters().size() == parameters)
                    .findFirst()
                    .ifPresent(found::add);
        }
        Set<String> shapes = found.stream().map(Declarator::shape).collect(Collectors.toSet());
        List<Declarator> others = own(name, parameters);
        boolean overloaded = others.stream().map(Declarator::shape).distinct().count() > 1;
        others.stream()
                .filter(other -> shapes.contains(other.shape()) || (found.isEmpty() && !overloaded))
                .toList()
                .forEach(found::add);
        return List.copyOf(found);
    }

    /** The attributes on the fields of the user's classes that hold functions. */
    List<Unit.FieldAttribute> onFields() {
        List<Unit.FieldAttribute> found = new ArrayList<>();
        for (String file : sources.unit().ownFiles()) {
            for (Declarator field : sources.unit().outline(file)) {
                if (field.kind() == Declarator.Kind.FUNCTION_POINTER
                        && !field.scope().isEmpty()) {
                    field.attributes()
                            .forEach(attribute -> found.add(new Unit.FieldAttribute(
                                    String.join("::", field.scope()), field.name(), attribute)));
                }
            }
        }
        return found;
    }
}
