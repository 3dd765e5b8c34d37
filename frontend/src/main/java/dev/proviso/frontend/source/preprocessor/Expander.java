package dev.proviso.frontend.source.preprocessor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Replaces the macros in a source of tokens, and rescans the result together with the rest of the source. */
final class Expander {
    private static final int MAX_STEPS_PER_USE = 2_000_000;
    private static final int MAX_ARGUMENT_DEPTH = 256;

    /** Gives up one use of a macro; the rest of the unit goes on. */
    private static final class Runaway extends RuntimeException {
        private static final long serialVersionUID = 1;

        Runaway(String reason) {
            super(reason, null, false, false);
        }
    }

    private record Expansion(Macro macro, TokenSource.Listed tokens) {}

    private final Environment environment;
    private final TokenSource source;
    /** The expander that reads the file; the others expand arguments for it. */
    private final Expander root;

    private final int depth;
    private final boolean inCondition;
    private final List<Expansion> expansions = new ArrayList<>();
    /** The latest token from the source itself, and the first of the macro use that is being expanded. */
    private @Nullable Token latest;

    private @Nullable Token use;
    private int steps;

    /** What the expanders of one unit share; {@code named} are the macros whose uses are marked. */
    record Environment(Macros macros, ComputedMacros computed, Journal journal, Set<String> named, boolean cxx) {}

    Expander(Environment environment, TokenSource source, boolean inCondition) {
        this.environment = environment;
        this.source = source;
        this.root = this;
        this.depth = 0;
        this.inCondition = inCondition;
    }

    private Expander(Expander outer, List<Token> argument) {
        this.environment = outer.environment;
        this.source = new TokenSource.Listed(argument);
        this.root = outer.root;
        this.depth = outer.depth + 1;
        this.inCondition = outer.inCondition;
    }

    /** Expands the whole source. Tokens from a macro stand at its outermost use. */
    void expandAll(Consumer<Token> output) {
        List<Token> pending = new ArrayList<>();
        for (Token token = readOutside(); token != null; token = readOutside()) {
            if (!token.isWord() || (!inCondition && environment.macros.get(token.text()) == null)) {
                output.accept(token);
                continue;
            }
            use = token;
            steps = 0;
            pending.clear();
            try {
                if (!expandUse(token, pending)) {
                    pending.forEach(output);
                    continue;
                }
            } catch (Runaway runaway) {
                abandon(token, runaway, pending);
            }
            Token last = Objects.requireNonNull(latest);
            for (Token expanded : pending) {
                output.accept(expanded.at(token, last));
            }
        }
    }

    private @Nullable Token readOutside() {
        Token token = source.nextOutsideMacros();
        latest = token == null ? latest : token;
        return token;
    }

    private void abandon(Token name, Runaway runaway, List<Token> output) {
        String message = "the expansion of macro '" + name.text() + "' " + runaway.getMessage();
        environment.journal.report(Fault.Cause.LIMIT, name, message);
        close();
        output.clear();
        output.add(name.respelled(Token.Kind.INVALID, name.text()));
    }

    private void close() {
        for (Expansion open : expansions) {
            environment.macros.setExpanding(open.macro, false);
        }
        expansions.clear();
    }

    /** Adds all that comes of one token of the source, and says whether that token was a macro's use. */
    private boolean expandUse(Token first, List<Token> output) {
        if (!enter(first, output)) {
            return false;
        }
        while (popSpent()) {
            enter(Objects.requireNonNull(read()), output);
        }
        return true;
    }

    /** Starts the expansion of a token, or adds the token itself and returns false. */
    private boolean enter(Token token, List<Token> output) {
        Macro macro = token.isWord() && !token.has(Token.PAINTED) ? environment.macros.get(token.text()) : null;
        if (inCondition && token.is("defined")) {
            output.add(defined(token));
            return true;
        }
        if (macro == null
                || (inCondition && environment.macros.isHidden(token))
                || (macro.parameters != null && !atParenthesis())) {
            output.add(token);
            return false;
        }
        List<List<Token>> arguments = macro.parameters == null ? List.of() : arguments(macro, macro.parameters.size());
        if (arguments == null) {
            output.add(token.respelled(Token.Kind.INVALID, token.text()));
            return true;
        }
        List<Token> result = macro.computed
                ? environment.computed.value(macro.name, arguments.isEmpty() ? List.of() : arguments.get(0), this)
                : new Substitution(macro, arguments, this, environment.named.contains(macro.name)).result();
        for (MacroPart part = token.parts(); part != null; part = part.next()) {
            MacroPart outer = part;
            spend(result.size());
            result.replaceAll(each -> each.within(outer.use(), outer.argument()));
        }
        if (!result.isEmpty()) {
            result.set(0, result.get(0).with(Token.AFTER_SPACE, token.afterSpace()));
        }
        spend(1);
        environment.macros.setExpanding(macro, true);
        expansions.add(new Expansion(macro, new TokenSource.Listed(result)));
        return true;
    }

    private Token defined(Token operator) {
        boolean parenthesized = atParenthesis();
        if (parenthesized) {
            read();
        }
        Token name = read();
        Token closing = parenthesized ? read() : null;
        if (name == null || !name.isWord() || (parenthesized && (closing == null || !closing.is(")")))) {
            return operator.respelled(Token.Kind.INVALID, "defined");
        }
        return operator.respelled(Token.Kind.NUMBER, environment.macros.isDefined(name) ? "1" : "0");
    }

    /** Reads one list for each parameter, or reports why not and returns null. */
    private @Nullable List<List<Token>> arguments(Macro macro, int count) {
        List<List<Token>> arguments = new ArrayList<>(count);
        List<Token> argument = new ArrayList<>();
        read();
        int nesting = 0;
        int size = 0;
        for (Token token = read(); token != null; token = read(), size++) {
            if (token.kind() == Token.Kind.PUNCTUATOR) {
                if (token.is("(")) {
                    nesting++;
                } else if (token.is(")") && nesting-- == 0) {
                    spend(size);
                    arguments.add(argument);
                    return fitted(macro, count, arguments);
                } else if (nesting == 0 && token.is(",") && !(macro.variadic && arguments.size() == count - 1)) {
                    arguments.add(argument);
                    argument = new ArrayList<>();
                    continue;
                }
            }
            argument.add(token);
        }
        error("the arguments of macro '" + macro.name + "' are never closed");
        return null;
    }

    private @Nullable List<List<Token>> fitted(Macro macro, int count, List<List<Token>> arguments) {
        if (macro.variadic && arguments.size() == count - 1) {
            arguments.add(List.of());
        }
        if (arguments.size() == count
                || (arguments.size() == 1 && arguments.get(0).isEmpty() && count == 0)) {
            return arguments;
        }
        error("macro '" + macro.name + "' takes " + count + " argument(s) but is given " + arguments.size());
        return null;
    }

    private @Nullable Token read() {
        Token token;
        if (popSpent()) {
            token = expansions.get(expansions.size() - 1).tokens.next();
        } else {
            token = source.next();
            latest = token == null ? latest : token;
        }
        if (token != null && token.isWord() && (depth > 0 || !expansions.isEmpty())) {
            Macro macro = environment.macros.get(token.text());
            return macro != null && environment.macros.isExpanding(macro) ? token.with(Token.PAINTED, true) : token;
        }
        return token;
    }

    private boolean atParenthesis() {
        return popSpent() ? expansions.get(expansions.size() - 1).tokens.atParenthesis() : source.atParenthesis();
    }

    /** Ends the expansions that are read to their end, and says whether any other is left. */
    private boolean popSpent() {
        for (int top = expansions.size() - 1; top >= 0; top--) {
            if (!expansions.get(top).tokens.isSpent()) {
                return true;
            }
            environment.macros.setExpanding(expansions.remove(top).macro, false);
        }
        return false;
    }

    /** An argument, expanded as if nothing followed it. */
    List<Token> expandArgument(List<Token> argument) {
        if (depth == MAX_ARGUMENT_DEPTH) {
            throw new Runaway("nests deeper than the limit of " + MAX_ARGUMENT_DEPTH + " levels");
        }
        Expander inner = new Expander(this, argument);
        List<Token> output = new ArrayList<>(argument.size());
        try {
            for (Token token = inner.read(); token != null; token = inner.read()) {
                inner.enter(token, output);
            }
        } finally {
            inner.close();
        }
        return output;
    }

    /** The first token of the outermost macro use. */
    Token use() {
        return Objects.requireNonNull(root.use);
    }

    boolean cxx() {
        return environment.cxx;
    }

    void error(String message) {
        environment.journal.error(use(), message);
    }

    void spend(int work) {
        environment.journal.spend(work, use());
        root.steps += work;
        if (root.steps > MAX_STEPS_PER_USE) {
            throw new Runaway("takes more than the limit of " + MAX_STEPS_PER_USE + " steps");
        }
    }
}
