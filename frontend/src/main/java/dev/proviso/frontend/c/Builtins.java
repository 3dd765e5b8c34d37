package dev.proviso.frontend.c;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Types;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTLiteralExpression;
import org.eclipse.cdt.core.dom.ast.IASTTypeIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.jspecify.annotations.Nullable;

/** The compiler's builtins that are no library function under another name. */
public final class Builtins {
    private static final Pattern OVERFLOW = Pattern.compile("[su]?(add|sub|mul)l{0,2}_overflow(_p)?");
    private static final Pattern BITS = Pattern.compile("(clz|ctz|clrsb|popcount|parity|ffs)(l{0,2})");
    private static final Pattern CLASSIFICATION = Pattern.compile(
            "is(nan|inf|inf_sign|finite|normal|greater|greaterequal|less|lessequal|lessgreater|unordered)[fl]?"
                    + "|signbit[fl]?|fpclassify|classify_type|cpu_supports|cpu_is");

    private final Body body;
    private final IASTInitializerClause[] clauses;
    private final Location location;

    public Builtins(Body body, IASTFunctionCallExpression call, Location location) {
        this.body = body;
        this.clauses = call.getArguments();
        this.location = location;
    }

    static boolean isExpectation(IASTFunctionCallExpression call) {
        return call.getFunctionNameExpression() instanceof IASTIdExpression id
                && id.getName().toString().startsWith("__builtin_expect")
                && call.getArguments().length > 0;
    }

    /** Null if the name is none of them. */
    public @Nullable Value lower(String name) {
        if (name.startsWith("__sync_") || name.startsWith("__atomic_")) {
            return body.scope.find(name) == null ? new Atomics(body, this, location).lower(name) : null;
        }
        return switch (name) {
            case "__proviso_generic" -> generic();
            case "__proviso_va_arg" -> nextArgument();
            default ->
                name.startsWith(LibraryBuiltins.PREFIX)
                        ? builtin(name.substring(LibraryBuiltins.PREFIX.length()))
                        : null;
        };
    }

    private @Nullable Value builtin(String name) {
        return switch (name) {
            case "expect", "expect_with_probability" ->
                converted(argument(0), body.types.integer(Types.LONG_RANK, true));
            case "assume_aligned" -> converted(argument(0), Types.VOID_POINTER);
            case "launder", "extract_return_addr", "speculation_safe_value" -> body.conversions.rvalue(argument(0));
            case "addressof" -> body.storage.addressOf(argument(0));
            case "unreachable", "trap" -> {
                body.code.end(new Terminator.Unreachable(location));
                yield Value.none(location);
            }
            case "assume" -> assume();
            case "alloca", "alloca_with_align" -> {
                Expr bytes = body.conversions.to(argument(0), body.types.sizeType());
                yield Value.of(Types.VOID_POINTER, body.storage.allocate(bytes, "", Types.VOID, location), location);
            }
            case "constant_p" -> truth(body.constant(node(0)).isPresent());
            case "is_constant_evaluated" -> body.literals.of(0, Types.BOOL, location);
            case "choose_expr" -> argument(body.number(node(0)).signum() != 0 ? 1 : 2);
            case "types_compatible_p" -> truth(Types.compatible(type(0).bare(), type(1).bare()));
            case "object_size", "dynamic_object_size" ->
                body.literals.size(body.number(node(1)).testBit(1) ? 0 : -1, location);
            case "va_start" -> setList(new Expr.VariadicArguments(body.ir.pointerTo(Types.VOID)));
            case "va_copy" -> setList(body.conversions.to(argument(1), Types.VOID_POINTER));
            case "va_end" -> mark(Instruction.Marker.Kind.LIST_END, argument(0));
            case "prefetch", "cpu_init", "__clear_cache" -> {
                arguments();
                yield Value.none(location);
            }
            case "LINE" -> body.literals.of(location.line(), body.types.plainInt(), location);
            case "FILE" ->
                body.conversions.rvalue(body.literals.text(location.file().replaceFirst(".*[/\\\\]", "./"), location));
            case "FUNCTION" -> body.conversions.rvalue(body.literals.text(body.name, location));
            case "frame_address", "return_address" -> opaque(List.of(), Types.VOID_POINTER);
            case "inf", "huge_val", "nan" -> opaque(List.of(), body.types.doubleType());
            case "inff", "huge_valf", "nanf" -> opaque(List.of(), Types.FLOAT);
            case "infl", "huge_vall", "nanl" -> opaque(List.of(), body.types.longDouble());
            case "bswap16", "bswap32", "bswap64" -> swap(Integer.parseInt(name.substring("bswap".length())));
            default -> patterned(name);
        };
    }

    private @Nullable Value patterned(String name) {
        Matcher overflow = OVERFLOW.matcher(name);
        Matcher bits = BITS.matcher(name);
        if (overflow.matches()) {
            return overflow(overflow.group(1), overflow.group(2) == null);
        } else if (bits.matches()) {
            return count(
                    bits.group(1),
                    body.types.integer(Types.INT_RANK + bits.group(2).length(), false));
        }
        return CLASSIFICATION.matcher(name).matches() ? opaque(arguments(), body.types.plainInt()) : null;
    }

    private IASTExpression node(int index) {
        if (index < clauses.length && clauses[index] instanceof IASTExpression expression) {
            return expression;
        }
        throw new Unsupported("a builtin with too few arguments");
    }

    Value argument(int index) {
        return body.lower(node(index));
    }

    /** All arguments, each read once. */
    List<Value> arguments() {
        List<Value> values = new ArrayList<>();
        for (int i = 0; i < clauses.length; i++) {
            values.add(body.conversions.rvalue(argument(i)));
        }
        return values;
    }

    /** A type reaches a builtin as the operand of {@code sizeof}, since the parser takes only expressions there. */
    private CType type(int index) {
        IASTExpression node = Expressions.unwrapped(node(index));
        if (node instanceof IASTTypeIdExpression type) {
            return body.typeReader.of(type.getTypeId());
        }
        return body.typeReader.typeOf(node instanceof IASTUnaryExpression size ? size.getOperand() : node);
    }

    private Value converted(Value value, CType type) {
        return Value.of(type, body.conversions.to(value, type), location);
    }

    private Value truth(boolean holds) {
        return body.literals.of(holds ? 1 : 0, body.types.plainInt(), location);
    }

    private Value opaque(List<Value> inputs, CType type) {
        List<Expr> scalars = inputs.stream()
                .filter(input -> input.type().isScalar())
                .map(Value::expr)
                .toList();
        return Value.of(type, new Expr.Opaque(scalars, body.ir.of(type)), location);
    }

    private Value assume() {
        int holds = body.code.newBlock();
        int fails = body.code.newBlock();
        body.conditions.branch(node(0), holds, fails);
        body.code.start(holds, location);
        return Value.none(location);
    }

    /** The arguments are the controlling expression, then pairs of a type, or 0 for the default, and a result. */
    private Value generic() {
        CType controlling = body.typeReader.typeOf(node(0)).decayed();
        int chosen = -1;
        for (int i = 1; i + 1 < clauses.length; i += 2) {
            if (Expressions.unwrapped(node(i)) instanceof IASTLiteralExpression) {
                chosen = i + 1;
            } else if (Types.compatible(type(i), controlling)) {
                return argument(i + 1);
            }
        }
        if (chosen < 0) {
            throw new Unsupported("a _Generic with no association for its operand");
        }
        return argument(chosen);
    }

    private Value setList(Expr position) {
        Value list = argument(0);
        body.operators.assign(list, Value.of(Types.VOID_POINTER, position, location), false, location);
        return mark(Instruction.Marker.Kind.LIST_START, list);
    }

    private Value mark(Instruction.Marker.Kind kind, Value list) {
        if (!list.isPrvalue()) {
            body.code.emit(new Instruction.Marker(kind, list.expr(), location));
        }
        return Value.none(location);
    }

    /** The address of the next variadic argument. */
    private Value nextArgument() {
        Value list = argument(0);
        Expr slot = body.code.spill(body.conversions.to(list, Types.VOID_POINTER), location);
        Expr next = body.storage.displaced(slot, Expr.VariadicArguments.SLOT, Types.VOID, location);
        body.operators.assign(list, Value.of(Types.VOID_POINTER, next, location), false, location);
        Expr address = type(1).isAggregate() ? new Expr.Load(slot, slot.type(), false, location) : slot;
        return Value.of(Types.VOID_POINTER, address, location);
    }

    private Value swap(int bits) {
        CType type = body.types.ofBits(bits, false);
        Value operand = converted(argument(0), type);
        if (operand.expr() instanceof Expr.Constant constant) {
            return body.literals.of(
                    Long.reverseBytes(constant.value().longValue()) >>> (Long.SIZE - bits), type, location);
        }
        // A call, so that rules say what is known of the result.
        CType.Signature signature = new CType.Signature(type, List.of(type), false, true);
        return body.calls.emit(
                body.calls.implicit(LibraryBuiltins.PREFIX + "bswap" + bits, signature, location),
                type,
                List.of(new Calls.Argument(operand.expr())),
                Calls.Site.unused(location));
    }

    private Value count(String kind, CType.Int type) {
        Value operand = converted(argument(0), type);
        if (operand.expr() instanceof Expr.Constant constant && !kind.equals("clrsb")) {
            BigInteger value = constant.value();
            int result =
                    switch (kind) {
                        case "clz" -> type.bits() - value.bitLength();
                        case "ctz" -> value.signum() == 0 ? type.bits() : value.getLowestSetBit();
                        case "ffs" -> value.getLowestSetBit() + 1;
                        case "parity" -> value.bitCount() % 2;
                        default -> value.bitCount();
                    };
            return body.literals.of(result, body.types.plainInt(), location);
        }
        int outcomes = kind.equals("parity") ? 2 : kind.startsWith("c") ? type.bits() : type.bits() + 1;
        CType unsigned = body.types.integer(Types.INT_RANK, false);
        Value bound = body.literals.of(outcomes, unsigned, location);
        return converted(
                body.operators.arithmetic(Operator.REMAINDER, opaque(List.of(operand), unsigned), bound, location),
                body.types.plainInt());
    }

    /** Computes the exact result in a wider type, and tests whether it survives the conversion. */
    private Value overflow(String kind, boolean stores) {
        Operator operator =
                kind.equals("add") ? Operator.ADD : kind.equals("sub") ? Operator.SUBTRACT : Operator.MULTIPLY;
        List<Value> values = arguments();
        if (values.size() != 3
                || !(values.get(0).type() instanceof CType.Int a)
                || !(values.get(1).type() instanceof CType.Int b)) {
            throw new Unsupported("an overflow check of what are not integers");
        }
        Value target = stores ? body.storage.target(values.get(2), location) : values.get(2);
        boolean negatives = a.signed() || b.signed() || operator != Operator.MULTIPLY;
        boolean narrow =
                Math.max(a.bits(), b.bits()) <= Integer.SIZE && body.types.size(target.type()) <= Integer.BYTES;
        CType wide = body.types.ofBits(narrow ? Long.SIZE : 2 * Long.SIZE, negatives);
        Value exact = body.operators.arithmetic(
                operator, converted(values.get(0), wide), converted(values.get(1), wide), location);
        exact = exact.with(body.code.spill(exact.expr(), location));
        Value wrapped = converted(exact, target.type().bare());
        if (stores) {
            body.storage.store(target, wrapped.expr(), location);
        }
        return converted(
                body.operators.arithmetic(Operator.NOT_EQUAL, converted(wrapped, wide), exact, location), Types.BOOL);
    }
}
