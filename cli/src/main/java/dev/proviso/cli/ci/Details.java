package dev.proviso.cli.ci;

import dev.proviso.driver.report.Result;
import dev.proviso.driver.report.Words;
import dev.proviso.engine.finding.Finding;
import java.util.ArrayList;
import java.util.List;

/** A finding as lines of plain text, for formats that have no place of their own for a path. */
final class Details {
    private Details() {}

    /** The path, the other places, and the confidence with its reasons. */
    static List<String> of(Result result) {
        Finding finding = result.finding();
        List<String> lines = new ArrayList<>();
        result.path().forEach(step -> lines.add(Words.place(step.location()) + ": " + step.message()));
        finding.others().forEach(other -> lines.add(Words.place(other.location()) + ": Also here: " + other.message()));
        lines.addAll(result.caveats().isEmpty() ? List.of("High confidence") : result.caveats());
        return lines.stream().map(Words::inert).toList();
    }
}
