package dev.proviso.frontend.cxx.function;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.frontend.c.Scope;
import dev.proviso.frontend.c.Symbol;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.CxxBody;
import dev.proviso.frontend.cxx.CxxContext;
import dev.proviso.frontend.cxx.name.Naming;
import dev.proviso.frontend.cxx.template.Surroundings;
import dev.proviso.frontend.cxx.type.ClassInfo;
import dev.proviso.frontend.cxx.type.CxxTypes;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Layout;
import dev.proviso.frontend.type.LayoutBuilder;
import dev.proviso.frontend.type.Member;
import dev.proviso.frontend.type.Struct;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IType;
import org.eclipse.cdt.core.dom.ast.ITypedef;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLambdaExpression;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPClosureType;

/** The class of one lambda in one function, and its call operator; a generic lambda has one for each list of types. */
public final class Closure {
    /** The member that holds the captured object. */
    static final String SELF = "this";

    /** The parser's name for the class. Its own would be the same in every instance of a template. */
    public final class Identity extends CPPClosureType {
        Identity() {
            super(lambda);
        }

        public Struct struct() {
            return info.struct;
        }

        @Override
        public char[] getNameCharArray() {
            return key.toCharArray();
        }

        @Override
        public boolean isSameType(IType other) {
            return other instanceof ITypedef alias ? alias.isSameType(this) : equals(other);
        }
    }

    private final CxxContext cxx;
    private final ICPPASTLambdaExpression lambda;
    private final String key;
    private final List<String> name;
    private final Surroundings around;
    private final Map<String, CType> members;
    private final Map<String, Symbol> visible;
    private final ClassInfo info;
    private final Map<String, Routine> operators = new HashMap<>();

    Closure(
            CxxBody outer,
            ICPPASTLambdaExpression lambda,
            String key,
            Map<String, CType> members,
            Map<String, Symbol> visible) {
        this.cxx = outer.cxx;
        this.lambda = lambda;
        this.key = key;
        this.name =
                outer.name.isEmpty() ? List.of("(lambda)") : Naming.append(List.of(outer.name.split("::")), "(lambda)");
        this.around = outer.around;
        this.members = members;
        this.visible = visible;
        info = new ClassInfo(cxx, new Identity(), "(lambda)");
        info.closure = this;
    }

    public ICPPASTLambdaExpression lambda() {
        return lambda;
    }

    public Struct struct() {
        return info.struct;
    }

    public Layout layout() {
        LayoutBuilder builder = new LayoutBuilder(cxx.unit.types, info.struct, false, 0);
        members.forEach((member, type) -> builder.add(member, type, LayoutBuilder.Placement.PLAIN, false));
        return builder.build(1, 1);
    }

    /** A lambda that only a library calls is still analysed, as an entry of its own. */
    void lowerLater() {
        cxx.unit.later(() -> cxx.unit.isolate(lambda, String.join("::", name), () -> {
            if (declared().stream().noneMatch(CxxTypes::isPlaceholder)) {
                callOperator(List.of());
            }
        }));
    }

    private CxxBody reader() {
        CxxBody body = new CxxBody(cxx, "", around);
        body.scope = new Scope(cxx.unit.fileScope);
        visible.forEach(body.scope::put);
        return body;
    }

    private List<CType> declared() {
        ICPPASTFunctionDeclarator declarator = lambda.getDeclarator();
        List<CType> types = new ArrayList<>();
        for (int i = 0; declarator != null && i < declarator.getParameters().length; i++) {
            CxxBody reader = reader();
            int index = i;
            Runnable read = () ->
                    types.add(reader.typeReader.parameter(declarator, index).bare());
            Optional<Integer> pack = isPack(index)
                    ? reader.operands.findPack(declarator.getParameters()[i].getDeclSpecifier())
                    : Optional.empty();
            for (int element = pack.isPresent() ? 0 : -1; element < pack.orElse(0); element++) {
                reader.operands.atPack(pack.isPresent() ? element : reader.packIndex, read);
            }
        }
        types.removeIf(CType::isVoid);
        return types;
    }

    /** Whether it is generic in its only parameter. */
    boolean takesAnyOne() {
        List<CType> parameters = declared();
        return parameters.size() == 1 && CxxTypes.isPlaceholder(parameters.get(0));
    }

    private boolean isPack(int parameter) {
        return lambda.getDeclarator().getParameters()[parameter].getDeclarator().declaresParameterPack();
    }

    public Routine callOperator(List<Value> arguments) {
        List<CType> parameters = declared();
        int last = parameters.size() - 1;
        if (last >= 0
                && CxxTypes.isPlaceholder(parameters.get(last))
                && isPack(lambda.getDeclarator().getParameters().length - 1)) {
            CType pattern = parameters.remove(last);
            parameters.addAll(Collections.nCopies(Math.max(0, arguments.size() - last), pattern));
        }
        for (int i = 0; i < parameters.size(); i++) {
            if (CxxTypes.isPlaceholder(parameters.get(i))) {
                if (i >= arguments.size()) {
                    throw new Unsupported("a generic lambda whose arguments are not known");
                }
                parameters.set(
                        i, CxxTypes.deduce(parameters.get(i), arguments.get(i)).bare());
            }
        }
        return routine(parameters, Declaration.Kind.METHOD);
    }

    /** The function that a lambda without captures converts to. */
    public Routine asFunction() {
        if (declared().stream().anyMatch(CxxTypes::isPlaceholder)) {
            throw new Unsupported("a generic lambda as a function pointer");
        }
        return routine(declared(), Declaration.Kind.STATIC_METHOD);
    }

    private Routine routine(List<CType> parameters, Declaration.Kind kind) {
        String own =
                key + (kind == Declaration.Kind.METHOD ? "::operator()" : "::function") + cxx.naming.spell(parameters);
        Routine known = operators.get(own);
        if (known != null) {
            return known;
        }
        ICPPASTFunctionDeclarator declarator = lambda.getDeclarator();
        CType.Signature type = new CType.Signature(
                cxx.types.unknown, parameters, declarator != null && declarator.takesVarArgs(), true);
        Declaration declaration = cxx.routines.made(
                own, Naming.append(name, "operator()"), kind, type, List.of(), false, cxx.unit.at(lambda));
        Routine open = new Routine(declaration, type, info, null, false);
        operators.put(own, open);
        Definition definition = new Definition(cxx, open, around);
        CxxBody body = definition.start(declarator);
        enter(body);
        CType result = declarator == null || declarator.getTrailingReturnType() == null
                ? CxxTypes.AUTO
                : body.typeReader.of(declarator.getTrailingReturnType());
        if (CxxTypes.isPlaceholder(result)) {
            body.undeduced = result;
        } else {
            body.resultType = result.bare();
            operators.put(own, open.returning(result, body.ir));
        }
        Definition.statements(body, lambda.getBody());
        Routine done = definition.finish(body, open, true, body.endOf(lambda));
        operators.put(own, done);
        return done;
    }

    /** Puts the captures in scope, where no parameter hides them. */
    private void enter(CxxBody body) {
        Map<String, Symbol> outer = new LinkedHashMap<>(visible);
        Value closure = body.self;
        body.self = null;
        if (closure != null) {
            for (Member member : body.storage.layout(info.struct).members()) {
                Value field = body.storage.member(closure, member, closure.location());
                if (member.name().equals(SELF)) {
                    body.self = body.storage.referent(field);
                } else {
                    outer.put(member.name(), new Symbol.Denoted(field));
                }
            }
        }
        outer.forEach((captured, symbol) -> {
            if (body.scope.find(captured) == null) {
                body.scope.put(captured, symbol);
            }
        });
    }
}
