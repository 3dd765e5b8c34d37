package dev.proviso.frontend.source.preprocessor;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What came of reading a header from one {@code #include} line to the next, or to its start or end. Any unit that comes
 * there with the same macros takes this in place of reading. Immutable.
 */
public final class Passage {
    /** A passage whose tokens stand at this index of a unit's. */
    public record Span(int start, Passage passage) {
        public int end() {
            return start + passage.tokens.size();
        }
    }

    /** How the depth of brackets moves from where it starts. */
    record Nesting(int lowest, int highest, int last) {
        static Nesting of(List<Token> tokens) {
            int depth = 0;
            int lowest = 0;
            int highest = 0;
            for (Token token : tokens) {
                depth += token.nesting();
                lowest = Math.min(lowest, depth);
                highest = Math.max(highest, depth);
            }
            return new Nesting(lowest, highest, depth);
        }
    }

    /** All but the macros and the counter that decides what a passage gives. */
    record Setting(
            MacroNames names,
            Set<String> named,
            String exemptions,
            boolean near,
            PostponedBodies.State declaration,
            List<Token> conditionals) {}

    /** Macros by the numbers of their names; null stands for none. */
    static final class Bindings {
        private int[] numbers = new int[16];
        private @Nullable Macro[] macros = new Macro[16];
        private int size;

        void add(int number, @Nullable Macro macro) {
            if (size == numbers.length) {
                numbers = Arrays.copyOf(numbers, size * 2);
                macros = Arrays.copyOf(macros, size * 2);
            }
            numbers[size] = number;
            macros[size++] = macro;
        }

        boolean holdIn(Macros unit) {
            for (int i = 0; i < size; i++) {
                if (!Macro.expandAlike(macros[i], unit.at(numbers[i]))) {
                    return false;
                }
            }
            return true;
        }

        void setIn(Macros unit) {
            for (int i = 0; i < size; i++) {
                unit.set(numbers[i], macros[i]);
            }
        }
    }

    /**
     * What the passage needs.
     *
     * @param macros those that it looks up before it defines them
     * @param counter the value of {@code __COUNTER__}, which matters only if it is used
     */
    record Before(Setting setting, Bindings macros, int counter) {}

    /**
     * What it leaves besides tokens.
     *
     * @param position that of the {@code #include} or the end that follows it
     * @param skipped the file's comments that it skips, by their indices
     * @param bodies with their moments counted from its start
     * @param counted how often it uses {@code __COUNTER__}
     */
    record After(
            int position,
            List<Token> conditionals,
            Bindings macros,
            BitSet skipped,
            List<PostponedBodies.Body> bodies,
            PostponedBodies.State declaration,
            int counted,
            int steps) {}

    final Before before;
    final After after;
    final Nesting nesting;
    private final List<Token> tokens;

    Passage(Before before, List<Token> tokens, After after) {
        this.before = before;
        this.tokens = List.copyOf(tokens);
        this.after = after;
        this.nesting = Nesting.of(tokens);
    }

    /** All stand in one file. */
    public List<Token> tokens() {
        return tokens;
    }

    /** Whether it closes the brackets that it opens, and no others. */
    public boolean isBalanced() {
        return nesting.lowest == 0 && nesting.last == 0;
    }
}
