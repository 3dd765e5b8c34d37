package dev.proviso.cli.lsp;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The files that the editor has open. Thread-safe. */
final class Buffers {
    /** {@code uri} is as the editor spells it. */
    record Buffer(String uri, String text, boolean edited) {}

    final Map<Path, Buffer> open = new ConcurrentHashMap<>();

    /** Null for a document that is no file. */
    static @Nullable Path path(@Nullable String uri) {
        if (uri == null || !uri.startsWith("file:")) {
            return null;
        }
        try {
            URI parsed;
            try {
                parsed = new URI(uri);
            } catch (URISyntaxException unescaped) {
                parsed = new URI("file", "", uri.replaceFirst("^file:(//)?", ""), null);
            }
            return Path.of(new URI(parsed.toASCIIString())).normalize();
        } catch (URISyntaxException | IllegalArgumentException | FileSystemNotFoundException e) {
            return null;
        }
    }

    String uri(Path file) {
        Buffer buffer = open.get(file);
        return buffer == null ? file.toUri().toString() : buffer.uri;
    }

    boolean isEdited(Path file) {
        Buffer buffer = open.get(file);
        return buffer != null && buffer.edited;
    }
}
