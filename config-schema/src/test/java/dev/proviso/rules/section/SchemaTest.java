package dev.proviso.rules.section;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.rules.Fixtures;
import dev.proviso.rules.load.LoadResult;
import dev.proviso.rules.load.RuleLoader;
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
import java.util.Map;
import java.util.TreeSet;
import org.everit.json.schema.Schema;
import org.everit.json.schema.ValidationException;
import org.everit.json.schema.loader.SchemaLoader;
import org.json.JSONArray;
import org.json.JSONObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Holds the published schema and the loader together. */
class SchemaTest {
    private static final JSONObject JSON = new JSONObject(RuleLoader.schema());
    private static final JSONObject DEFINITIONS = JSON.getJSONObject("definitions");
    private static final Schema SCHEMA = SchemaLoader.load(JSON);

    private static JSONObject definition(Shape shape) {
        String[] words = shape.name().toLowerCase(Locale.ROOT).split("_", -1);
        String name =
                words[0] + (words.length == 1 ? "" : Character.toUpperCase(words[1].charAt(0)) + words[1].substring(1));
        return shape == Shape.FILE ? JSON : DEFINITIONS.getJSONObject(name);
    }

    private static List<String> violations(Schema schema, Object json) {
        try {
            schema.validate(json);
            return List.of();
        } catch (ValidationException e) {
            return e.getAllMessages();
        }
    }

    private static Object json(Object yaml) {
        if (yaml instanceof Map<?, ?> map) {
            JSONObject object = new JSONObject();
            map.forEach((key, value) -> object.put(String.valueOf(key), json(value)));
            return object;
        }
        if (yaml instanceof List<?> list) {
            return new JSONArray(list.stream().map(SchemaTest::json).toList());
        }
        return yaml == null ? JSONObject.NULL : yaml;
    }

    private static JSONObject read(Path file) throws IOException {
        LoadSettings settings = LoadSettings.builder()
                .setSchema(new CoreSchema())
                .setMaxAliasesForCollections(10_000)
                .build();
        return (JSONObject) json(new Load(settings).loadFromString(Files.readString(file)));
    }

    @ParameterizedTest
    @EnumSource(Shape.class)
    void bothKnowTheSameKeys(Shape shape) {
        JSONObject definition = definition(shape);
        assertEquals(
                new TreeSet<>(shape.keys()),
                new TreeSet<>(definition.getJSONObject("properties").keySet()));
        assertEquals(
                shape.required(),
                definition.optJSONArray("required", new JSONArray()).toList());
        assertFalse(definition.getBoolean("additionalProperties"));
    }

    @ParameterizedTest
    @EnumSource(Shape.class)
    void everyKeyIsDescribedWithValidExamples(Shape shape) {
        for (String key : shape.keys()) {
            JSONObject property = definition(shape).getJSONObject("properties").getJSONObject(key);
            assertTrue(property.getString("description").endsWith("."), key);
            Schema own = SchemaLoader.load(new JSONObject(property.toString())
                    .put("definitions", DEFINITIONS)
                    .put("$schema", JSON.get("$schema")));
            assertFalse(property.getJSONArray("examples").isEmpty(), key);
            for (Object example : property.getJSONArray("examples")) {
                assertEquals(List.of(), violations(own, example), key);
                if (shape == Shape.FILE && !key.equals("include")) {
                    LoadResult result =
                            Fixtures.load(new JSONObject().put(key, example).toString());
                    assertFalse(result.hasErrors(), Fixtures.rendered(result));
                }
            }
        }
    }

    @Test
    void bothKnowTheSameChoices() {
        assertEquals(
                spelled(CallPattern.Mode.values()),
                DEFINITIONS.query("/mode/enum").toString());
        assertEquals(
                spelled(Severity.values()),
                DEFINITIONS.query("/check/properties/severity/enum").toString());
        assertEquals(
                spelled(Summary.Initial.values()),
                DEFINITIONS.query("/allocation/properties/content/enum").toString());
    }

    private static String spelled(Enum<?>[] constants) {
        return new JSONArray(Arrays.stream(constants)
                        .map(c -> c.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                        .toList())
                .toString();
    }

    static List<Path> soundFiles() throws IOException {
        List<Path> files = new ArrayList<>(Fixtures.yamlFiles(Fixtures.FILES.resolve("sound")));
        files.addAll(Fixtures.yamlFiles(Fixtures.PACKS));
        return files;
    }

    @ParameterizedTest
    @MethodSource("soundFiles")
    void theSchemaAcceptsTheSoundFilesAndTheBundledPacks(Path file) throws IOException {
        assertEquals(List.of(), violations(SCHEMA, read(file)));
    }

    /** Takes each value out in turn, and puts values of other types in its place. */
    @Test
    void whatTheSchemaRefusesInStructureTheLoaderRefusesToo() throws IOException {
        List<String> drift = new ArrayList<>();
        for (Path file : Fixtures.yamlFiles(Fixtures.FILES.resolve("sound"))) {
            JSONObject whole = read(file);
            damage(whole, whole, drift);
        }
        assertEquals(List.of(), drift);
    }

    private static void damage(JSONObject whole, Object part, List<String> drift) {
        if (part instanceof JSONArray array) {
            array.forEach(item -> damage(whole, item, drift));
        } else if (part instanceof JSONObject object) {
            for (String key : new TreeSet<>(object.keySet())) {
                Object kept = object.get(key);
                for (Object other : Arrays.asList(
                        null, new JSONObject().put("odd", new JSONObject()), new JSONArray("[[1]]"), JSONObject.NULL)) {
                    object.put(key, other);
                    if (!violations(SCHEMA, whole).isEmpty()
                            && !Fixtures.load(whole.toString()).hasErrors()) {
                        drift.add(key + ": " + other);
                    }
                }
                object.put(key, kept);
                damage(whole, kept, drift);
            }
        }
    }
}
