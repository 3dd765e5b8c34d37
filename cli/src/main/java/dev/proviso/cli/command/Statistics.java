package dev.proviso.cli.command;

import dev.proviso.driver.json.JsonOut;
import dev.proviso.driver.pipeline.Timings;
import dev.proviso.driver.report.Coverage;
import dev.proviso.driver.report.Gap;
import dev.proviso.driver.report.Report;
import dev.proviso.driver.report.Words;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Map;

/** The file of {@code --stats}. */
final class Statistics {
    private Statistics() {}

    static void write(Report report, Timings timings, Writer out) throws IOException {
        Coverage coverage = report.analysis().coverage();
        JsonOut json = JsonOut.indented(out).object();
        json.put("files", coverage.files())
                .put("failedFiles", coverage.failedFiles())
                .put("excludedFiles", coverage.excludedFiles())
                .put("functions", coverage.functions())
                .put("fullyLowered", coverage.fullyLowered())
                .put("analysed", coverage.analysed())
                .put("blocks", coverage.blocks())
                .put("blocksReached", coverage.blocksReached())
                .put("steps", coverage.steps())
                .put("filesParsed", timings.filesParsed())
                .put("functionsInferred", timings.functionsInferred())
                .put("functionsExplored", timings.functionsExplored())
                .put("budgetsHit", report.count(Gap.Kind.BUDGET))
                .put("internalErrors", report.count(Gap.Kind.INTERNAL))
                .put("findings", report.results().size())
                .put("suppressed", report.suppressed().size())
                .put("heldBack", report.heldBack().size())
                .put("inBaseline", report.known());
        json.object("cxxReadBy");
        for (Map.Entry<String, String> file : coverage.readers().entrySet()) {
            json.put(file.getKey(), file.getValue());
        }
        json.end().object("notAnalysed");
        for (Gap.Kind kind : Gap.Kind.values()) {
            if (kind.leavesCodeOut()) {
                json.put(kind.id(), report.count(kind));
            }
        }
        json.end().object("seconds");
        long total = 0;
        for (Map.Entry<String, Long> phase : timings.nanosByPhase().entrySet()) {
            json.putJson(phase.getKey(), seconds(phase.getValue()));
            total += phase.getValue();
        }
        json.putJson("total", seconds(total)).end().array("slowest");
        for (Timings.Entry entry : timings.slowest()) {
            json.object().put("function", entry.function()).put("place", Words.place(entry.location()));
            json.put("steps", entry.steps())
                    .putJson("seconds", seconds(entry.nanos()))
                    .end();
        }
        json.end().end();
        out.write('\n');
    }

    private static String seconds(long nanos) {
        return BigDecimal.valueOf(nanos / 1_000_000, 3).toPlainString();
    }
}
