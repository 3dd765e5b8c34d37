package dev.proviso.checkers.term;

import dev.proviso.checkers.match.IndirectRules;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.model.Rule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The code reads or writes a member that some rule is about.
 *
 * @param object the address of the object that has the member
 */
public record Access(Rule rule, Pointer object, RecordType record, Field field) {
    /** The rules about each member on the way to an address, which {@code expr} gave. */
    public static List<Access> of(Path path, IndirectRules rules, Pointer address, @Nullable Expr expr) {
        List<Access> found = new ArrayList<>(0);
        long behind = 0;
        boolean exact = true;
        for (Expr part = expr == null ? null : Walk.withoutCasts(expr); part != null; ) {
            if (part instanceof Expr.FieldAddress member) {
                behind += member.field().offset();
                if (!rules.of(member.field()).isEmpty()) {
                    Value object = exact ? address.plus(-behind) : Peek.at(path, member.base());
                    add(rules, member.field(), object, found);
                }
                part = Walk.withoutCasts(member.base());
            } else {
                exact = false;
                part = part instanceof Expr.ElementAddress element ? Walk.withoutCasts(element.base()) : null;
            }
        }
        // A pointer that was taken from the member earlier.
        Pointer.Member taken = address.member();
        if (taken != null && found.stream().noneMatch(access -> access.field.equals(taken.field()))) {
            add(
                    rules,
                    taken.field(),
                    address.at(taken.start().plus(-taken.field().offset())),
                    found);
        }
        return found;
    }

    private static void add(IndirectRules rules, Field field, @Nullable Value object, List<Access> found) {
        for (IndirectRules.MemberRule rule : rules.of(field)) {
            if (object instanceof Pointer at) {
                found.add(new Access(
                        rule.rule(), new Pointer(at.region(), at.offset(), at.guard(), null), rule.record(), field));
            }
        }
    }

    /** With {@code this} for the object, and {@code value} for what is stored. */
    public Invocation invocation(Path path, @Nullable Operand value, Location location) {
        Type pointer =
                new Type.Ptr(record, false, true, path.symbols().addressType().size());
        return Invocation.of(rule, new Operand(object, pointer, null), value, path, location);
    }

    /** In quotes, for messages. */
    public String name() {
        return "'" + (rule.call().pattern() == null ? rule.call().displayName() : record.name() + "::" + field.name())
                + "'";
    }
}
