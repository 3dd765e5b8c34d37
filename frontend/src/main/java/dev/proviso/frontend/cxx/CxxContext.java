package dev.proviso.frontend.cxx;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.frontend.c.UnitContext;
import dev.proviso.frontend.cxx.function.Closure;
import dev.proviso.frontend.cxx.function.Routines;
import dev.proviso.frontend.cxx.lifetime.GlobalInitializers;
import dev.proviso.frontend.cxx.name.Lookup;
import dev.proviso.frontend.cxx.name.Naming;
import dev.proviso.frontend.cxx.name.Variables;
import dev.proviso.frontend.cxx.overload.Constraints;
import dev.proviso.frontend.cxx.overload.Overloads;
import dev.proviso.frontend.cxx.template.Surroundings;
import dev.proviso.frontend.cxx.type.CxxTypes;
import dev.proviso.frontend.cxx.type.Enumerations;
import dev.proviso.frontend.cxx.type.Virtuals;
import dev.proviso.frontend.type.Struct;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTExplicitTemplateInstantiation;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPSpecialization;
import org.eclipse.cdt.internal.core.dom.parser.ASTQueries;
import org.eclipse.cdt.internal.core.dom.parser.cpp.ICPPInternalBinding;
import org.jspecify.annotations.Nullable;

/** What the functions of a C++ unit share, beyond what those of a C unit do. */
public final class CxxContext {
    public final UnitContext unit;
    public final CxxTypes types;
    public final Naming naming;
    public final Lookup lookup;
    public final Overloads overloads;
    public final Routines routines;
    public final Virtuals virtuals;
    public final Variables variables;
    public final Enumerations enumerations;
    public final Constraints constraints;
    public final GlobalInitializers globalInitializers = new GlobalInitializers(this);

    /** The classes that some class of the unit holds as a base away from its start. */
    public final Set<Struct> innerBases = new HashSet<>();

    public final Map<String, Closure> closures = new HashMap<>();
    public final Map<String, Declaration> thunks = new HashMap<>();

    CxxContext(UnitContext unit) {
        this.unit = unit;
        types = new CxxTypes(this, unit.types);
        naming = new Naming(this);
        lookup = new Lookup(this);
        overloads = new Overloads(this);
        routines = new Routines(this);
        virtuals = new Virtuals(this);
        variables = new Variables(this);
        enumerations = new Enumerations(this);
        constraints = new Constraints(unit);
    }

    /** A body for what a declaration holds outside any function: its types, its initializer, its default arguments. */
    public CxxBody bodyFor(IBinding binding) {
        return new CxxBody(this, "", Surroundings.of(this, binding));
    }

    /** Where a binding, or the template that it is an instance of, is declared; a definition comes first. */
    public static List<IASTNode> sites(IBinding binding) {
        List<IASTNode> sites = new ArrayList<>();
        IBinding current = binding;
        while (current != null && sites.isEmpty()) {
            if (current instanceof ICPPInternalBinding internal) {
                IASTNode[] declarations = internal.getDeclarations();
                sites.add(internal.getDefinition());
                Collections.addAll(sites, declarations == null ? new IASTNode[0] : declarations);
                sites.removeIf(
                        site -> site == null || (binding instanceof ICPPSpecialization && onlyInstantiates(site)));
            }
            current = current instanceof ICPPSpecialization instance ? instance.getSpecializedBinding() : null;
        }
        return sites;
    }

    private static boolean onlyInstantiates(IASTNode site) {
        IASTDeclaration declaration = ASTQueries.findAncestorWithType(site, IASTDeclaration.class);
        return declaration == null
                || declaration.getParent() instanceof ICPPASTExplicitTemplateInstantiation
                || (declaration instanceof IASTSimpleDeclaration simple
                        && simple.getDeclSpecifier() instanceof ICPPASTDeclSpecifier specifier
                        && specifier.isFriend()
                        && !(declaration.getParent() instanceof ICPPASTTemplateDeclaration));
    }

    public static List<IASTDeclarator> declarators(IBinding binding) {
        List<IASTDeclarator> found = new ArrayList<>();
        for (IASTNode site : sites(binding)) {
            IASTDeclarator declarator = ASTQueries.findAncestorWithType(site, IASTDeclarator.class);
            if (declarator != null) {
                found.add(ASTQueries.findOutermostDeclarator(declarator));
            }
        }
        return found;
    }

    public static @Nullable IASTDeclSpecifier specifier(IASTDeclarator declarator) {
        if (declarator.getParent() instanceof IASTFunctionDefinition definition) {
            return definition.getDeclSpecifier();
        }
        return declarator.getParent() instanceof IASTSimpleDeclaration simple ? simple.getDeclSpecifier() : null;
    }

    /** The parser's own answer resolves every declaration in the scope, which is slow. */
    public static boolean isStatic(IBinding binding) {
        IBinding current = binding;
        while (current != null) {
            for (IASTDeclarator site : declarators(current)) {
                IASTDeclSpecifier specifier = specifier(site);
                if (specifier != null && specifier.getStorageClass() == IASTDeclSpecifier.sc_static) {
                    return true;
                }
            }
            current = current instanceof ICPPSpecialization instance ? instance.getSpecializedBinding() : null;
        }
        return false;
    }

    /** Whether a system header, or the compiler itself, declares it. */
    public boolean isLibrary(IBinding binding) {
        List<IASTNode> sites = sites(binding);
        return sites.isEmpty() || unit.inSystemHeader(sites.get(0));
    }
}
