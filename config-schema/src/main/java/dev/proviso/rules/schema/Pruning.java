package dev.proviso.rules.schema;

import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import org.json.JSONArray;
import org.json.JSONObject;

/** Copies a schema without what cannot bear on a document that has only certain keys. */
final class Pruning {
    private final JSONObject definitions;
    private final JSONObject kept = new JSONObject();
    private final Set<String> keys;

    private Pruning(JSONObject definitions, Set<String> keys) {
        this.definitions = definitions;
        this.keys = keys;
    }

    static JSONObject of(JSONObject whole, Set<String> keys) {
        Pruning pruning = new Pruning((JSONObject) whole.remove("definitions"), keys);
        return pruning.schema(whole).put("definitions", pruning.kept);
    }

    private Object part(Object part) {
        if (!(part instanceof JSONArray array)) {
            return part instanceof JSONObject object ? schema(object) : part;
        }
        JSONArray copy = new JSONArray();
        for (Object item : array) {
            JSONObject rule = item instanceof JSONObject object ? object : null;
            if (rule != null && rule.has("if") && needsOtherKeys(rule.getJSONObject("if"))) {
                Optional.ofNullable(rule.optJSONObject("else")).ifPresent(otherwise -> copy.put(schema(otherwise)));
            } else if (rule == null || !forbidsOnlyOtherKeys(rule)) {
                copy.put(part(item));
            }
        }
        return copy;
    }

    /** Whether no mapping of the document can pass. */
    private boolean needsOtherKeys(JSONObject schema) {
        JSONArray required = schema.optJSONArray("required");
        JSONArray alternatives = schema.optJSONArray("anyOf");
        return (required != null && !keys.containsAll(required.toList()))
                || (alternatives != null && possible(alternatives).isEmpty());
    }

    private JSONArray possible(JSONArray alternatives) {
        JSONArray possible = new JSONArray();
        for (Object alternative : alternatives) {
            if (!needsOtherKeys((JSONObject) alternative)) {
                possible.put(alternative);
            }
        }
        return possible;
    }

    private boolean forbidsOnlyOtherKeys(JSONObject rule) {
        JSONObject then = rule.optJSONObject("then");
        return then != null
                && !rule.has("else")
                && then.keySet().equals(Set.of("properties"))
                && Collections.disjoint(then.getJSONObject("properties").keySet(), keys);
    }

    private JSONObject schema(JSONObject schema) {
        JSONObject copy = new JSONObject();
        for (String keyword : schema.keySet()) {
            if (keyword.equals("properties")) {
                copy.put(keyword, properties(schema.getJSONObject(keyword)));
            } else if (keyword.equals("oneOf")
                    && !possible(schema.getJSONArray(keyword)).isEmpty()) {
                copy.put(keyword, part(possible(schema.getJSONArray(keyword))));
            } else if (!keyword.equals("description") && !keyword.equals("examples")) {
                copy.put(keyword, part(schema.get(keyword)));
            }
        }
        String target = schema.optString("$ref");
        String name = target.substring(target.lastIndexOf('/') + 1);
        if (!name.isEmpty() && !kept.has(name)) {
            kept.put(name, schema(definitions.getJSONObject(name)));
        }
        JSONArray all = copy.optJSONArray("allOf");
        if (all != null && all.isEmpty()) {
            copy.remove("allOf");
        }
        // A reference stands in an 'allOf' only so that it can have a description beside it.
        return all != null && all.length() == 1 && copy.length() == 1 ? all.getJSONObject(0) : copy;
    }

    private JSONObject properties(JSONObject properties) {
        JSONObject copy = new JSONObject();
        for (String key : properties.keySet()) {
            if (keys.contains(key)) {
                copy.put(key, schema(properties.getJSONObject(key)));
            }
        }
        return copy;
    }
}
