package dev.proviso.frontend.cxx.function;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.cxx.type.ClassInfo;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.IrTypes;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunction;
import org.jspecify.annotations.Nullable;

/**
 * A function, ready to be called. Its {@code type} has the parameters as the source declares them, without {@code this}.
 *
 * @param binding null for what the compiler declares itself
 */
public record Routine(
        Declaration declaration,
        CType.Signature type,
        @Nullable ClassInfo owner,
        @Nullable ICPPFunction binding,
        boolean isVirtual) {

    public Routine returning(CType result, IrTypes ir) {
        CType.Signature changed = new CType.Signature(result, type.parameters(), type.variadic(), true);
        return new Routine(
                copy(declaration.key(), declaration.otherNames(), ir.of(result)), changed, owner, binding, isVirtual);
    }

    Routine alsoNamed(Collection<List<String>> names) {
        Set<List<String>> all = new LinkedHashSet<>(declaration.otherNames());
        all.addAll(names);
        all.remove(declaration.name());
        return new Routine(
                copy(declaration.key(), List.copyOf(all), declaration.returnType()), type, owner, binding, isVirtual);
    }

    /** Whether a constructor or destructor has a second form, which leaves the virtual bases to a derived class. */
    public boolean hasBaseForm() {
        Declaration.Kind kind = declaration.kind();
        return (kind == Declaration.Kind.CONSTRUCTOR || kind == Declaration.Kind.DESTRUCTOR)
                && owner != null
                && !owner.sharedBases().isEmpty();
    }

    public Routine baseForm() {
        return new Routine(
                copy(declaration.key() + "#base", declaration.otherNames(), declaration.returnType()),
                type,
                owner,
                binding,
                false);
    }

    private Declaration copy(String key, List<List<String>> otherNames, Type result) {
        Declaration old = declaration;
        return new Declaration(
                key,
                old.name(),
                otherNames,
                key.equals(old.key()) ? old.overrides() : List.of(),
                old.kind(),
                result,
                old.parameters(),
                old.variadic(),
                old.constThis(),
                old.external(),
                old.inline(),
                old.systemHeader(),
                old.noreturn(),
                old.attributes(),
                old.location());
    }
}
