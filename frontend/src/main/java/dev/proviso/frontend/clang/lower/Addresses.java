package dev.proviso.frontend.clang.lower;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.clang.llvm.LlvmType;
import dev.proviso.frontend.clang.llvm.Op;
import dev.proviso.frontend.clang.llvm.Operand;
import dev.proviso.frontend.clang.symbol.ClassInfo;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the steps of LLVM's addresses back into members, elements and bases. */
final class Addresses {
    private final Body body;

    /** Those that lead to a base or an anonymous member, whose fields count as the outer object's. */
    private final Set<Expr> subobjects = Collections.newSetFromMap(new IdentityHashMap<>());

    Addresses(Body body) {
        this.body = body;
    }

    static Type target(Expr pointer) {
        return pointer.type() instanceof Type.Ptr type ? type.target() : Type.VOID;
    }

    private Expr typed(Expr pointer, Type target) {
        return target(pointer).equals(target) ? pointer : body.values.cast(pointer, body.types.pointerTo(target));
    }

    Expr displaced(Expr base, long offset, Type target) {
        if (offset == 0) {
            return target instanceof Type.None ? base : typed(base, target);
        }
        Expr part = new Expr.ElementAddress(
                base, body.values.constant(offset, new Type.Int(Long.SIZE, true)), 1, body.types.pointerTo(target));
        if (target instanceof RecordType) {
            subobjects.add(part);
        }
        return part;
    }

    Expr step(Op op) {
        Expr address = body.values.pointer(op.operand(0));
        LlvmType type = op.element();
        BigInteger first = op.operand(1).constant();
        boolean bytes = op.operands().size() == 2 && type.equals(new LlvmType.Int(8)) && first != null;
        if (bytes
                && first != null
                && !Type.isScalar(target(address))
                && !(target(address) instanceof Type.None)
                && !isWritten(op)) {
            return within(address, first.longValue(), !op.result().startsWith("add.ptr"));
        } else if (op.result().startsWith("memptr.offset")) {
            // As a sum, the pointer to a member is not named as an index in messages.
            Expr offset = body.values.of(op.operand(1));
            Expr zero = body.values.constant(0, offset.type());
            Expr sum = new Expr.Binary(Operator.ADD, offset, zero, offset.type(), body.here());
            return new Expr.ElementAddress(address, sum, 1, body.types.pointerTo(Type.VOID));
        } else if (op.operands().size() == 2 || first == null || first.signum() != 0) {
            address = element(address, op.operand(1), type);
        }
        for (Operand index : op.operands().subList(2, op.operands().size())) {
            if (type instanceof LlvmType.Array array) {
                address = asArray(address, array);
                type = array.element();
                boolean decays = op.result().startsWith("arraydecay");
                address = decays ? typed(address, elementType(address, type)) : element(address, index, type);
            } else {
                int position = Objects.requireNonNull(index.constant()).intValue();
                address = member(address, type, position, op);
                type = body.layout.element(type, position);
            }
        }
        return address;
    }

    /** Whether the source steps over bytes itself, and not Clang on its way to a base or a member. */
    private boolean isWritten(Op op) {
        return op.result().startsWith("arrayidx")
                || op.result().startsWith("incdec")
                || body.place(op).word().matches("[-+]=?");
    }

    /** What a pointer points to, or an element of that, if it has the size of LLVM's type. */
    private Type elementType(Expr pointer, LlvmType element) {
        Type type = target(pointer);
        long size = body.layout.size(element);
        boolean wantsArray = element instanceof LlvmType.Array;
        while (type instanceof Type.Array array
                && (type.size() != size || !wantsArray || array.element().size() == size)) {
            type = array.element();
        }
        boolean alike = Type.isScalar(type) == Type.isScalar(body.types.of(element));
        return alike && type.size() == size ? type : body.types.of(element);
    }

    /** LLVM takes no step to an array that is a union's member, nor to one at the start of a global. */
    private Expr asArray(Expr pointer, LlvmType array) {
        Expr base = pointer;
        long size = body.layout.size(array);
        while (target(base) instanceof RecordType record) {
            Field field = first(base, record, size, "");
            if (field == null) {
                break;
            }
            base = field(base, field);
        }
        return target(base) instanceof Type.Array found && found.size() == size ? base : pointer;
    }

    /** Clang copies and clears several members at once, from the address of the first. */
    Expr spanning(Expr address, long size) {
        return address instanceof Expr.FieldAddress member
                        && member.field().type().size() < size
                ? displaced(
                        spanning(member.base(), member.field().offset() + size),
                        member.field().offset(),
                        Type.VOID)
                : address;
    }

    private Expr element(Expr base, Operand index, LlvmType element) {
        long scale = body.layout.size(element);
        Operand count = index;
        Op negation = body.listing.definition(count, "sub");
        if (negation != null && negation.result().startsWith("idx.neg")) {
            count = negation.operand(1);
            scale = -scale;
        }
        Expr number = body.values.of(count);
        Op widening = body.listing.definition(count);
        if (widening != null && widening.result().matches("idx(prom|\\.ext)\\d*") && number instanceof Expr.Cast cast) {
            number = cast.operand();
        }
        return new Expr.ElementAddress(base, number, scale, body.types.pointerTo(elementType(base, element)));
    }

    private Expr member(Expr base, LlvmType struct, int position, Op op) {
        long offset = body.layout.offset(struct, position);
        LlvmType element = body.layout.element(struct, position);
        if (!(struct instanceof LlvmType.Named) || op.result().startsWith("coerce.dive")) {
            return displaced(base, offset, Type.VOID);
        }
        Expr object = asClass(base, struct);
        ClassInfo info = body.types.target(object);
        ClassInfo anonymous = info == null ? null : info.anonymousAt(offset);
        if (anonymous != null) {
            Expr part = new Expr.ElementAddress(
                    object, body.values.constant(offset, Type.INT), 1, body.types.pointerTo(anonymous.record));
            subobjects.add(part);
            return part;
        }
        Field found = null;
        for (Field field : info == null ? List.<Field>of() : info.fields()) {
            if (field.offset() == offset
                    && field.bitWidth() == 0
                    && (found == null || field.type().size() == body.layout.size(element))) {
                found = found != null
                                && found.type().size() == body.layout.size(element)
                                && !op.result().startsWith(field.name())
                        ? found
                        : field;
            }
        }
        if (found == null && (info != null || op.result().isEmpty())) {
            Expr storage = new Expr.ElementAddress(
                    object, body.values.constant(offset, Type.INT), 1, body.types.pointerTo(body.types.of(element)));
            subobjects.add(storage);
            return storage;
        }
        String name = body.place(op).word().matches("\\w+")
                        && op.result().startsWith(body.place(op).word())
                ? body.place(op).word()
                : op.result();
        return field(object, found != null ? found : new Field(name, body.types.of(element), offset, 0, 0, true));
    }

    /** LLVM steps to a base or a member at offset 0 without a word, and to a derived class too. */
    private Expr asClass(Expr base, LlvmType struct) {
        Expr found = find(base, struct);
        return found != null ? found : typed(base, body.types.of(struct));
    }

    private @Nullable Expr find(Expr base, LlvmType struct) {
        if (target(base) instanceof Type.Array array) {
            return find(typed(base, array.element()), struct);
        }
        ClassInfo info = body.types.target(base);
        if (info == null || body.types.fits(info, struct)) {
            return info == null ? null : base;
        }
        for (ClassInfo above : info.lineage()) {
            if (body.types.fits(above, struct)) {
                return typed(base, above.record);
            }
        }
        for (Field field : info.fields()) {
            Expr inner = field.offset() == 0 && !Type.isScalar(field.type()) ? find(field(base, field), struct) : null;
            if (inner != null) {
                return inner;
            }
        }
        return null;
    }

    Expr field(Expr object, Field field) {
        Expr base = object instanceof Expr.Cast cast && subobjects.contains(cast.operand()) ? cast.operand() : object;
        if (base instanceof Expr.ElementAddress part
                && subobjects.contains(part)
                && part.index() instanceof Expr.Constant offset) {
            long moved = field.offset() + offset.value().longValue();
            ClassInfo outer = body.types.target(part.base());
            for (Field same : outer == null ? List.<Field>of() : outer.fields()) {
                if (same.offset() == moved && same.name().equals(field.name())) {
                    return field(part.base(), same);
                }
            }
        }
        return new Expr.FieldAddress(object, field, body.types.pointerTo(field.type()));
    }

    /** The object and the offset in it, if the address is that of a bit-field's storage. */
    Map.Entry<Expr, Long> storage(Expr address) {
        return address instanceof Expr.ElementAddress part
                        && subobjects.contains(part)
                        && body.types.target(part) == null
                ? Map.entry(part.base(), ((Expr.Constant) part.index()).value().longValue())
                : Map.entry(address, 0L);
    }

    /** The base, member or element that starts some bytes into an object. */
    Expr within(Expr object, long offset) {
        return within(object, offset, true);
    }

    private Expr within(Expr object, long offset, boolean toMembers) {
        ClassInfo info = body.types.target(object);
        if (offset == 0) {
            return object;
        } else if (target(object) instanceof Type.Array array && array.element().size() > 0 && offset > 0) {
            long size = array.element().size();
            Expr index = body.values.constant(offset / size, new Type.Int(Long.SIZE, true));
            return within(
                    new Expr.ElementAddress(object, index, size, body.types.pointerTo(array.element())),
                    offset % size,
                    toMembers);
        } else if (info == null || offset < 0) {
            return displaced(object, offset, Type.VOID);
        }
        for (ClassInfo.Base base : info.bases()) {
            if (!base.shared()
                    && offset >= base.offset()
                    && offset < base.offset() + base.info().dataSize()) {
                boolean whole = info.isLibrary() && base.offset() == offset;
                return within(
                        displaced(object, whole ? 0 : base.offset(), base.info().record),
                        offset - base.offset(),
                        toMembers);
            }
        }
        for (Field field : info.fields()) {
            if (toMembers
                    && field.bitWidth() == 0
                    && offset >= field.offset()
                    && offset < field.offset() + field.type().size()) {
                return within(field(object, field), offset - field.offset());
            }
        }
        // All parts of a library's object count as lying at its start, so that all its methods agree on its ghost
        // fields.
        Expr library = info.hasSharedBases() ? body.bases.libraryPart(object, info) : null;
        return library != null ? library : displaced(object, offset, Type.VOID);
    }

    /** The address as one of the scalar that an operation loads or stores, which may be the first part of an aggregate. */
    Expr toScalar(Expr pointer, LlvmType scalar, Op op) {
        Expr address = pointer;
        Type wanted = body.types.of(scalar);
        while (true) {
            Type type = target(address);
            Field field = type instanceof RecordType record
                    ? first(address, record, wanted.size(), body.place(op).word())
                    : null;
            if (type instanceof Type.Array array) {
                address = new Expr.ElementAddress(
                        address,
                        body.values.constant(0, Type.INT),
                        array.element().size(),
                        body.types.pointerTo(array.element()));
            } else if (field != null) {
                address = field(address, field);
            } else {
                return type.size() == wanted.size() && type.getClass().equals(wanted.getClass())
                        ? address
                        : typed(pointer, wanted);
            }
        }
    }

    /** The member at offset 0. Of a union's, it is the one with this name, or else with this size, or else an array. */
    private @Nullable Field first(Expr object, RecordType record, long size, String name) {
        ClassInfo info = body.types.target(object);
        return (info == null ? record.fields() : info.fields())
                .stream()
                        .filter(field -> field.offset() == 0 && field.bitWidth() == 0)
                        .max(Comparator.comparingInt(field -> (field.name().equals(name) ? 4 : 0)
                                + (field.type().size() == size ? 2 : 0)
                                + (field.type() instanceof Type.Array ? 1 : 0)))
                        .orElse(null);
    }
}
