package dev.proviso.frontend.c;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Location;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.type.CType;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.jspecify.annotations.Nullable;

/** A C function, with all of its declarations so far. */
final class FunctionSymbol implements Symbol {
    private record Site(IASTDeclSpecifier specifier, IASTDeclarator declarator) {}

    private final UnitContext unit;
    private final String name;
    private final List<Site> sites = new ArrayList<>();
    private CType.Signature type;
    private boolean internal;
    private boolean inline;
    private @Nullable Site defining;
    private @Nullable Declaration declaration;
    private @Nullable Runnable onFirstUse;

    FunctionSymbol(UnitContext unit, String name, CType.Signature type) {
        this.unit = unit;
        this.name = name;
        this.type = type;
    }

    void declare(IASTDeclSpecifier specifier, IASTDeclarator declarator, CType.Signature declared) {
        Site site = new Site(specifier, declarator);
        sites.add(site);
        if (declared.prototype() || !type.prototype()) {
            type = declared;
        }
        if (declarator.getParent() instanceof IASTFunctionDefinition) {
            defining = site;
        }
        internal |= specifier.getStorageClass() == IASTDeclSpecifier.sc_static;
        inline |= specifier.isInline();
        declaration = null;
    }

    void onFirstUse(Runnable task) {
        onFirstUse = task;
    }

    CType.Signature type() {
        return type;
    }

    Value use(Location location) {
        if (onFirstUse != null) {
            unit.later(onFirstUse);
            onFirstUse = null;
        }
        return Value.object(type, new Expr.FunctionAddress(unit.use(declaration()), unit.ir.pointerTo(type)), location);
    }

    Declaration declaration() {
        if (declaration == null) {
            declaration = describe();
        }
        return declaration;
    }

    private Declaration describe() {
        Site main = defining == null ? sites.get(0) : defining;
        List<Declaration.Attribute> attributes = new ArrayList<>();
        boolean system = false;
        List<String> names = TypeReader.parameterNames(main.declarator());
        for (Site site : sites) {
            attributes.addAll(Attributes.of(site.specifier(), site.declarator()).export(unit));
            system |= (defining == null || site.equals(defining)) && unit.inSystemHeader(site.declarator());
            if (names.stream().allMatch(String::isEmpty)) {
                names = TypeReader.parameterNames(site.declarator());
            }
        }
        List<Declaration.Parameter> parameters = new ArrayList<>();
        for (CType parameter : type.parameters()) {
            int index = parameters.size();
            parameters.add(
                    new Declaration.Parameter(index < names.size() ? names.get(index) : "", unit.ir.of(parameter)));
        }
        return new Declaration(
                internal ? unit.privateKey(name) : name,
                List.of(name),
                List.of(),
                List.of(),
                Declaration.Kind.FUNCTION,
                unit.ir.of(type.result()),
                parameters,
                type.variadic() || (!type.prototype() && defining == null),
                false,
                !internal,
                inline,
                system,
                attributes.stream().anyMatch(Attributes::isNoreturn),
                List.copyOf(attributes),
                unit.at(TypeReader.name(main.declarator())));
    }
}
