package dev.proviso.driver.pipeline;

import dev.proviso.driver.input.LibraryHeaders;
import dev.proviso.engine.finding.Confidence;
import dev.proviso.engine.finding.Finding;
import dev.proviso.engine.finding.Step;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.ir.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Moves a finding out of a library's header, to the last step of its path in the user's code, where it can be mended. */
final class Relocation {
    private static final String FOREIGN = "Its whole path lies in a library's header";

    private final LibraryHeaders libraries;
    private final NavigableMap<Location, String> functions = new TreeMap<>();

    Relocation(LibraryHeaders libraries, List<Function> entries) {
        this.libraries = libraries;
        entries.forEach(entry ->
                functions.putIfAbsent(entry.location(), entry.declaration().displayName()));
    }

    Finding of(Finding finding) {
        if (!libraries.holds(finding.location().file())) {
            return finding;
        }
        Optional<Location> own = finding.steps().stream()
                .map(Step::location)
                .filter(at -> at.line() > 0 && !libraries.holds(at.file()))
                .reduce((earlier, later) -> later);
        List<String> doubts = new ArrayList<>(finding.doubts());
        if (own.isEmpty()) {
            doubts.add(FOREIGN);
        }
        return new Finding(
                finding.check(),
                finding.message(),
                own.orElse(finding.location()),
                own.map(this::functionAt).orElse(finding.function()),
                finding.origin(),
                finding.steps(),
                finding.rule(),
                own.isEmpty() ? Confidence.LOW : finding.confidence(),
                List.copyOf(doubts),
                finding.others().stream()
                        .filter(other -> !libraries.holds(other.location().file()))
                        .toList(),
                finding.cause());
    }

    private String functionAt(Location at) {
        Map.Entry<Location, String> before = functions.floorEntry(at);
        return before != null && before.getKey().file().equals(at.file()) ? before.getValue() : "";
    }
}
