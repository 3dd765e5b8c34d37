package dev.proviso.frontend.clang.symbol;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.frontend.clang.llvm.Node;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names that typedefs give to classes, by which rules may name their methods. */
final class Aliases {
    private final Symbols symbols;
    private @Nullable Map<Node, Set<List<String>>> byClass;

    Aliases(Symbols symbols) {
        this.symbols = symbols;
    }

    /** A method's name through the class and through each of its aliases. */
    Set<List<String>> through(ClassInfo info, String method, Declaration.Kind kind) {
        Set<List<String>> owners = new LinkedHashSet<>(List.of(info.named.name()));
        owners.addAll(of(info));
        Set<List<String>> names = new LinkedHashSet<>();
        for (List<String> owner : owners) {
            names.add(DebugTypes.append(owner, method));
            if (!owner.isEmpty() && (kind == Declaration.Kind.CONSTRUCTOR || kind == Declaration.Kind.DESTRUCTOR)) {
                names.add(DebugTypes.append(
                        owner, (kind == Declaration.Kind.DESTRUCTOR ? "~" : "") + owner.get(owner.size() - 1)));
            }
        }
        return names;
    }

    Set<List<String>> of(ClassInfo info) {
        return index().getOrDefault(info.node, Set.of());
    }

    private Map<Node, Set<List<String>>> index() {
        if (byClass == null) {
            byClass = new HashMap<>();
            for (Node alias : symbols.module.nodes("!DIDerivedType(tag: DW_TAG_typedef")) {
                Node target = alias;
                while (target != null && target.tag().equals("typedef")) {
                    target = target.node("baseType");
                }
                if (target != null && target.kind().equals("DICompositeType") && isGeneral(alias)) {
                    List<String> scope =
                            symbols.types.debug.scope(alias.node("scope")).name();
                    byClass.computeIfAbsent(target, unused -> new LinkedHashSet<>())
                            .add(DebugTypes.append(scope, DebugTypes.simpleName(alias)));
                }
            }
        }
        return byClass;
    }

    /** What a function or a template declares, such as {@code value_type}, names different classes at different times. */
    private boolean isGeneral(Node alias) {
        for (Node scope = alias.node("scope"); scope != null; scope = scope.node("scope")) {
            if (scope.kind().equals("DISubprogram") || scope.name().contains("<")) {
                return false;
            }
        }
        return !alias.name().contains("<") || symbols.sources.isOwn(alias);
    }
}
