package dev.proviso.checkers.taint;

import dev.proviso.checkers.term.Invocation;
import dev.proviso.checkers.term.Operand;
import dev.proviso.checkers.term.TermEvaluator;
import dev.proviso.checkers.term.Unresolved;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.memory.Memory;
import dev.proviso.engine.memory.Strings;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.memory.Tokens;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import dev.proviso.rules.grammar.Terms;
import dev.proviso.rules.model.Term;
import org.jspecify.annotations.Nullable;

/** The data that a rule's value stands for: a number itself, or all that a pointer or reference leads to. */
public final class Carriers {
    private final Path path;
    private final Memory memory;
    private final TermEvaluator terms;

    Carriers(Path path, Invocation invocation) {
        this.path = path;
        this.memory = path.memory();
        this.terms = new TermEvaluator(path, invocation);
    }

    static boolean isOfResult(Term term) {
        return Terms.root(term) instanceof Term.Return;
    }

    TermEvaluator terms() {
        return terms;
    }

    /** The condition, as true or false where the path has decided it. */
    Condition when(@Nullable Term term) {
        Condition condition = terms.when(term);
        if (!path.facts().allows(condition)) {
            return Condition.FALSE;
        }
        return path.facts().proves(condition) ? Condition.TRUE : condition;
    }

    /**
     * The part of a library container's taint that an element gets. Which of an object's fields were untrusted, and what was known
     * of them, is lost. An element that was reached before keeps what filters have said of it since.
     */
    Taint ofElement(Term element, Taint taint) {
        for (Operand operand : terms.operands(element)) {
            if (operand.target() instanceof RecordType record) {
                if (!record.fields().isEmpty()) {
                    return taint.blur();
                }
                if (operand.value() instanceof Pointer pointer
                        && pointer.offset().isConstant()) {
                    return taint.sharing(read(memory, operand), false);
                }
            }
        }
        return taint;
    }

    Taint read(Term term) {
        Taint taint = Taint.NONE;
        for (Operand operand : terms.operands(term)) {
            taint = taint.join(read(memory, operand));
        }
        return taint;
    }

    /** The taint that a sink would see in a value. */
    public static Taint read(Memory memory, Operand operand) {
        if (!(operand.value() instanceof Pointer pointer)) {
            return Tainting.of(memory, operand.value());
        }
        // What lies behind a string's terminator is not part of it.
        boolean characters = operand.target().equals(new Type.Int(8, true))
                && !(pointer.region().kind() instanceof Region.Arguments);
        boolean string = characters || Strings.isKnown(memory, pointer, operand.unit());
        Num size = objectSize(operand);
        return Tainting.of(
                memory, new Tainting.Data(inRow(operand, pointer), size, string && size == null ? operand.unit() : 0));
    }

    /** In a table of rows, a pointer to an element stands for its own row, as one to a field stands for that field. */
    private static Pointer inRow(Operand operand, Pointer pointer) {
        Pointer.Member member = pointer.member();
        Type table = member != null
                ? member.field().type()
                : pointer.region().mayBeNull() ? null : pointer.region().type();
        Num offset = member != null ? pointer.offset().minus(member.start()) : pointer.offset();
        Type.Array row = null;
        while (table instanceof Type.Array rows
                && rows.element() instanceof Type.Array inner
                && inner.size() > operand.target().size()) {
            row = inner;
            table = inner;
        }
        if (row == null || row.size() <= 0 || !offset.isConstant()) {
            return pointer;
        }
        Num start = pointer.offset().plus(-Math.floorMod(offset.constant().longValue(), row.size()));
        return new Pointer(
                pointer.region(),
                pointer.offset(),
                pointer.guard(),
                new Pointer.Member(start, new Field("", row, 0, 0, 0, false)));
    }

    /** A reference or an aggregate stands for one object; a pointer for the rest of its buffer. */
    private static @Nullable Num objectSize(Operand operand) {
        Type type = operand.type() instanceof Type.Ptr pointer
                ? pointer.reference() ? pointer.target() : Type.VOID
                : operand.type();
        return type.size() > 0 && !(type instanceof Type.Array) ? Num.of(type.size()) : null;
    }

    /** Where the call's description wrote through a pointer, only those bytes; else all that the pointer leads to. */
    private Tainting.Data target(Operand operand, Pointer pointer) {
        for (Path.Written range : path.written()) {
            if (range.pointer().region().equals(pointer.region())
                    && range.pointer().offset().equals(pointer.offset())) {
                return new Tainting.Data(pointer, range.count(), 0);
            }
        }
        return data(operand, pointer);
    }

    /** {@code byValue}: a number among the arguments can be tainted too, as at a function's entry. */
    void add(Term term, Taint taint, boolean byValue) {
        for (Operand operand : terms.operands(term)) {
            if (operand.value() instanceof Pointer pointer) {
                Tainting.add(memory, target(operand, pointer), taint);
                Entries.note(path, pointer);
            } else if (operand.value() instanceof Num number) {
                if (term instanceof Term.Return || term instanceof Term.Member || term instanceof Term.Index) {
                    set(term, number, Tainting.of(memory, number).join(taint));
                } else if (byValue) {
                    Tainting.add(memory, number, taint);
                }
            }
        }
    }

    void clear(Term term) {
        for (Operand operand : terms.operands(term)) {
            if (operand.value() instanceof Pointer pointer) {
                Tainting.replace(memory, target(operand, pointer), Taint.NONE);
            } else if (operand.value() instanceof Num number
                    && !(term instanceof Term.Argument || term instanceof Term.Varargs)) {
                set(term, number, Taint.NONE);
            }
        }
    }

    /** A validator, unlike a filter that changes the data, also speaks for what the data was copied from. */
    void filter(Term term, Taint.Exemption exemption, boolean validates) {
        for (Operand operand : terms.operands(term)) {
            if (operand.value() instanceof Pointer pointer) {
                if (validates && !isOfResult(term)) {
                    Originals.exempt(path, pointer, read(memory, operand), exemption);
                }
                // What a filter returns is its own, whatever else the buffer holds.
                Taint.Exemption own = isOfResult(term) || Entries.isOnly(path, pointer)
                        ? exemption
                        : confined(memory, data(operand, pointer), exemption);
                Tainting.filter(memory, data(operand, pointer), taint -> taint.exempt(own));
            } else if (operand.value() instanceof Num number && term instanceof Term.Return) {
                // The result may be computed from an argument, which stays as it was.
                set(term, number, Tainting.of(memory, number).exempt(exemption));
            } else if (operand.value() instanceof Num number) {
                Tainting.filter(memory, number, taint -> taint.exempt(exemption));
            }
        }
    }

    private static Tainting.Data data(Operand operand, Pointer pointer) {
        return new Tainting.Data(inRow(operand, pointer), objectSize(operand), 0);
    }

    /** The exemption for just this string, where its buffer may hold several. */
    static Taint.Exemption confined(Memory memory, Tainting.Data data, Taint.Exemption exemption) {
        return data.count() == null && Tokens.isToken(memory, data.pointer())
                ? new Taint.Exemption(exemption.checks(), exemption.where(), data.pointer())
                : exemption;
    }

    /** Notes that {@code copy} now holds just the data of {@code original}. */
    void link(Term copy, Term original, Taint taint) {
        for (Operand to : terms.operands(copy)) {
            for (Operand from : terms.operands(original)) {
                if (to.value() instanceof Pointer target && from.value() instanceof Pointer source) {
                    Originals.note(path, target, data(from, source), taint);
                }
            }
        }
    }

    private void set(Term place, Num number, Taint taint) {
        Unresolved.skipping(() -> terms.setter(place).accept(Tainting.copyWith(memory, number, taint)));
    }
}
