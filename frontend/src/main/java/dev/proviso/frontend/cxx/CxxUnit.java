package dev.proviso.frontend.cxx;

import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Unit;
import dev.proviso.frontend.c.Body;
import dev.proviso.frontend.c.TypeReader;
import dev.proviso.frontend.c.UnitContext;
import dev.proviso.frontend.c.UnitLowering;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.cxx.name.Lookup;
import dev.proviso.frontend.cxx.name.Naming;
import dev.proviso.frontend.cxx.template.Surroundings;
import dev.proviso.frontend.cxx.type.ClassInfo;
import dev.proviso.frontend.cxx.type.CxxTypes;
import dev.proviso.frontend.cxx.type.Sizes;
import dev.proviso.frontend.cxx.type.Virtuals;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTElaboratedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTEnumerationSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTProblemDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.IEnumerator;
import org.eclipse.cdt.core.dom.ast.IField;
import org.eclipse.cdt.core.dom.ast.IProblemBinding;
import org.eclipse.cdt.core.dom.ast.IType;
import org.eclipse.cdt.core.dom.ast.IVariable;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTAliasDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTExplicitTemplateInstantiation;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLinkageSpecification;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTNamespaceDefinition;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTQualifiedName;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateSpecialization;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPClassType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPField;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunction;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunctionTemplate;
import org.eclipse.cdt.internal.core.dom.parser.ASTQueries;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.CPPSemantics;

/** Lowers a C++ file. A template is lowered once for each instance that is used. */
public final class CxxUnit extends UnitLowering {
    private final CxxContext cxx;
    private final List<IASTName> definitions = new ArrayList<>();
    private final List<IASTName> functions = new ArrayList<>();
    private final List<IASTName> classes = new ArrayList<>();
    private final Map<String, List<IASTName>> variables = new HashMap<>();

    private final Map<String, List<IASTName>> enumerators = new HashMap<>();

    public CxxUnit(UnitContext unit) {
        super(unit);
        cxx = new CxxContext(unit);
        Sizes.install(cxx);
    }

    @Override
    public Unit lower(Set<String> constantNames, boolean allDeclarations) {
        IASTDeclaration[] all = unit.ast.getDeclarations();
        // Templates are instantiated as at the end of the file.
        CPPSemantics.pushLookupPoint(all.length == 0 ? unit.ast : all[all.length - 1]);
        try {
            return super.lower(constantNames, allDeclarations);
        } finally {
            CPPSemantics.popLookupPoint();
        }
    }

    @Override
    protected void lowerDefinitions() {
        declarations().forEach(declaration -> survey(declaration, false));
        for (IASTName name : classes) {
            unit.isolate(
                    name,
                    "",
                    () -> Optional.ofNullable(
                                    name.resolveBinding() instanceof IType type
                                            ? CxxTypes.info(cxx.types.of(type))
                                            : null)
                            .ifPresent(info -> info.struct.layout()));
        }
        for (IASTName name : definitions) {
            unit.isolate(
                    name,
                    name.getParent() instanceof IASTFunctionDeclarator ? name.toString() : "",
                    () -> define(name));
        }
        // After the variables' definitions, which are all queued by now.
        unit.later(() -> unit.isolate(unit.ast, "", cxx.globalInitializers::lower));
    }

    private void define(IASTName name) {
        IBinding binding = name.resolveBinding();
        if (binding instanceof IProblemBinding) {
            throw new Unsupported("the declaration of '" + name + "' was not found");
        } else if (binding instanceof ICPPFunction function && !(binding instanceof ICPPFunctionTemplate)) {
            cxx.routines.of(function);
        } else if (binding instanceof ICPPClassType type && !cxx.isLibrary(type)) {
            ClassInfo instance = CxxTypes.requireClass(cxx.types.of(type));
            instance.syntax()
                    .methods
                    .forEach(method -> Optional.ofNullable(Virtuals.method(instance, method))
                            .ifPresent(cxx.routines::of));
        } else if (binding instanceof IVariable variable && (!(binding instanceof ICPPField) || variable.isStatic())) {
            cxx.variables.use(variable, Location.NONE);
        }
    }

    /** Finds the definitions and aliases. The parser ties a definition to its declaration only when its name is resolved. */
    private void survey(IASTDeclaration declaration, boolean generic) {
        if (declaration instanceof ICPPASTNamespaceDefinition space) {
            Arrays.stream(space.getDeclarations()).forEach(inner -> survey(inner, false));
        } else if (declaration instanceof ICPPASTLinkageSpecification linkage) {
            Arrays.stream(linkage.getDeclarations()).forEach(inner -> survey(inner, false));
        } else if (declaration instanceof ICPPASTTemplateSpecialization specialization) {
            survey(specialization.getDeclaration(), generic);
        } else if (declaration instanceof ICPPASTExplicitTemplateInstantiation request) {
            if (!unit.inSystemHeader(request) && request.getDeclaration() instanceof IASTSimpleDeclaration simple) {
                Arrays.stream(simple.getDeclarators())
                        .forEach(declarator -> definitions.add(TypeReader.name(declarator)));
                if (simple.getDeclSpecifier() instanceof IASTElaboratedTypeSpecifier type
                        && simple.getDeclarators().length == 0) {
                    definitions.add(type.getName());
                }
            }
        } else if (declaration instanceof ICPPASTTemplateDeclaration template) {
            survey(template.getDeclaration(), true);
        } else if (declaration instanceof ICPPASTAliasDeclaration alias
                && !(alias.getParent() instanceof IASTCompositeTypeSpecifier && generic)) {
            cxx.naming.noteAlias(alias.getAlias(), alias.getMappingTypeId().getDeclSpecifier());
        } else if (declaration instanceof ICPPASTFunctionDefinition function) {
            cxx.constraints.note(function);
            note(function.getDeclarator(), generic, !function.isDeleted() && !function.isDefaulted());
        } else if (declaration instanceof IASTSimpleDeclaration simple) {
            survey(simple, generic);
        } else if (declaration instanceof IASTProblemDeclaration) {
            syntaxError(declaration);
        }
    }

    private void survey(IASTSimpleDeclaration declaration, boolean generic) {
        IASTDeclSpecifier specifier = declaration.getDeclSpecifier();
        if (specifier instanceof ICPPASTCompositeTypeSpecifier composite) {
            cxx.constraints.note(composite);
            if (!unit.inSystemHeader(composite) && !generic && composite.getBaseSpecifiers().length > 0) {
                classes.add(composite.getName());
            }
            Arrays.stream(composite.getMembers()).forEach(member -> survey(member, generic));
        }
        if (specifier instanceof IASTEnumerationSpecifier enumeration && !generic) {
            for (IASTEnumerationSpecifier.IASTEnumerator each : enumeration.getEnumerators()) {
                enumerators
                        .computeIfAbsent(Lookup.key(each.getName()), key -> new ArrayList<>())
                        .add(each.getName());
            }
        }
        for (IASTDeclarator declarator : declaration.getDeclarators()) {
            if (specifier.getStorageClass() != IASTDeclSpecifier.sc_typedef) {
                boolean function = ASTQueries.findTypeRelevantDeclarator(declarator) instanceof IASTFunctionDeclarator;
                note(
                        declarator,
                        generic,
                        !function
                                && (specifier.getStorageClass() != IASTDeclSpecifier.sc_extern
                                        || declarator.getInitializer() != null));
            } else if (!generic) {
                cxx.naming.noteAlias(TypeReader.name(declarator), specifier);
            }
        }
    }

    private void note(IASTDeclarator declarator, boolean generic, boolean defines) {
        IASTName name = TypeReader.name(declarator);
        if (ASTQueries.findTypeRelevantDeclarator(declarator) instanceof IASTFunctionDeclarator) {
            functions.add(name);
        } else if (!generic) {
            variables
                    .computeIfAbsent(Lookup.key(name), key -> new ArrayList<>())
                    .add(name);
        }
        if (!unit.inSystemHeader(name) && name.getSimpleID().length > 0) {
            unit.isolate(name, "", name::resolveBinding);
            boolean outOfLine =
                    name instanceof ICPPASTQualifiedName && declarator.getParent() instanceof IASTFunctionDefinition;
            if ((defines || outOfLine) && !generic) {
                definitions.add(name);
            }
        }
    }

    @Override
    protected Body fileBody() {
        return new CxxBody(cxx, "", Surroundings.NONE);
    }

    @Override
    protected Optional<BigInteger> enumerator(String name) {
        List<IBinding> found = cxx.lookup.global(name);
        if (found.size() == 1 && found.get(0) instanceof IEnumerator enumerator) {
            return cxx.enumerations.tryValue(enumerator);
        }
        Set<BigInteger> values = new HashSet<>();
        for (IASTName declared : enumerators.getOrDefault(name.substring(name.lastIndexOf(':') + 1), List.of())) {
            if (declared.resolveBinding() instanceof IEnumerator enumerator
                    && enumerator.getOwner() != null
                    && denotes(name, Naming.append(cxx.naming.name(enumerator.getOwner()), enumerator.getName()))) {
                cxx.enumerations.tryValue(enumerator).ifPresent(values::add);
            }
        }
        return values.size() == 1 ? values.stream().findFirst() : Optional.empty();
    }

    @Override
    protected void useVariable(String name) {
        for (IASTName declared : variables.getOrDefault(name.substring(name.lastIndexOf(':') + 1), List.of())) {
            if (declared.resolveBinding() instanceof IVariable variable
                    && (!(variable instanceof IField) || variable.isStatic())
                    && !(variable instanceof IProblemBinding)) {
                unit.isolate(declared, "", () -> cxx.variables.use(variable, Location.NONE));
            }
        }
    }

    @Override
    protected void useAllFunctions() {
        for (IASTName name : functions) {
            unit.isolate(name, "", () -> {
                if (name.resolveBinding() instanceof ICPPFunction function && !(function instanceof IProblemBinding)) {
                    unit.use(cxx.routines.listed(function));
                }
            });
        }
    }
}
