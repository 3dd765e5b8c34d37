package dev.proviso.frontend.cxx.name;

import dev.proviso.engine.ir.Global;
import dev.proviso.engine.ir.Location;
import dev.proviso.frontend.c.TypeReader;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.CxxBody;
import dev.proviso.frontend.cxx.CxxContext;
import dev.proviso.frontend.type.CType;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IFunction;
import org.eclipse.cdt.core.dom.ast.IVariable;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPClassType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPVariable;

/** The variables of namespaces, and static data members. */
public final class Variables {
    private record Known(Global global, CType type) {}

    private final CxxContext cxx;
    private final IdentityHashMap<IVariable, Known> known = new IdentityHashMap<>();

    public Variables(CxxContext cxx) {
        this.cxx = cxx;
    }

    /** The variable itself, which for a reference is the place that holds the address. */
    public Value use(IVariable variable, Location location) {
        Known found = known.get(variable);
        if (found == null) {
            found = declare(variable);
        }
        return cxx.unit.use(found.global(), found.type(), location);
    }

    private Known declare(IVariable variable) {
        List<IASTDeclarator> sites = CxxContext.declarators(variable);
        if (sites.isEmpty()) {
            throw new Unsupported("the variable '" + variable.getName() + "' is not known");
        }
        IASTDeclarator site = sites.stream()
                .filter(it -> it.getInitializer() != null)
                .findFirst()
                .orElse(sites.get(0));
        IASTDeclSpecifier specifier = Objects.requireNonNull(CxxContext.specifier(site));
        CxxBody body = cxx.bodyFor(variable);
        CType type = body.variables.staticType(
                specifier, body.typeReader.declared(body.typeReader.specified(specifier), specifier, site), site);
        boolean member = variable.getOwner() instanceof ICPPClassType;
        boolean external = member
                || sites.stream().anyMatch(Variables::isExtern)
                || !(CxxContext.isStatic(variable) || type.isConst());
        boolean local = variable.getOwner() instanceof IFunction;
        boolean plain = local || (variable instanceof ICPPVariable own && own.isExternC() && !member);
        String key = plain ? variable.getName() : cxx.naming.key(variable);
        external &= !key.contains(cxx.unit.privateKey(""));
        List<String> name = local ? List.of(variable.getName()) : cxx.naming.name(variable);
        Global global = cxx.unit.global(
                external ? key : cxx.unit.privateKey(key),
                name,
                type,
                external,
                cxx.unit.at(TypeReader.name(site).getLastName()));
        Known made = new Known(global, type);
        known.put(variable, made);
        boolean defines = site.getInitializer() != null
                || (!isExtern(site) && (!member || isOutsideClass(site) || specifier.isInline()));
        if (defines) {
            Value object = cxx.unit.use(global, type, global.location());
            Runnable definition = () -> cxx.unit.isolate(site, "", () -> {
                if (body.variables.defineStatic(object, site)) {
                    cxx.globalInitializers.add(variable, object, site);
                }
            });
            if (type.isConst() && type.isArithmetic()) {
                definition.run();
            } else if (!cxx.unit.inSystemHeader(site) || type.innermost().isScalar()) {
                cxx.unit.later(definition);
            }
        }
        return made;
    }

    private static boolean isOutsideClass(IASTDeclarator site) {
        return !(site.getParent().getParent() instanceof IASTCompositeTypeSpecifier);
    }

    private static boolean isExtern(IASTDeclarator site) {
        IASTDeclSpecifier specifier = CxxContext.specifier(site);
        return specifier != null && specifier.getStorageClass() == IASTDeclSpecifier.sc_extern;
    }
}
