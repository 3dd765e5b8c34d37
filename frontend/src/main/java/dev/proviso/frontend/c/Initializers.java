package dev.proviso.frontend.c;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.code.Destination;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.type.CType;
import java.util.Arrays;
import java.util.function.Consumer;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializer;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTLiteralExpression;
import org.jspecify.annotations.Nullable;

/** Initializes objects. {@link Braces} walks the lists. */
public class Initializers {
    private final Body body;

    protected Initializers(Body body) {
        this.body = body;
    }

    /** Gives an array without a bound the one that its initializer implies. */
    public final CType completed(CType type, @Nullable IASTInitializerClause clause) {
        if (clause == null
                || !(type.bare() instanceof CType.Array array)
                || array.count() >= 0
                || array.length() != null) {
            return type;
        }
        Value text = textFor(type, clause);
        long count = -1;
        if (text != null) {
            count = ((CType.Array) text.type()).count();
        } else if (clause instanceof IASTInitializerList list) {
            count = body.apart(() -> new Braces(body, true).walk(body.storage.temporary(type, body.at(list)), list));
        }
        return new CType.Array(array.element(), count, null);
    }

    /** Visits the clauses of a list. */
    protected void each(IASTInitializerList list, Consumer<IASTInitializerClause> visitor) {
        Arrays.stream(list.getClauses()).forEach(visitor);
    }

    /** Initializes a variable, from its initializer if it has one. */
    public void variable(Value object, @Nullable IASTInitializer initializer, Location location) {
        IASTInitializerClause clause = Declarations.clause(initializer);
        if (clause != null) {
            initialize(object, clause, location);
        }
    }

    public void initialize(Value object, IASTInitializerClause clause, Location location) {
        Value text = textFor(object.type(), clause);
        if (text != null) {
            fill(object, text, location);
        } else if (clause instanceof IASTExpression expression) {
            Value value = body.expressions.lower(expression, Destination.of(object));
            if (!isMadeIn(value, object)) {
                assign(object, value, location);
            }
        } else if (clause instanceof IASTInitializerList list) {
            list(object, list, location);
        } else {
            throw Unsupported.syntax();
        }
    }

    /** Whether the expression took its destination. */
    private static boolean isMadeIn(Value value, Value object) {
        return object.type().isAggregate()
                && value.type().isAggregate()
                && value.expr().equals(object.expr());
    }

    private void list(Value object, IASTInitializerList list, Location location) {
        if (object.type().bare() instanceof CType.Real vector && vector.lane() != null) {
            CType lanes = new CType.Array(vector.lane(), vector.size() / body.types.size(vector.lane()), null);
            list(Value.object(lanes, object.expr(), location), list, location);
        } else if (object.type().isAggregate()) {
            body.storage.clear(object, location);
            new Braces(body, false).walk(object, list);
        } else if (list.getClauses().length == 0) {
            body.storage.clear(object, location);
        } else {
            initialize(object, list.getClauses()[0], location);
        }
    }

    /** Initializes an object from a value. */
    public void assign(Value object, Value value, Location location) {
        if (object.type().isAggregate()) {
            body.storage.copy(object, value, location);
            return;
        }
        Expr converted = body.conversions.to(value, object.type());
        body.storage.store(object, converted, location);
        boolean constant = converted instanceof Expr.Constant
                || (converted instanceof Expr.Opaque real
                        && real.inputs().isEmpty()
                        && converted.type() instanceof Type.Real);
        if (constant
                && object.type().isConst()
                && !object.type().isVolatile()
                && object.type().isArithmetic()) {
            body.unit.fix(object.expr(), converted);
        }
    }

    /** Whether a list initializes the type member by member, so that its braces may be left out. */
    protected boolean isMemberwise(CType type) {
        return type.isAggregate();
    }

    /** Whether a member that a list leaves out needs more than zeros. */
    protected boolean needsDefault(Value whole) {
        return false;
    }

    /** Told of each part of an aggregate that its list has initialized. */
    protected void partMade(Value part) {}

    /** Initializes part {@code index} of an object whose list left it out. */
    protected void omitted(Value whole, long index, Location location) {}

    /** The string literal, perhaps in braces, that fills an array of characters. */
    final @Nullable Value textFor(CType type, IASTInitializerClause clause) {
        if (!(type.bare() instanceof CType.Array array && array.element().bare() instanceof CType.Int)) {
            return null;
        }
        IASTInitializerClause inner = clause instanceof IASTInitializerList list && list.getClauses().length == 1
                ? list.getClauses()[0]
                : clause;
        if (inner instanceof IASTExpression expression
                && Expressions.unwrapped(expression) instanceof IASTLiteralExpression literal
                && literal.getKind() == IASTLiteralExpression.lk_string_literal) {
            return body.literals.lower(literal, body.at(literal));
        }
        return null;
    }

    private void fill(Value array, Value text, Location location) {
        long length = body.types.size(text.type());
        long room = body.types.size(array.type());
        if (room > length) {
            body.storage.clear(array, location);
        }
        body.code.emit(
                new Instruction.Copy(array.expr(), text.expr(), room < 0 ? length : Math.min(room, length), location));
    }
}
