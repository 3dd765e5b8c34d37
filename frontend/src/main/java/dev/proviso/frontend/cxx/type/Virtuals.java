package dev.proviso.frontend.cxx.type;

import dev.proviso.engine.ir.VirtualTable;
import dev.proviso.frontend.c.TypeReader;
import dev.proviso.frontend.cxx.CxxContext;
import dev.proviso.frontend.cxx.function.Routine;
import dev.proviso.frontend.cxx.name.Lookup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.IProblemBinding;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPClassSpecialization;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunction;
import org.jspecify.annotations.Nullable;

/** Which methods override which, and the tables that constructors install. */
public final class Virtuals {
    /** The slot of every destructor. */
    public static final String DESTRUCTOR = "~";

    /** A polymorphic part of an object: the bases that lead to it, and its table. */
    public record Part(List<ClassInfo.Base> path, VirtualTable table) {}

    private final CxxContext cxx;
    private final Map<ClassInfo, Map<String, ICPPFunction>> declared = new HashMap<>();
    private final Map<ClassInfo, List<Part>> tables = new HashMap<>();

    public Virtuals(CxxContext cxx) {
        this.cxx = cxx;
    }

    /** What an overrider has in common with the methods that it overrides. */
    public String slot(ICPPFunction method) {
        return method.getName().startsWith(DESTRUCTOR) ? DESTRUCTOR : method.getName() + cxx.naming.signature(method);
    }

    /** The method that a member declarator declares in this instance of its class. */
    public static @Nullable ICPPFunction method(ClassInfo owner, IASTDeclarator declarator) {
        IBinding binding = TypeReader.name(declarator).resolveBinding();
        if (owner.binding instanceof ICPPClassSpecialization instance && !instance.equals(binding.getOwner())) {
            binding = instance.specializeMember(binding);
        }
        return binding instanceof ICPPFunction function && !(binding instanceof IProblemBinding) ? function : null;
    }

    /** The virtual methods that the class itself declares, by slot; its destructor aside. */
    private Map<String, ICPPFunction> declared(ClassInfo owner) {
        Map<String, ICPPFunction> own = declared.get(owner);
        if (own != null) {
            return own;
        }
        Map<String, ICPPFunction> above = new HashMap<>();
        owner.lineage().stream().skip(1).forEach(base -> above.putAll(declared(base)));
        Set<String> names = above.values().stream().map(IBinding::getName).collect(Collectors.toSet());
        own = new LinkedHashMap<>();
        for (IASTDeclarator declarator : owner.syntax().methods) {
            String name = Lookup.key(TypeReader.name(declarator));
            ICPPFunction method = !name.startsWith(DESTRUCTOR) && (isMarked(declarator) || names.contains(name))
                    ? method(owner, declarator)
                    : null;
            if (method != null && (isMarked(declarator) || above.containsKey(slot(method)))) {
                own.put(slot(method), method);
            }
        }
        declared.put(owner, own);
        return own;
    }

    private static boolean isMarked(IASTDeclarator declarator) {
        return CxxContext.specifier(declarator) instanceof ICPPASTDeclSpecifier specifier && specifier.isVirtual();
    }

    private static boolean hasVirtualDestructor(ClassInfo owner) {
        return owner.lineage().stream()
                .map(ancestor -> ancestor.syntax().declared.get(Special.DESTRUCTOR))
                .anyMatch(declarator -> declarator != null && isMarked(declarator));
    }

    private @Nullable Routine own(ClassInfo owner, String slot) {
        if (slot.equals(DESTRUCTOR)) {
            return hasVirtualDestructor(owner) ? cxx.routines.destructor(owner) : null;
        }
        ICPPFunction method = slot.isEmpty() ? null : declared(owner).get(slot);
        return method == null ? null : cxx.routines.of(method);
    }

    /** The methods of the bases that a method in this slot overrides. */
    public List<Routine> overridden(ClassInfo owner, String slot) {
        List<Routine> found = new ArrayList<>();
        if (!slot.isEmpty()) {
            owner.lineage().stream()
                    .skip(1)
                    .forEach(base -> Optional.ofNullable(own(base, slot)).ifPresent(found::add));
        }
        return found;
    }

    /** One for each place in the object where a polymorphic part starts. */
    public List<Part> parts(ClassInfo owner) {
        List<Part> known = tables.get(owner);
        if (known == null) {
            Map<Long, List<ClassInfo.Base>> paths = new LinkedHashMap<>();
            Map<Long, Map<String, VirtualTable.Slot>> slots = new LinkedHashMap<>();
            collect(owner, new ArrayList<>(), paths, slots);
            List<Part> parts = new ArrayList<>();
            paths.forEach((offset, path) -> parts.add(new Part(
                    path,
                    new VirtualTable(
                            owner.struct.name(), slots.getOrDefault(offset, Map.of()), casts(owner, offset)))));
            known = parts;
            tables.put(owner, known);
        }
        return known;
    }

    /** None where the class has a base that is not known, or has one twice, so that the start of a cast matters. */
    private Map<String, Long> casts(ClassInfo owner, long from) {
        Map<String, Long> casts = new LinkedHashMap<>(Map.of(VirtualTable.WHOLE, -from));
        return addCasts(owner, new ArrayList<>(), from, casts) ? casts : Map.of();
    }

    private boolean addCasts(ClassInfo owner, List<ClassInfo.Base> path, long from, Map<String, Long> casts) {
        ClassInfo part = path.isEmpty() ? owner : path.get(path.size() - 1).info();
        long distance = Hierarchy.offset(owner, path) - from;
        Long earlier = casts.put(cxx.naming.spell(part.struct), distance);
        boolean certain = !part.isPartlyKnown() && (earlier == null || earlier == distance);
        for (ClassInfo.Base base : part.bases()) {
            path.add(base);
            certain = certain && addCasts(owner, path, from, casts);
            path.remove(path.size() - 1);
        }
        return certain;
    }

    private void collect(
            ClassInfo owner,
            List<ClassInfo.Base> path,
            Map<Long, List<ClassInfo.Base>> paths,
            Map<Long, Map<String, VirtualTable.Slot>> slots) {
        ClassInfo part = path.isEmpty() ? owner : path.get(path.size() - 1).info();
        if (!part.isPolymorphic()) {
            return;
        }
        long offset = Hierarchy.offset(owner, path);
        paths.putIfAbsent(offset, List.copyOf(path));
        Set<String> own = new LinkedHashSet<>(declared(part).keySet());
        own.add(DESTRUCTOR);
        for (String slot : own) {
            Routine method = own(part, slot);
            Routine overrider = method == null ? null : finalOverrider(owner, part, slot);
            if (method != null && overrider != null && overrider.owner() != null) {
                List<ClassInfo.Base> route = Objects.requireNonNull(owner.pathTo(overrider.owner()));
                long adjustment = part.equals(overrider.owner()) ? 0 : Hierarchy.offset(owner, route) - offset;
                slots.computeIfAbsent(offset, key -> new LinkedHashMap<>())
                        .put(
                                method.declaration().key(),
                                new VirtualTable.Slot(cxx.unit.use(overrider.declaration()), adjustment));
            }
        }
        for (ClassInfo.Base base : part.bases()) {
            path.add(base);
            collect(owner, path, paths, slots);
            path.remove(path.size() - 1);
        }
    }

    private @Nullable Routine finalOverrider(ClassInfo owner, ClassInfo part, String slot) {
        Routine best = null;
        for (ClassInfo candidate : owner.lineage()) {
            if (candidate.derivesFrom(part) && (best == null || candidate.derivesFrom(best.owner()))) {
                Routine method = own(candidate, slot);
                best = method == null ? best : method;
            }
        }
        return best;
    }
}
