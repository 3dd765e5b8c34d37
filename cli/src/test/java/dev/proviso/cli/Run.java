package dev.proviso.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.regex.Pattern;

/** How a command ended. The checks give it back, so that they chain. */
public record Run(int exitCode, String out, String err) {
    private static final Pattern FINDING = Pattern.compile("(?m)^(.+?:\\d+):\\d+: \\w+: .* \\[([\\w-]+)]$");

    public Run exits(int expected) {
        assertEquals(expected, exitCode, this::toString);
        return this;
    }

    /** Standard output holds each text. */
    public Run prints(String... texts) {
        return holds(out, texts);
    }

    /** Standard error holds each text. */
    public Run says(String... texts) {
        return holds(err, texts);
    }

    /** The text report has just these findings, each as {@code file:line check}. */
    public Run finds(String... findings) {
        List<String> found = FINDING.matcher(out)
                .results()
                .map(one -> one.group(1) + " " + one.group(2))
                .toList();
        assertEquals(List.of(findings), found, this::toString);
        return this;
    }

    /** The one run of the SARIF log on standard output. */
    public JsonObject sarif() {
        return JsonParser.parseString(out)
                .getAsJsonObject()
                .getAsJsonArray("runs")
                .get(0)
                .getAsJsonObject();
    }

    /** The value at a path such as {@code results/0/ruleId} in {@link #sarif}. */
    public JsonElement sarif(String path) {
        JsonElement here = sarif();
        for (String step : path.split("/", -1)) {
            here = here.isJsonArray()
                    ? here.getAsJsonArray().get(Integer.parseInt(step))
                    : here.getAsJsonObject().get(step);
            assertNotNull(here, () -> "no " + step + " in " + out);
        }
        return here;
    }

    private Run holds(String stream, String... texts) {
        for (String text : texts) {
            assertTrue(stream.contains(text), () -> "missing: " + text + "\n" + this);
        }
        return this;
    }

    @Override
    public String toString() {
        return "exit code " + exitCode + "\n--- out\n" + out + "--- err\n" + err;
    }
}
