package dev.proviso.frontend.cxx.expression;

import dev.proviso.frontend.c.Builtins;
import dev.proviso.frontend.c.Calls;
import dev.proviso.frontend.c.Expressions;
import dev.proviso.frontend.c.LibraryBuiltins;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.CxxBody;
import dev.proviso.frontend.cxx.function.LibraryHooks;
import dev.proviso.frontend.cxx.function.Routine;
import dev.proviso.frontend.cxx.function.Routines;
import dev.proviso.frontend.cxx.name.Lookup;
import dev.proviso.frontend.cxx.overload.Overloads;
import dev.proviso.frontend.cxx.overload.Shape;
import dev.proviso.frontend.cxx.template.ClassArguments;
import dev.proviso.frontend.cxx.type.ClassInfo;
import dev.proviso.frontend.cxx.type.CxxTypes;
import dev.proviso.frontend.type.CType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTConversionName;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTQualifiedName;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunction;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPMethod;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateArgument;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPImplicitFunction;
import org.jspecify.annotations.Nullable;

/** Finds out what a call expression calls. */
public final class CxxCalls {
    private final CxxBody body;

    public CxxCalls(CxxBody body) {
        this.body = body;
    }

    public Value lower(IASTFunctionCallExpression call, Calls.Site site) {
        IASTExpression callee = Expressions.unwrapped(call.getFunctionNameExpression());
        if (callee instanceof IASTIdExpression id && body.names.local(id.getName()) == null) {
            return named(call, id, site);
        } else if (callee instanceof IASTFieldReference member) {
            return member(call, member, site);
        } else if (callee instanceof IASTBinaryExpression access && CxxOperators.isMemberAccess(access.getOperator())) {
            Value object = body.cxxOperators.accessed(access);
            Value pointer = body.lower(access.getOperand2());
            if (pointer.type().bare() instanceof CType.Pointer) {
                List<Operands.Operand> arguments =
                        new ArrayList<>(List.of(body.operands.of(body.storage.addressOf(object))));
                arguments.addAll(body.operands.lower(call.getArguments()));
                return body.invocations.indirect(pointer, arguments, site);
            }
            return value(body.cxxOperators.dataMember(object, pointer, site.location()), call, site);
        }
        return value(body.lower(callee), call, site);
    }

    private Value named(IASTFunctionCallExpression call, IASTIdExpression id, Calls.Site site) {
        IASTName name = id.getName();
        String key = Lookup.key(name);
        Value builtin = key.startsWith("__") ? new Builtins(body, call, site.location()).lower(key) : null;
        if (builtin != null) {
            return builtin;
        }
        List<IBinding> found = body.names.find(name);
        Optional<CType> type = body.names.type(name, found);
        if (type.isPresent()) {
            return body.construction.expression(deduced(type.get(), name, call), call.getArguments(), site);
        } else if (!found.isEmpty() && !(found.get(0) instanceof ICPPFunction)) {
            return value(body.names.value(id, found, body.at(id)), call, site);
        } else if (key.startsWith(LibraryBuiltins.PREFIX)
                && (found.isEmpty() || found.get(0) instanceof CPPImplicitFunction)) {
            return libraryBuiltin(key, call, site);
        }
        List<ICPPFunction> candidates = Lookup.functions(found);
        boolean methods = !candidates.isEmpty() && candidates.get(0) instanceof ICPPMethod;
        if (methods
                && body.self != null
                && CxxTypes.requireClass(body.self.type())
                        .derivesFrom(
                                CxxTypes.info(body.cxx.types.of(((ICPPMethod) candidates.get(0)).getClassOwner())))) {
            return method(body.self.at(site.location()), name, candidates, call, site);
        }
        List<Operands.Operand> arguments = body.operands.lower(call.getArguments());
        boolean associated =
                !methods && !(name instanceof ICPPASTQualifiedName) && id.equals(call.getFunctionNameExpression());
        List<ICPPFunction> usable = candidates.stream()
                .filter(it -> !(it instanceof ICPPMethod) || it.isStatic())
                .toList();
        Routine routine = choose(
                name,
                usable,
                body.operands.shapes(arguments),
                associated ? Overloads.Form.UNQUALIFIED : Overloads.Form.FUNCTION);
        if (routine.declaration().systemHeader()
                && routine.binding() != null
                && routine.binding().isConstexpr()
                && arguments.isEmpty()) {
            // Such as the limits of the numeric types, whose bodies are not lowered.
            Optional<Value> constant = body.evaluated(call);
            if (constant.isPresent()) {
                return constant.get();
            }
        }
        if (routine.declaration().systemHeader()) {
            new LibraryHooks(body).addCreator(routine, Lookup.templateArguments(name, body.around), site.location());
        }
        return body.invocations.invoke(routine, null, arguments, false, site);
    }

    /** A class template may be named without its arguments. */
    private CType deduced(CType type, IASTName name, IASTFunctionCallExpression call) {
        CType unknown = body.cxx.types.unknown;
        CType parsed =
                type.equals(unknown) ? body.cxx.types.of(body.around.instantiate(call.getExpressionType())) : type;
        return parsed.equals(unknown) ? new ClassArguments(body).deduce(name, call.getArguments()) : parsed;
    }

    private Value libraryBuiltin(String name, IASTFunctionCallExpression call, Calls.Site site) {
        List<ICPPFunction> plain = Lookup.functions(body.cxx.lookup.global(LibraryBuiltins.plain(name)));
        List<ICPPFunction> models = plain.size() == 1
                ? plain
                : Lookup.functions(body.cxx.lookup.global(LibraryBuiltins.PREFIX + LibraryBuiltins.plain(name)));
        if (models.isEmpty() || !(body.cxx.types.of(models.get(0).getType()) instanceof CType.Signature model)) {
            throw new Unsupported("the builtin " + name);
        }
        CType.Signature type = LibraryBuiltins.type(
                name,
                new CType.Signature(
                        model.result(), model.parameters(), models.get(0).takesVarArgs(), true),
                body.types);
        List<Calls.Argument> arguments = body.invocations.convert(type, body.operands.lower(call.getArguments()));
        return body.calls.emit(body.calls.implicit(name, type, site.location()), type.result(), arguments, site);
    }

    private Routine choose(IASTName name, List<ICPPFunction> candidates, List<Shape> arguments, Overloads.Form form) {
        ICPPTemplateArgument[] explicit = Lookup.templateArguments(name, body.around);
        String key = Lookup.key(name);
        Routine routine = body.cxx.overloads.choose(new Overloads.Question(
                key, candidates, explicit == null ? List.of() : List.of(explicit), arguments, form));
        if (routine == null) {
            throw new Unsupported("the function '" + name + "' is not known");
        }
        return routine;
    }

    private Value member(IASTFunctionCallExpression call, IASTFieldReference member, Calls.Site site) {
        IASTName name = member.getFieldName();
        String key = Lookup.key(name);
        Value object = body.names.owner(member, body.at(member));
        if (key.startsWith("~")) {
            body.construction.destroy(object, !(name instanceof ICPPASTQualifiedName), site.location());
            return Value.none(site.location());
        }
        List<ICPPFunction> candidates = name.getLastName() instanceof ICPPASTConversionName conversion
                ? body.userConversions.named(object, body.typeReader.of(conversion.getTypeId()))
                : Lookup.functions(body.cxx.lookup.member(CxxTypes.requireClass(object.type()), key));
        return candidates.isEmpty()
                ? value(body.names.member(object, name, body.at(member)), call, site)
                : method(object, name, candidates, call, site);
    }

    private Value method(
            Value object,
            IASTName name,
            List<ICPPFunction> candidates,
            IASTFunctionCallExpression call,
            Calls.Site site) {
        Operands.Operand receiver = body.operands.of(object);
        List<Operands.Operand> arguments = body.operands.lower(call.getArguments());
        if (Lookup.key(name).equals("operator =")
                && candidates.stream().allMatch(Routines::isImplicit)
                && arguments.size() == 1) {
            Value target =
                    body.hierarchy.as(object, body.cxx.types.of(((ICPPMethod) candidates.get(0)).getClassOwner()));
            return body.cxxOperators.assign(target, arguments.get(0), site);
        }
        List<Shape> shapes = new ArrayList<>(body.operands.shapes(arguments));
        shapes.add(0, body.operands.shape(object));
        Routine routine = choose(name, candidates, shapes, Overloads.Form.METHOD);
        Value constant = arguments.isEmpty() ? new LibraryHooks(body).templateArgument(routine, site.location()) : null;
        return constant != null
                ? constant
                : body.invocations.invoke(routine, receiver, arguments, !(name instanceof ICPPASTQualifiedName), site);
    }

    /** Calls the method of this name, or gives null if the class has none. */
    public @Nullable Value method(Value object, String name, Calls.Site site) {
        List<ICPPFunction> candidates =
                Lookup.functions(body.cxx.lookup.member(CxxTypes.requireClass(object.type()), name));
        Routine routine = body.cxx.overloads.choose(new Overloads.Question(
                name, candidates, List.of(), List.of(body.operands.shape(object)), Overloads.Form.METHOD));
        return routine == null
                ? null
                : body.invocations.invoke(routine, body.operands.of(object), List.of(), true, site);
    }

    /** Calls the function of this name that the argument's namespaces hold. */
    public Value associated(String name, List<ICPPTemplateArgument> explicit, Value argument, Calls.Site site) {
        Routine routine = body.cxx.overloads.choose(new Overloads.Question(
                name, List.of(), explicit, List.of(body.operands.shape(argument)), Overloads.Form.UNQUALIFIED));
        if (routine == null) {
            throw new Unsupported("the function '" + name + "' is not known");
        }
        return body.invocations.invoke(routine, null, List.of(body.operands.of(argument)), false, site);
    }

    /** Calls a closure, an object with a call operator, or a pointer to a function. */
    private Value value(Value function, IASTFunctionCallExpression call, Calls.Site site) {
        Operands.Operand callee = body.operands.of(function);
        List<Operands.Operand> arguments = body.operands.lower(call.getArguments());
        ClassInfo info = CxxTypes.info(function.type());
        if (info != null && info.closure != null) {
            return body.invocations.invoke(
                    info.closure.callOperator(
                            arguments.stream().map(Operands.Operand::value).toList()),
                    callee,
                    arguments,
                    false,
                    site);
        } else if (info != null) {
            List<Operands.Operand> all = new ArrayList<>(arguments);
            all.add(0, callee);
            Value result = body.cxxOperators.overloaded("()", all, call, site);
            if (result != null) {
                return result;
            }
        }
        return body.invocations.indirect(function, arguments, site);
    }
}
