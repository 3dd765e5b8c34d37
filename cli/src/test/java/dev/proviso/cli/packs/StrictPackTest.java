package dev.proviso.cli.packs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.proviso.rules.grammar.Spelled;
import dev.proviso.rules.model.Rule;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** builtin:strict restates sinks of the default packs, and must keep up with them. */
class StrictPackTest {
    @Test
    void itHasEachSinkThatIgnoresLocalInput() {
        List<Rule> rules = Packs.load("builtin:strict").all();
        Set<String> ignoring = sinks(rules, Rule.Sink::ignoredLabels);
        assertFalse(ignoring.isEmpty());
        assertEquals(ignoring, sinks(rules, Rule.Sink::labels));
    }

    private static Set<String> sinks(List<Rule> rules, Function<Rule.Sink, List<String>> labels) {
        Set<String> sinks = new TreeSet<>();
        for (Rule rule : rules) {
            if (rule instanceof Rule.Sink sink && labels.apply(sink).contains("stdin")) {
                List<String> terms = sink.at().stream().map(Spelled::term).toList();
                sinks.add(sink.id() + " " + Spelled.call(sink.call()) + " " + terms + " " + labels.apply(sink));
            }
        }
        return sinks;
    }
}
