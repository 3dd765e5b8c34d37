package dev.proviso.rules.load;

import dev.proviso.rules.model.Rule;
import dev.proviso.rules.section.Declarations;
import dev.proviso.rules.section.RuleFile;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The bundled files as the build compiled them, so that a run parses no YAML for them and builds only the rules that it
 * asks for. A file that is not in the index is read as text, with the same result.
 */
public final class PackIndex {
    static final PackIndex NONE = new PackIndex(null, List.of());

    private static final String FILE = "packs.index";

    /** One file: the offset of its declarations, and the key and the offset of each rule. */
    record Entry(String name, int checksum, int declarations, List<String> keys, List<Integer> rules) {}

    record Contents(List<Entry> entries) {}

    private final @Nullable RecordReader reader;
    private final Map<String, Entry> entries = new HashMap<>();

    private PackIndex(@Nullable RecordReader reader, List<Entry> entries) {
        this.reader = reader;
        for (Entry entry : entries) {
            this.entries.put(entry.name(), entry);
        }
    }

    /** The build's step: indexes the packs under a folder of classes, which must be on the class path. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0], Origin.PACK_FOLDER);
        List<String> packs = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            for (Origin file : new Origin("", folder).files()) {
                packs.add(Origin.BUILTIN + file.name().replace('\\', '/'));
            }
            Files.write(folder.resolve(FILE), compile(packs));
        }
    }

    /** Files with mistakes are left out, so that a run reads them and reports those. */
    static byte[] compile(List<String> packs) throws IOException {
        Loading loading = new Loading(Path.of(""), NONE);
        packs.forEach(loading::source);
        Map<String, RuleFile> files = new TreeMap<>(loading.files());
        loading.finish()
                .mistakes()
                .forEach(mistake -> files.remove(mistake.place().file()));
        RecordWriter writer = new RecordWriter();
        List<Entry> entries = new ArrayList<>();
        for (Map.Entry<String, RuleFile> file : files.entrySet()) {
            List<Rule> rules = file.getValue().rules();
            entries.add(new Entry(
                    file.getKey(),
                    checksum(file.getKey()),
                    writer.write(file.getValue().declarations()),
                    rules.stream().map(RuleSlot::key).toList(),
                    rules.stream().map(writer::write).toList()));
        }
        return writer.finish(new Contents(entries));
    }

    static PackIndex bundled() {
        URL url = PackIndex.class.getResource(Origin.PACK_FOLDER + FILE);
        if (url == null) {
            return NONE;
        }
        try (InputStream in = url.openStream()) {
            // In a jar the index is as new as the packs. In a folder, an IDE may have copied packs and not indexed
            // them.
            return of(in.readAllBytes(), url.getProtocol().equals("file"));
        } catch (IOException packRemoved) {
            return NONE;
        }
    }

    static PackIndex of(byte[] bytes, boolean verify) throws IOException {
        RecordReader reader = new RecordReader(bytes);
        List<Entry> entries = reader.root(Contents.class).entries();
        for (int i = 0; verify && i < entries.size(); i++) {
            if (entries.get(i).checksum() != checksum(entries.get(i).name())) {
                return NONE;
            }
        }
        return new PackIndex(reader, entries);
    }

    private static int checksum(String name) throws IOException {
        CRC32 crc = new CRC32();
        crc.update(new Origin(name, null).bytes());
        return (int) crc.getValue();
    }

    /** Null if the file is not in the index. */
    @Nullable
    Declarations declarations(String name) {
        Entry entry = entries.get(name);
        return entry == null || reader == null ? null : reader.read(entry.declarations(), Declarations.class);
    }

    /** Of a file that is in the index. */
    void addSlots(String name, List<RuleSlot> slots) {
        Entry entry = Objects.requireNonNull(entries.get(name));
        RecordReader source = Objects.requireNonNull(reader);
        for (int i = 0; i < entry.keys().size(); i++) {
            int offset = entry.rules().get(i);
            slots.add(new RuleSlot(entry.keys().get(i), true, () -> source.read(offset, Rule.class)));
        }
    }
}
