package dev.proviso.driver.cache;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * Tells other processes that an entry is being worked on, by a lock that ends with this one. It only saves work: two that
 * both make an entry make the same.
 */
public final class Claim implements AutoCloseable {
    public static final Claim NONE = new Claim(null, Path.of(""));

    private final @Nullable FileChannel channel;
    private final Path file;

    private Claim(@Nullable FileChannel channel, Path file) {
        this.channel = channel;
        this.file = file;
    }

    /** Null if another holds it. Where the folder allows no locks, everyone gets one. */
    static @Nullable Claim of(Path entry) {
        Path file = entry.resolveSibling(entry.getFileName() + ".claim");
        FileChannel channel = null;
        try {
            Files.createDirectories(file.getParent());
            channel = FileChannel.open(
                    file,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    LinkOption.NOFOLLOW_LINKS);
            if (channel.tryLock() != null) {
                return new Claim(channel, file);
            }
        } catch (OverlappingFileLockException heldInThisProcess) {
            // As if another process held it.
        } catch (IOException e) {
            release(channel);
            return NONE;
        }
        release(channel);
        return null;
    }

    @Override
    public void close() {
        if (channel != null) {
            boolean unused = file.toFile().delete();
            release(channel);
        }
    }

    private static void release(@Nullable FileChannel channel) {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            // The lock ends with the process at the latest.
        }
    }
}
