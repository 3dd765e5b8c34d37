package dev.proviso.frontend.clang.symbol;

import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.clang.llvm.Node;
import dev.proviso.frontend.type.LibraryMembers;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A class, struct or union that debug information describes. Offsets are in bytes. */
public final class ClassInfo {
    static final String CLOSURE = "(lambda)";

    /** A direct base. The offset of a virtual one means nothing. */
    public record Base(ClassInfo info, long offset, boolean shared) {}

    /** A data member, at its offset in bits from the start of the class that is asked. */
    private record Slot(Node member, long bit, ClassInfo owner, boolean overlaid, boolean last) {}

    public final Node node;
    public final RecordType record;
    final SourceType.Named named;
    private final Types types;
    private @Nullable List<Node> elements;
    private @Nullable List<Node> methods;
    private @Nullable List<Base> bases;
    private @Nullable List<Slot> slots;
    private @Nullable List<Field> fields;
    private Field.@Nullable Owner identity;

    ClassInfo(Types types, SourceType.Named named, Node node) {
        this.types = types;
        this.named = named;
        this.node = node;
        String name = isClosure() ? CLOSURE : String.join("::", named.name());
        record = new RecordType(name.isEmpty() ? "(unnamed)" : name, node.tag().equals("union_type"));
        if (!node.has("FwdDecl")) {
            record.define(node.number("size") / 8, List.of());
        }
    }

    public String key() {
        return named.key();
    }

    public boolean isClosure() {
        return !named.name().isEmpty()
                && named.name().get(named.name().size() - 1).equals(CLOSURE);
    }

    public boolean isLibrary() {
        return !types.sources.isOwn(node);
    }

    /** Whether the caller makes the copy of an argument, and hands over its address. */
    public boolean isPassedByAddress() {
        return node.has("TypePassByReference");
    }

    private List<Node> elements() {
        if (elements == null) {
            elements = node.list("elements");
        }
        return elements;
    }

    public List<Node> methods() {
        if (methods == null) {
            methods = elements().stream()
                    .filter(element -> element.kind().equals("DISubprogram"))
                    .toList();
        }
        return methods;
    }

    private List<Node> members() {
        return elements().stream()
                .filter(element ->
                        element.kind().equals("DIDerivedType") && element.tag().equals("member"))
                .filter(member -> !member.has("StaticMember") && !member.name().startsWith("_vptr"))
                .toList();
    }

    public List<Base> bases() {
        if (bases == null) {
            bases = new ArrayList<>();
            for (Node element : elements()) {
                ClassInfo base =
                        element.kind().equals("DIDerivedType") && element.tag().equals("inheritance")
                                ? types.classOf(types.debug.of(element.node("baseType")))
                                : null;
                if (base != null) {
                    bases.add(new Base(base, element.number("offset") / 8, element.has("Virtual")));
                }
            }
        }
        return bases;
    }

    /** The class and all its bases, each once and after the classes that lead to it first. */
    public Set<ClassInfo> lineage() {
        Set<ClassInfo> all = new LinkedHashSet<>(List.of(this));
        bases().forEach(base -> all.addAll(base.info().lineage()));
        return all;
    }

    public boolean hasSharedBases() {
        return bases().stream().anyMatch(base -> base.shared() || base.info().hasSharedBases());
    }

    /** Whether it starts with a pointer to a virtual table. */
    public boolean isDynamic() {
        return node.node("vtableHolder") != null || hasSharedBases();
    }

    /** Whether it holds no data, so that the ABI may pass nothing for it. */
    public boolean isEmpty() {
        return !isDynamic()
                && slots().stream().allMatch(slot -> {
                    ClassInfo member =
                            types.classOf(types.debug.of(slot.member().node("baseType")));
                    return member != null && member.isEmpty();
                });
    }

    private List<Slot> slots() {
        if (slots == null) {
            List<Slot> found = new ArrayList<>();
            collect(this, 0, false, found);
            slots = found;
        }
        return slots;
    }

    /** Own members come first, since they hide those of the bases. */
    private void collect(ClassInfo owner, long start, boolean inUnion, List<Slot> slots) {
        boolean overlaid = inUnion || record.isUnion();
        List<Node> members = members();
        for (int i = 0; i < members.size(); i++) {
            Node member = members.get(i);
            long bit = start + member.number("offset");
            ClassInfo anonymous =
                    member.name().isEmpty() ? types.classOf(types.debug.of(member.node("baseType"))) : null;
            if (anonymous != null) {
                anonymous.collect(owner, bit, overlaid, slots);
            } else {
                slots.add(new Slot(member, bit, owner, overlaid, record.isUnion() || i == members.size() - 1));
            }
        }
        for (Base base : bases()) {
            if (!base.shared()) {
                base.info().collect(base.info(), start + 8 * base.offset(), false, slots);
            }
        }
    }

    /** With those of anonymous members, and of bases that are not virtual. */
    public List<Field> fields() {
        if (fields == null) {
            fields = slots().stream().map(this::field).toList();
        }
        return fields;
    }

    /** The named ones, without those that a library keeps to itself. */
    List<Field> visibleFields() {
        return slots().stream()
                .filter(slot -> !slot.member().name().isEmpty() && !slot.owner().hides(slot.member()))
                .map(this::field)
                .toList();
    }

    private boolean hides(Node member) {
        Node scope = Objects.requireNonNullElse(member.node("scope"), node);
        boolean open = member.has("Public")
                || !(member.has("Private")
                        || member.has("Protected")
                        || scope.tag().equals("class_type"));
        return isLibrary() && LibraryMembers.isHidden(record.name(), member.name(), open);
    }

    private Field field(Slot slot) {
        Node member = slot.member();
        Type type = types.of(types.debug.of(member.node("baseType")));
        Field.Owner owner = slot.owner().identity();
        return new Field(
                member.name(),
                type,
                slot.bit() / 8,
                (int) (slot.bit() % 8),
                member.has("BitField") ? (int) member.number("size") : 0,
                slot.last() && type instanceof Type.Array,
                slot.overlaid() ? new Field.Owner(owner.key(), owner.name(), true) : owner);
    }

    private Field.Owner identity() {
        if (identity == null) {
            long hash = record.size();
            for (Slot slot : slots()) {
                hash = (hash * 1_000_003 + slot.member().name().hashCode()) * 1_000_003 + slot.bit();
            }
            identity = new Field.Owner(key() + "#" + Long.toHexString(hash), record.name(), false);
        }
        return identity;
    }

    /** The anonymous struct or union that is a member at this offset; null if there is none. */
    public @Nullable ClassInfo anonymousAt(long offset) {
        return members().stream()
                .filter(member -> member.name().isEmpty() && member.number("offset") == 8 * offset)
                .map(member -> types.classOf(types.debug.of(member.node("baseType"))))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** Where the bytes end that a derived class may not use, without virtual bases. */
    public long dataSize() {
        long end = isDynamic() ? types.pointerSize : 0;
        for (Field field : fields()) {
            end = Math.max(end, field.offset() + Math.max(0, field.type().size()));
        }
        for (Base base : bases()) {
            end = base.shared()
                    ? end
                    : Math.max(end, base.offset() + base.info().dataSize());
        }
        return end;
    }
}
