package dev.proviso.driver.cache;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Holds a cache's folder to its limit. Listing a large one is slow, so a running total says when that is due. It removes
 * only files that are named as entries are.
 */
record Trimming(Path folder, long limit) {
    private static final Pattern SUBFOLDER = Pattern.compile("[0-9a-f]{2}");
    /** An entry, or with a suffix a draft or a claim. */
    private static final Pattern NAME = Pattern.compile("[0-9a-f]{30}(\\.[0-9a-z]+)?");

    private static final long HOUR_MILLIS = 3_600_000;
    private static final int BLOCK = 4096;

    private record Entry(File file, long used, long size) {}

    static long onDisk(long size) {
        return (size + BLOCK - 1) / BLOCK * BLOCK;
    }

    void after(long added) {
        long now = System.currentTimeMillis();
        long[] last = lastCount();
        long total = last[0] + added;
        // Runs at once, and folders that are copied together, make the total too low; so it is trusted for an hour.
        boolean due = total > limit || Math.abs(now - last[1]) > HOUR_MILLIS;
        try {
            write("size", (due ? trim(now) : total) + " " + (due ? now : last[1]));
            if (due) {
                write("CACHEDIR.TAG", "Signature: 8a477f597d28d172789f06886806bc55\n# Proviso's cache\n");
                write(".gitignore", "*\n");
            }
        } catch (IOException e) {
            // The next run that adds an entry counts again.
        }
    }

    private void write(String name, String text) throws IOException {
        Files.deleteIfExists(folder.resolve(name));
        Files.writeString(folder.resolve(name), text, StandardOpenOption.CREATE_NEW);
    }

    /** The bytes, and when they were counted. */
    private long[] lastCount() {
        try {
            Path file = folder.resolve("size");
            String[] parts = Files.isRegularFile(file) ? Files.readString(file).split(" ", 2) : new String[0];
            return parts.length < 2 ? new long[2] : new long[] {Long.parseLong(parts[0]), Long.parseLong(parts[1])};
        } catch (IOException | NumberFormatException e) {
            return new long[2];
        }
    }

    /** Gives the size that is left. It goes below the limit, so that the next few runs need not list anything. */
    private long trim(long now) {
        List<Entry> entries = new ArrayList<>();
        for (File subfolder : list(folder.toFile(), SUBFOLDER)) {
            for (File file : Files.isDirectory(subfolder.toPath(), LinkOption.NOFOLLOW_LINKS)
                    ? list(subfolder, NAME)
                    : List.<File>of()) {
                boolean abandoned = file.getName().contains(".") && now - file.lastModified() > HOUR_MILLIS;
                if (!abandoned || !file.delete()) {
                    entries.add(new Entry(file, file.lastModified(), onDisk(file.length())));
                }
            }
        }
        long total = entries.stream().mapToLong(Entry::size).sum();
        long goal = total > limit ? limit / 10 * 9 : total;
        entries.sort(Comparator.comparingLong(Entry::used));
        for (Entry entry : entries) {
            if (total > goal && !entry.file.getName().contains(".") && entry.file.delete()) {
                total -= entry.size;
            }
        }
        return total;
    }

    private static List<File> list(File folder, Pattern name) {
        File[] files = folder.listFiles((parent, child) -> name.matcher(child).matches());
        return files == null ? List.of() : List.of(files);
    }
}
