package dev.proviso.driver.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.proviso.driver.input.InputException;
import dev.proviso.rules.document.Decoding;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a user's JSON file, in any encoding that sources may have. */
public final class JsonFile {
    private static final Pattern POSITION = Pattern.compile("line (\\d+) column (\\d+)");

    private JsonFile() {}

    /** {@code name} is what messages call the file. */
    public static JsonElement read(Path file, String name) {
        String text;
        try {
            text = Decoding.decode(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new InputException("cannot read '" + name + "'", e);
        }
        if (text.isBlank()) {
            throw new InputException("'" + name + "' is empty");
        }
        JsonReader reader = new JsonReader(new StringReader(text));
        try {
            JsonElement value = JsonParser.parseReader(reader);
            if (reader.peek() == JsonToken.END_DOCUMENT) {
                return value;
            }
            throw malformed(name, reader);
        } catch (JsonParseException | IOException e) {
            InputException malformed = malformed(name, reader);
            malformed.initCause(e);
            throw malformed;
        }
    }

    /** The member at the end of a path of names, or null if some step is missing or no object. */
    public static @Nullable JsonElement at(@Nullable JsonElement element, String... path) {
        JsonElement here = element;
        for (String name : path) {
            here = here != null && here.isJsonObject() ? here.getAsJsonObject().get(name) : null;
        }
        return here;
    }

    public static @Nullable String text(@Nullable JsonElement element, String... path) {
        JsonElement value = at(element, path);
        return value != null && value.isJsonPrimitive() ? value.getAsString() : null;
    }

    public static @Nullable List<JsonElement> list(@Nullable JsonElement element, String... path) {
        JsonElement value = at(element, path);
        return value != null && value.isJsonArray() ? value.getAsJsonArray().asList() : null;
    }

    private static InputException malformed(String name, JsonReader reader) {
        Matcher position = POSITION.matcher(reader.toString());
        String where = position.find() ? ":" + position.group(1) + ":" + position.group(2) : "";
        return new InputException(name + where + ": this is not valid JSON, or the file is cut short");
    }
}
