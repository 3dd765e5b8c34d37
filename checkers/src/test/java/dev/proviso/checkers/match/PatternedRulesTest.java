package dev.proviso.checkers.match;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class PatternedRulesTest {
    @Test
    void aPrefixIsOnlyWhatEveryMatchStartsWith() {
        assertEquals("g_file", PatternedRules.prefix("g_file_(get|set)_\\w+"));
        assertEquals("g_", PatternedRules.prefix("g_s?list"));
        assertEquals("", PatternedRules.prefix("open|close"));
        assertEquals("", PatternedRules.prefix("open(at)?|close"));
        assertEquals("", PatternedRules.prefix("open[(]|close"));
        assertEquals("", PatternedRules.prefix("open\\(|close"));
        assertEquals("", PatternedRules.prefix("(?i)open"));
    }
}
