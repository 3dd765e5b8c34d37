package dev.proviso.driver.audit;

import dev.proviso.checkers.match.Holders;
import dev.proviso.checkers.match.IndirectRules;
import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Callee;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Unit;
import dev.proviso.engine.ir.Walk;
import dev.proviso.rules.document.Spelling;
import dev.proviso.rules.model.CallPattern;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The record types that the analysed code uses and the pointers that it calls through, for the rules that name those. */
final class CodeMembers {
    private static final int MOST_NAMES = 12;

    /** A record with each name that rules may call it by, through one of its members. */
    record Member(RecordType record, Field field, List<List<String>> typeNames, List<List<String>> names) {}

    /** A call through a pointer, with the names of what holds that. */
    private record Indirect(List<List<String>> holders, Instruction.Call call) {}

    private final List<Member> members = new ArrayList<>();
    private final List<Indirect> calls = new ArrayList<>();
    private final Set<RecordType> seen = new HashSet<>();

    CodeMembers(List<Unit> units) {
        for (Unit unit : units) {
            Deque<Type> types = new ArrayDeque<>();
            unit.variables().forEach(variable -> types.add(variable.type()));
            for (Declaration function : unit.declarations()) {
                types.add(function.returnType());
                function.parameters().forEach(parameter -> types.add(parameter.type()));
            }
            unit.functions().forEach(function -> scan(function, unit, types));
            while (!types.isEmpty()) {
                visit(types.poll(), unit, types);
            }
        }
    }

    private void scan(Function function, Unit unit, Deque<Type> types) {
        function.locals().forEach(local -> types.add(local.type()));
        for (Block block : function.blocks()) {
            List<Expr> operands = new ArrayList<>(
                    Stream.ofNullable(Walk.operand(block.terminator())).toList());
            for (Instruction instruction : block.instructions()) {
                operands.addAll(Walk.operands(instruction));
                if (instruction instanceof Instruction.Call call && call.callee() instanceof Callee.Indirect callee) {
                    calls.add(new Indirect(Holders.of(callee.pointer(), function, unit), call));
                }
            }
            operands.forEach(operand -> Walk.all(operand, part -> {
                if (part instanceof Expr.FieldAddress member) {
                    types.add(member.base().type());
                }
            }));
        }
    }

    private void visit(Type type, Unit unit, Deque<Type> types) {
        if (type instanceof Type.Ptr pointer) {
            types.add(pointer.target());
        } else if (type instanceof Type.Array array) {
            types.add(array.element());
        } else if (type instanceof RecordType record && seen.add(record)) {
            for (Field field : record.fields()) {
                types.add(field.type());
                members.add(new Member(
                        record,
                        field,
                        Holders.names(record, field, false, unit),
                        Holders.names(record, field, true, unit)));
            }
        }
    }

    /** A member that a {@code field} or {@code through} form names, or any member of the type that a {@code type} form does. */
    @Nullable
    Member find(CallPattern form) {
        return members.stream()
                .filter(member -> IndirectRules.fits(
                        form, form.subject() == CallPattern.Subject.TYPE ? member.typeNames : member.names))
                .findFirst()
                .orElse(null);
    }

    /** Declarations with the types of the calls that go through what a form names. */
    List<Declaration> calledThrough(CallPattern form) {
        return calls.stream()
                .filter(one -> IndirectRules.fits(form, one.holders))
                .map(one -> Holders.standIn(form.name(), one.call))
                .toList();
    }

    /** Why {@link #find} finds nothing, with the likely mend. */
    String whyNone(CallPattern form) {
        String start = "'" + form.displayName() + "' matches nothing";
        List<String> parts = form.name();
        boolean isType = form.subject() == CallPattern.Subject.TYPE;
        if (parts.size() < (isType ? 1 : 2)) {
            return start
                    + (parts.isEmpty()
                            ? " in this code"
                            : ": this code calls through no variable of that name; for a member write 'TYPE::"
                                    + parts.get(0) + "'");
        }
        String type = parts.get(parts.size() - (isType ? 1 : 2));
        SortedSet<String> types = new TreeSet<>();
        Set<String> fields = new LinkedHashSet<>();
        for (Member member : members) {
            for (List<String> name : member.typeNames) {
                types.add(name.get(name.size() - 1));
                if (name.get(name.size() - 1).equals(type)
                        && !member.field.name().isEmpty()) {
                    fields.add(member.field.name());
                }
            }
        }
        String last = parts.get(parts.size() - 1);
        if (!isType && !fields.isEmpty() && !fields.contains(last)) {
            boolean listed = fields.size() <= MOST_NAMES || Spelling.nearest(last, fields) != null;
            return start + ": '" + type + "' has no member '" + last + "'"
                    + (listed ? Spelling.hint(last, fields, "it has") : "");
        }
        String near = Spelling.nearest(type, types);
        if (near == null && !isType) {
            near = members.stream()
                    .filter(member -> member.field.name().equals(last))
                    .map(member -> member.record.name())
                    .findFirst()
                    .orElse(null);
        }
        return start + ": this code uses no type of that name"
                + (near == null ? "" : "; did you mean '" + near + (isType ? "" : "::" + last) + "'?");
    }
}
