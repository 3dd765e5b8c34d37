package dev.proviso.frontend.cxx.type;

import dev.proviso.frontend.c.Attributes;
import dev.proviso.frontend.c.TypeReader;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.cxx.CxxBody;
import dev.proviso.frontend.cxx.CxxContext;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Layout;
import dev.proviso.frontend.type.LayoutBuilder;
import dev.proviso.frontend.type.LibraryMembers;
import dev.proviso.frontend.type.Member;
import dev.proviso.frontend.type.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTInitializer;
import org.jspecify.annotations.Nullable;

/**
 * Lays out a class. It follows the Itanium ABI, but for virtual bases: a class holds a pointer to each of its own, which the
 * constructor of the complete object sets.
 */
public final class ClassLayout {
    private final CxxContext cxx;
    private final ClassInfo info;
    private final Map<ClassInfo, Long> offsets = new HashMap<>();
    private final Map<ClassInfo, Long> sharedOffsets = new HashMap<>();
    private final IdentityHashMap<Member, IASTInitializer> defaults = new IdentityHashMap<>();
    private final List<Member> fields = new ArrayList<>();
    private long baseSize;

    ClassLayout(CxxContext cxx, ClassInfo info) {
        this.cxx = cxx;
        this.info = info;
    }

    /** The name of the member that points to a virtual base. */
    public static String link(ClassInfo shared) {
        return "$" + shared.struct.name();
    }

    public Layout build() {
        IASTCompositeTypeSpecifier definition = Objects.requireNonNull(info.definition());
        Attributes attributes = Attributes.of(definition, null);
        CxxBody body = cxx.bodyFor(info.binding);
        LayoutBuilder builder =
                new LayoutBuilder(body.types, info.struct, attributes.has("packed"), cxx.unit.packLimit(definition));
        if (!info.isLibrary()) {
            cxx.naming.names(info).forEach(name -> info.struct.aliases().add(String.join("::", name)));
        }
        placeBases(builder);
        int first = builder.count();
        List<Optional<IASTInitializer>> initializers = new ArrayList<>();
        for (ClassSyntax.DataMember member : info.syntax().data) {
            int before = builder.count();
            place(body, builder, member);
            if (builder.count() > before) {
                initializers.add(Optional.ofNullable(member.declarator()).map(IASTDeclarator::getInitializer));
            }
        }
        if (info.isPartlyKnown() && !info.isLibrary()) {
            builder.add("$rest", cxx.types.unknown, LayoutBuilder.Placement.PLAIN, true);
        }
        long ownSize = builder.bytes();
        for (ClassInfo shared : info.sharedBases()) {
            sharedOffsets.put(
                    shared, builder.addBase(shared.struct, shared.parts().baseSize()));
        }
        Layout layout = builder.build(alignment(body, attributes, definition), 1);
        baseSize = ownSize > 0 && info.isAggregate() && info.bases().isEmpty() ? layout.size() : ownSize;
        for (int i = 0; i < initializers.size(); i++) {
            Member field = layout.members().get(first + i);
            fields.add(field);
            initializers.get(i).ifPresent(initializer -> defaults.put(field, initializer));
        }
        return layout;
    }

    private static long alignment(CxxBody body, Attributes attributes, IASTCompositeTypeSpecifier definition) {
        try {
            return body.typeReader.alignment(attributes, definition.getAlignmentSpecifiers());
        } catch (Unsupported dependent) {
            // An attribute's argument is only text, in which template parameters can't be looked up.
            return body.types.pointerSize();
        }
    }

    private void placeBases(LayoutBuilder builder) {
        List<ClassInfo> plain = new ArrayList<>();
        info.bases().stream().filter(base -> !base.shared()).forEach(base -> plain.add(base.info()));
        Optional<ClassInfo> primary =
                plain.stream().filter(ClassInfo::isPolymorphic).findFirst();
        if (primary.isPresent()) {
            plain.remove(primary.get());
            plain.add(0, primary.get());
        } else if (info.isPolymorphic()) {
            builder.add("$class", Types.VOID_POINTER, LayoutBuilder.Placement.PLAIN, true);
        }
        for (ClassInfo base : plain) {
            long offset = builder.addBase(base.struct, base.parts().baseSize());
            offsets.put(base, offset);
            if (offset != 0) {
                base.lineage().forEach(inner -> cxx.innerBases.add(inner.struct));
            }
        }
        for (ClassInfo.Base base : info.bases()) {
            if (base.shared()) {
                builder.add(
                        link(base.info()), new CType.Pointer(base.info().struct), LayoutBuilder.Placement.PLAIN, true);
                base.info().lineage().forEach(inner -> cxx.innerBases.add(inner.struct));
            }
        }
    }

    private void place(CxxBody body, LayoutBuilder builder, ClassSyntax.DataMember member) {
        IASTDeclarator declarator = member.declarator();
        CType type;
        LayoutBuilder.Placement placement = LayoutBuilder.Placement.PLAIN;
        try {
            type = body.typeReader.member(
                    body.typeReader.specified(member.specifier()), member.specifier(), declarator);
            placement = declarator == null ? placement : body.typeReader.placement(member.specifier(), declarator);
        } catch (Unsupported unreadable) {
            type = cxx.types.unknown;
        }
        if (declarator != null) {
            cxx.unit.noteField(info.struct, type, member.specifier(), declarator);
        }
        if (!(type instanceof CType.Signature)) {
            String name = declarator == null ? "" : TypeReader.name(declarator).toString();
            boolean hidden = info.isLibrary() && LibraryMembers.isHidden(info.struct.name(), name, member.isPublic());
            builder.add(name, type, placement, hidden);
        }
    }

    /** The bytes that the class takes up as a base. */
    public long baseSize() {
        info.struct.layout();
        return baseSize;
    }

    /** Of a direct base that is not virtual. */
    public long offset(ClassInfo base) {
        info.struct.layout();
        return offsets.getOrDefault(base, 0L);
    }

    /** Of a virtual base, in a complete object of this class. */
    long sharedOffset(ClassInfo base) {
        info.struct.layout();
        return sharedOffsets.getOrDefault(base, 0L);
    }

    /** The data members that the class itself declares. */
    public List<Member> fields() {
        Layout layout = info.struct.layout();
        return info.closure != null && layout != null ? layout.members() : fields;
    }

    public @Nullable IASTInitializer defaultOf(Member field) {
        return defaults.get(field);
    }
}
