package dev.proviso.driver.triage;

import static dev.proviso.engine.finding.Confidence.HIGH;
import static dev.proviso.engine.finding.Confidence.LOW;
import static dev.proviso.engine.finding.Confidence.MEDIUM;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.proviso.driver.report.Analysis;
import dev.proviso.driver.report.Baseline;
import dev.proviso.driver.report.Coverage;
import dev.proviso.driver.report.Excerpts;
import dev.proviso.driver.report.Extent;
import dev.proviso.driver.report.Report;
import dev.proviso.driver.report.Result;
import dev.proviso.driver.report.Shard;
import dev.proviso.driver.report.Suppression;
import dev.proviso.engine.finding.Confidence;
import dev.proviso.engine.finding.Finding;
import dev.proviso.engine.finding.Step;
import dev.proviso.engine.ir.Location;
import dev.proviso.rules.model.Check;
import dev.proviso.rules.model.Place;
import dev.proviso.rules.model.Severity;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Confidence and the places of one cause, against comments and baselines, on findings that are made up here. */
class TriageTest {
    private static final List<String> CODE =
            List.of("p = get();", "use(p);", "use(p);", "more(p);", "return 1;", "if (b)", "return 1;");

    private static Location line(int number) {
        return new Location("a.c", number, 1, number, 5);
    }

    private static Finding fault(String check, int line, Confidence confidence) {
        return fault(check, 1, line, confidence, "");
    }

    /** All of these with one origin are one mistake. */
    private static Finding use(int origin, int line) {
        return fault("bad", origin, line, HIGH, "p");
    }

    private static Finding fault(String check, int origin, int line, Confidence confidence, String cause) {
        List<Step> path = List.of(new Step(line(origin), "Made here", 0), new Step(line(line), "Used", 0));
        List<String> doubts = confidence == HIGH ? List.of() : List.of("A guess");
        return new Finding(
                check, "Used", line(line), "f", line(origin), path, "", confidence, doubts, List.of(), cause);
    }

    private static Finding leak(int exit, int... others) {
        List<Step> path = List.of(new Step(line(1), "Made here", 0), new Step(line(exit), "It is lost", 0));
        return new Finding(
                "bad", "It leaks", line(1), "f", line(1), path, "", HIGH, List.of(), steps("It is lost", others), "");
    }

    private static List<Step> steps(String message, int... lines) {
        return IntStream.of(lines)
                .mapToObj(at -> new Step(line(at), message, 0))
                .toList();
    }

    private static Analysis analysis(List<Integer> comments, Finding... findings) {
        Excerpts excerpts = Excerpts.empty();
        IntStream.range(0, CODE.size()).forEach(i -> excerpts.put("a.c", i + 1, CODE.get(i)));
        SortedMap<String, Check> checks = new TreeMap<>();
        checks.put("bad", new Check("bad", null, 0, Severity.WARNING, null, new Place("", 0, 0)));
        checks.put("worse", new Check("worse", null, 0, Severity.ERROR, null, new Place("", 0, 0)));
        List<Suppression> suppressions = comments.stream()
                .map(at -> new Suppression(line(at), at, "bad", "ours", Extent.WHOLE))
                .toList();
        Coverage coverage = new Coverage(1, 0, 0, 0, 1, 1, 1, 1, 1, 1, new TreeMap<>());
        return new Analysis("", Shard.WHOLE, checks, List.of(findings), List.of(), suppressions, coverage, excerpts);
    }

    private static Report report(Finding... findings) {
        return Triage.of(analysis(List.of(), findings), null);
    }

    private static Report since(Report old, Finding... findings) {
        return Triage.of(
                analysis(List.of(), findings),
                Baseline.of(old.results(), old.analysis().excerpts()));
    }

    private static List<Integer> lines(List<Result> results) {
        return results.stream()
                .map(result -> result.finding().location().line())
                .toList();
    }

    @Test
    void whatIsHeldBackIsCountedAndTheRestComesSurestAndWorstFirst() {
        Analysis analysis = analysis(
                List.of(),
                fault("bad", 2, LOW),
                fault("worse", 3, MEDIUM),
                fault("bad", 4, HIGH),
                fault("worse", 5, HIGH));
        assertEquals(List.of(5, 4, 3, 2), lines(Triage.of(analysis, null, LOW).byWeight()));
        assertEquals(List.of(3, 4, 5), lines(Triage.of(analysis, null).results()));
        assertEquals(
                "2 findings in 1 function of 1 file (2 held back: --confidence low shows them).",
                Triage.of(analysis, null, HIGH).summary().get(0));
    }

    @Test
    void aDoubtfulTwinChangesNoFingerprint() {
        assertEquals(
                report(fault("bad", 3, HIGH)).results().get(0).fingerprint(),
                report(fault("bad", 2, LOW), fault("bad", 3, HIGH))
                        .results()
                        .get(0)
                        .fingerprint());
    }

    @Test
    void aDoubtfulFindingInTheBaselineHidesNoSureTwin() {
        Report old = Triage.of(analysis(List.of(), fault("bad", 2, LOW)), null, LOW);
        assertEquals(
                List.of(3),
                lines(since(old, fault("bad", 2, LOW), fault("bad", 3, HIGH)).results()));
    }

    @Test
    void aDoubtfulFindingKeepsItsCommentAliveAndTakesItFromNoOther() {
        assertEquals(
                List.of(),
                Triage.of(analysis(List.of(2), fault("bad", 2, LOW)), null).gaps());
        Report report = Triage.of(analysis(List.of(2), fault("bad", 2, LOW), fault("bad", 3, HIGH)), null);
        assertEquals(List.of(), report.results());
    }

    @Test
    void commentsAcceptThePlacesOfOneCauseOneByOne() {
        assertEquals(List.of(2), lines(report(use(1, 2), use(1, 4)).results()));
        Report all = Triage.of(analysis(List.of(2, 4), use(1, 2), use(1, 4)), null);
        assertEquals(List.of(), all.results());
        assertEquals(List.of(), all.gaps());
        assertEquals(
                List.of(4),
                lines(Triage.of(analysis(List.of(2), use(1, 2), use(1, 4)), null)
                        .results()));
    }

    @Test
    void aCommentAtALeakAcceptsEveryExitAndOneAtAnExitOnlyThat() {
        assertEquals(
                List.of(), Triage.of(analysis(List.of(1), leak(5, 7)), null).results());
        Result left =
                Triage.of(analysis(List.of(5), leak(5, 7)), null).results().get(0);
        assertEquals(
                List.of(line(1), line(7)),
                left.path().stream().map(Step::location).toList());
    }

    @Test
    void oldFindingsStayKnownHoweverTheyAreGrouped() {
        Report apart = report(fault("bad", 2, HIGH), fault("bad", 3, HIGH), fault("bad", 4, HIGH));
        assertEquals(List.of(), since(apart, use(1, 2), use(1, 3), use(1, 4)).results());
        assertEquals(List.of(), since(report(use(1, 2), use(1, 4)), use(1, 4)).results());
        assertEquals(List.of(5), lines(since(apart, use(1, 2), use(1, 5)).results()));
    }

    @Test
    void anotherOriginIsNewOnlyAtASink() {
        Report old = report(fault("bad", 4, HIGH));
        assertEquals(List.of(), since(old, use(2, 4)).results());
        assertEquals(List.of(4), lines(since(old, fault("bad", 2, 4, HIGH, "")).results()));
    }

    @Test
    void aNewExitOfAnOldLeakIsNew() {
        assertEquals(List.of(), since(report(leak(5, 7)), leak(7, 5)).results());
        Result grown = since(report(leak(5)), leak(5, 7)).results().get(0);
        assertEquals("It is lost (new)", grown.finding().others().get(0).message());
    }

    @Test
    void aBaselineKeepsEverySourceOfAGroupedSink() {
        Finding[] sources = IntStream.rangeClosed(1, 4)
                .mapToObj(origin -> fault("bad", origin, 5, HIGH, ""))
                .toArray(Finding[]::new);
        Report first = report(sources);
        assertEquals(List.of(5), lines(first.results()));
        assertEquals(List.of(), lines(since(first, sources).results()));
    }
}
