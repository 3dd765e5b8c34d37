package dev.proviso.engine.finding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.proviso.engine.ir.Location;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CausesTest {
    private static Location line(int line) {
        return new Location("a.c", line, 1, line, 2);
    }

    private static Finding finding(int line, int origin, String cause, Confidence confidence, Step end) {
        return new Finding(
                "check",
                "fault",
                line(line),
                "f",
                line(origin),
                List.of(end),
                "",
                confidence,
                List.of(),
                List.of(),
                cause);
    }

    private static Finding finding(int line, int origin, String cause) {
        return finding(line, origin, cause, Confidence.HIGH, new Step(line(line), "fault", 0));
    }

    @Test
    void originsCountApartOnlyWithoutACause() {
        assertEquals(
                2,
                Finding.distinct(List.of(finding(9, 1, ""), finding(9, 2, ""))).size());
        assertEquals(
                1,
                Finding.distinct(List.of(finding(9, 1, "p"), finding(9, 2, "p")))
                        .size());
    }

    @Test
    void aLeakListsTheExitsThatAreAsSureInAnyOrder() {
        List<Finding> leaks = new ArrayList<>(List.of(
                finding(1, 1, "p", Confidence.HIGH, new Step(line(3), "lost", 0)),
                finding(1, 1, "p", Confidence.LOW, new Step(line(4), "lost", 0)),
                finding(1, 1, "p", Confidence.HIGH, new Step(line(5), "lost", 0))));
        for (int turn = 0; turn < leaks.size(); turn++) {
            Collections.rotate(leaks, 1);
            assertEquals(
                    List.of(new Step(line(5), "lost", 0)),
                    Finding.distinct(leaks).get(0).others());
        }
    }

    @Test
    void oneCauseGivesOneFinding() {
        List<Finding> grouped =
                Causes.group(List.of(finding(5, 1, "p"), finding(6, 1, "p"), finding(7, 2, "p"), finding(8, 1, "q")));
        assertEquals(
                List.of(5, 7, 8),
                grouped.stream().map(finding -> finding.location().line()).toList());
        assertEquals(List.of(new Step(line(6), "fault", 0)), grouped.get(0).others());
    }

    @Test
    void aHabitOfTheWholeProgramIsToldOnceIfItIsFrequent() {
        List<Finding> leaks = IntStream.rangeClosed(1, 8)
                .mapToObj(i -> finding(i, i, Causes.EVERYWHERE + "memory"))
                .toList();
        assertEquals(7, Causes.group(leaks).get(0).others().size());
        assertEquals(7, Causes.group(leaks.subList(0, 7)).size());
    }

    @Test
    void aSinkWithManySourcesIsOneFinding() {
        List<Finding> sources = IntStream.rangeClosed(1, 4)
                .mapToObj(at -> finding(9, at, "", Confidence.HIGH, new Step(line(at), "source", 0)))
                .toList();
        assertEquals(sources.subList(0, 3), Causes.group(sources.subList(0, 3)));
        assertEquals(
                List.of(List.of(line(2), line(3), line(4))),
                Causes.group(sources).stream()
                        .map(one -> one.others().stream().map(Step::location).toList())
                        .toList());
    }
}
