package dev.proviso.rules.document;

import dev.proviso.rules.model.Place;
import java.util.List;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Reads YAML or JSON text into {@link Node}s. */
public final class YamlReader {
    /** Each repair parses the file again, so their number is bounded by its size. */
    private static final int REPAIR_CHARACTERS = 4_000_000;

    private static final int MOST_REPAIRS = 100;

    private YamlReader() {}

    /** The documents of a file; none if its syntax is beyond repair. Every fault goes to {@code diagnostics}. */
    public static List<Node> read(String file, String source, Diagnostics diagnostics) {
        // JSON may be indented with tabs, which the YAML scanner refuses.
        String text = source.stripLeading().startsWith("{") ? source.replace('\t', ' ') : source;
        SyntaxTraps traps = new SyntaxTraps(file, text, diagnostics);
        if (!traps.isPrintable()) {
            return List.of();
        }
        int repairs = Math.min(MOST_REPAIRS, REPAIR_CHARACTERS / (text.length() + 1));
        while (true) {
            // A failed attempt's own complaints would only repeat the syntax error.
            Diagnostics attempt = new Diagnostics();
            try {
                List<Node> documents = compose(file, text, attempt);
                attempt.all().forEach(d -> diagnostics.error(d.place(), d.message()));
                return documents;
            } catch (LimitException e) {
                e.report(diagnostics);
                return List.of();
            } catch (MarkedYamlEngineException e) {
                if (!traps.explainAndRepair(e) || repairs-- <= 0) {
                    return List.of();
                }
                text = traps.text();
            } catch (YamlEngineException | IllegalArgumentException e) {
                diagnostics.error(new Place(file, 1, 1), "this is not valid YAML: " + e.getMessage());
                return List.of();
            }
        }
    }

    private static List<Node> compose(String file, String text, Diagnostics diagnostics) {
        // With a small buffer the reader takes quadratic time over a long scalar.
        LoadSettings settings = LoadSettings.builder()
                .setBufferSize(text.length() + 16)
                .setCodePointLimit(Integer.MAX_VALUE)
                .build();
        return new Composer(file, new ParserImpl(settings, new StreamReader(settings, text)), diagnostics).documents();
    }
}
