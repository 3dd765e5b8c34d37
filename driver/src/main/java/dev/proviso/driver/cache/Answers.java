package dev.proviso.driver.cache;

import dev.proviso.driver.codec.Checkout;
import dev.proviso.driver.codec.Hash;
import dev.proviso.frontend.source.preprocessor.DecodedText;
import dev.proviso.frontend.source.preprocessor.HeaderCache;
import dev.proviso.frontend.source.preprocessor.HeaderCache.Header;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the file system holds, by content and never by time. Each question is put once in a run. Thread-safe. */
final class Answers {
    private static final Key UNREADABLE = new Key(0, 0);

    private record Text(int length, int hash, boolean singleByte, Key key) {}

    private final Checkout checkout;
    private final HeaderCache headers = new HeaderCache();
    private final IncludeScan includes = new IncludeScan();
    private final Map<String, Text> texts = new ConcurrentHashMap<>();
    private final Map<String, Long> paths = new ConcurrentHashMap<>();

    Answers(Checkout checkout) {
        this.checkout = checkout;
    }

    IncludeScan includes() {
        return includes;
    }

    @Nullable
    Header find(String folder, String name) {
        return headers.find(folder, name);
    }

    Key content(String path) {
        Text known = texts.get(path);
        return known == null ? reread(path) : known.key;
    }

    Key reread(String path) {
        try {
            return content(path, HeaderCache.read(path));
        } catch (IOException | InvalidPathException e) {
            return UNREADABLE;
        }
    }

    /** Of the text that a front end has read, which is what counts if the file changes during the run. */
    Key content(String path, DecodedText read) {
        String text = read.text();
        Text known = texts.get(path);
        if (known == null
                || known.length != text.length()
                || known.hash != text.hashCode()
                || known.singleByte != read.singleByte()) {
            Key key = new Key.Builder()
                    .add(text)
                    .add(read.singleByte() ? 1 : 0)
                    .add(placeOf(text))
                    .build();
            known = new Text(text.length(), text.hashCode(), read.singleByte(), key);
            texts.put(path, known);
        }
        return known.key;
    }

    /** A text that spells the checkout's path must not be taken for one that the codec may move. */
    String placeOf(String text) {
        return checkout.isIn(text) ? checkout.folder() : "";
    }

    Key key(Key setting, Dependencies asked) {
        return key(setting, asked, this::content, this::find);
    }

    Key key(
            Key setting,
            Dependencies asked,
            Function<String, Key> contents,
            BiFunction<String, String, @Nullable Header> lookups) {
        Key.Builder key = new Key.Builder().add(setting).add(asked.placed() ? checkout.folder() : "");
        asked.files().forEach(file -> key.add(path(file)).add(contents.apply(file)));
        // Of a header's identity, only which other paths lead to it matters.
        Map<String, Integer> identities = new HashMap<>();
        for (int i = 0; i < asked.names().size(); i++) {
            String folder = asked.folders().get(i);
            String name = asked.names().get(i);
            Header found = lookups.apply(folder, name);
            long answer = found == null
                    ? 0
                    : Hash.mix(
                            path(found.path()),
                            identities.computeIfAbsent(found.identity(), first -> identities.size()));
            key.add(Hash.mix(Hash.mix(path(folder), path(name)), answer));
        }
        return key.build();
    }

    private long path(String path) {
        Long known = paths.get(path);
        return known != null ? known : paths.computeIfAbsent(path, unused -> Hash.of(checkout.hide(path)));
    }
}
