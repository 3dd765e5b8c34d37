package dev.proviso.frontend.source.preprocessor;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Says that a token comes from a use of a macro that rules name. A token has a chain of these, since uses nest.
 *
 * @param argument the position of the argument that the token is part of, or {@link #WHOLE}
 */
public record MacroPart(Use use, int argument, @Nullable MacroPart next) {
    /** In place of an argument's position: anywhere in the expansion. */
    public static final int WHOLE = -1;

    /** One use of a macro. No two are equal. */
    public static final class Use {
        private final Macro macro;
        private int arguments;

        Use(Macro macro) {
            this.macro = macro;
            arguments = macro.parameters == null ? -1 : parameters().size();
        }

        public String name() {
            return macro.name;
        }

        /** Without the one that takes the rest. */
        private List<String> parameters() {
            List<String> all = macro.parameters == null ? List.of() : macro.parameters;
            return macro.variadic ? all.subList(0, all.size() - 1) : all;
        }

        /** The number of arguments, with those of the rest that the expansion holds; -1 if it is object-like. */
        public int arguments() {
            return arguments;
        }

        /** The tokens as those of a parameter. Each argument of the rest has a position of its own. */
        List<Token> argument(int parameter, List<Token> tokens) {
            List<Token> marked = new ArrayList<>(tokens.size());
            int position = parameter;
            int depth = 0;
            for (Token token : tokens) {
                depth += token.nesting();
                boolean separates =
                        depth == 0 && token.is(",") && parameter == parameters().size();
                position += separates ? 1 : 0;
                marked.add(separates ? token : token.within(this, position));
                arguments = Math.max(arguments, position + 1);
            }
            return marked;
        }
    }

    /** A chain with this part in it. */
    static MacroPart add(@Nullable MacroPart chain, Use use, int argument) {
        for (MacroPart part = chain; chain != null && part != null; part = part.next) {
            if (part.use.equals(use) && part.argument == argument) {
                return chain;
            }
        }
        return new MacroPart(use, argument, chain);
    }
}
