package dev.proviso.frontend.c;

import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Callee;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.code.Code;
import dev.proviso.frontend.code.Destination;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.CdtTypes;
import dev.proviso.frontend.type.Struct;
import dev.proviso.frontend.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.IFunction;
import org.eclipse.cdt.core.dom.ast.IScope;
import org.jspecify.annotations.Nullable;

/** Lowers calls by C's rules, and emits those of either language. */
public final class Calls {
    /** As the IR passes it: {@code value} is the address of an aggregate {@code type}. */
    public record Argument(Expr value, Type type) {
        public Argument(Expr scalar) {
            this(scalar, scalar.type());
        }
    }

    /** Where a call stands, and what becomes of its result. */
    public record Site(Destination destination, boolean used, Location location) {
        public static Site unused(Location location) {
            return new Site(Destination.NONE, false, location);
        }
    }

    /** The latest call of an undeclared function, which can be made again with another result type. */
    private record Guess(Value result, Code.Mark before, Code.Mark after, Supplier<Value> asPointer) {}

    private final Body body;
    private @Nullable Guess guess;

    Calls(Body body) {
        this.body = body;
    }

    Value lower(IASTFunctionCallExpression call, Destination destination, boolean used, Location location) {
        Site site = new Site(destination, used, location);
        if (Expressions.unwrapped(call.getFunctionNameExpression()) instanceof IASTIdExpression id) {
            String name = id.getName().toString();
            Value builtin = name.startsWith("__") ? new Builtins(body, call, location).lower(name) : null;
            if (builtin != null) {
                return builtin;
            } else if (body.scope.find(name) == null) {
                return undeclared(id.getName(), call, site);
            }
        }
        Value function = body.conversions.scalar(body.lower(call.getFunctionNameExpression()));
        Code.Mark mark = body.code.mark();
        CType.Signature type = signature(function);
        List<Argument> arguments = arguments(type, call.getArguments());
        return emit(callee(body.code.pin(function.expr(), mark, location)), type.result(), arguments, site);
    }

    /** Calls a function with arguments that are already lowered, and drops the result. */
    void call(Value function, List<Value> values, Location location) {
        Value pointer = body.conversions.scalar(function);
        CType.Signature type = signature(pointer);
        List<Argument> arguments = new ArrayList<>();
        values.forEach(value -> arguments.add(argument(type, arguments.size(), value)));
        emit(callee(pointer.expr()), type.result(), arguments, new Site(Destination.NONE, true, location));
    }

    public static CType.Signature signature(Value function) {
        if (function.type() instanceof CType.Pointer pointer
                && pointer.target().bare() instanceof CType.Signature type) {
            return type;
        }
        throw new Unsupported("a call of what is not a function");
    }

    public static Callee callee(Expr pointer) {
        return pointer instanceof Expr.FunctionAddress address
                ? new Callee.Direct(address.function())
                : new Callee.Indirect(pointer);
    }

    private List<Argument> arguments(CType.Signature type, IASTInitializerClause[] clauses) {
        List<Argument> arguments = new ArrayList<>();
        List<Code.Mark> marks = new ArrayList<>();
        for (IASTInitializerClause clause : clauses) {
            if (!(clause instanceof IASTExpression expression)) {
                throw Unsupported.syntax();
            }
            arguments.add(argument(type, arguments.size(), body.lower(expression)));
            marks.add(body.code.mark());
        }
        for (int i = clauses.length - 2; i >= 0; i--) {
            Argument argument = arguments.get(i);
            arguments.set(
                    i,
                    new Argument(body.code.pin(argument.value(), marks.get(i), body.at(clauses[i])), argument.type()));
        }
        return arguments;
    }

    private Argument argument(CType.Signature type, int index, Value value) {
        CType parameter = index < type.parameters().size() ? type.parameters().get(index) : null;
        if (value.type().bare() instanceof Struct struct) {
            if (parameter != null && parameter.isScalar() && struct.isTransparent()) {
                return argument(
                        type,
                        index,
                        body.storage.member(
                                value, body.storage.layout(struct).members().get(0), value.location()));
            }
            body.storage.layout(struct);
            return new Argument(value.expr(), body.ir.of(struct));
        }
        boolean declared = parameter != null && parameter.isScalar();
        CType wanted = parameter != null && declared
                ? parameter
                : body.conversions.promotedArgument(
                        body.conversions.rvalue(value).type());
        return new Argument(body.conversions.to(value, wanted));
    }

    /** A builtin of a library function, or a function that C89 declares implicitly. */
    private Value undeclared(IASTName id, IASTFunctionCallExpression call, Site site) {
        String name = id.toString();
        String plain = LibraryBuiltins.plain(name);
        if (body.unit.linked.get(name) instanceof FunctionSymbol elsewhere) {
            Callee callee = callee(elsewhere.use(site.location()).expr());
            return emit(callee, elsewhere.type().result(), arguments(elsewhere.type(), call.getArguments()), site);
        }
        CType.Signature known = body.unit.linked.get(plain) instanceof FunctionSymbol library
                ? library.type()
                : builtinType(id, LibraryBuiltins.PREFIX + plain);
        CType.Signature type = known != null
                ? LibraryBuiltins.type(name, known, body.types)
                : new CType.Signature(body.types.plainInt(), List.of(), true, false);
        List<Argument> arguments = arguments(type, call.getArguments());
        Code.Mark before = body.code.mark();
        Value result = emit(implicit(name, type, site.location()), type.result(), arguments, site);
        if (known == null) {
            CType.Signature other = new CType.Signature(Types.VOID_POINTER, List.of(), true, false);
            guess = new Guess(
                    result,
                    before,
                    body.code.mark(),
                    () -> emit(implicit(name, other, site.location()), other.result(), arguments, site));
        }
        return result;
    }

    private CType.@Nullable Signature builtinType(IASTName use, String name) {
        IASTName probe = body.unit.ast.getASTNodeFactory().newName(name.toCharArray());
        probe.setParent(use.getParent());
        probe.setPropertyInParent(use.getPropertyInParent());
        for (IBinding binding : body.unit.ast.getScope().getBindings(new IScope.ScopeLookupData(probe, false, false))) {
            if (binding instanceof IFunction function
                    && new CdtTypes(body.types).of(function.getType()) instanceof CType.Signature type) {
                return new CType.Signature(type.result(), type.parameters(), function.takesVarArgs(), true);
            }
        }
        return null;
    }

    /** Where the result of an undeclared function is used as a pointer, it is one: its header is missing. */
    Value asPointer(Value value) {
        Guess latest = guess;
        if (latest == null || !latest.result().equals(value) || !latest.after().equals(body.code.mark())) {
            return value;
        }
        guess = null;
        body.code.rewind(latest.before());
        return latest.asPointer().get();
    }

    /** A function that has no declaration in the source. */
    public Callee implicit(String name, CType.Signature type, Location location) {
        List<Declaration.Parameter> parameters = new ArrayList<>();
        type.parameters().forEach(parameter -> parameters.add(new Declaration.Parameter("", body.ir.of(parameter))));
        boolean noreturn = name.startsWith(LibraryBuiltins.PREFIX)
                && body.unit.linked.get(LibraryBuiltins.plain(name)) instanceof FunctionSymbol library
                && library.declaration().noreturn();
        return new Callee.Direct(body.unit.use(new Declaration(
                name,
                List.of(name),
                List.of(),
                List.of(),
                Declaration.Kind.FUNCTION,
                body.ir.of(type.result()),
                parameters,
                type.variadic(),
                false,
                true,
                false,
                name.startsWith(LibraryBuiltins.PREFIX),
                noreturn,
                List.of(),
                location)));
    }

    public Value emit(Callee callee, CType declaredResult, List<Argument> arguments, Site site) {
        Location location = site.location();
        CType type = declaredResult.bare();
        if (type.isAggregate()) {
            body.storage.layout(type);
            return body.storage.make(
                    type,
                    site.destination(),
                    location,
                    object -> emit(callee, type, arguments, null, object.expr(), site));
        } else if (!type.isScalar()) {
            emit(callee, Types.VOID, arguments, null, null, site);
            return Value.none(location);
        }
        Expr.LocalAddress result = body.code.temporary(body.ir.of(type), location);
        emit(callee, type, arguments, result.local(), null, site);
        if (type instanceof CType.Reference reference) {
            Value.Category category = reference.rvalue() ? Value.Category.XVALUE : Value.Category.LVALUE;
            return new Value(reference.target(), Code.read(result, location), category, location);
        }
        return Value.of(type, Code.read(result, location), location);
    }

    private void emit(
            Callee callee,
            CType type,
            List<Argument> arguments,
            @Nullable Local result,
            @Nullable Expr address,
            Site site) {
        Declaration function = callee instanceof Callee.Direct direct
                ? direct.function()
                : callee instanceof Callee.Virtual virtual ? virtual.method() : null;
        boolean mayThrow = body.unit.cxx
                && (function == null || (function.kind() != Declaration.Kind.DESTRUCTOR && !function.isMacro()));
        body.code.emit(new Instruction.Call(
                callee,
                arguments.stream().map(Argument::value).toList(),
                arguments.stream().map(Argument::type).toList(),
                body.ir.of(type),
                result,
                address,
                site.used(),
                mayThrow ? body.cleanups.landing(site.location()) : Block.NONE,
                mayThrow && body.cleanups.isGuarded(),
                site.location()));
        if (function != null && function.noreturn()) {
            body.code.end(new Terminator.Unreachable(site.location()));
        }
    }
}
