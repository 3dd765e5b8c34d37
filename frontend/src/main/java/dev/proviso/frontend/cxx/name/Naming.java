package dev.proviso.frontend.cxx.name;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.frontend.c.TypeReader;
import dev.proviso.frontend.cxx.CxxContext;
import dev.proviso.frontend.cxx.function.Closure;
import dev.proviso.frontend.cxx.type.ClassInfo;
import dev.proviso.frontend.cxx.type.CxxTypes;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Struct;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTElaboratedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNamedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.IType;
import org.eclipse.cdt.core.dom.ast.ITypedef;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPAliasTemplate;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPClassType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunction;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunctionType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPNamespace;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateArgument;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateDefinition;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateInstance;
import org.eclipse.cdt.internal.core.dom.parser.ASTQueries;
import org.eclipse.cdt.internal.core.dom.parser.cpp.ICPPDeferredClassInstance;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.EvalBinding;

/** The names that rules match, and the keys that link units. */
public final class Naming {
    private final CxxContext cxx;
    private final IdentityHashMap<IBinding, String> keys = new IdentityHashMap<>();

    /** The aliases at namespace scope, by the last name of the type that each spells. */
    private final Map<String, List<IASTName>> aliases = new HashMap<>();

    private final Map<Struct, List<List<String>>> classNames = new HashMap<>();

    public Naming(CxxContext cxx) {
        this.cxx = cxx;
    }

    /** {@code operator+=} and {@code operator new[]}, where the parser always writes a space. */
    public static String simple(String name) {
        String prefix = "operator ";
        if (!name.startsWith(prefix)) {
            return name;
        }
        String rest = name.substring(prefix.length());
        return Character.isJavaIdentifierStart(rest.charAt(0)) ? name : "operator" + rest.replace(" ", "");
    }

    /** The qualified name, without template arguments. */
    public List<String> name(IBinding binding) {
        List<String> parts = new ArrayList<>();
        for (IBinding at = binding; at != null; at = at.getOwner()) {
            String part = at instanceof ICPPClassType type && at.getName().isEmpty() ? linkageName(type) : at.getName();
            if (!part.isEmpty()) {
                parts.add(0, simple(part));
            }
        }
        return parts;
    }

    /** The typedef name of an unnamed class, if it has one. */
    private static String linkageName(IBinding type) {
        for (IASTNode site : CxxContext.sites(type)) {
            IASTSimpleDeclaration declaration = ASTQueries.findAncestorWithType(site, IASTSimpleDeclaration.class);
            if (declaration != null
                    && declaration.getDeclSpecifier().getStorageClass() == IASTDeclSpecifier.sc_typedef
                    && declaration.getDeclarators().length > 0) {
                return TypeReader.name(declaration.getDeclarators()[0]).toString();
            }
        }
        return "";
    }

    /** The qualified name with template arguments, and with the file where the linkage is internal. */
    public String key(IBinding binding) {
        String key = keys.get(binding);
        if (key == null) {
            IBinding owner = binding.getOwner();
            key = (owner == null || binding instanceof Closure.Identity ? "" : key(owner) + "::") + part(binding);
            keys.put(binding, key);
        }
        return key;
    }

    private String part(IBinding binding) {
        if (binding instanceof Closure.Identity) {
            return new String(binding.getNameCharArray());
        }
        String name = binding.getName().isEmpty() && binding instanceof IType
                ? linkageName(binding)
                : simple(binding.getName());
        if (binding instanceof ICPPNamespace) {
            return name.isEmpty() ? cxx.unit.privateKey("") : name;
        } else if (name.isEmpty() || (binding instanceof IType && binding.getOwner() instanceof ICPPFunction)) {
            List<IASTNode> sites = CxxContext.sites(binding);
            name += sites.isEmpty() ? "" : "(" + cxx.unit.at(sites.get(0)) + ")";
        }
        if (binding instanceof ICPPTemplateInstance instance) {
            name += Arrays.stream(instance.getTemplateArguments())
                    .map(this::spell)
                    .collect(Collectors.joining(",", "<", ">"));
        }
        return binding instanceof ICPPFunction function ? name + signature(function) : name;
    }

    /** What tells overloads apart. */
    public String signature(ICPPFunction function) {
        ICPPFunctionType type = function.getDeclaredType();
        StringJoiner parameters = new StringJoiner(",", "(", type.takesVarArgs() ? "...)" : ")");
        for (IType parameter : type.getParameterTypes()) {
            CType own = cxx.types.of(parameter).decayed();
            if (!own.isVoid()) {
                parameters.add(spell(own));
            }
        }
        return parameters
                + (type.isConst() ? "const" : "")
                + (!type.hasRefQualifier() ? "" : type.isRValueReference() ? "&&" : "&");
    }

    private String spell(ICPPTemplateArgument argument) {
        if (argument.isNonTypeValue()) {
            Number number = argument.getNonTypeValue().numberValue();
            return number != null
                    ? number.toString()
                    : argument.getNonTypeEvaluation() instanceof EvalBinding named ? key(named.getBinding()) : "?";
        }
        return argument.getTypeValue() instanceof ICPPTemplateDefinition template
                ? String.join("::", name(template))
                : spell(cxx.types.of(argument.getTypeValue()));
    }

    public String spell(CType type) {
        if (type instanceof CType.Qualified qualified) {
            return spell(qualified.base())
                    + (qualified.constant() ? " const" : "")
                    + (qualified.changing() ? " volatile" : "");
        } else if (type instanceof CType.Int integer) {
            return integer.enumeration() instanceof IBinding enumeration ? key(enumeration) : integer.name();
        } else if (type instanceof CType.Pointer pointer) {
            return spell(pointer.target()) + "*";
        } else if (type instanceof CType.Reference reference) {
            return spell(reference.target()) + (reference.rvalue() ? "&&" : "&");
        } else if (type instanceof CType.Array array) {
            return spell(array.element()) + "[" + array.count() + "]";
        } else if (type instanceof CType.Signature function) {
            return spell(function.result()) + spell(function.parameters());
        } else if (type instanceof Struct struct) {
            return struct.origin() instanceof ClassInfo info ? key(info.binding) : struct.name();
        }
        return type instanceof CType.Real real ? real.name() : ((CType.Nothing) type).name();
    }

    /** A type as a rule writes it in a conversion function's name: {@code const char *}, or a class's simple name. */
    public String plain(CType type) {
        if (type instanceof CType.Qualified qualified) {
            return (qualified.constant() ? "const " : "") + plain(qualified.base());
        } else if (type instanceof CType.Pointer pointer) {
            return plain(pointer.target()) + " *";
        } else if (type instanceof CType.Reference reference) {
            return plain(reference.target()) + (reference.rvalue() ? " &&" : " &");
        } else if (type instanceof CType.Int integer && integer.enumeration() instanceof IBinding enumeration) {
            return enumeration.getName();
        }
        ClassInfo info = CxxTypes.info(type);
        return info == null ? spell(type) : info.binding.getName();
    }

    public String spell(List<CType> parameters) {
        return parameters.stream().map(this::spell).collect(Collectors.joining(",", "(", ")"));
    }

    public void noteAlias(IASTName alias, IASTDeclSpecifier target) {
        IASTName spelled = null;
        if (target instanceof IASTNamedTypeSpecifier named) {
            spelled = named.getName();
        } else if (target instanceof IASTElaboratedTypeSpecifier elaborated) {
            spelled = elaborated.getName();
        } else if (target instanceof IASTCompositeTypeSpecifier composite) {
            spelled = composite.getName();
        }
        if (spelled != null) {
            aliases.computeIfAbsent(Lookup.key(spelled), key -> new ArrayList<>())
                    .add(alias);
        }
    }

    /** A class's own name, then those of its aliases. */
    public List<List<String>> names(ClassInfo info) {
        List<List<String>> known = classNames.get(info.struct);
        if (known != null) {
            return known;
        }
        Set<List<String>> names = new LinkedHashSet<>(List.of(name(info.binding)));
        Deque<String> spellings = new ArrayDeque<>(List.of(info.binding.getName()));
        while (!spellings.isEmpty()) {
            for (IASTName alias : aliases.getOrDefault(spellings.poll(), List.of())) {
                IBinding binding = alias.resolveBinding();
                boolean same = binding instanceof ICPPAliasTemplate template
                        ? template.getType() instanceof ICPPDeferredClassInstance
                        : binding instanceof ITypedef typedef && typedef.isSameType(info.binding);
                if (same && names.add(name(binding))) {
                    spellings.add(binding.getName());
                }
            }
        }
        classNames.put(info.struct, List.copyOf(names));
        return List.copyOf(names);
    }

    /** A method's name through the class and through each of its aliases. */
    public List<List<String>> through(ClassInfo info, String method, Declaration.Kind kind) {
        Set<List<String>> found = new LinkedHashSet<>();
        for (List<String> owner : names(info)) {
            found.add(append(owner, method));
            if (!owner.isEmpty() && (kind == Declaration.Kind.CONSTRUCTOR || kind == Declaration.Kind.DESTRUCTOR)) {
                found.add(
                        append(owner, (kind == Declaration.Kind.DESTRUCTOR ? "~" : "") + owner.get(owner.size() - 1)));
            }
        }
        return List.copyOf(found);
    }

    public static List<String> append(List<String> scope, String name) {
        return Stream.concat(scope.stream(), Stream.of(name)).toList();
    }
}
