package dev.proviso.frontend.source.preprocessor;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.SoftReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds and lexes each header once for all units. Thread-safe; it does not notice files that change meanwhile. */
public final class HeaderCache {
    /** The folder that stands for Proviso's own headers, which are resources. */
    public static final String EMBEDDED = "<proviso>";

    /**
     * A header that exists.
     *
     * @param identity the same for all the paths that lead to one file
     */
    record Header(String path, String identity, String folder) {}

    private final Map<String, Optional<Header>> found = new ConcurrentHashMap<>();
    private final Map<String, Slot> lexed = new ConcurrentHashMap<>();

    /** Lets a second thread wait for a header that the first is lexing. */
    private static final class Slot {
        private @Nullable SoftReference<LexedFile> file;

        synchronized LexedFile get(String path, boolean system, boolean cxx) throws IOException {
            LexedFile result = file == null ? null : file.get();
            if (result == null) {
                result = LexedFile.of(path, read(path), system, cxx);
                file = new SoftReference<>(result);
            }
            return result;
        }
    }

    @Nullable
    Header find(String folder, String name) {
        String key = folder + '\0' + name;
        Optional<Header> header = found.get(key);
        if (header == null) {
            header = Optional.ofNullable(folder.startsWith(EMBEDDED) ? embedded(folder, name) : onDisk(folder, name));
            found.put(key, header);
        }
        return header.orElse(null);
    }

    LexedFile lex(Header header, boolean system, boolean cxx) throws IOException {
        String key = (system ? "s" : "u") + (cxx ? "+" : "c") + header.path;
        return lexed.computeIfAbsent(key, unused -> new Slot()).get(header.path, system, cxx);
    }

    private static @Nullable Header embedded(String folder, String name) {
        String path = folder + "/" + name;
        boolean exists =
                name.endsWith(".h") && !name.contains("..") && HeaderCache.class.getResource(resource(path)) != null;
        return exists ? new Header(path, path, folder) : null;
    }

    private static @Nullable Header onDisk(String folder, String name) {
        try {
            Path path = Path.of(folder).resolve(name);
            // Devices and pipes are no headers: reading one may never end.
            if (!path.toFile().isFile()) {
                return name.indexOf('\\') >= 0 ? onDisk(folder, name.replace('\\', '/')) : null;
            }
            Path real = path.toRealPath();
            Path plain = path.normalize();
            // After a symbolic link, `..` leads elsewhere than the spelling suggests.
            if (!plain.equals(path) && !(Files.exists(plain) && Files.isSameFile(plain, real))) {
                plain = real;
            }
            return new Header(plain.toString(), real.toString(), String.valueOf(plain.getParent()));
        } catch (IOException | InvalidPathException e) {
            return null;
        }
    }

    private static String resource(String path) {
        return "/dev/proviso/frontend/source" + path.substring(EMBEDDED.length());
    }

    /** Reads a file, or a resource under {@link #EMBEDDED}. */
    public static DecodedText read(String path) throws IOException {
        if (!path.startsWith(EMBEDDED)) {
            return DecodedText.read(Path.of(path));
        }
        try (InputStream stream = HeaderCache.class.getResourceAsStream(resource(path))) {
            if (stream == null) {
                throw new IOException("no such embedded header: " + path);
            }
            return new DecodedText(new String(stream.readAllBytes(), StandardCharsets.UTF_8), false);
        }
    }
}
