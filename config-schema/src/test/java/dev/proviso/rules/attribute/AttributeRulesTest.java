package dev.proviso.rules.attribute;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.proviso.rules.Fixtures;
import dev.proviso.rules.attribute.AttributeRules.Attr;
import dev.proviso.rules.attribute.AttributeRules.Declared;
import dev.proviso.rules.convert.RuleWriter;
import dev.proviso.rules.model.Place;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.RuleSet;
import dev.proviso.rules.model.Summary;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AttributeRulesTest {
    private static final RuleSet LOADED = Fixtures.sound(Fixtures.load("""
            resources:
              - {id: memory}
              - {id: port, release: {call: port_close(p), value: p, kind: serial}}
            """));

    /** Of {@code f(pointer, number, pointer, ...)}; each attribute is its name and its arguments, with spaces between. */
    private static AttributeRules of(boolean hasThis, String... attributes) {
        List<Attr> list = new ArrayList<>();
        for (String attribute : attributes) {
            List<String> words = List.of(attribute.split(" "));
            list.add(new Attr(words.get(0), words.subList(1, words.size()), new Place("a.h", 1, 1)));
        }
        return AttributeRules.of(new Declared(List.of("f"), List.of(true, false, true), true, hasThis), list, LOADED);
    }

    private static String yaml(String... attributes) {
        AttributeRules made = of(false, attributes);
        assertEquals(List.of(), made.mistakes());
        return RuleWriter.sections(made.rules())
                .replaceAll("call:\\s+name: \"::f.*\\s+params: 3", "f")
                .replaceAll("\\s+", " ")
                .strip();
    }

    @Test
    void taintAttributesCombine() {
        assertEquals("sources: - f to: [return, varargs]", yaml("taint::dst -1", "taint::varDst 3"));
        assertEquals(
                "propagators: - f from: arg0 to: arg2",
                yaml("taint::src 0", "annotate \"taint::dst(2)\"", "taint::src 0"));
        assertEquals("filters: - f clean: arg0", yaml("taint::filter 0"));
        assertEquals("sinks: - id: user-sink f at: [arg0, arg1]", yaml("annotate taint::sink(0,1)", "annotate other"));
    }

    @Test
    void aFaultyHalfOfAFlowDoesNotLeaveASource() {
        AttributeRules made = of(false, "taint::scr 0", "taint::dst 2");
        assertEquals(List.of(), made.rules());
        assertEquals(
                "a.h:1:1: warning: the attribute 'taint::scr' is unknown; did you mean 'src'?",
                made.mistakes().get(0).render());
        for (String faulty : List.of("taint::src 0", "taint::sink -1", "taint::dst -2", "taint::dst")) {
            assertEquals(1, of(false, faulty).mistakes().size(), faulty);
        }
    }

    @Test
    void gnuAttributes() {
        assertEquals("summaries: - f requires: - arg0 != null - arg2 != null", yaml("nonnull"));
        assertEquals("summaries: - f requires: arg2 != null noreturn: true", yaml("nonnull 3", "noreturn"));
        assertEquals("summaries: - f writes: arg0: arg1 * sizeof(arg0[0])", yaml("access __write_only__ 1 2"));
        assertEquals(
                "summaries: - f allocates: value: return bytes: arg1 content: unknown", yaml("alloc_size 2", "malloc"));
        assertEquals(
                "sinks: - id: format-string f at: arg2 summaries: - f format: print: arg2", yaml("format printf 3 4"));
        assertEquals("", yaml("format strftime 3 0", "nonnull 9", "deprecated"));
        assertEquals(
                Rule.Trigger.ENTRY,
                ((Rule.Source) of(false, "tainted_args").rules().get(0)).trigger());
    }

    @Test
    void gnuPositionsCountThis() {
        assertEquals(
                "arg0 != null",
                ((Summary) of(true, "nonnull 2").rules().get(0))
                        .requires()
                        .get(0)
                        .text());
    }

    @Test
    void aDeallocatorBringsItsResource() {
        assertEquals(
                "resources: - id: port acquire: - f value: return when: return != null kind: serial",
                yaml("malloc port_close"));
        assertEquals(
                "resources: - id: memory acquire: - f value: return when: return != null kind: drop"
                        + " - id: memory release: - call: drop value: arg1 kind: drop",
                yaml("malloc drop 2"));
    }
}
