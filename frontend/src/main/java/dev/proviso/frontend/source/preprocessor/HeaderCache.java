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
    public record Header(String path, String identity, String folder) {}

    private final Map<String, Optional<Header>> found;
    private final Map<String, Slot> lexed;
    private final MacroNames macroNames;
    private final Footprint footprint;
    private final FileMacro fileMacro;
    /** The paths behind the values that {@code __FILE__} gave, since one may be included. */
    private final Map<String, String> spelled = new ConcurrentHashMap<>();

    public HeaderCache() {
        this(
                new ConcurrentHashMap<>(),
                new ConcurrentHashMap<>(),
                new MacroNames(),
                Footprint.IGNORED,
                FileMacro.ABSOLUTE);
    }

    private HeaderCache(
            Map<String, Optional<Header>> found,
            Map<String, Slot> lexed,
            MacroNames macroNames,
            Footprint footprint,
            FileMacro fileMacro) {
        this.macroNames = macroNames;
        this.found = found;
        this.lexed = lexed;
        this.footprint = footprint;
        this.fileMacro = fileMacro;
    }

    /** The same headers, for one unit: its footprint hears of each that it looks for or reads. */
    public HeaderCache forUnit(Footprint footprint, FileMacro fileMacro) {
        return new HeaderCache(found, lexed, macroNames, footprint, fileMacro);
    }

    MacroNames macroNames() {
        return macroNames;
    }

    /** The value of {@code __FILE__} in a file. */
    String fileMacro(String path) {
        String value = fileMacro.of(path);
        if (value.equals(path)) {
            footprint.spelled(path);
        }
        spelled.put(value, path);
        return value;
    }

    /** Lets a second thread wait for a header that the first is lexing. */
    private static final class Slot {
        private @Nullable SoftReference<LexedFile> file;
        private boolean singleByte;

        synchronized LexedFile get(String path, boolean system, boolean cxx, Footprint footprint) throws IOException {
            LexedFile result = file == null ? null : file.get();
            if (result == null) {
                DecodedText text = read(path);
                singleByte = text.singleByte();
                result = LexedFile.of(path, text, system, cxx);
                file = new SoftReference<>(result);
            }
            footprint.read(path, new DecodedText(result.source.text(), singleByte));
            return result;
        }
    }

    /** The header of this name in one folder; null if there is none. */
    public @Nullable Header find(String folder, String written) {
        String name = spelled.getOrDefault(written, written);
        String key = folder + '\0' + name;
        Optional<Header> header = found.get(key);
        if (header == null) {
            header = Optional.ofNullable(folder.startsWith(EMBEDDED) ? embedded(folder, name) : onDisk(folder, name));
            found.put(key, header);
        }
        footprint.looked(folder, name, header.orElse(null));
        return header.orElse(null);
    }

    LexedFile lex(Header header, boolean system, boolean cxx) throws IOException {
        String key = (system ? "s" : "u") + (cxx ? "+" : "c") + header.path;
        try {
            return lexed.computeIfAbsent(key, unused -> new Slot()).get(header.path, system, cxx, footprint);
        } catch (IOException e) {
            footprint.unrepeatable();
            throw e;
        }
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
