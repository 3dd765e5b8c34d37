package dev.proviso.frontend.c;

import dev.proviso.engine.ir.Location;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.source.syntax.Respelling;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.LayoutBuilder;
import dev.proviso.frontend.type.Struct;
import dev.proviso.frontend.type.Types;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTElaboratedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTEnumerationSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTProblemDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.jspecify.annotations.Nullable;

/** Reads C's struct, union and enum specifiers, and enters their tags and enumerators. */
final class TagReader {
    private record Entry(String name, CType type, Supplier<LayoutBuilder.Placement> placement) {}

    private static final Pattern PACKED_HEAD = Pattern.compile("[^{]*\\(\\s*(?:__)?packed");

    private final Body body;

    TagReader(Body body) {
        this.body = body;
    }

    CType read(IASTDeclSpecifier specifier) {
        if (specifier instanceof IASTCompositeTypeSpecifier composite) {
            return composite(composite);
        } else if (specifier instanceof IASTEnumerationSpecifier enumeration) {
            return enumeration(enumeration);
        }
        IASTElaboratedTypeSpecifier reference = (IASTElaboratedTypeSpecifier) specifier;
        String tag = reference.getName().toString();
        boolean alone = specifier.getParent() instanceof IASTSimpleDeclaration declaration
                && declaration.getDeclarators().length == 0
                && !(declaration.getParent() instanceof IASTCompositeTypeSpecifier);
        CType known = alone ? body.scope.ownTag(tag) : body.scope.findTag(tag);
        if (known != null) {
            return known;
        } else if (reference.getKind() == IASTElaboratedTypeSpecifier.k_enum) {
            return body.types.integer(Types.INT_RANK, false);
        }
        Struct struct = new Struct(tag, reference.getKind() == IASTElaboratedTypeSpecifier.k_union, null);
        body.scope.putTag(tag, struct);
        return struct;
    }

    private Struct composite(IASTCompositeTypeSpecifier specifier) {
        String tag = specifier.getName().toString();
        boolean union = specifier.getKey() == IASTCompositeTypeSpecifier.k_union;
        Struct struct = body.scope.ownTag(tag) instanceof Struct declared && !declared.isDefined()
                ? declared
                : new Struct(tag.isEmpty() ? nameOfUnnamed(specifier) : tag, union, null);
        if (!tag.isEmpty()) {
            body.scope.putTag(tag, struct);
        }
        List<Entry> entries = new ArrayList<>();
        for (IASTDeclaration member : specifier.getMembers()) {
            if (member instanceof IASTSimpleDeclaration declaration) {
                members(struct, declaration, entries);
            } else if (member instanceof IASTProblemDeclaration) {
                throw Unsupported.syntax();
            }
        }
        Attributes attributes = Attributes.of(specifier, null);
        if (attributes.has("transparent_union")) {
            struct.makeTransparent();
        }
        struct.define(() -> {
            LayoutBuilder builder =
                    new LayoutBuilder(body.types, struct, attributes.has("packed"), body.unit.packLimit(specifier));
            entries.forEach(entry ->
                    builder.add(entry.name(), entry.type(), entry.placement().get(), false));
            return builder.build(body.typeReader.alignment(attributes, null), 0);
        });
        if (!body.scope.isFile()) {
            // The names that its attributes use may go out of scope.
            struct.layout();
        }
        return struct;
    }

    private String nameOfUnnamed(IASTCompositeTypeSpecifier specifier) {
        if (specifier.getStorageClass() == IASTDeclSpecifier.sc_typedef
                && specifier.getParent() instanceof IASTSimpleDeclaration declaration
                && declaration.getDeclarators().length > 0) {
            return TypeReader.name(declaration.getDeclarators()[0]).toString();
        }
        // Not by its place, which an edit above it would change.
        return "(unnamed " + Integer.toHexString(specifier.getRawSignature().hashCode()) + ")";
    }

    private void members(Struct owner, IASTSimpleDeclaration declaration, List<Entry> entries) {
        IASTDeclSpecifier specifier = declaration.getDeclSpecifier();
        CType base = body.typeReader.specified(specifier);
        if (declaration.getDeclarators().length == 0
                && specifier instanceof IASTCompositeTypeSpecifier inner
                && inner.getName().toString().isEmpty()) {
            ((Struct) base.bare()).makeUnnamed();
            entries.add(new Entry("", base, () -> LayoutBuilder.Placement.PLAIN));
        } else if (body.types.target().microsoftMembers() && namedAlone(declaration, base) instanceof Struct inner) {
            entries.add(new Entry("", inner, () -> LayoutBuilder.Placement.PLAIN));
            return;
        }
        for (IASTDeclarator declarator : declaration.getDeclarators()) {
            CType type = body.typeReader.member(base, specifier, declarator);
            body.unit.noteField(owner, type, specifier, declarator);
            entries.add(new Entry(
                    TypeReader.name(declarator).toString(),
                    type,
                    () -> body.typeReader.placement(specifier, declarator)));
        }
    }

    /** The type of a member that has no name. The parser may have taken a typedef name for the member's. */
    private @Nullable CType namedAlone(IASTSimpleDeclaration declaration, CType base) {
        IASTDeclarator[] declarators = declaration.getDeclarators();
        if (declarators.length == 1
                && declaration.getDeclSpecifier().getRawSignature().isEmpty()
                && body.scope.find(declarators[0].getName().toString()) instanceof Symbol.Alias alias) {
            return alias.type().bare();
        }
        return declarators.length == 0 ? base.bare() : null;
    }

    private CType enumeration(IASTEnumerationSpecifier specifier) {
        CType.Int fixed = null;
        BigInteger next = BigInteger.ZERO;
        boolean negative = false;
        int bits = 1;
        for (IASTEnumerationSpecifier.IASTEnumerator enumerator : specifier.getEnumerators()) {
            if (enumerator.getName().toString().equals(Respelling.ENUM_BASE)) {
                fixed = body.typeReader.typeOf(enumerator.getValue()).bare() instanceof CType.Int base ? base : null;
                continue;
            }
            BigInteger value = enumerator.getValue() == null ? next : body.number(enumerator.getValue());
            negative |= value.signum() < 0;
            bits = Math.max(bits, value.bitLength());
            CType type = fixed != null
                    ? fixed
                    : value.bitLength() < body.types.plainInt().bits()
                            ? body.types.plainInt()
                            : body.types.ofBits(value.bitLength() + (value.signum() < 0 ? 1 : 0), value.signum() < 0);
            body.scope.put(
                    enumerator.getName().toString(), new Symbol.Denoted(body.literals.of(value, type, Location.NONE)));
            next = value.add(BigInteger.ONE);
        }
        CType type = (fixed != null ? fixed : body.types.enumeration(bits, negative, isPacked(specifier)))
                .asEnumeration(specifier);
        body.scope.putTag(specifier.getName().toString(), type);
        return type;
    }

    /** The parser drops an attribute that follows the keyword. */
    static boolean isPacked(IASTEnumerationSpecifier specifier) {
        return Attributes.of(specifier, null).has("packed")
                || PACKED_HEAD.matcher(specifier.getRawSignature()).lookingAt();
    }
}
