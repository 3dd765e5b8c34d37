package dev.proviso.engine.path;

import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Origin;
import dev.proviso.engine.value.Symbol;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Something that happened on a path and may help to explain a finding. Notes form the path's trail, latest first. */
public final class Note implements Origin {
    /** When a note is shown. */
    public enum Kind {
        /** When a finding names it. */
        EVENT,
        /** When the values that it is about bear on the finding. */
        ASSUMPTION,
        /** One of a call's outcomes: as an assumption. */
        OUTCOME,
        /** A branch that could have gone another way: as an assumption, and when the fault depends on it. */
        GUESS,
        /** A test whose outcome the path had already decided: never. */
        TEST
    }

    final @Nullable Note before;
    final int sequence;
    final Kind kind;
    final Scope scope;
    final int block;
    final List<Round> rounds;
    final List<Num> about;
    private final Location location;
    private final Supplier<String> message;
    private Condition condition = Condition.TRUE;

    Note(@Nullable Note before, Kind kind, Frame frame, Location location, Supplier<String> message, List<Num> about) {
        this.before = before;
        this.sequence = before == null ? 1 : before.sequence + 1;
        this.kind = kind;
        this.scope = frame.scope();
        this.block = frame.block();
        this.rounds = frame.rounds();
        this.location = location;
        this.message = message;
        this.about = about;
    }

    @Override
    public Location location() {
        return location;
    }

    @Override
    public int mark() {
        Location start = scope.routine().function().location();
        int line = start.file().equals(location.file()) ? location.line() - start.line() : 0;
        return (scope.routine().declaration().simpleName().hashCode() * 31 + line) * 251 + location.column();
    }

    /** Its position on the trail, from 1. */
    public int sequence() {
        return sequence;
    }

    public Scope scope() {
        return scope;
    }

    public String message() {
        return message.get();
    }

    public @Nullable Note before() {
        return before;
    }

    public Kind kind() {
        return kind;
    }

    /** What a branch assumed here. */
    public Condition condition() {
        return condition;
    }

    public void setCondition(Condition assumed) {
        condition = assumed;
    }

    public int block() {
        return block;
    }

    /** The loops of its function that the path was in. */
    public List<Round> rounds() {
        return rounds;
    }

    /** The numbers that it says something about. */
    public List<Num> about() {
        return about;
    }

    public boolean isGuess() {
        return kind == Kind.GUESS;
    }

    public boolean isTest() {
        return kind == Kind.GUESS || kind == Kind.TEST;
    }

    public boolean concerns(Set<Symbol> leaves) {
        for (Num form : about) {
            for (int i = 0; i < form.terms(); i++) {
                if (!Collections.disjoint(leaves, form.symbol(i).leaves())) {
                    return true;
                }
            }
        }
        return false;
    }

    public boolean isUntrusted(Path path) {
        return about.stream()
                .anyMatch(form -> !Tainting.ofAmount(path.memory(), form).isEmpty());
    }

    /** How the block ends in which it was made. */
    public Terminator terminator() {
        return scope.routine().block(block).terminator();
    }

    /** Whether another outcome of its branch would have avoided a block of the same function. */
    public boolean decides(int target) {
        return !scope.routine().flow().isReachedEitherWay(block, target);
    }

    /** Whether all that it is about is the address in one pointer. */
    public boolean isAboutOnePointer() {
        return about.size() == 1
                && about.get(0).terms() == 1
                && about.get(0).symbol(0).isAddress();
    }
}
