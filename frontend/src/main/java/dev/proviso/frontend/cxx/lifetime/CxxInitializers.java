package dev.proviso.frontend.cxx.lifetime;

import dev.proviso.engine.ir.Location;
import dev.proviso.frontend.c.Initializers;
import dev.proviso.frontend.code.Destination;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.CxxBody;
import dev.proviso.frontend.cxx.expression.CxxConversions;
import dev.proviso.frontend.cxx.type.ClassInfo;
import dev.proviso.frontend.cxx.type.CxxTypes;
import dev.proviso.frontend.cxx.type.Special;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Struct;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializer;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTLiteralExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTConstructorInitializer;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTPackExpansionExpression;
import org.jspecify.annotations.Nullable;

/** Adds references, constructors and default member initializers. */
public final class CxxInitializers extends Initializers {
    private final CxxBody body;

    public CxxInitializers(CxxBody body) {
        super(body);
        this.body = body;
    }

    @Override
    public void variable(Value object, @Nullable IASTInitializer initializer, Location location) {
        if (initializer == null) {
            body.construction.byDefault(object, false, location);
        } else if (initializer instanceof ICPPASTConstructorInitializer arguments) {
            body.construction.direct(object, arguments.getArguments(), location);
        } else {
            super.variable(object, initializer, location);
        }
    }

    @Override
    public void initialize(Value object, IASTInitializerClause clause, Location location) {
        if (!(clause instanceof IASTInitializerList list)) {
            super.initialize(object, clause, location);
        } else if (object.type().isScalar()) {
            assign(object, body.operands.value(list, Destination.NONE), location);
        } else if (isMemberwise(object.type()) && !isCopy(object, list)) {
            super.initialize(object, list, location);
        } else {
            body.construction.list(object, list, location);
        }
    }

    private boolean isCopy(Value object, IASTInitializerList list) {
        return list.getClauses().length == 1
                && object.type().bare() instanceof Struct
                && list.getClauses()[0] instanceof IASTExpression only
                && !(only instanceof IASTLiteralExpression)
                && !(only instanceof ICPPASTPackExpansionExpression)
                && body.typeReader.typeOf(only).bare().equals(object.type().bare());
    }

    @Override
    protected void each(IASTInitializerList list, Consumer<IASTInitializerClause> visitor) {
        body.operands.each(list.getClauses(), visitor);
    }

    @Override
    public void assign(Value object, Value value, Location location) {
        IASTInitializerList list = body.operands.list(value);
        if (list != null && object.type().isAggregate()) {
            initialize(object, list, location);
        } else if (object.type() instanceof CType.Reference reference && !body.isApart()) {
            Value referent = ((CxxConversions) body.conversions).bind(value, reference);
            ClassInfo given = CxxTypes.info(value.type());
            // The way to a virtual base leads through a pointer, which no longer names the temporary.
            body.extension.bind(
                    given != null && given.derivesFrom(CxxTypes.info(reference.target())) ? value : referent);
            super.assign(object, referent, location);
        } else if (CxxTypes.info(object.type()) != null) {
            body.construction.construct(object, List.of(body.operands.of(value)), location);
        } else if (object.type().bare().equals(body.cxx.types.unknown)
                && !value.type().bare().equals(object.type().bare())) {
            throw new Unsupported("a type that could not be worked out");
        } else {
            super.assign(object, value, location);
        }
    }

    @Override
    protected boolean isMemberwise(CType type) {
        ClassInfo info = CxxTypes.info(type);
        return info == null ? type.bare() instanceof CType.Array : info.isAggregate();
    }

    @Override
    protected void partMade(Value part) {
        if (!ClassInfo.isTrivial(part.type(), Special.DESTRUCTOR)) {
            body.cleanups.pushUnwinding(location -> body.construction.destroy(part, location));
        }
    }

    @Override
    protected boolean needsDefault(Value whole) {
        return !ClassInfo.isTrivial(whole.type(), Special.DEFAULT);
    }

    @Override
    protected void omitted(Value whole, long index, Location location) {
        if (whole.type().bare() instanceof CType.Array) {
            body.construction.byDefault(body.storage.element(whole, index, location), false, location);
        } else {
            new Subobjects(body, whole, location)
                    .byDefault(body.storage.layout(whole.type()).members().get((int) index));
        }
    }
}
