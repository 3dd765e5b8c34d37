package dev.proviso.frontend.c;

import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.frontend.code.Cleanups;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.type.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A function's labels. Jumps are tied to them at the end, when it is known which scopes each one leaves. */
public final class Labels {
    /** Label addresses are numbers that no object has. */
    private static final int FIRST_ADDRESS = 4096;

    private record Label(int block, Cleanups.Level level, Scope scope) {}

    /** {@code fallback} is where it goes if there is no such label. */
    private record Jump(String label, int block, Cleanups.Level level, Scope scope, int fallback, Location location) {}

    private final Body body;
    private final Map<String, List<Label>> labels = new HashMap<>();
    private final List<Jump> jumps = new ArrayList<>();
    private final List<String> taken = new ArrayList<>();
    private @Nullable Jump computed;

    Labels(Body body) {
        this.body = body;
    }

    void place(String name, Location location) {
        if (!body.isApart()) {
            int block = body.code.newBlock();
            labels.computeIfAbsent(name, key -> new ArrayList<>())
                    .add(new Label(block, body.cleanups.top(), body.scope));
            body.code.start(block, location);
        }
    }

    void jump(String name, Location location) {
        if (!body.isApart()) {
            body.code.jump(pending(name, Block.NONE, location), location);
        }
    }

    private int pending(String name, int fallback, Location location) {
        int block = body.code.newBlock();
        jumps.add(new Jump(name, block, body.cleanups.top(), body.scope, fallback, location));
        return block;
    }

    /** Inline assembly may jump to any label among the names that it mentions. */
    void mayJump(List<String> names, Location location) {
        List<String> candidates =
                names.stream().filter(name -> body.scope.find(name) == null).toList();
        if (!candidates.isEmpty() && !body.isApart()) {
            List<Integer> targets = new ArrayList<>(List.of(body.code.newBlock()));
            candidates.forEach(name -> targets.add(pending(name, targets.get(0), location)));
            body.code.end(new Terminator.Choice(targets, location));
            body.code.start(targets.get(0), location);
        }
    }

    Value address(String name, Location location) {
        if (!taken.contains(name)) {
            taken.add(name);
        }
        return body.literals.of(FIRST_ADDRESS + taken.indexOf(name), Types.VOID_POINTER, location);
    }

    /** All computed jumps share one block, so that an interpreter's dispatch has n edges and not n squared. */
    void jumpComputed(Expr target, Location location) {
        if (body.isApart()) {
            return;
        }
        if (computed == null) {
            computed = new Jump("", body.code.newBlock(), body.cleanups.top(), body.scope, Block.NONE, location);
        }
        // The shared block does not know which jump led to it, so it can't tell which declarations are skipped.
        body.code.lifetimes.jumpsAnywhere();
        body.code.emit(new Instruction.Evaluate(target, location));
        body.code.jump(computed.block(), location);
    }

    public void resolve() {
        Jump dispatch = computed;
        if (dispatch != null) {
            body.cleanups.reset(dispatch.level());

            List<Integer> targets = taken.stream()
                    .map(name -> pending(name, Block.NONE, dispatch.location()))
                    .toList();
            body.code.aside(
                    dispatch.block(),
                    () -> body.code.end(
                            targets.isEmpty()
                                    ? new Terminator.Unreachable(dispatch.location())
                                    : new Terminator.Choice(targets, dispatch.location())));
        }
        for (Jump jump : jumps) {
            body.code.aside(jump.block(), () -> tie(jump));
        }
    }

    private void tie(Jump jump) {
        List<Label> named = labels.get(jump.label());
        if (named == null && jump.fallback() != Block.NONE) {
            body.code.jump(jump.fallback(), jump.location());
        } else if (named == null) {
            body.code.emit(new Instruction.Unknown(
                    "the label '" + jump.label() + "' is not defined", List.of(), jump.location()));
            body.code.end(new Terminator.Unreachable(jump.location()));
        } else {
            // A name is defined twice only as a __label__, and then the block that declares it holds its jumps too.
            Label label = Collections.max(
                    named, Comparator.comparingInt(each -> each.scope().sharedDepth(jump.scope())));
            body.cleanups.reset(jump.level());

            // A variable of C outlives a jump back to before its declaration.
            body.cleanups.run(label.level(), jump.location(), life -> !((Scope) life.block()).holds(label.scope()));
            body.code.jump(label.block(), jump.location());
        }
    }
}
