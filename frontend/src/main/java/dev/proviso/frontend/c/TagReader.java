package dev.proviso.frontend.c;

import dev.proviso.engine.ir.Location;
import dev.proviso.frontend.code.Unsupported;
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
        }
        for (IASTDeclarator declarator : declaration.getDeclarators()) {
            CType type = body.typeReader.declared(base, specifier, declarator);
            body.unit.noteField(owner, type, specifier, declarator);
            entries.add(new Entry(
                    TypeReader.name(declarator).toString(),
                    type,
                    () -> body.typeReader.placement(specifier, declarator)));
        }
    }

    private CType enumeration(IASTEnumerationSpecifier specifier) {
        BigInteger next = BigInteger.ZERO;
        boolean negative = false;
        int bits = 1;
        for (IASTEnumerationSpecifier.IASTEnumerator enumerator : specifier.getEnumerators()) {
            BigInteger value = enumerator.getValue() == null ? next : body.number(enumerator.getValue());
            negative |= value.signum() < 0;
            bits = Math.max(bits, value.bitLength());
            CType type = value.bitLength() < Integer.SIZE
                    ? Types.INT
                    : body.types.ofBits(value.bitLength() + (value.signum() < 0 ? 1 : 0), value.signum() < 0);
            body.scope.put(
                    enumerator.getName().toString(), new Symbol.Denoted(body.literals.of(value, type, Location.NONE)));
            next = value.add(BigInteger.ONE);
        }
        int least = isPacked(specifier) ? Byte.SIZE : Integer.SIZE;
        CType type = body.types
                .ofBits(Math.max(least, negative ? bits + 1 : bits), negative)
                .asEnumeration(specifier);
        body.scope.putTag(specifier.getName().toString(), type);
        return type;
    }

    /** The parser drops an attribute that follows the keyword. */
    private static boolean isPacked(IASTEnumerationSpecifier specifier) {
        return Attributes.of(specifier, null).has("packed")
                || PACKED_HEAD.matcher(specifier.getRawSignature()).lookingAt();
    }
}
