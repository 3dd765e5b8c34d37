package dev.proviso.frontend.c;

import dev.proviso.engine.ir.Expr;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.LayoutBuilder;
import dev.proviso.frontend.type.Struct;
import dev.proviso.frontend.type.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTAlignmentSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTArrayDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTArrayModifier;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFieldDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNamedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTParameterDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTPointer;
import org.eclipse.cdt.core.dom.ast.IASTPointerOperator;
import org.eclipse.cdt.core.dom.ast.IASTProblemHolder;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTStandardFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTTypeId;
import org.eclipse.cdt.core.dom.ast.IASTTypeIdExpression;
import org.eclipse.cdt.core.dom.ast.gnu.c.ICASTKnRFunctionDeclarator;
import org.eclipse.cdt.internal.core.dom.parser.ASTQueries;
import org.jspecify.annotations.Nullable;

/** Reads the type that a specifier and a declarator spell. */
public class TypeReader {
    private static final Map<String, Integer> MODE_BITS =
            Map.of("QI", 8, "byte", 8, "HI", 16, "SI", 32, "DI", 64, "TI", 128);

    private final Body body;
    private int prototypeDepth;

    protected TypeReader(Body body) {
        this.body = body;
    }

    public static IASTName name(IASTDeclarator declarator) {
        return ASTQueries.findInnermostDeclarator(declarator).getName();
    }

    public static List<String> parameterNames(IASTDeclarator declarator) {
        IASTDeclarator function = ASTQueries.findTypeRelevantDeclarator(declarator);
        List<String> names = new ArrayList<>();
        if (function instanceof IASTStandardFunctionDeclarator standard) {
            for (IASTParameterDeclaration parameter : standard.getParameters()) {
                names.add(name(parameter.getDeclarator()).toString());
            }
        } else if (function instanceof ICASTKnRFunctionDeclarator old) {
            Arrays.stream(old.getParameterNames()).forEach(name -> names.add(name.toString()));
        }
        return names;
    }

    public CType of(IASTTypeId type) {
        if (type instanceof IASTProblemHolder) {
            throw Unsupported.syntax();
        }
        return declared(specified(type.getDeclSpecifier()), type.getDeclSpecifier(), type.getAbstractDeclarator());
    }

    public CType specified(IASTDeclSpecifier specifier) {
        CType type = specifier instanceof IASTSimpleDeclSpecifier simple ? simple(simple) : named(specifier);
        return type.qualified(specifier.isConst(), specifier.isVolatile());
    }

    /** A typedef name, or a struct, union or enum. */
    protected CType named(IASTDeclSpecifier specifier) {
        if (!(specifier instanceof IASTNamedTypeSpecifier named)) {
            return new TagReader(body).read(specifier);
        }
        String name = named.getName().toString();
        if (body.scope.find(name) instanceof Symbol.Alias alias) {
            return alias.type();
        }
        // Most often a header is missing. An incomplete type keeps pointers to it usable.
        CType unknown = body.unit.fileScope.findTag(name);
        if (unknown == null) {
            unknown = new Struct(name, false, null);
            body.unit.fileScope.putTag(name, unknown);
        }
        return unknown;
    }

    protected CType simple(IASTSimpleDeclSpecifier simple) {
        Types types = body.types;
        boolean signed = !simple.isUnsigned();
        CType type =
                switch (simple.getType()) {
                    case IASTSimpleDeclSpecifier.t_void -> Types.VOID;
                    case IASTSimpleDeclSpecifier.t_bool -> Types.BOOL;
                    case IASTSimpleDeclSpecifier.t_char ->
                        signed && !simple.isSigned() ? types.plainChar() : types.integer(Types.CHAR_RANK, signed);
                    case IASTSimpleDeclSpecifier.t_char8_t -> types.integer(Types.CHAR_RANK, false);
                    case IASTSimpleDeclSpecifier.t_wchar_t -> types.wideChar();
                    case IASTSimpleDeclSpecifier.t_char16_t -> Types.CHAR16;
                    case IASTSimpleDeclSpecifier.t_char32_t -> Types.CHAR32;
                    case IASTSimpleDeclSpecifier.t_int128 -> types.integer(Types.WIDEST_RANK, signed);
                    case IASTSimpleDeclSpecifier.t_float, IASTSimpleDeclSpecifier.t_decimal32 -> Types.FLOAT;
                    case IASTSimpleDeclSpecifier.t_double, IASTSimpleDeclSpecifier.t_decimal64 ->
                        simple.isLong() ? types.longDouble() : types.doubleType();
                    case IASTSimpleDeclSpecifier.t_float128, IASTSimpleDeclSpecifier.t_decimal128 ->
                        new CType.Real("__float128", 16, 16, null);
                    case IASTSimpleDeclSpecifier.t_typeof -> {
                        CType operand = typeOf(simple.getDeclTypeExpression());
                        yield Attributes.of(simple, null).has("proviso_unqualified") ? unqualified(operand) : operand;
                    }
                    case IASTSimpleDeclSpecifier.t_int, IASTSimpleDeclSpecifier.t_unspecified ->
                        simple.isComplex() ? types.doubleType() : types.integer(rank(simple), signed);
                    default -> throw new Unsupported("a deduced type");
                };
        return simple.isComplex() && type instanceof CType.Real real ? Types.complex(real) : type;
    }

    private static CType unqualified(CType type) {
        return type.bare() instanceof CType.Array array
                ? new CType.Array(unqualified(array.element()), array.count(), array.length())
                : type.bare();
    }

    private static int rank(IASTSimpleDeclSpecifier simple) {
        if (simple.isLongLong()) {
            return Types.LONG_LONG_RANK;
        } else if (simple.isLong()) {
            return Types.LONG_RANK;
        }
        return simple.isShort() ? Types.SHORT_RANK : Types.INT_RANK;
    }

    public CType typeOf(IASTExpression operand) {
        if (operand instanceof IASTTypeIdExpression type && type.getOperator() == IASTTypeIdExpression.op_typeof) {
            return of(type.getTypeId());
        }
        return body.apart(() -> body.lower(operand)).type();
    }

    /** Evaluates the bounds of variable-length arrays on the way. */
    public CType declared(CType base, IASTDeclSpecifier specifier, @Nullable IASTDeclarator declarator) {
        CType type = base.isArithmetic() ? resized(base, Attributes.of(specifier, declarator)) : base;
        for (IASTDeclarator inner = declarator; inner != null; inner = inner.getNestedDeclarator()) {
            for (IASTPointerOperator operator : inner.getPointerOperators()) {
                type = pointer(type, operator);
            }
            if (inner instanceof IASTArrayDeclarator array) {
                IASTArrayModifier[] bounds = array.getArrayModifiers();
                for (int i = bounds.length - 1; i >= 0; i--) {
                    type = array(type, bounds[i].getConstantExpression());
                }
            } else if (inner instanceof IASTFunctionDeclarator function) {
                type = signature(type, function);
            }
        }
        return type;
    }

    private CType resized(CType base, Attributes attributes) {
        List<String> mode = attributes.find("mode");
        List<String> vector = attributes.find("vector_size");
        List<String> precise = attributes.find("proviso_bits");
        if (precise != null && !precise.isEmpty() && base.bare() instanceof CType.Int integer) {
            return body.types
                    .precise((int) Snippets.number(body, precise.get(0)), integer.signed())
                    .qualified(base.isConst(), base.isVolatile());
        } else if (mode != null && !mode.isEmpty() && base.bare() instanceof CType.Int integer) {
            int bits = MODE_BITS.getOrDefault(mode.get(0), body.types.pointerSize() * 8);
            return body.types.ofBits(bits, integer.signed());
        } else if (vector != null && !vector.isEmpty()) {
            long size = Snippets.number(body, vector.get(0));
            return new CType.Real("vector" + size, size, size, base.bare());
        }
        return base;
    }

    protected CType pointer(CType target, IASTPointerOperator operator) {
        CType type = new CType.Pointer(target);
        return operator instanceof IASTPointer pointer ? type.qualified(pointer.isConst(), pointer.isVolatile()) : type;
    }

    private CType array(CType element, @Nullable IASTExpression bound) {
        if (bound == null) {
            return new CType.Array(element, -1, null);
        }
        try {
            Optional<Value> constant = body.constant(bound);
            if (constant.isPresent() && constant.get().expr() instanceof Expr.Constant count) {
                return new CType.Array(element, Math.max(0, count.value().longValue()), null);
            }
        } catch (Unsupported unknown) {
            // In a prototype the bound may name an earlier parameter.
            if (prototypeDepth == 0) {
                throw unknown;
            }
        }
        if (prototypeDepth > 0 || body.scope.isFile()) {
            return new CType.Array(element, -1, null);
        }
        Expr length = body.conversions.to(body.lower(bound), body.types.sizeType());
        return new CType.Array(element, -1, body.code.spill(length, body.at(bound)));
    }

    protected CType signature(CType result, IASTFunctionDeclarator function) {
        List<CType> parameters = new ArrayList<>();
        prototypeDepth++;
        try {
            for (CType parameter : parameters(function)) {
                boolean promoted = function instanceof ICASTKnRFunctionDeclarator;
                parameters.add(promoted ? body.conversions.promotedArgument(parameter) : parameter.bare());
            }
        } finally {
            prototypeDepth--;
        }
        if (function instanceof IASTStandardFunctionDeclarator standard) {
            boolean prototype = body.unit.cxx || standard.getParameters().length > 0 || standard.takesVarArgs();
            return new CType.Signature(result, parameters, standard.takesVarArgs(), prototype);
        }
        return new CType.Signature(result, parameters, false, false);
    }

    private List<CType> parameters(IASTFunctionDeclarator function) {
        List<CType> found = new ArrayList<>();
        int count = function instanceof IASTStandardFunctionDeclarator standard
                ? standard.getParameters().length
                : parameterNames(function).size();
        for (int i = 0; i < count; i++) {
            CType type = parameter(function, i);
            if (type.bare() instanceof Struct union && union.isTransparent()) {
                found.add(body.storage.layout(union).members().get(0).type());
            } else if (!type.isVoid()) {
                found.add(type);
            }
        }
        return found;
    }

    /** The type that a parameter has inside its function. */
    public CType parameter(IASTFunctionDeclarator function, int index) {
        IASTDeclSpecifier specifier;
        IASTDeclarator declarator;
        if (function instanceof ICASTKnRFunctionDeclarator old) {
            declarator = old.getDeclaratorForParameterName(old.getParameterNames()[index]);
            if (declarator == null) {
                return body.types.plainInt();
            }
            declarator = ASTQueries.findOutermostDeclarator(declarator);
            specifier = ((IASTSimpleDeclaration) declarator.getParent()).getDeclSpecifier();
        } else {
            IASTParameterDeclaration parameter = ((IASTStandardFunctionDeclarator) function).getParameters()[index];
            specifier = parameter.getDeclSpecifier();
            declarator = parameter.getDeclarator();
        }
        CType type = declared(specified(specifier), specifier, declarator);
        return type.bare() instanceof CType.Array || type instanceof CType.Signature ? type.decayed() : type;
    }

    /** What {@code aligned} and {@code _Alignas} ask for, or 0. */
    public long alignment(Attributes attributes, IASTAlignmentSpecifier @Nullable [] specifiers) {
        List<String> aligned = attributes.find("aligned");
        long alignment = aligned == null
                ? 0
                : aligned.isEmpty()
                        ? body.types.target().abi().biggestAlignment()
                        : Snippets.number(body, aligned.get(0));
        for (IASTAlignmentSpecifier specifier :
                specifiers == null ? IASTAlignmentSpecifier.EMPTY_ALIGNMENT_SPECIFIER_ARRAY : specifiers) {
            if (specifier != null) {
                long wanted = specifier.getTypeId() != null
                        ? body.types.alignment(of(specifier.getTypeId()))
                        : body.number(specifier.getExpression()).longValue();
                alignment = Math.max(alignment, wanted);
            }
        }
        return alignment;
    }

    /** The type of a data member. */
    public CType member(CType base, IASTDeclSpecifier specifier, @Nullable IASTDeclarator declarator) {
        CType type = declared(base, specifier, declarator);
        if (body.types.target().abi().unsignedBitFields()
                && declarator instanceof IASTFieldDeclarator
                && specifier instanceof IASTSimpleDeclSpecifier simple
                && !simple.isSigned()
                && type.bare() instanceof CType.Int integer
                && integer.signed()) {
            return body.types.integer(integer.rank(), false).qualified(type.isConst(), type.isVolatile());
        }
        return type;
    }

    public LayoutBuilder.Placement placement(IASTDeclSpecifier specifier, IASTDeclarator declarator) {
        int width = declarator instanceof IASTFieldDeclarator field
                ? body.number(field.getBitFieldSize()).intValue()
                : LayoutBuilder.WHOLE;
        // What follows a struct's closing brace is about that type, and not about the member.
        Attributes attributes =
                Attributes.of(specifier instanceof IASTCompositeTypeSpecifier ? null : specifier, declarator);
        long alignment = alignment(attributes, specifier.getAlignmentSpecifiers());
        return new LayoutBuilder.Placement(width, attributes.has("packed"), alignment);
    }
}
