package dev.proviso.frontend.c;

import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Location;
import dev.proviso.frontend.code.Cleanups;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Member;
import dev.proviso.frontend.type.Struct;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTLiteralExpression;

/** Walks one braced initializer of an aggregate, with its designators and the braces that it leaves out. */
final class Braces {
    /** Numbers beyond this many are not stored, and the object's content counts as unknown. */
    private static final int MOST_LOCAL_NUMBERS = 1024;

    private static final int MOST_STATIC_NUMBERS = 16_384;

    /** An exception destroys only this many of the parts that are already made. */
    private static final int MOST_UNDONE = 64;

    /** An aggregate that is being filled, and the part that comes next. */
    private final class Cursor {
        final Value object;
        final long count;
        final boolean union;
        final BitSet given = new BitSet();
        long index;
        long reached;

        Cursor(Value object) {
            this.object = object;
            if (object.type().bare() instanceof CType.Array array) {
                count = array.count() < 0 ? Integer.MAX_VALUE : array.count();
            } else {
                count = members().size();
            }
            union = object.type().bare() instanceof Struct struct && struct.isUnion();
        }

        List<Member> members() {
            return body.storage.layout(object.type()).members();
        }

        Value part(Location location) {
            return object.type().bare() instanceof CType.Array
                    ? body.storage.element(object, index, location)
                    : body.storage.member(object, members().get((int) index), location);
        }

        void advance() {
            if (index < MOST_STATIC_NUMBERS) {
                given.set((int) index);
            }
            index = union ? count : index + 1;
        }
    }

    private final Body body;
    private final boolean counting;
    private final int limit;
    private int parts;
    private boolean dropped;

    /** While {@code counting}, only what decides the array's length is lowered. */
    Braces(Body body, boolean counting) {
        this.body = body;
        this.counting = counting;
        limit = body.staticContext ? MOST_STATIC_NUMBERS : MOST_LOCAL_NUMBERS;
    }

    /** Fills an object that is already zero, and gives the number of its parts that the list reaches. */
    long walk(Value object, IASTInitializerList list) {
        Cleanups.Level level = body.cleanups.top();
        long reached = fill(object, list);
        body.cleanups.dropUnwinding(level);
        if (dropped) {
            body.code.emit(new Instruction.Clobber(List.of(object.expr()), body.at(list)));
        }
        return reached;
    }

    private long fill(Value object, IASTInitializerList list) {
        Deque<Cursor> path = new ArrayDeque<>();
        Cursor root = new Cursor(object);
        path.push(root);

        Location location = body.at(list);
        body.initializers.each(list, clause -> {
            Designation designation = Designation.of(clause);
            if (designation != null) {
                while (path.size() > 1) {
                    close(path, location);
                }
                designated(path, designation, 0);
            } else {
                while (path.size() > 1 && path.element().index >= path.element().count) {
                    close(path, location);
                }
                place(path, clause, false);
            }
            root.reached = Math.max(root.reached, root.index + (path.size() > 1 ? 1 : 0));
        });
        while (!path.isEmpty()) {
            close(path, location);
        }
        return root.reached;
    }

    private void close(Deque<Cursor> path, Location location) {
        Cursor done = path.pop();
        if (!counting && body.initializers.needsDefault(done.object) && !(done.union && !done.given.isEmpty())) {
            for (int i = done.given.nextClearBit(0);
                    i < Math.min(done.count, limit);
                    i = done.given.nextClearBit(i + 1)) {
                body.initializers.omitted(done.object, i, location);
            }
        }
        if (!path.isEmpty()) {
            path.element().advance();
        }
    }

    private void designated(Deque<Cursor> path, Designation designation, int step) {
        Designation.Step next = designation.steps().get(step);
        long first = next.low() == null
                ? seek(path, next.field(), body.at(designation.value()))
                : body.number(next.low()).longValue();
        long last = next.high() == null ? first : body.number(next.high()).longValue();
        Cursor cursor = path.element();
        if (first < 0 || last >= cursor.count) {
            throw new Unsupported("a designator outside its array");
        }
        for (long index = first; index <= last; index++) {
            while (!path.element().equals(cursor)) {
                path.pop();
            }
            if (index < last && (counting || parts > limit)) {
                dropped = true;
                index = last;
            }
            cursor.index = index;
            if (step + 1 == designation.steps().size()) {
                place(path, designation.value(), true);
            } else {
                path.push(new Cursor(cursor.part(body.at(designation.value()))));
                designated(path, designation, step + 1);
            }
        }
    }

    /** Finds a member, entering anonymous ones on the way. */
    private int seek(Deque<Cursor> path, String field, Location location) {
        Cursor cursor = path.element();
        List<Member> members = cursor.members();
        for (int i = 0; i < members.size(); i++) {
            Member member = members.get(i);
            if (member.name().equals(field)) {
                return i;
            } else if (member.name().isEmpty()
                    && body.storage.layout(member.type()).member(field) != null) {
                cursor.index = i;
                path.push(new Cursor(cursor.part(location)));
                return seek(path, field, location);
            }
        }
        throw new Unsupported("the member '" + field + "' is not known");
    }

    private void place(Deque<Cursor> path, IASTInitializerClause clause, boolean again) {
        Location location = body.at(clause);
        while (path.element().index < path.element().count) {
            Value part = path.element().part(location);
            if (clause instanceof IASTExpression expression && opens(part.type(), expression)) {
                Cursor inner = new Cursor(part);
                if (inner.count > 0) {
                    path.push(inner);
                } else {
                    path.element().advance();
                }
                continue;
            }
            if (!counting) {
                store(part, clause, again, location);
            }
            path.element().advance();
            return;
        }
    }

    /** Whether the expression is for the first member of an aggregate whose braces are left out. */
    private boolean opens(CType type, IASTExpression expression) {
        if (!body.initializers.isMemberwise(type) || body.initializers.textFor(type, expression) != null) {
            return false;
        } else if (type.bare() instanceof CType.Array || expression instanceof IASTLiteralExpression) {
            return true;
        }
        return !body.typeReader.typeOf(expression).bare().equals(type.bare());
    }

    private void store(Value part, IASTInitializerClause clause, boolean again, Location location) {
        if (clause instanceof IASTInitializerList list
                && body.initializers.isMemberwise(part.type())
                && body.initializers.textFor(part.type(), list) == null) {
            if (again) {
                body.storage.clear(part, location);
            }
            fill(part, list);
        } else if (++parts > limit
                && part.type().isArithmetic()
                && clause instanceof IASTExpression value
                && (value instanceof IASTLiteralExpression
                        || body.constant(value).isPresent())) {
            dropped = true;
        } else {
            body.initializers.initialize(part, clause, location);
            if (parts <= MOST_UNDONE) {
                body.initializers.partMade(part);
            }
        }
    }
}
