package dev.proviso.frontend.cxx;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.frontend.c.Body;
import dev.proviso.frontend.c.Conversions;
import dev.proviso.frontend.c.Declarations;
import dev.proviso.frontend.c.Expressions;
import dev.proviso.frontend.c.Initializers;
import dev.proviso.frontend.c.Recovery;
import dev.proviso.frontend.c.Scope;
import dev.proviso.frontend.c.Selections;
import dev.proviso.frontend.c.Statements;
import dev.proviso.frontend.c.TypeReader;
import dev.proviso.frontend.code.Cleanups;
import dev.proviso.frontend.code.Code;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.expression.CxxCalls;
import dev.proviso.frontend.cxx.expression.CxxConversions;
import dev.proviso.frontend.cxx.expression.CxxExpressions;
import dev.proviso.frontend.cxx.expression.CxxOperators;
import dev.proviso.frontend.cxx.expression.Invocations;
import dev.proviso.frontend.cxx.expression.Operands;
import dev.proviso.frontend.cxx.expression.UserConversions;
import dev.proviso.frontend.cxx.lifetime.Construction;
import dev.proviso.frontend.cxx.lifetime.CxxDeclarations;
import dev.proviso.frontend.cxx.lifetime.CxxInitializers;
import dev.proviso.frontend.cxx.lifetime.LifeExtension;
import dev.proviso.frontend.cxx.lifetime.LocalVariables;
import dev.proviso.frontend.cxx.name.Names;
import dev.proviso.frontend.cxx.template.Surroundings;
import dev.proviso.frontend.cxx.type.ClassInfo;
import dev.proviso.frontend.cxx.type.CxxTypeReader;
import dev.proviso.frontend.cxx.type.Hierarchy;
import dev.proviso.frontend.cxx.type.Special;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Types;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTConditionalExpression;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTExpression;
import org.eclipse.cdt.internal.core.dom.parser.IntegralValue;
import org.eclipse.cdt.internal.core.dom.parser.cpp.ICPPEvaluation;
import org.jspecify.annotations.Nullable;

/** The state of lowering one C++ function, with the parts that C doesn't have. */
public final class CxxBody extends Body {
    public final CxxContext cxx;
    public final Hierarchy hierarchy = new Hierarchy(this);
    public final Names names = new Names(this);
    public final Operands operands = new Operands(this);
    public final CxxCalls cxxCalls = new CxxCalls(this);
    public final Invocations invocations = new Invocations(this);
    public final CxxOperators cxxOperators = new CxxOperators(this);
    public final UserConversions userConversions = new UserConversions(this);
    public final Construction construction = new Construction(this);
    public final LocalVariables variables = new LocalVariables(this);
    public final LifeExtension extension = new LifeExtension(this);

    /** The parameters that are class objects passed by value, though they arrive as references. */
    public final Set<Expr> byValue = new HashSet<>();

    public Surroundings around;

    /** {@code *this}. */
    public @Nullable Value self;

    /** The key of the function, which tells the lambdas of one template instance from those of another. */
    public String key = "";

    /** The declared result type while its {@code auto} is still open. */
    public @Nullable CType undeduced;

    /** The variable that every return statement names, which can live where the result goes. */
    public @Nullable IASTDeclarator returned;

    /** The address of the base class that is being constructed or destroyed. */
    public @Nullable Expr baseObject;

    /** Which element of the packs is being lowered, or -1. */
    public int packIndex = -1;

    /** Where the code stands that is written elsewhere, as a default argument is. */
    private @Nullable Location useSite;

    private record Rehearsed(IASTNode node, Surroundings around, int packIndex) {}

    /** Remembered, or each level of a nested {@code ?:} would double the work. */
    private final Map<Rehearsed, Optional<CType>> choices = new HashMap<>();

    public CxxBody(CxxContext cxx, String name, Surroundings around) {
        super(cxx.unit, name);
        this.cxx = cxx;
        this.around = around;
    }

    @Override
    protected TypeReader newTypeReader() {
        return new CxxTypeReader(this);
    }

    @Override
    protected Conversions newConversions() {
        return new CxxConversions(this);
    }

    @Override
    protected Expressions newExpressions() {
        return new CxxExpressions(this);
    }

    @Override
    protected Initializers newInitializers() {
        return new CxxInitializers(this);
    }

    @Override
    protected Declarations newDeclarations() {
        return new CxxDeclarations(this);
    }

    @Override
    protected Statements newStatements() {
        return new CxxStatements(this);
    }

    @Override
    public Location at(IASTNode node) {
        return useSite != null ? useSite : super.at(node);
    }

    /** Lowers code that is written in another declaration, and sees none of this function's variables. */
    public void elsewhere(Surroundings there, @Nullable Value object, @Nullable Location site, Runnable task) {
        Surroundings ownAround = around;
        Value ownSelf = self;
        Location ownSite = useSite;
        Scope ownScope = scope;
        around = there;
        self = object;
        useSite = site == null ? useSite : site;
        scope = new Scope(unit.fileScope);
        try {
            task.run();
        } finally {
            around = ownAround;
            self = ownSelf;
            useSite = ownSite;
            scope = ownScope;
        }
    }

    public Value self() {
        if (self == null) {
            throw new Unsupported("a member used without an object");
        }
        return self;
    }

    /** What isn't folded here, such as a call of a constexpr function, the parser may be able to evaluate. */
    @Override
    public Optional<Value> constant(IASTExpression expression) {
        try {
            return super.constant(expression).or(() -> evaluated(expression));
        } catch (Unsupported unsupported) {
            return Optional.of(evaluated(expression).orElseThrow(() -> unsupported));
        }
    }

    /** The parser's value for a constant expression. */
    public Optional<Value> evaluated(IASTExpression expression) {
        if (!(expression instanceof ICPPASTExpression parsed)) {
            return Optional.empty();
        }
        try {
            ICPPEvaluation evaluation = parsed.getEvaluation();
            if (around.instance() != null) {
                evaluation = evaluation.instantiate(around.instance(), IntegralValue.MAX_RECURSION_DEPTH);
            }
            Number number =
                    evaluation.isConstantExpression() ? evaluation.getValue().numberValue() : null;
            CType type = number == null
                    ? Types.VOID
                    : cxx.types.of(evaluation.getType()).referent().bare();
            return number != null && type instanceof CType.Int
                    ? Optional.of(literals.of(number.longValue(), type, at(expression)))
                    : Optional.empty();
        } catch (RuntimeException | StackOverflowError failure) {
            return Optional.empty();
        }
    }

    @Override
    public void temporaryMade(Value object) {
        lives(object);
        if (ClassInfo.isTrivial(object.type(), Special.DESTRUCTOR)
                || !(object.expr() instanceof Expr.LocalAddress temporary)) {
            return;
        }
        Code.Mark branch = conditions.outermost;
        if (branch == null) {
            cleanups.push(temporary, location -> construction.destroy(object, location));
            return;
        }
        // Made in one arm of ?:, && or ||, and destroyed after both.
        Location made = object.location();
        Value alive = storage.temporary(Types.BOOL, made);
        code.insert(
                branch,
                new Instruction.Store(
                        alive.expr(), literals.of(0, Types.BOOL, made).expr(), made));
        storage.store(alive, literals.of(1, Types.BOOL, made).expr(), made);
        cleanups.push(
                temporary,
                location -> when(
                        conversions.truth(alive),
                        "the temporary was made",
                        location,
                        () -> construction.destroy(object, location)));
    }

    @Override
    protected @Nullable CType objectMadeBy(IASTConditionalExpression choice) {
        Rehearsed key = new Rehearsed(choice, around, packIndex);
        Optional<CType> known = choices.get(key);
        if (known == null) {
            known = Optional.ofNullable(apart(() -> new Selections(this).classOfArms(choice)));
            choices.put(key, known);
        }
        return known.orElse(null);
    }

    /** Emits {@code task} under a condition. */
    public void when(Expr condition, String text, Location location, Runnable task) {
        if (condition instanceof Expr.Constant constant) {
            if (constant.value().signum() != 0) {
                task.run();
            }
            return;
        }
        int then = code.newBlock();
        int after = code.newBlock();
        code.end(new Terminator.Branch(condition, then, after, text, location));
        code.start(then, location);
        Cleanups.Level level = cleanups.top();
        task.run();
        cleanups.leave(level, location);
        code.start(after, location);
    }

    @Override
    protected void implicitlyTouched(IASTNode node, List<Expr> touched) {
        if (self != null) {
            touched.add(self.expr());
        }
        for (IASTName name : Recovery.names(node)) {
            if (name.getParent() instanceof IASTIdExpression && scope.find(name.toString()) == null) {
                names.global(name).ifPresent(variable -> touched.add(variable.expr()));
            }
        }
    }
}
