package dev.proviso.frontend.cxx.lifetime;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Location;
import dev.proviso.frontend.c.TypeReader;
import dev.proviso.frontend.code.Cleanups;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.CxxBody;
import dev.proviso.frontend.cxx.CxxContext;
import dev.proviso.frontend.cxx.template.Surroundings;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Types;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IVariable;
import org.eclipse.cdt.internal.core.dom.parser.ASTNode;

/** Gathers the initializers of a unit's variables that need code into one function, which runs before {@code main}. */
public final class GlobalInitializers {
    private static final String NAME = "(initializers of globals)";

    private record Entry(IVariable variable, Value object, IASTDeclarator declarator) {}

    private final CxxContext cxx;
    private final List<Entry> entries = new ArrayList<>();

    public GlobalInitializers(CxxContext cxx) {
        this.cxx = cxx;
    }

    /**
     * Leaves out a reference, whose temporary would end with the function, and a variable of a header, which every unit
     * would initialize again.
     */
    public void add(IVariable variable, Value object, IASTDeclarator declarator) {
        if (!LifeExtension.applies(object.type())
                && cxx.unit.at(declarator).file().equals(cxx.unit.file)) {
            entries.add(new Entry(variable, object, declarator));
        }
    }

    public void lower() {
        if (entries.isEmpty()) {
            return;
        }
        List<Entry> ordered = entries.stream()
                .sorted(Comparator.comparingInt(entry -> ((ASTNode) entry.declarator()).getOffset()))
                .toList();
        Location location = cxx.unit.at(TypeReader.name(ordered.get(0).declarator()));
        Declaration declaration = cxx.routines.made(
                cxx.unit.privateKey(NAME),
                List.of(NAME),
                Declaration.Kind.FUNCTION,
                new CType.Signature(Types.VOID, List.of(), false, true),
                List.of(),
                false,
                location);
        CxxBody body = new CxxBody(cxx, "", Surroundings.NONE);
        for (Entry entry : ordered) {
            body.elsewhere(Surroundings.of(cxx, entry.variable()), null, null, () -> initialize(body, entry));
        }
        body.statements.fallOff(location);
        cxx.unit.add(body.code.finish(declaration, location));
        cxx.unit.runsAtStart(declaration);
    }

    private static void initialize(CxxBody body, Entry entry) {
        Location location = body.at(entry.declarator());
        body.recovery.attempt(entry.declarator(), () -> {
            Cleanups.Level level = body.cleanups.top();
            if (entry.object().type().isAggregate()) {
                body.storage.clear(entry.object(), location);
            }
            body.initializers.variable(entry.object(), entry.declarator().getInitializer(), location);
            body.cleanups.leave(level, location);
        });
    }
}
