package dev.proviso.driver.json;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** A JSON writer whose calls name a member and give its value at once. */
public final class JsonOut {
    private final JsonWriter json;
    private final Deque<Boolean> openIsArray = new ArrayDeque<>();

    private JsonOut(Writer out) {
        json = new JsonWriter(out);
    }

    public static JsonOut indented(Writer out) {
        JsonOut indented = new JsonOut(out);
        indented.json.setIndent("  ");
        return indented;
    }

    /** Escapes all that means something in HTML, so the text can stand inside a script element. */
    public static JsonOut forHtml(Writer out) {
        JsonOut safe = new JsonOut(out);
        safe.json.setHtmlSafe(true);
        return safe;
    }

    public JsonOut object() throws IOException {
        json.beginObject();
        openIsArray.push(false);
        return this;
    }

    public JsonOut object(String name) throws IOException {
        json.name(name);
        return object();
    }

    public JsonOut array() throws IOException {
        json.beginArray();
        openIsArray.push(true);
        return this;
    }

    public JsonOut array(String name) throws IOException {
        json.name(name);
        return array();
    }

    /** Closes the innermost object or array. */
    public JsonOut end() throws IOException {
        if (openIsArray.pop()) {
            json.endArray();
        } else {
            json.endObject();
        }
        return this;
    }

    public JsonOut put(String name, String value) throws IOException {
        json.name(name).value(value);
        return this;
    }

    public JsonOut put(String name, long value) throws IOException {
        json.name(name).value(value);
        return this;
    }

    public JsonOut put(String name, boolean value) throws IOException {
        json.name(name).value(value);
        return this;
    }

    public JsonOut put(String name, List<String> values) throws IOException {
        array(name);
        for (String value : values) {
            json.value(value);
        }
        return end();
    }

    /** A member whose value is JSON already. */
    public JsonOut putJson(String name, String value) throws IOException {
        json.name(name).jsonValue(value);
        return this;
    }
}
