package dev.proviso.rules.schema;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.rules.Fixtures;
import dev.proviso.rules.document.Diagnostics;
import dev.proviso.rules.document.Node;
import dev.proviso.rules.document.YamlReader;
import dev.proviso.rules.load.LoadResult;
import dev.proviso.rules.load.Mistake;
import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.Severity;
import dev.proviso.rules.model.Summary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.everit.json.schema.Schema;
import org.everit.json.schema.ValidationException;
import org.everit.json.schema.loader.SchemaLoader;
import org.json.JSONObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the loader to the verdicts of the published schema, as an editor gets them. */
class SchemaTest {
    private static final JSONObject JSON = new JSONObject(RuleSchema.text());
    private static final JSONObject DEFINITIONS = JSON.getJSONObject("definitions");
    private static final Schema SCHEMA = SchemaLoader.load(JSON);

    /** The mistakes that lie in the text of a call or a term, or between entries. No schema can see them. */
    private static final List<String> BEYOND_SHAPE = List.of(
            "unknown value",
            "unknown state",
            "unknown function",
            "unknown name",
            "expected ",
            "unexpected ",
            "is not a value of the call",
            "has no value here",
            "there is no '",
            "without its return type",
            "one form names one function",
            "has no parameter",
            "needs a call that ends in",
            "only a method has",
            "no call can have both",
            "is no whole number",
            "name the member with its type",
            "a macro has one plain name",
            "cannot be assigned",
            "callers must decide",
            "through 'this'",
            "'callback' names the parameter",
            "already has another",
            "cannot include",
            "not a regular expression",
            "whole numbers only",
            "a number has no fields",
            "name a method by its class",
            "a name has no wildcards",
            "is about the variadic",
            "without types",
            "is not a number as C writes",
            "a member is named by its type");

    private static List<String> violations(Schema schema, Object json) {
        try {
            schema.validate(json);
            return List.of();
        } catch (ValidationException e) {
            return e.getAllMessages();
        }
    }

    /** Whether the schema takes the file. */
    private static boolean assertAgree(String text) {
        List<String> violations = violations(SCHEMA, RuleFiles.asAnEditorReads(text));
        LoadResult result = Fixtures.load(text);
        assertTrue(violations.isEmpty() || result.hasErrors(), () -> text + " loads, but " + violations);
        for (Mistake mistake : violations.isEmpty() ? result.mistakes() : List.<Mistake>of()) {
            assertTrue(
                    mistake.severity() != Severity.ERROR
                            || BEYOND_SHAPE.stream().anyMatch(mistake.message()::contains),
                    () -> text + " passes the schema, but " + mistake.message());
        }
        return violations.isEmpty();
    }

    @Test
    void generatedFilesGetOneVerdict() throws IOException {
        RuleFiles files = new RuleFiles();
        Random random = new Random(13);
        int count = Integer.getInteger("proviso.files", 4000);
        long taken = IntStream.range(0, count)
                .filter(i -> assertAgree(files.next(random)))
                .count();
        assertTrue(taken > count / 10 && taken < count * 9L / 10, taken + " of " + count + " pass the schema");
    }

    @Test
    void edgeFilesGetOneVerdict() throws IOException {
        Files.readAllLines(Fixtures.FILES.resolve("edge-files.txt")).forEach(SchemaTest::assertAgree);
    }

    static List<String> mappings() {
        return Stream.concat(
                        Stream.of(""),
                        DEFINITIONS.keySet().stream()
                                .filter(name -> DEFINITIONS.getJSONObject(name).has("title"))
                                .sorted())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("mappings")
    void everyKeyIsDescribedWithValidExamples(String name) {
        JSONObject definition = name.isEmpty() ? JSON : DEFINITIONS.getJSONObject(name);
        assertFalse(definition.getBoolean("additionalProperties"));
        for (String key : Outline.of(name).keys()) {
            JSONObject property = definition.getJSONObject("properties").getJSONObject(key);
            assertTrue(property.getString("description").endsWith("."), key);
            Schema own = SchemaLoader.load(new JSONObject(property.toString())
                    .put("definitions", DEFINITIONS)
                    .put("$schema", JSON.get("$schema")));
            assertFalse(property.getJSONArray("examples").isEmpty(), key);
            for (Object example : property.getJSONArray("examples")) {
                assertEquals(List.of(), violations(own, example), key);
                if (name.isEmpty() && !key.equals("include")) {
                    LoadResult result =
                            Fixtures.load(new JSONObject().put(key, example).toString());
                    assertFalse(result.hasErrors(), Fixtures.rendered(result));
                }
            }
        }
    }

    @Test
    void theSchemaAndTheModelKnowTheSameChoices() {
        assertEquals(spelled(CallPattern.Mode.values()), Outline.of("mode").choices());
        assertEquals(spelled(Severity.values()), Outline.of("severity").choices());
        assertEquals(spelled(Summary.Initial.values()), Outline.of("content").choices());
    }

    private static List<String> spelled(Enum<?>[] constants) {
        return Arrays.stream(constants)
                .map(c -> c.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
    }

    static List<Path> soundFiles() throws IOException {
        List<Path> files = new ArrayList<>(Fixtures.yamlFiles(Fixtures.FILES.resolve("sound")));
        files.addAll(Fixtures.yamlFiles(Fixtures.PACKS));
        return files;
    }

    @ParameterizedTest
    @MethodSource("soundFiles")
    void theSchemaAcceptsTheSoundFilesAndTheBundledPacks(Path file) throws IOException {
        assertEquals(List.of(), violations(SCHEMA, RuleFiles.asAnEditorReads(Files.readString(file))));
    }

    /** A run's first file meets a schema that is cut down to its keys. */
    @Test
    void theCutSchemaGivesTheMessagesOfTheWhole() throws IOException {
        RuleFiles files = new RuleFiles();
        Random random = new Random(14);
        for (int i = 0; i < 300; i++) {
            String text = files.next(random);
            Json json = new Json();
            Node document =
                    YamlReader.read("rules.yaml", text, new Diagnostics()).get(0);
            Object value = json.of(document);
            assertEquals(
                    messages(SCHEMA, value, document), messages(RuleSchema.cutTo(json.keys), value, document), text);
        }
    }

    private static Set<Diagnostics.Diagnostic> messages(Schema schema, Object value, Node document) {
        Diagnostics said = new Diagnostics();
        try {
            schema.validate(value);
        } catch (ValidationException refused) {
            Validated validated = new Validated(document, said);
            new Wording(validated, said).report(Violation.all(refused, document));
            validated.finish();
        }
        return Set.copyOf(said.all());
    }
}
