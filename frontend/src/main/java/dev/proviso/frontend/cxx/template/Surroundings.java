package dev.proviso.frontend.cxx.template;

import dev.proviso.frontend.cxx.CxxContext;
import dev.proviso.frontend.type.Struct;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.IType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPClassSpecialization;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPClassType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPSpecialization;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateParameterMap;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPTemplateParameterMap;
import org.eclipse.cdt.internal.core.dom.parser.cpp.InstantiationContext;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.CPPTemplates;
import org.jspecify.annotations.Nullable;

/**
 * What names in a piece of code depend on: the template arguments in force, and the class that it is a member of.
 *
 * @param member the function, variable or class that the code belongs to
 */
public record Surroundings(
        @Nullable InstantiationContext instance,
        @Nullable Struct owner,
        @Nullable IBinding member) {
    public static final Surroundings NONE = new Surroundings(null, null, null);

    public static Surroundings of(CxxContext cxx, IBinding binding) {
        CPPTemplateParameterMap arguments = new CPPTemplateParameterMap(2);
        ICPPClassSpecialization within = null;
        boolean generic = false;
        Struct owner = null;
        for (IBinding at = binding; at != null; at = at.getOwner()) {
            if (at instanceof ICPPSpecialization instance) {
                generic = true;
                within = within == null && at instanceof ICPPClassSpecialization type ? type : within;
                addMissing(instance.getTemplateParameterMap(), arguments);
            }
            if (owner == null && at instanceof ICPPClassType type && cxx.types.of(type) instanceof Struct struct) {
                owner = struct;
            }
        }
        return new Surroundings(
                generic ? new InstantiationContext(arguments, CPPTemplates.getSpecializationContext(within)) : null,
                owner,
                binding);
    }

    private static void addMissing(@Nullable ICPPTemplateParameterMap from, CPPTemplateParameterMap into) {
        if (from == null) {
            return;
        }
        for (int id : from.getAllParameterPositions()) {
            if (into.getArgument(id) == null && into.getPackExpansion(id) == null) {
                if (from.getArgument(id) != null) {
                    into.put(id, from.getArgument(id));
                } else if (from.getPackExpansion(id) != null) {
                    into.put(id, from.getPackExpansion(id));
                }
            }
        }
    }

    public IType instantiate(IType type) {
        return instance == null ? type : CPPTemplates.instantiateType(type, instance);
    }

    /** The same, within one element of a pack expansion. */
    public Surroundings atPack(int index) {
        return instance == null
                ? this
                : new Surroundings(
                        new InstantiationContext(
                                instance.getParameterMap(), index, instance.getContextSpecialization()),
                        owner,
                        member);
    }
}
