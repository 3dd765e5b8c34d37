package dev.proviso.frontend.cxx.function;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Location;
import dev.proviso.frontend.c.Attributes;
import dev.proviso.frontend.c.TypeReader;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.cxx.CxxContext;
import dev.proviso.frontend.cxx.name.Naming;
import dev.proviso.frontend.cxx.template.Surroundings;
import dev.proviso.frontend.cxx.type.ClassInfo;
import dev.proviso.frontend.cxx.type.CxxTypes;
import dev.proviso.frontend.cxx.type.Special;
import dev.proviso.frontend.cxx.type.Virtuals;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTConversionName;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPConstructor;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunction;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPMethod;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPSpecialization;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateInstance;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPImplicitMethod;
import org.jspecify.annotations.Nullable;

/** Describes each function once, and has the body of each of the program's own lowered. */
public final class Routines {
    private final CxxContext cxx;
    private final IdentityHashMap<ICPPFunction, Routine> byBinding = new IdentityHashMap<>();
    private final Map<String, Routine> byKey = new HashMap<>();
    private final Map<String, Routine> inherited = new HashMap<>();

    public Routines(CxxContext cxx) {
        this.cxx = cxx;
    }

    /** The parser's own implicit members are passed over: it doesn't declare all that the language does. */
    public static boolean isImplicit(ICPPFunction function) {
        IBinding pattern = function;
        while (pattern instanceof ICPPSpecialization instance) {
            pattern = instance.getSpecializedBinding();
        }
        return pattern instanceof CPPImplicitMethod;
    }

    public Routine of(ICPPFunction function) {
        Routine known = byBinding.get(function);
        if (known != null) {
            return known;
        }
        String key = key(function);
        known = byKey.get(key);
        if (known == null) {
            known = define(function, key);
        }
        byBinding.put(function, known);
        return known;
    }

    public String key(ICPPFunction function) {
        boolean plain = !(function instanceof ICPPMethod)
                && (function.isExternC() || (function.getName().equals("main") && function.getOwner() == null));
        String key = plain ? function.getName() : cxx.naming.key(function);
        return isInternal(function) ? cxx.unit.privateKey(key) : key;
    }

    private static boolean isInternal(ICPPFunction function) {
        return !(function instanceof ICPPMethod) && CxxContext.isStatic(function);
    }

    private Routine define(ICPPFunction function, String key) {
        List<IASTDeclarator> sites = CxxContext.declarators(function);
        ICPPASTFunctionDefinition definition = !sites.isEmpty()
                        && sites.get(0).getParent() instanceof ICPPASTFunctionDefinition own
                        && !own.isDeleted()
                        && !cxx.unit.inSystemHeader(TypeReader.name(sites.get(0)))
                ? own
                : null;
        CType declared = definition == null ? null : declaredResult(function, definition);
        boolean deduced = declared != null && CxxTypes.isPlaceholder(declared);
        if (!(cxx.types.of(deduced ? function.getDeclaredType() : function.getType())
                instanceof CType.Signature parsed)) {
            throw new Unsupported("the type of '" + function.getName() + "' could not be worked out");
        }
        CType.Signature type = parsed;
        if (declared != null && cxx.types.isUnknown(type.result()) && !deduced) {
            type = new CType.Signature(declared, type.parameters(), type.variadic(), true);
        }
        Routine routine = describe(function, key, type, sites);
        byKey.put(key, routine);
        if (definition == null) {
            return routine;
        }
        Definition lowering = new Definition(cxx, routine, Surroundings.of(cxx, function));
        if (declared != null && deduced) {
            // Callers need the result's type, which only the body tells.
            cxx.unit.isolate(
                    definition,
                    routine.declaration().displayName(),
                    () -> byKey.put(key, lowering.deduce(definition, declared)));
        } else {
            cxx.unit.later(() -> cxx.unit.isolate(
                    definition, routine.declaration().displayName(), () -> lowering.lower(definition)));
        }
        return byKey.getOrDefault(key, routine);
    }

    private @Nullable CType declaredResult(ICPPFunction function, IASTFunctionDefinition definition) {
        if (!(definition.getDeclSpecifier() instanceof IASTSimpleDeclSpecifier simple)
                || (simple.getType() != IASTSimpleDeclSpecifier.t_auto
                        && simple.getType() != IASTSimpleDeclSpecifier.t_decltype_auto)) {
            return null;
        }
        try {
            TypeReader reader = cxx.bodyFor(function).typeReader;
            return ((CType.Signature) reader.declared(reader.specified(simple), simple, definition.getDeclarator()))
                    .result();
        } catch (Unsupported unreadable) {
            return null;
        }
    }

    /** A template's instance whose arguments are not all known. It has no body. */
    public Routine approximate(ICPPFunction template, CType.Signature type) {
        IBinding owner = template.getOwner();
        String key = (owner == null ? "" : cxx.naming.key(owner) + "::") + Naming.simple(template.getName()) + "<?>"
                + cxx.naming.spell(type.parameters());
        Routine routine =
                describe(template, key + cxx.naming.spell(type.result()), type, CxxContext.declarators(template));
        return new Routine(routine.declaration(), routine.type(), routine.owner(), null, false);
    }

    /** A declaration for the list of all that a unit declares; a template's has the types that don't depend on it. */
    public Declaration listed(ICPPFunction function) {
        return describe(
                        function,
                        key(function),
                        (CType.Signature) cxx.types.of(function.getDeclaredType()),
                        CxxContext.declarators(function))
                .declaration();
    }

    /** A library's constructor that could not be told from its overloads. */
    public Routine unlisted(ClassInfo owner, List<CType> parameters) {
        CType.Signature type = new CType.Signature(Types.VOID, parameters, false, true);
        String name = owner.binding.getName();
        String key = cxx.naming.key(owner.binding) + "::" + name + "<?>" + cxx.naming.spell(parameters);
        Declaration declaration = made(
                key,
                Naming.append(cxx.naming.name(owner.binding), name),
                Declaration.Kind.CONSTRUCTOR,
                type,
                List.of(),
                true,
                Location.NONE);
        return withOtherNames(new Routine(declaration, type, owner, null, false), List.of());
    }

    private Routine describe(ICPPFunction function, String key, CType.Signature declared, List<IASTDeclarator> sites) {
        ClassInfo owner =
                function instanceof ICPPMethod method ? CxxTypes.info(cxx.types.of(method.getClassOwner())) : null;
        Declaration.Kind kind = kind(function);
        boolean returns = kind != Declaration.Kind.CONSTRUCTOR && kind != Declaration.Kind.DESTRUCTOR;
        CType.Signature type =
                returns ? declared : new CType.Signature(Types.VOID, declared.parameters(), declared.variadic(), true);
        List<Declaration.Attribute> attributes = new ArrayList<>();
        List<String> names = List.of();
        boolean inline = function instanceof ICPPSpecialization;
        for (IASTDeclarator site : sites) {
            IASTDeclSpecifier specifier = CxxContext.specifier(site);
            attributes.addAll(Attributes.of(specifier, site).export(cxx.unit));
            names = names.stream().allMatch(String::isEmpty) ? TypeReader.parameterNames(site) : names;
            inline |= (specifier != null && specifier.isInline())
                    || (site.getParent() instanceof IASTFunctionDefinition own
                            && own.getParent() instanceof IASTCompositeTypeSpecifier);
        }
        boolean defined = !sites.isEmpty() && sites.get(0).getParent() instanceof IASTFunctionDefinition;
        boolean system = sites.isEmpty()
                || sites.stream().limit(defined ? 1 : sites.size()).anyMatch(cxx.unit::inSystemHeader);
        List<String> name = cxx.naming.name(function);
        if (!sites.isEmpty() && TypeReader.name(sites.get(0)).getLastName() instanceof ICPPASTConversionName) {
            name = Naming.append(name.subList(0, name.size() - 1), "operator " + cxx.naming.plain(type.result()));
        }
        String slot = owner != null && owner.isPolymorphic() && kind != Declaration.Kind.CONSTRUCTOR
                ? cxx.virtuals.slot(function)
                : "";
        List<Routine> overridden = owner == null || function instanceof ICPPTemplateInstance
                ? List.of()
                : cxx.virtuals.overridden(owner, slot);
        Declaration declaration = new Declaration(
                key,
                name,
                List.of(),
                overridden.stream().map(base -> base.declaration().key()).toList(),
                kind,
                cxx.unit.ir.of(type.result()),
                parameters(type, names),
                type.variadic(),
                function.getDeclaredType().isConst(),
                !isInternal(function) && !key.contains(cxx.unit.privateKey("")),
                inline,
                system,
                attributes.stream().anyMatch(Attributes::isNoreturn),
                List.copyOf(attributes),
                sites.isEmpty()
                        ? Location.NONE
                        : cxx.unit.at(TypeReader.name(sites.get(0)).getLastName()));
        boolean virtual = !overridden.isEmpty() || (function instanceof ICPPMethod method && method.isVirtual());
        return withOtherNames(new Routine(declaration, type, owner, function, virtual), overridden);
    }

    private Routine withOtherNames(Routine routine, List<Routine> overridden) {
        ClassInfo owner = routine.owner();
        if (owner == null) {
            return routine;
        }
        Declaration declaration = routine.declaration();
        List<List<String>> names =
                new ArrayList<>(cxx.naming.through(owner, declaration.simpleName(), declaration.kind()));
        if (declaration.kind() != Declaration.Kind.DESTRUCTOR) {
            for (Routine base : overridden) {
                names.add(base.declaration().name());
                names.addAll(base.declaration().otherNames());
            }
        }
        return routine.alsoNamed(names);
    }

    private List<Declaration.Parameter> parameters(CType.Signature type, List<String> names) {
        List<Declaration.Parameter> parameters = new ArrayList<>();
        for (CType parameter : type.parameters()) {
            String name = parameters.size() < names.size() ? names.get(parameters.size()) : "";
            parameters.add(new Declaration.Parameter(
                    name,
                    cxx.unit.ir.of(CxxTypes.passed(parameter)),
                    parameter instanceof CType.Reference reference && reference.rvalue()));
        }
        return parameters;
    }

    private static Declaration.Kind kind(ICPPFunction function) {
        if (!(function instanceof ICPPMethod method)) {
            return Declaration.Kind.FUNCTION;
        } else if (method instanceof ICPPConstructor) {
            return Declaration.Kind.CONSTRUCTOR;
        } else if (method.isDestructor()) {
            return Declaration.Kind.DESTRUCTOR;
        }
        boolean allocates =
                method.getName().startsWith("operator new") || method.getName().startsWith("operator delete");
        return method.isStatic() || allocates ? Declaration.Kind.STATIC_METHOD : Declaration.Kind.METHOD;
    }

    /** A method as it is called on an object of a class that inherits it. */
    public Routine through(Routine method, ClassInfo receiver) {
        ClassInfo owner = method.owner();
        List<ClassInfo.Base> path = owner == null ? null : receiver.pathTo(owner);
        if (path == null || path.isEmpty()) {
            return method;
        }
        return inherited.computeIfAbsent(
                cxx.naming.key(receiver.binding) + " " + method.declaration().key(), key -> {
                    String name = method.declaration().simpleName();
                    List<List<String>> names =
                            new ArrayList<>(cxx.naming.through(receiver, name, Declaration.Kind.METHOD));
                    path.forEach(base -> names.addAll(cxx.naming.through(base.info(), name, Declaration.Kind.METHOD)));
                    Routine variant = method.alsoNamed(names);
                    cxx.unit.useVariant(variant.declaration(), key);
                    return variant;
                });
    }

    /** The destructor, declared or not. */
    public Routine destructor(ClassInfo owner) {
        IASTDeclarator declared = owner.syntax().declared.get(Special.DESTRUCTOR);
        ICPPFunction function = declared == null ? null : Virtuals.method(owner, declared);
        return function == null ? implicit(owner, Special.DESTRUCTOR) : of(function);
    }

    /** A special member that the class doesn't declare. */
    public Routine implicit(ClassInfo owner, Special member) {
        CType source = new CType.Reference(owner.struct.qualified(!member.moves(), false), member.moves());
        CType result = member.assigns() ? new CType.Reference(owner.struct, false) : Types.VOID;
        CType.Signature type =
                new CType.Signature(result, member.takesSource() ? List.of(source) : List.of(), false, true);
        List<String> className = cxx.naming.name(owner.binding);
        String last = className.isEmpty() || owner.closure != null ? "(unnamed)" : className.get(className.size() - 1);
        String name = member.assigns() ? "operator=" : member == Special.DESTRUCTOR ? "~" + last : last;
        String key = cxx.naming.key(owner.binding) + "::" + name + cxx.naming.spell(type.parameters());
        Routine known = byKey.get(key);
        if (known != null) {
            return known;
        }
        Declaration.Kind kind = member.assigns()
                ? Declaration.Kind.METHOD
                : member == Special.DESTRUCTOR ? Declaration.Kind.DESTRUCTOR : Declaration.Kind.CONSTRUCTOR;
        List<Routine> overridden =
                member == Special.DESTRUCTOR ? cxx.virtuals.overridden(owner, Virtuals.DESTRUCTOR) : List.of();
        IASTNode site = owner.closure != null ? owner.closure.lambda() : owner.definition();
        Location location = site == null
                ? Location.NONE
                : cxx.unit.at(
                        site instanceof IASTCompositeTypeSpecifier named
                                        && named.getName().getSimpleID().length > 0
                                ? named.getName()
                                : site);
        Routine routine = withOtherNames(
                new Routine(
                        made(key, Naming.append(className, name), kind, type, overridden, owner.isLibrary(), location),
                        type,
                        owner,
                        null,
                        !overridden.isEmpty()),
                overridden);
        byKey.put(key, routine);
        if (site != null && !owner.isLibrary()) {
            Definition lowering = new Definition(
                    cxx, routine, owner.closure != null ? Surroundings.NONE : Surroundings.of(cxx, owner.binding));
            cxx.unit.later(() ->
                    cxx.unit.isolate(site, routine.declaration().displayName(), () -> lowering.synthesize(member)));
        }
        return routine;
    }

    /** The global allocation functions are declared in every unit. */
    public Routine allocator(String name, CType result, CType parameter) {
        CType.Signature type = new CType.Signature(result, List.of(parameter), false, true);
        Declaration declaration = made(
                name + cxx.naming.spell(type.parameters()),
                List.of(name),
                Declaration.Kind.FUNCTION,
                type,
                List.of(),
                true,
                Location.NONE);
        return new Routine(declaration, type, null, null, false);
    }

    /** The declaration of a function that the source doesn't spell. */
    public Declaration made(
            String key,
            List<String> name,
            Declaration.Kind kind,
            CType.Signature type,
            List<Routine> overridden,
            boolean system,
            Location location) {
        return new Declaration(
                key,
                name,
                List.of(),
                overridden.stream().map(base -> base.declaration().key()).toList(),
                kind,
                cxx.unit.ir.of(type.result()),
                parameters(type, List.of()),
                type.variadic(),
                false,
                !key.contains(cxx.unit.privateKey("")),
                kind != Declaration.Kind.FUNCTION,
                system,
                false,
                List.of(),
                location);
    }
}
