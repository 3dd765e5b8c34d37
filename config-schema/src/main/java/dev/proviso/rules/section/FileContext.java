package dev.proviso.rules.section;

import dev.proviso.rules.document.Diagnostics;
import dev.proviso.rules.document.LimitException;
import dev.proviso.rules.document.Limits;
import dev.proviso.rules.document.Node;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.Severity;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What the readers of one file's sections share, and what they have read so far. */
final class FileContext {
    /** What even the shortest term counts for. */
    private static final int LEAST_TERM = 16;

    final Diagnostics diagnostics;
    final Map<String, BigInteger> constants = new HashMap<>();
    final List<Rule> rules = new ArrayList<>();
    final List<Declarations.CheckStatement> checks = new ArrayList<>();
    final List<Declarations.ResourceStatement> resources = new ArrayList<>();
    final Set<String> constantNames = new TreeSet<>();

    private long termCharacters;

    FileContext(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** Many forms times many conditions would take quadratic time and memory. */
    void spend(Node.Scalar term) {
        termCharacters += Math.max(LEAST_TERM, term.text().length());
        if (termCharacters > Limits.TERM_CHARACTERS) {
            throw new LimitException(
                    term.place(),
                    "the values and conditions of this file, counted for each form of their call, are past the limit of "
                            + Limits.TERM_CHARACTERS + " characters; split it up");
        }
    }

    /** Records what an entry says of the check {@code id}. */
    void stateCheck(String id, Fields entry, @Nullable String message) {
        checks.add(new Declarations.CheckStatement(
                id,
                message,
                Math.max(0, entry.number("cwe", 1, 99_999)),
                entry.choice("severity", Severity.values()),
                entry.text("help"),
                entry.place()));
    }
}
