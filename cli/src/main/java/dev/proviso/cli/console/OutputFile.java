package dev.proviso.cli.console;

import dev.proviso.driver.input.InputException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/** A file that is replaced whole or not at all, whatever interrupts the writing. */
public final class OutputFile {
    /** Produces the file's text. */
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private static final Pattern STREAM = Pattern.compile("/dev/(stdout|stderr|fd/\\d+)|/proc/self/fd/\\d+");

    private final String name;
    private final Path path;

    /** Fails now, before a long run, if the file has no place to go. */
    public OutputFile(Path directory, String name) {
        this.name = name;
        this.path = directory.resolve(name);
        if (Files.isDirectory(path)) {
            throw new InputException("cannot write '" + name + "': it is a folder");
        }
        if (!Files.isDirectory(Objects.requireNonNull(path.getParent()))) {
            throw new InputException("cannot write '" + name + "': its folder does not exist");
        }
    }

    public void write(Content content) {
        try {
            if (!Files.exists(path)) {
                replace(path, content);
            } else if (Files.isRegularFile(path)
                    && !STREAM.matcher(path.toString()).matches()) {
                replace(path.toRealPath(), content);
            } else {
                // A device or a pipe has no earlier content to keep, and must stay what it is.
                try (OutputStream out = Files.newOutputStream(path, StandardOpenOption.APPEND)) {
                    encode(content, out);
                }
            }
        } catch (IOException e) {
            throw new InputException("cannot write '" + name + "'", e);
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        Path draft = target.resolveSibling(
                ".proviso-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        draft.toFile().deleteOnExit();
        try {
            try (FileChannel file = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
                if (old != null && Files.exists(target)) {
                    Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
                }
                encode(content, Channels.newOutputStream(file));
                file.force(false);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void encode(Content content, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        content.writeTo(out);
        out.flush();
    }
}
