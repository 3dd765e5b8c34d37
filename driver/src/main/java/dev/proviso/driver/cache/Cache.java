package dev.proviso.driver.cache;

import dev.proviso.driver.codec.Checkout;
import dev.proviso.driver.codec.CodecException;
import dev.proviso.driver.codec.Documents;
import dev.proviso.driver.input.InputException;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * A folder of entries, each a file that is named by its key and ends in a checksum of its key and content. An entry
 * appears whole or not at all, and one that is damaged counts as absent, so whatever befalls the folder only costs time.
 * Any number of threads and processes may share it.
 */
public final class Cache {
    public static final long DEFAULT_LIMIT = 2L << 30;

    private static final long LARGEST_ENTRY = 1L << 30;
    private static final long TOUCH_MILLIS = 60_000;

    private final Path folder;
    private final long limit;
    private final long build;
    private final Consumer<String> warnings;
    private final AtomicBoolean warned = new AtomicBoolean();
    private final AtomicLong written = new AtomicLong();

    private Cache(Path folder, long limit, long build, Consumer<String> warnings) {
        this.folder = folder;
        this.limit = limit;
        this.build = build;
        this.warnings = warnings;
    }

    /**
     * Makes nothing on disk yet. Null, after a warning, if there is no telling which build of Proviso this is.
     *
     * @param limit in bytes
     * @param warnings hears of the first entry that can't be written
     */
    public static @Nullable Cache at(Path folder, long limit, Consumer<String> warnings) {
        try {
            return new Cache(folder.resolve("entries"), limit, Build.running(), warnings);
        } catch (IOException e) {
            warnings.accept("the cache is not used: " + InputException.reason(e));
            return null;
        }
    }

    /** Does on another thread what the first cache of a process would wait for. */
    public static void prepare() {
        Thread thread = new Thread(
                () -> {
                    try {
                        new Key.Builder().add(Build.running()).build();
                    } catch (IOException e) {
                        // Opening a cache meets the same failure, and tells of it.
                    }
                },
                "proviso-cache");
        thread.setDaemon(true);
        thread.start();
    }

    /** Starts a key for one kind of entry of this build. */
    Key.Builder key(String kind) {
        return new Key.Builder().add(build).add(kind);
    }

    Path file(Key key) {
        String name = key.toString();
        return folder.resolve(name.substring(0, 2)).resolve(name.substring(2));
    }

    /** Also marks the entry as used, where the folder allows that. */
    boolean has(Key key) {
        File file = file(key).toFile();
        if (!file.isFile()) {
            return false;
        }
        long now = System.currentTimeMillis();
        if (now - file.lastModified() > TOUCH_MILLIS) {
            boolean unused = file.setLastModified(now);
        }
        return true;
    }

    byte @Nullable [] read(Key key) {
        try {
            if (!has(key) || Files.size(file(key)) > LARGEST_ENTRY) {
                return null;
            }
            byte[] bytes = Files.readAllBytes(file(key));
            int length = bytes.length - Long.BYTES;
            boolean sound = length > 0 && ByteBuffer.wrap(bytes).getLong(length) == checksum(key, bytes, length);
            return sound ? Arrays.copyOf(bytes, length) : null;
        } catch (IOException e) {
            return null;
        }
    }

    <T> @Nullable T read(Key key, Class<T> type, Checkout checkout) {
        byte[] bytes = read(key);
        try {
            return bytes == null ? null : Documents.read(bytes, type, checkout);
        } catch (RuntimeException | StackOverflowError senseless) {
            return null;
        }
    }

    void write(Key key, Record root, Checkout checkout) {
        try {
            write(key, Documents.write(root, checkout));
        } catch (CodecException e) {
            warn("internal error: some work is not cached: " + e.getMessage());
        }
    }

    void write(Key key, byte[] content) {
        Path file = file(key);
        Path draft = file.resolveSibling(file.getFileName() + "."
                + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        ByteBuffer bytes = ByteBuffer.allocate(content.length + Long.BYTES);
        bytes.put(content).putLong(checksum(key, content, content.length));
        try {
            Files.createDirectories(file.getParent());
            Files.write(draft, bytes.array(), StandardOpenOption.CREATE_NEW);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            written.addAndGet(Trimming.onDisk(bytes.capacity()));
        } catch (IOException e) {
            boolean unused = draft.toFile().delete();
            warn("cannot write to the cache in '" + folder.getParent() + "': " + InputException.reason(e)
                    + "; the report is complete, but later runs will repeat this work");
        }
    }

    /** Says why work is not kept, the first time only. */
    public void warn(String message) {
        if (!warned.getAndSet(true)) {
            warnings.accept(message);
        }
    }

    private static long checksum(Key key, byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (crc.getValue() << Integer.SIZE | length) ^ key.high() ^ key.low();
    }

    /** Whether an entry could not be written. */
    public boolean hasFailed() {
        return warned.get();
    }

    /** Call after a run: drops the entries that were used longest ago, if the folder has outgrown its limit. */
    public void trim() {
        long added = written.getAndSet(0);
        if (added > 0) {
            new Trimming(folder, limit).after(added);
        }
    }
}
