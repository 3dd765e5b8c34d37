package dev.proviso.driver.cache;

import dev.proviso.driver.codec.Checkout;
import dev.proviso.driver.codec.Hash;
import dev.proviso.frontend.source.preprocessor.DecodedText;
import dev.proviso.frontend.source.preprocessor.HeaderCache;
import dev.proviso.frontend.source.preprocessor.HeaderCache.Header;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the file system holds, by content and never by time. Each question is put once in a run. Thread-safe. */
final class Answers {
    private static final Key UNREADABLE = new Key(0, 0);

    private record Text(int length, int hash, boolean singleByte, Key key) {}

    /** A header that was looked for, with the hashes of the question and of the path that was found. */
    record Lookup(@Nullable Header found, long question, long path) {}

    private final Checkout checkout;
    private final HeaderCache headers = new HeaderCache();
    private final IncludeScan includes = new IncludeScan();
    private final Map<String, Text> texts = new ConcurrentHashMap<>();
    private final Map<String, Map<String, Lookup>> lookups = new ConcurrentHashMap<>();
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

    private Lookup lookUp(String folder, String name) {
        Map<String, Lookup> byName = lookups.get(folder);
        Lookup known = byName == null ? null : byName.get(name);
        if (known == null) {
            known = lookup(folder, name, find(folder, name));
            lookups.computeIfAbsent(folder, unused -> new ConcurrentHashMap<>()).put(name, known);
        }
        return known;
    }

    Lookup lookup(String folder, String name, @Nullable Header found) {
        return new Lookup(found, Hash.mix(path(folder), path(name)), found == null ? 0 : path(found.path()));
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
        List<Lookup> answered = new ArrayList<>(asked.names().size());
        for (int i = 0; i < asked.names().size(); i++) {
            answered.add(lookUp(asked.folders().get(i), asked.names().get(i)));
        }
        return key(setting, asked, this::content, answered);
    }

    Key key(Key setting, Dependencies asked, Function<String, Key> contents, Collection<Lookup> answered) {
        Key.Builder key = new Key.Builder().add(setting).add(asked.placed() ? checkout.folder() : "");
        asked.files().forEach(file -> key.add(path(file)).add(contents.apply(file)));
        // Of a header's identity, only which other paths lead to it matters.
        Map<String, Integer> identities = new HashMap<>(answered.size());
        for (Lookup lookup : answered) {
            long answer = 0;
            if (lookup.found != null) {
                answer = Hash.mix(
                        lookup.path, identities.computeIfAbsent(lookup.found.identity(), first -> identities.size()));
            }
            key.add(Hash.mix(lookup.question, answer));
        }
        return key.build();
    }

    private long path(String path) {
        Long known = paths.get(path);
        return known != null ? known : paths.computeIfAbsent(path, unused -> Hash.of(checkout.hide(path)));
    }
}
