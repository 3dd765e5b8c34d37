package dev.proviso.checkers.match;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class PatternedRulesTest {
    @Test
    void everyMatchStartsWithOneOfThePrefixes() {
        assertEquals(List.of("g_file"), PatternedRules.prefixes("g_file_\\w+_(get|set)"));
        assertEquals(List.of("g_"), PatternedRules.prefixes("g_s?list"));
        assertEquals(List.of("std", "fmt"), PatternedRules.prefixes("(std|fmt)::[iI]ter(\\+|-)"));
    }

    @Test
    void anExpressionThatMayStartWithAnythingHasTheEmptyPrefix() {
        for (String expression : List.of(
                "open|close",
                "open(at)?|close",
                "open[(]|close",
                "open[](]|close",
                "open[^](]|close",
                "open[[:alpha:](]|close",
                "open\\(|close",
                "open\\Q(\\E|close",
                "(std|fmt)?::open",
                "(?i)open")) {
            assertEquals(List.of(""), PatternedRules.prefixes(expression), expression);
        }
    }
}
