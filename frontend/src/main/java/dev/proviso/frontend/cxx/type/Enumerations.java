package dev.proviso.frontend.cxx.type;

import dev.proviso.engine.ir.Location;
import dev.proviso.frontend.c.Attributes;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.CxxBody;
import dev.proviso.frontend.cxx.CxxContext;
import dev.proviso.frontend.type.CType;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTEnumerationSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IEnumerator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPEnumeration;
import org.jspecify.annotations.Nullable;

/** The types of enums and the values of their enumerators. */
public final class Enumerations {
    private final CxxContext cxx;
    private final IdentityHashMap<IEnumerator, BigInteger> values = new IdentityHashMap<>();
    private final IdentityHashMap<ICPPEnumeration, CType.Int> types = new IdentityHashMap<>();

    public Enumerations(CxxContext cxx) {
        this.cxx = cxx;
    }

    public CType.Int type(ICPPEnumeration enumeration) {
        CType.Int known = types.get(enumeration);
        if (known != null) {
            return known;
        }
        CType.Int type = cxx.unit.types.plainInt();
        if (enumeration.getFixedType() != null
                && cxx.types.of(enumeration.getFixedType()).bare() instanceof CType.Int fixed) {
            type = fixed;
        } else if (!enumeration.isScoped()) {
            // While the enumerators are worked out, the earlier ones are plain numbers.
            types.put(enumeration, cxx.unit.types.ofBits(Long.SIZE, true));
            List<BigInteger> all = Arrays.stream(enumeration.getEnumerators())
                    .map(this::tryValue)
                    .flatMap(Optional::stream)
                    .toList();
            int bits = all.stream().mapToInt(BigInteger::bitLength).max().orElse(0);
            boolean negative = all.stream().anyMatch(value -> value.signum() < 0);
            boolean packed = CxxContext.sites(enumeration).stream()
                    .anyMatch(site ->
                            site.getParent() instanceof IASTEnumerationSpecifier own && Attributes.isPacked(own));
            CType.Int least = cxx.unit.types.enumeration(bits, negative, packed);
            // Where int holds all of its values, that is what it promotes to.
            type = least.bits() == type.bits() && bits < type.bits() ? type : least;
        }
        known = type.asEnumeration(enumeration);
        types.put(enumeration, known);
        return known;
    }

    public Value value(CxxBody body, IEnumerator enumerator, Location location) {
        CType type = enumerator.getOwner() instanceof ICPPEnumeration enumeration
                ? type(enumeration)
                : cxx.unit.types.plainInt();
        BigInteger value = tryValue(enumerator)
                .orElseThrow(() -> new Unsupported("the value of '" + enumerator.getName() + "' is not known"));
        return body.literals.of(value, type, location);
    }

    public Optional<BigInteger> tryValue(IEnumerator enumerator) {
        if (!values.containsKey(enumerator) && enumerator.getOwner() instanceof ICPPEnumeration enumeration) {
            BigInteger next = BigInteger.ZERO;
            for (IEnumerator each : enumeration.getEnumerators()) {
                BigInteger value = values.containsKey(each) ? values.get(each) : compute(each, next);
                values.put(each, value);
                if (each.equals(enumerator)) {
                    break;
                }
                next = value == null ? null : value.add(BigInteger.ONE);
            }
        }
        return Optional.ofNullable(values.get(enumerator));
    }

    private @Nullable BigInteger compute(IEnumerator enumerator, @Nullable BigInteger next) {
        values.put(enumerator, null);
        for (IASTNode site : CxxContext.sites(enumerator)) {
            if (site.getParent() instanceof IASTEnumerationSpecifier.IASTEnumerator syntax) {
                try {
                    return syntax.getValue() == null
                            ? next
                            : cxx.bodyFor(enumerator).number(syntax.getValue());
                } catch (Unsupported unreadable) {
                    return null;
                }
            }
        }
        Number number = enumerator.getValue().numberValue();
        return number == null ? null : BigInteger.valueOf(number.longValue());
    }
}
