package dev.proviso.driver.progress;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandingTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 | 0.25 | 1 | 1/4",
                "1 | 0.25 | 10 | 1/4, 30 s left",
                "2 | 0.5 | 600 | 2/4, 10 min left",
                "1 | 0.125 | 1200 | 1/4, 2 h 20 min left",
                "4 | 1 | 10 | 4/4"
            })
    void theTimeLeftShowsOnceItCanBeTold(int done, double share, long seconds, String text) {
        assertEquals(text, new Standing("Parsing", done, 4, share, seconds * 1_000_000_000).describe());
    }
}
