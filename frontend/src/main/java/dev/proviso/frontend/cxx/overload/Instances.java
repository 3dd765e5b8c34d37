package dev.proviso.frontend.cxx.overload;

import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.CxxContext;
import dev.proviso.frontend.cxx.expression.Operands;
import dev.proviso.frontend.cxx.function.Routine;
import dev.proviso.frontend.type.CType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunction;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunctionTemplate;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPMethod;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateArgument;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPTemplateParameterMap;
import org.eclipse.cdt.internal.core.dom.parser.cpp.InstantiationContext;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.CPPTemplates;
import org.jspecify.annotations.Nullable;

/** Picks the function that an overloaded name stands for where it is not called. */
public final class Instances {
    private Instances() {}

    /** The instance that explicit arguments name, or the template itself if they are not enough. */
    public static ICPPFunction withArguments(
            CxxContext cxx, ICPPFunctionTemplate template, ICPPTemplateArgument[] arguments) {
        if (arguments.length < template.getTemplateParameters().length) {
            return template;
        }
        CPPTemplateParameterMap map = new CPPTemplateParameterMap(arguments.length);
        for (int i = 0; i < template.getTemplateParameters().length; i++) {
            if (template.getTemplateParameters()[i].isParameterPack()) {
                map.put(template.getTemplateParameters()[i], Arrays.copyOfRange(arguments, i, arguments.length));
            } else {
                map.put(template.getTemplateParameters()[i], arguments[i]);
            }
        }
        if (cxx.types.of(CPPTemplates.instantiateType(template.getDeclaredType(), new InstantiationContext(map)))
                instanceof CType.Signature type) {
            Routine routine = forType(cxx, new Operands.Overloaded(List.of(template), List.of(arguments)), type);
            return routine == null || routine.binding() == null ? template : routine.binding();
        }
        return template;
    }

    /** The overload that a pointer of this type can point to. */
    public static @Nullable Routine forType(CxxContext cxx, Operands.Overloaded set, CType.Signature type) {
        List<Shape> arguments = new ArrayList<>();
        for (CType parameter : type.parameters()) {
            boolean lvalue = parameter instanceof CType.Reference reference && !reference.rvalue();
            arguments.add(Shape.of(parameter.referent(), lvalue ? Value.Category.LVALUE : Value.Category.XVALUE));
        }
        ICPPFunction first = set.functions().get(0);
        Overloads.Form form = Overloads.Form.FUNCTION;
        if (first instanceof ICPPMethod method && !method.isStatic()) {
            form = Overloads.Form.METHOD;
            if (!type.prototype()) {
                arguments.remove(0);
            }
            arguments.add(0, Shape.of(cxx.types.of(method.getClassOwner()), Value.Category.LVALUE));
        }
        return cxx.overloads.choose(
                new Overloads.Question(first.getName(), set.functions(), set.explicit(), arguments, form));
    }
}
