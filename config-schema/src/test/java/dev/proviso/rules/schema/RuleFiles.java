package dev.proviso.rules.schema;

import dev.proviso.rules.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import org.json.JSONArray;
import org.json.JSONObject;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Makes rule files near the edge of the language: an entry of a sound file, with some keys and values changed. */
public final class RuleFiles {
    private static final List<String> VALUES = List.of(
            "null",
            "true",
            "false",
            "0",
            "1",
            "-1",
            "1.0",
            "1.5",
            "300",
            "\"300\"",
            "\"0x10\"",
            "\"01\"",
            "\"\"",
            "\" \"",
            "\"a\"",
            "\"a b\"",
            "\"a,b\"",
            "\"a@b\"",
            "\"True\"",
            "\"Function\"",
            "\"CWE-78\"",
            "\"face\"",
            "\"0\"",
            "\"arg0\"",
            "\"dst\"",
            "[]",
            "[[]]",
            "[null]",
            "[\"a\"]",
            "[1]",
            "[{}]",
            "{}",
            "{\"a\": 1}",
            "{\"a\": null}",
            "{\"a b\": 1}",
            "{\"name\": \"f\"}",
            "{\"through\": \"f\"}",
            "{\"pattern\": 12}");

    private final List<JSONObject> seeds = new ArrayList<>();
    private final List<String> keys = new ArrayList<>();
    private final Map<String, List<Object>> samples = new TreeMap<>();

    public RuleFiles() throws IOException {
        for (Path file : Fixtures.yamlFiles(Fixtures.FILES.resolve("sound"))) {
            JSONObject whole = (JSONObject) asAnEditorReads(Files.readString(file));
            whole.remove("include");
            for (String section : new TreeSet<>(whole.keySet())) {
                for (Object entry : whole.get(section) instanceof JSONArray list ? list : List.of(whole.get(section))) {
                    seeds.add(new JSONObject()
                            .put(
                                    section,
                                    whole.get(section) instanceof JSONArray ? new JSONArray().put(entry) : entry));
                }
            }
            for (JSONObject mapping : mappings(whole)) {
                new TreeSet<>(mapping.keySet())
                        .forEach(key -> samples.computeIfAbsent(key, unused -> new ArrayList<>())
                                .add(mapping.get(key)));
            }
        }
        keys.addAll(samples.keySet());
    }

    /** By a YAML 1.2 reader that shares no code with the loader's. */
    static Object asAnEditorReads(String yaml) {
        return json(new Load(LoadSettings.builder()
                        .setSchema(new CoreSchema())
                        .setMaxAliasesForCollections(10_000)
                        .build())
                .loadFromString(yaml));
    }

    private static Object json(Object yaml) {
        if (yaml instanceof Map<?, ?> map) {
            JSONObject object = new JSONObject();
            map.forEach((key, value) -> object.put(String.valueOf(key), json(value)));
            return object;
        }
        if (yaml instanceof List<?> list) {
            return new JSONArray(list.stream().map(RuleFiles::json).toList());
        }
        if (yaml instanceof Double number && number == Math.rint(number)) {
            return number.longValue();
        }
        return yaml == null ? JSONObject.NULL : yaml;
    }

    private static List<JSONObject> mappings(Object part) {
        List<JSONObject> found = new ArrayList<>();
        if (part instanceof JSONObject object) {
            found.add(object);
            new TreeSet<>(object.keySet()).forEach(key -> found.addAll(mappings(object.get(key))));
        } else if (part instanceof JSONArray array) {
            array.forEach(item -> found.addAll(mappings(item)));
        }
        return found;
    }

    public String next(Random random) {
        JSONObject file = new JSONObject(pick(seeds, random).toString());
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            JSONObject mapping = pick(mappings(file), random);
            boolean adds = mapping.isEmpty() || random.nextInt(3) == 0;
            String key = pick(adds ? keys : List.copyOf(new TreeSet<>(mapping.keySet())), random);
            String sample = JSONObject.valueToString(pick(samples.getOrDefault(key, List.of(1)), random));
            String value =
                    switch (random.nextInt(6)) {
                        case 0 -> adds ? sample : "";
                        case 1 -> sample;
                        case 2 -> "[" + JSONObject.valueToString(adds ? 1 : mapping.get(key)) + "]";
                        default -> pick(VALUES, random);
                    };
            mapping.put(key, new JSONArray("[" + value + "]").opt(0));
        }
        return file.toString();
    }

    private static <T> T pick(List<T> list, Random random) {
        return list.get(random.nextInt(list.size()));
    }
}
