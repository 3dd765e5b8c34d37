package dev.proviso.checkers.term;

import dev.proviso.engine.exec.Constants;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.Global;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.memory.Ghosts;
import dev.proviso.engine.memory.Loads;
import dev.proviso.engine.memory.Memory;
import dev.proviso.engine.memory.Stores;
import dev.proviso.engine.memory.Widening;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.grammar.Terms;
import dev.proviso.rules.model.Term;
import org.jspecify.annotations.Nullable;

/** Reads and writes the terms that name a place: fields, elements, ghost fields, variables and {@code errno}. */
final class Places {
    private final TermEvaluator terms;
    private final Path path;

    /** A place in memory, or with a {@code ghost} name that field of {@code owner}. */
    record Slot(
            Value owner,
            Type type,
            @Nullable Field bits,
            @Nullable String ghost) {}

    Places(TermEvaluator terms, Path path) {
        this.terms = terms;
        this.path = path;
    }

    Slot slot(Term term) {
        if (term instanceof Term.Errno) {
            return new Slot(Errno.address(path), Type.INT, null, null);
        }
        if (term instanceof Term.Index index) {
            Operand base = terms.operand(index.base());
            Pointer element = valid(base).plus(terms.number(index.index()).times(base.stride()));
            Type target = base.target();
            if (target instanceof Type.None) {
                // Without a type, the place is taken to hold a pointer.
                target = new Type.Ptr(
                        Type.VOID, false, false, path.symbols().addressType().size());
            }
            return new Slot(element, target, null, null);
        }
        if (term instanceof Term.Member member) {
            return member(member);
        }
        if (term instanceof Term.Argument named) {
            Operand argument = terms.invocation().argument(named.index());
            if (refersToScalar(argument)) {
                return new Slot(valid(argument), argument.target(), null, null);
            }
        }
        if (term instanceof Term.Name name) {
            for (Global variable : terms.invocation().unit().variables()) {
                if ((variable.external() || terms.invocation().isUsers())
                        && variable.name().get(variable.name().size() - 1).equals(name.name())) {
                    return new Slot(Constants.addressOf(variable, path.symbols()), variable.type(), null, null);
                }
            }
        }
        throw new Unresolved();
    }

    private boolean refersToScalar(Operand argument) {
        return argument.isNumberReference() || terms.invocation().meansPointer(argument);
    }

    private Slot member(Term.Member member) {
        Operand base = terms.operand(member.base());
        if (Terms.isGhost(member)) {
            // A ghost of a ghost that was never set belongs to the object that this will turn out to point to.
            boolean address = base.value() instanceof Num n
                    && n.terms() == 1
                    && n.symbol(0).isAddress();
            return new Slot(
                    address ? path.facts().pointer(base.value()) : base.value(), Type.VOID, null, member.name());
        }
        Field field = base.target() instanceof RecordType record ? record.field(member.name()) : null;
        if (field == null) {
            throw new Unresolved();
        }
        return new Slot(valid(base).field(field), field.type(), field.bitWidth() > 0 ? field : null, null);
    }

    /** Whether the callee can write the place, going by the declared types that lead to it. */
    boolean isWritable(Term place) {
        if (place instanceof Term.Argument named) {
            Operand argument = terms.invocation().argument(named.index());
            return refersToScalar(argument) && argument.isWritable();
        }
        if (!(place instanceof Term.Member || place instanceof Term.Index)) {
            return place instanceof Term.Name;
        }
        Term base = Terms.children(place).get(0);
        Operand owner = terms.operand(base);
        return owner.type() instanceof Type.Ptr ? owner.isWritable() : isWritable(base);
    }

    /** Gives the place an unknown value. As at a call that nothing describes, its taint stays. */
    void forget(Slot slot) {
        if (slot.ghost != null) {
            write(slot, terms.unknown());
        } else if (slot.bits != null) {
            write(
                    slot,
                    path.symbols()
                            .fresh("a bit-field's new value", terms.invocation().location(), slot.type));
        } else if (slot.type.size() > 0) {
            Widening.forget(path.memory(), (Pointer) slot.owner, slot.type.size());
        }
    }

    private Pointer valid(Operand base) {
        Pointer pointer = path.facts().pointer(base.value());
        if (pointer.isAbsolute() || !path.facts().allows(path.facts().nonZero(pointer))) {
            throw new Unresolved();
        }
        return pointer;
    }

    Operand read(Slot slot) {
        Memory memory = path.memory();
        if (slot.ghost != null) {
            if (Ghosts.get(memory, slot.owner, slot.ghost) instanceof Value value) {
                return Operand.of(value);
            }
            Type any = new Type.Ptr(
                    Type.VOID, false, false, path.symbols().addressType().size());
            Value fresh = path.facts().number(path.symbols().fresh("an object's hidden state", Location.NONE, any));
            Ghosts.set(memory, slot.owner, slot.ghost, fresh);
            return Operand.of(fresh);
        }
        Pointer address = (Pointer) slot.owner;
        if (!Type.isScalar(slot.type)) {
            return new Operand(address, slot.type, address);
        }
        Value value =
                slot.bits != null ? Loads.loadBits(memory, address, slot.bits) : Loads.load(memory, address, slot.type);
        if (value instanceof Value.Undefined) {
            value = path.symbols()
                    .fresh("an uninitialized value", terms.invocation().location(), slot.type);
        }
        return new Operand(value, slot.type, address);
    }

    void write(Slot slot, Value value) {
        Memory memory = path.memory();
        if (slot.ghost != null) {
            Ghosts.set(memory, slot.owner, slot.ghost, value);
        } else if (slot.bits != null) {
            Stores.storeBits(memory, (Pointer) slot.owner, slot.bits, value);
        } else if (Type.isScalar(slot.type)) {
            Stores.store(memory, (Pointer) slot.owner, path.facts().convert(value, slot.type), slot.type.size());
        } else if (value instanceof Pointer from && slot.type.size() > 0) {
            Stores.copy(memory, (Pointer) slot.owner, from, Num.of(slot.type.size()));
        }
    }
}
