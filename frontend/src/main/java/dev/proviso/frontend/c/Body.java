package dev.proviso.frontend.c;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.frontend.code.Cleanups;
import dev.proviso.frontend.code.Code;
import dev.proviso.frontend.code.Destination;
import dev.proviso.frontend.code.Fold;
import dev.proviso.frontend.code.Lifetimes;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.source.Problem;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.IrTypes;
import dev.proviso.frontend.type.Types;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.cdt.core.dom.ast.IASTConditionalExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.jspecify.annotations.Nullable;

/**
 * The state of lowering one function, or one declaration outside any, and the parts that share it. C++ replaces parts
 * through the factory methods; a part's constructor must do no more than keep the body.
 */
public class Body {
    /** Code that is lowered first for its type and then for real costs twice as much with each level that it nests. */
    private static final int MOST_REHEARSALS = 50_000;

    private static final int FREE_DEPTH = 3;

    public final UnitContext unit;
    public final String name;
    public final Types types;
    public final IrTypes ir;
    public final Fold fold;
    public final Literals literals;
    public final Labels labels;
    public final TypeReader typeReader;
    public final Conversions conversions;
    public final Expressions expressions;
    public final Storage storage;
    public final Operators operators;
    public final Conditions conditions;
    public final Calls calls;
    public final Initializers initializers;
    public final Declarations declarations;
    public final Statements statements;
    public final Recovery recovery;
    public final MacroCalls macros;

    public Code code;
    public Cleanups cleanups;
    public Scope scope;
    public CType resultType = Types.VOID;

    /** A compound literal has static storage here. */
    boolean staticContext;

    private int apart;
    private int rehearsals;

    /** {@code name} is the function's, or empty. */
    public Body(UnitContext unit, String name) {
        this.unit = unit;
        this.name = name;
        types = unit.types;
        ir = unit.ir;
        fold = unit.fold;
        scope = unit.fileScope;
        code = new Code(types.pointerSize());
        cleanups = new Cleanups(code);
        literals = new Literals(unit);
        labels = new Labels(this);
        storage = new Storage(this);
        conditions = new Conditions(this);
        recovery = new Recovery(this);
        macros = new MacroCalls(this);
        typeReader = newTypeReader();
        conversions = newConversions();
        expressions = newExpressions();
        operators = new Operators(this);
        calls = new Calls(this);
        initializers = newInitializers();
        declarations = newDeclarations();
        statements = newStatements();
    }

    protected TypeReader newTypeReader() {
        return new TypeReader(this);
    }

    protected Conversions newConversions() {
        return new Conversions(this);
    }

    protected Expressions newExpressions() {
        return new Expressions(this);
    }

    protected Initializers newInitializers() {
        return new Initializers(this);
    }

    protected Declarations newDeclarations() {
        return new Declarations(this);
    }

    protected Statements newStatements() {
        return new Statements(this);
    }

    public Location at(IASTNode node) {
        return unit.at(node);
    }

    public Value lower(IASTExpression expression) {
        return expressions.lower(expression, Destination.NONE);
    }

    /** Lowers an operand that is not evaluated: whatever {@code task} emits is thrown away. */
    public <T> T apart(Supplier<T> task) {
        if (apart > FREE_DEPTH && ++rehearsals > MOST_REHEARSALS) {
            throw new Unsupported("initializers or operands of sizeof that are nested too deeply");
        }
        Code realCode = code;
        Cleanups realCleanups = cleanups;
        Code.Mark realBranch = conditions.outermost;
        code = new Code(types.pointerSize());
        cleanups = new Cleanups(code);
        conditions.outermost = null;
        apart++;
        try {
            return task.get();
        } finally {
            apart--;
            code = realCode;
            cleanups = realCleanups;
            conditions.outermost = realBranch;
        }
    }

    /** Says that code was lowered on a guess. */
    public void doubt(String message, Location location) {
        if (!isApart()) {
            unit.report(new Problem(Problem.Kind.UNSUPPORTED, location, message, name));
        }
    }

    public boolean isApart() {
        return apart > 0;
    }

    /** The value of an integer constant expression, if it is one. */
    public Optional<Value> constant(IASTExpression expression) {
        return apart(() -> Optional.of(conversions.rvalue(lower(expression)))
                .filter(value ->
                        value.expr() instanceof Expr.Constant && value.type().isScalar()));
    }

    public BigInteger number(IASTExpression expression) {
        Value value = constant(expression).orElseThrow(() -> new Unsupported("a constant that can't be evaluated"));
        return ((Expr.Constant) value.expr()).value();
    }

    /** Runs {@code task} in a block scope of its own, and then the cleanups that it has added. */
    public void scoped(Location end, Runnable task) {
        Scope outer = scope;
        Cleanups.Level level = cleanups.top();
        scope = new Scope(outer);
        try {
            task.run();
            cleanups.leave(level, end);
        } finally {
            scope = outer;
        }
    }

    /** Ends a full expression that began at {@code level}, and keeps its scalar result. */
    public Expr finish(Expr result, Cleanups.Level level, Location location) {
        if (!cleanups.actsAbove(level)) {
            // The result may still read a temporary, whose end is not worth a copy.
            cleanups.reset(level);
            return result;
        }
        Expr kept = code.spill(result, location);
        cleanups.leave(level, location);
        return kept;
    }

    /** The object, if it is a local, lives until control leaves the level that this opens. */
    public final void lives(Value object) {
        if (object.expr() instanceof Expr.LocalAddress address) {
            boolean lasting = address.local().kind() == Local.Kind.VARIABLE && scope.endsWithFunction();
            cleanups.push(new Lifetimes.Life(address, scope, lasting));
        }
    }

    /** Told of each temporary object once it is made; C++ arranges to destroy it. */
    public void temporaryMade(Value object) {}

    /** The class of the object that the chosen arm of a {@code ?:} initializes; null if the arms make none. */
    protected @Nullable CType objectMadeBy(IASTConditionalExpression choice) {
        return null;
    }

    /** Adds what code that wasn't understood can reach without naming a variable in scope. */
    protected void implicitlyTouched(IASTNode node, List<Expr> touched) {}

    /** The last character of a node, such as a block's closing brace. */
    public Location endOf(IASTNode node) {
        Location whole = at(node);
        return new Location(
                whole.file(),
                whole.endLine(),
                Math.max(1, whole.endColumn() - 1),
                whole.endLine(),
                whole.endColumn(),
                whole.macro());
    }
}
