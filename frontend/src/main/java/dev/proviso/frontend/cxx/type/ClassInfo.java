package dev.proviso.frontend.cxx.type;

import dev.proviso.frontend.cxx.CxxContext;
import dev.proviso.frontend.cxx.function.Closure;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Layout;
import dev.proviso.frontend.type.Struct;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.ICompositeType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPBase;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPClassType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPSpecialization;
import org.eclipse.cdt.internal.core.dom.parser.cpp.ICPPInternalBinding;
import org.jspecify.annotations.Nullable;

/** One class or instance of a class template: its bases, its members, and which of its special members are trivial. */
public final class ClassInfo {
    /** {@code shared} marks a virtual base of one of the program's own classes; a library's are laid out like any other. */
    public record Base(ClassInfo info, boolean shared) {}

    public final ICPPClassType binding;
    public final Struct struct;

    /** Of a closure. */
    public @Nullable Closure closure;

    private final CxxContext cxx;
    private final Map<Special, Boolean> trivial = new EnumMap<>(Special.class);
    private @Nullable ClassSyntax syntax;
    private @Nullable List<Base> bases;
    private @Nullable ClassLayout layout;
    private @Nullable Boolean library;

    public ClassInfo(CxxContext cxx, ICPPClassType binding, String name) {
        this.cxx = cxx;
        this.binding = binding;
        struct = new Struct(name.isEmpty() ? "(unnamed)" : name, binding.getKey() == ICompositeType.k_union, this);
        struct.spellAs(() -> cxx.naming.key(binding));
        if (binding.getName().isEmpty()) {
            struct.makeUnnamed();
        }
        struct.define(() -> closure != null ? closure.layout() : definition() == null ? null : parts().build());
    }

    public @Nullable IASTCompositeTypeSpecifier definition() {
        if (closure != null) {
            return null;
        }
        IBinding current = binding;
        while (current instanceof ICPPClassType type) {
            if (!(current instanceof ICPPSpecialization)) {
                // The parser looks for a definition only when asked for a member.
                type.getCompositeScope();
            }
            IASTNode node = current instanceof ICPPInternalBinding internal ? internal.getDefinition() : null;
            while (node instanceof IASTName) {
                node = node.getParent();
            }
            if (node instanceof IASTCompositeTypeSpecifier composite) {
                return composite;
            }
            current = current instanceof ICPPSpecialization instance ? instance.getSpecializedBinding() : null;
        }
        return null;
    }

    public ClassSyntax syntax() {
        if (syntax == null) {
            syntax = new ClassSyntax(definition());
        }
        return syntax;
    }

    public ClassLayout parts() {
        if (layout == null) {
            layout = new ClassLayout(cxx, this);
        }
        return layout;
    }

    public boolean isLibrary() {
        if (library == null) {
            IASTNode definition = definition();
            library = closure == null
                    && (definition == null ? cxx.isLibrary(binding) : cxx.unit.inSystemHeader(definition));
        }
        return library;
    }

    public List<Base> bases() {
        if (bases == null) {
            List<Base> found = new ArrayList<>();
            bases = found;
            for (ICPPBase base : binding.getBases()) {
                ClassInfo info = CxxTypes.info(cxx.types.of(base.getBaseClassType()));
                if (info != null && !info.equals(this)) {
                    found.add(new Base(info, base.isVirtual() && !isLibrary()));
                }
            }
        }
        return bases;
    }

    /** Whether some base or member was not understood, so that the class has more parts than are known. */
    public boolean isPartlyKnown() {
        return syntax().broken || bases().size() < binding.getBases().length;
    }

    /** The bases that lead from here to {@code ancestor}, or null if it is none. */
    public @Nullable List<Base> pathTo(ClassInfo ancestor) {
        if (equals(ancestor)) {
            return new ArrayList<>();
        }
        for (Base base : bases()) {
            List<Base> rest = base.info().pathTo(ancestor);
            if (rest != null) {
                rest.add(0, base);
                return rest;
            }
        }
        return null;
    }

    public boolean derivesFrom(@Nullable ClassInfo ancestor) {
        return ancestor != null && pathTo(ancestor) != null;
    }

    /** This class and all of its bases. */
    public Set<ClassInfo> lineage() {
        Set<ClassInfo> all = new LinkedHashSet<>(List.of(this));
        bases().forEach(base -> all.addAll(base.info().lineage()));
        return all;
    }

    /** The virtual bases at any depth, in the order of their construction. */
    public Set<ClassInfo> sharedBases() {
        Set<ClassInfo> shared = new LinkedHashSet<>();
        for (Base base : bases()) {
            shared.addAll(base.info().sharedBases());
            if (base.shared()) {
                shared.add(base.info());
            }
        }
        return shared;
    }

    public boolean isPolymorphic() {
        return syntax().declaresVirtual
                || bases().stream().anyMatch(base -> base.info().isPolymorphic());
    }

    public boolean isAggregate() {
        ClassSyntax own = syntax();
        return closure == null
                && !own.providesConstructor
                && !own.inheritsConstructors
                && !isPolymorphic()
                && sharedBases().isEmpty()
                && own.data.stream().allMatch(ClassSyntax.DataMember::isPublic);
    }

    boolean isTriviallyCopyable() {
        return isTrivial(Special.DESTRUCTOR) && isTrivial(Special.COPY) && isTrivial(Special.MOVE);
    }

    /** Whether the special member does nothing, or no more than copy bytes. */
    public boolean isTrivial(Special member) {
        Boolean known = trivial.get(member);
        if (known == null) {
            trivial.put(member, true);
            known = ownTrivial(member) && partsTrivial(member);
            trivial.put(member, known);
        }
        return known;
    }

    public static boolean isTrivial(CType type, Special member) {
        ClassInfo info = CxxTypes.info(type.innermost());
        return info == null || info.isTrivial(member);
    }

    private boolean ownTrivial(Special member) {
        ClassSyntax own = syntax();
        if (own.provided.contains(member)) {
            return false;
        } else if (member == Special.DESTRUCTOR) {
            IASTDeclarator declared = own.declared.get(member);
            return declared == null
                    || !(CxxContext.specifier(declared) instanceof ICPPASTDeclSpecifier flags && flags.isVirtual());
        } else if (isPolymorphic() || !sharedBases().isEmpty()) {
            return false;
        } else if (member == Special.DEFAULT) {
            return (!own.declaresConstructor || own.declared.containsKey(member))
                    && !isPartlyKnown()
                    && own.data.stream()
                            .allMatch(data -> data.declarator() == null
                                    || data.declarator().getInitializer() == null);
        }
        return !member.moves()
                || own.declared.containsKey(member)
                || isTrivial(member.assigns() ? Special.COPY_ASSIGN : Special.COPY);
    }

    private boolean partsTrivial(Special member) {
        Layout members = struct.layout();
        return members == null || members.members().stream().allMatch(part -> isTrivial(part.type(), member));
    }

    @Override
    public String toString() {
        return struct.name();
    }

    /** Whether this is the class that the language makes of a braced list. */
    public boolean isBracedList() {
        return struct.name().equals("std::initializer_list");
    }
}
