package dev.proviso.frontend.cxx.lifetime;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Location;
import dev.proviso.frontend.c.Calls;
import dev.proviso.frontend.code.Cleanups;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.CxxBody;
import dev.proviso.frontend.cxx.expression.Operands;
import dev.proviso.frontend.cxx.name.Lookup;
import dev.proviso.frontend.cxx.overload.Shape;
import dev.proviso.frontend.cxx.template.Surroundings;
import dev.proviso.frontend.cxx.type.ClassInfo;
import dev.proviso.frontend.cxx.type.ClassLayout;
import dev.proviso.frontend.cxx.type.CxxTypes;
import dev.proviso.frontend.cxx.type.Hierarchy;
import dev.proviso.frontend.cxx.type.Special;
import dev.proviso.frontend.cxx.type.Virtuals;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Member;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTInitializer;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTConstructorChainInitializer;
import org.jspecify.annotations.Nullable;

/** What constructors, destructors and implicit assignments do to the bases and members of one object. */
public final class Subobjects {
    private final CxxBody body;
    private final Value self;
    private final ClassInfo info;
    private final Location location;

    public Subobjects(CxxBody body, Value object, Location location) {
        this.body = body;
        this.info = CxxTypes.requireClass(object.type());
        this.self = Value.object(info.struct, object.expr(), location);
        this.location = location;
    }

    private Value base(ClassInfo.Base base) {
        return body.hierarchy.follow(self, List.of(base));
    }

    /** A base at its place in the complete object. */
    private Value placed(List<ClassInfo.Base> path) {
        CType type = path.isEmpty() ? info.struct : path.get(path.size() - 1).info().struct;
        return Value.object(
                type, body.storage.displaced(self.expr(), Hierarchy.offset(info, path), type, location), location);
    }

    /** The bases that this form of a constructor or destructor sees to, in the order of their construction. */
    private List<Value> bases(boolean complete) {
        List<Value> bases = new ArrayList<>();
        if (complete) {
            info.sharedBases().forEach(shared -> bases.add(placed(List.of(new ClassInfo.Base(shared, true)))));
        }
        info.bases().stream().filter(base -> !base.shared()).forEach(base -> bases.add(base(base)));
        return bases;
    }

    private void asBase(Value base, Runnable task) {
        Expr outer = body.baseObject;
        body.baseObject = base.expr();
        try {
            task.run();
        } finally {
            body.baseObject = outer;
        }
    }

    private void link(List<ClassInfo.Base> path) {
        Value part = placed(path);
        for (ClassInfo.Base base : CxxTypes.requireClass(part.type()).bases()) {
            List<ClassInfo.Base> longer =
                    Stream.concat(path.stream(), Stream.of(base)).toList();
            if (base.shared()) {
                body.initializers.assign(
                        body.storage.member(part, ClassLayout.link(base.info()), location),
                        body.storage.addressOf(placed(longer)),
                        location);
            }
            if (!base.info().sharedBases().isEmpty()) {
                link(longer);
            }
        }
    }

    private void setClass() {
        for (Virtuals.Part part : info.isPolymorphic() ? body.cxx.virtuals.parts(info) : List.<Virtuals.Part>of()) {
            body.code.emit(new Instruction.SetClass(
                    body.hierarchy.follow(self, part.path()).expr(), part.table(), location));
        }
    }

    private void construct(boolean complete, Consumer<Value> baseInitializer, Consumer<Member> memberInitializer) {
        if (info.isPartlyKnown()) {
            body.code.emit(new Instruction.Clobber(List.of(self.expr()), location));
        }
        if (complete && !info.sharedBases().isEmpty()) {
            link(List.of());
        }
        for (Value base : bases(complete)) {
            asBase(base, () -> baseInitializer.accept(base));
            undoOnThrow(base, place -> asBase(base, () -> body.construction.destroy(base, place)));
        }
        setClass();
        for (Member field : info.parts().fields()) {
            memberInitializer.accept(field);
            Value member = body.storage.member(self, field, location);
            if (!info.struct.isUnion() && !field.name().isEmpty()) {
                undoOnThrow(member, place -> body.construction.destroy(member, place));
            }
        }
    }

    private void undoOnThrow(Value part, Consumer<Location> destruction) {
        if (!ClassInfo.isTrivial(part.type(), Special.DESTRUCTOR)) {
            body.cleanups.pushUnwinding(destruction);
        }
    }

    /** The start of a constructor. */
    public void initialize(List<ICPPASTConstructorChainInitializer> written, boolean complete) {
        Map<String, ICPPASTConstructorChainInitializer> members = new HashMap<>();
        Map<CType, ICPPASTConstructorChainInitializer> classes = new HashMap<>();
        Map<CType, Integer> packed = new HashMap<>();
        for (ICPPASTConstructorChainInitializer initializer : written) {
            IASTName name = initializer.getMemberInitializerId();
            if (body.storage.layout(info.struct).member(name.toString()) != null) {
                members.put(name.toString(), initializer);
            } else if (initializer.isPackExpansion()) {
                body.recovery.attempt(initializer, () -> {
                    for (int i = 0; i < body.operands.packSize(initializer); i++) {
                        body.operands.atPack(i, () -> {
                            classes.put(named(name), initializer);
                            packed.put(named(name), body.packIndex);
                        });
                    }
                });
            } else {
                body.recovery.attempt(initializer, () -> classes.put(named(name), initializer));
            }
        }
        ICPPASTConstructorChainInitializer delegation = classes.get(info.struct);
        if (delegation != null && complete) {
            written(self, delegation);
            undoOnThrow(self, place -> body.construction.destroy(self, place));
        } else if (delegation != null) {
            asBase(self, () -> written(self, delegation));
            undoOnThrow(self, place -> asBase(self, () -> body.construction.destroy(self, place)));
        } else {
            construct(
                    complete,
                    base -> body.operands.atPack(
                            packed.getOrDefault(base.type().bare(), -1),
                            () -> written(base, classes.get(base.type().bare()))),
                    field -> member(field, members));
        }
    }

    private CType named(IASTName name) {
        Optional<CType> type =
                body.names.type(name).map(CType::bare).filter(found -> info.derivesFrom(CxxTypes.info(found)));
        return type.or(() -> info.lineage().stream()
                        .filter(base -> base.binding.getName().equals(Lookup.key(name)))
                        .<CType>map(base -> base.struct)
                        .findFirst())
                .orElseThrow(() -> new Unsupported("the base class '" + name + "' is not known"));
    }

    private void written(Value part, @Nullable ICPPASTConstructorChainInitializer initializer) {
        if (initializer == null) {
            whole(null, () -> body.construction.byDefault(part, false, location));
        } else {
            whole(
                    initializer,
                    () -> body.initializers.variable(part, initializer.getInitializer(), body.at(initializer)));
        }
    }

    /** One full expression. */
    private void whole(@Nullable IASTNode source, Runnable task) {
        IASTNode node = source != null
                ? source
                : info.closure != null
                        ? info.closure.lambda()
                        : Objects.requireNonNull(info.definition()).getName();
        body.recovery.attempt(node, () -> {
            Cleanups.Level level = body.cleanups.top();
            task.run();
            body.cleanups.leave(level, location);
        });
    }

    private void member(Member field, Map<String, ICPPASTConstructorChainInitializer> written) {
        if (written.containsKey(field.name())) {
            written(body.storage.member(self, field, location), written.get(field.name()));
        } else if (field.name().isEmpty()) {
            Subobjects inner = new Subobjects(body, body.storage.member(self, field, location), location);
            inner.info.parts().fields().forEach(each -> inner.member(each, written));
        } else if (!info.struct.isUnion()
                || (info.parts().defaultOf(field) != null
                        && written.keySet().stream()
                                .allMatch(
                                        name -> body.storage.layout(info.struct).member(name) == null))) {
            whole(info.parts().defaultOf(field), () -> byDefault(field));
        }
    }

    /** Initializes a member that nothing else does. */
    void byDefault(Member field) {
        Value member = body.storage.member(self, field, location);
        IASTInitializer initializer = info.parts().defaultOf(field);
        if (initializer != null) {
            body.elsewhere(
                    Surroundings.of(body.cxx, info.binding),
                    self,
                    null,
                    () -> body.initializers.variable(member, initializer, body.at(initializer.getParent())));
        } else if (body.cxx.types.unknown.equals(field.type().innermost().bare())) {
            body.code.emit(new Instruction.Clobber(List.of(member.expr()), location));
        } else if (!info.struct.isUnion()) {
            body.construction.byDefault(member, false, location);
        }
    }

    /** Construction through a constructor that the class takes over from a base. */
    void inherit(List<Operands.Operand> operands) {
        List<Shape> shapes = body.operands.shapes(operands);
        CType source = info.bases().stream()
                .map(ClassInfo.Base::info)
                .filter(base ->
                        base.syntax().inheritsConstructors || body.construction.constructor(base, shapes) != null)
                .findFirst()
                .orElseThrow(() -> new Unsupported("no constructor of '" + info + "' was found"))
                .struct;
        Cleanups.Level level = body.cleanups.top();
        construct(
                !self.expr().equals(body.baseObject),
                base -> {
                    if (base.type().bare().equals(source)) {
                        body.construction.construct(base, operands, location);
                    } else {
                        written(base, null);
                    }
                },
                field -> member(field, Map.of()));
        body.cleanups.leave(level, location);
    }

    /** A memberwise copy or move construction; {@code source}'s category tells which. */
    public void copy(Value source, boolean complete) {
        if (info.struct.isUnion()) {
            body.construction.copyBytes(self, source, location);
            return;
        }
        construct(
                complete,
                base -> whole(
                        null, () -> body.initializers.assign(base, body.hierarchy.as(source, base.type()), location)),
                field -> pair(field, source, (to, from) -> body.initializers.assign(to, from, location)));
    }

    public void assign(Value source) {
        BiConsumer<Value, Value> assignment =
                (to, from) -> body.cxxOperators.assign(to, body.operands.of(from), Calls.Site.unused(location));
        info.bases()
                .forEach(base ->
                        whole(null, () -> assignment.accept(base(base), body.hierarchy.follow(source, List.of(base)))));
        info.parts().fields().forEach(field -> pair(field, source, assignment));
    }

    private void pair(Member field, Value source, BiConsumer<Value, Value> action) {
        Value to = body.storage.member(self, field, location);
        Value from = body.storage.member(source, field, location);
        if (field.bitWidth() > 0
                || !ClassInfo.isTrivial(field.type(), Special.COPY)
                || !ClassInfo.isTrivial(field.type(), Special.MOVE)
                || !ClassInfo.isTrivial(field.type(), Special.COPY_ASSIGN)) {
            whole(null, () -> elementwise(to, from, action));
        } else if (body.types.size(field.type()) > 0) {
            // As bytes, since a member that was never set may be copied.
            body.code.emit(new Instruction.Copy(to.expr(), from.expr(), body.types.size(field.type()), location));
        }
    }

    private void elementwise(Value to, Value from, BiConsumer<Value, Value> action) {
        if (!(to.type().bare() instanceof CType.Array array)) {
            action.accept(to, from);
            return;
        }
        body.construction.repeat(
                body.literals.size(Math.max(0, array.count()), location).expr(), location, index -> {
                    Value position = Value.of(body.types.sizeType(), index, location);
                    elementwise(
                            body.operators.subscript(to, position, location),
                            body.operators.subscript(from, position, location).as(from.category()),
                            action);
                });
    }

    /** The start of a destructor: members and bases are destroyed wherever it ends. */
    public void destroyAtExit(boolean complete) {
        setClass();
        for (Value base : bases(complete)) {
            if (!ClassInfo.isTrivial(base.type(), Special.DESTRUCTOR)) {
                body.cleanups.push(place -> asBase(base, () -> body.construction.destroy(base, place)));
            }
        }
        for (Member field :
                info.struct.isUnion() ? List.<Member>of() : info.parts().fields()) {
            if (!field.name().isEmpty() && !ClassInfo.isTrivial(field.type(), Special.DESTRUCTOR)) {
                body.cleanups.push(place -> body.construction.destroy(body.storage.member(self, field, place), place));
            }
        }
    }
}
