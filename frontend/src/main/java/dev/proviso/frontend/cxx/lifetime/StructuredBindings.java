package dev.proviso.frontend.cxx.lifetime;

import dev.proviso.engine.ir.Location;
import dev.proviso.frontend.c.Calls;
import dev.proviso.frontend.c.Symbol;
import dev.proviso.frontend.code.Destination;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.CxxBody;
import dev.proviso.frontend.cxx.type.ClassInfo;
import dev.proviso.frontend.cxx.type.ClassSyntax;
import dev.proviso.frontend.cxx.type.CxxTypes;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Member;
import java.util.Arrays;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTStructuredBindingDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateArgument;
import org.eclipse.cdt.internal.core.dom.parser.IntegralValue;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPTemplateNonTypeArgument;

/** Lowers {@code auto [a, b] = value}. */
public final class StructuredBindings {
    private final CxxBody body;
    private final ICPPASTStructuredBindingDeclaration declaration;

    public StructuredBindings(CxxBody body, ICPPASTStructuredBindingDeclaration declaration) {
        this.body = body;
        this.declaration = declaration;
    }

    public void declare(LocalVariables.Source source) {
        IASTName[] names = declaration.getNames();
        Arrays.stream(names).forEach(name -> body.scope.put(name.toString(), new Symbol.Broken()));
        Value whole = whole(source);
        for (int i = 0; i < names.length; i++) {
            body.scope.put(names[i].toString(), new Symbol.Denoted(part(whole, i, body.at(names[i]))));
        }
    }

    private Value whole(LocalVariables.Source source) {
        Location location = body.at(declaration);
        CType type = body.typeReader.specified(declaration.getDeclSpecifier());
        ICPPASTFunctionDeclarator.RefQualifier reference = declaration.getRefQualifier();
        if (reference != null) {
            return body.variables.define(
                    "",
                    new CType.Reference(type, reference == ICPPASTFunctionDeclarator.RefQualifier.RVALUE),
                    source,
                    location);
        }
        CType given = body.apart(() -> source.lower(Destination.NONE)).type();
        return body.variables.define("", given.bare() instanceof CType.Array ? given : type, source, location);
    }

    private Value part(Value whole, int index, Location location) {
        if (whole.type().bare() instanceof CType.Array) {
            return body.storage.element(whole, index, location);
        }
        List<Member> members = List.copyOf(body.storage.layout(whole.type()).namedMembers());
        ClassInfo info = CxxTypes.requireClass(whole.type());
        boolean open = info.lineage().stream()
                .allMatch(part -> part.syntax().data.stream().allMatch(ClassSyntax.DataMember::isPublic));
        if (open
                && members.size() == declaration.getNames().length
                && members.stream().noneMatch(Member::hidden)) {
            return body.storage.member(whole, members.get(index), location);
        }
        // The language's protocol for what is like a tuple.
        ICPPTemplateArgument position =
                new CPPTemplateNonTypeArgument(IntegralValue.create(index), body.cxx.types.back(body.types.sizeType()));
        return body.variables.define(
                "",
                new CType.Reference(CxxTypes.AUTO, true),
                destination -> body.cxxCalls.associated(
                        "get", List.of(position), whole, new Calls.Site(destination, true, location)),
                location);
    }
}
