package dev.proviso.rules.load;

import dev.proviso.rules.document.Decoding;
import dev.proviso.rules.document.Diagnostics;
import dev.proviso.rules.document.Limits;
import dev.proviso.rules.model.Check;
import dev.proviso.rules.model.Place;
import dev.proviso.rules.model.Resource;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.Severity;
import dev.proviso.rules.section.Declarations;
import dev.proviso.rules.section.RuleFile;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** One load: walks the sources and their includes, and gathers what they hold. */
final class Loading {
    private final Path workingDirectory;
    private final PackIndex index;
    private final Map<String, RuleFile> files = new HashMap<>();
    private final Diagnostics diagnostics = new Diagnostics();
    private final List<Declarations> declarations = new ArrayList<>();
    private final List<RuleSlot> slots = new ArrayList<>();
    private final SettingsTable settings = new SettingsTable();
    private final FolderTable folders = settings.folders;
    /** How many includes deep the file is that is being loaded. */
    private int depth;
    /** By identity: the constants that each loaded file makes known. */
    private final Map<String, Map<String, BigInteger>> loaded = new HashMap<>();
    /** By identity: the names of the files that are being loaded, outermost first. */
    private final Map<String, String> open = new LinkedHashMap<>();
    /** By name, in the order of reading. */
    private final Map<String, String> texts = new LinkedHashMap<>();

    private Map<Path, String> unsaved = Map.of();

    /** Takes these texts, by their absolute paths, in place of what the files hold. */
    void prefer(Map<Path, String> texts) {
        unsaved = texts;
    }

    Loading(Path workingDirectory, PackIndex index) {
        this.index = index;
        this.workingDirectory = workingDirectory;
    }

    void source(String source) {
        try {
            fileOrFolder(Origin.of(source, workingDirectory));
        } catch (IOException e) {
            diagnostics.error(new Place(source, 0, 0), "cannot read rules: " + e.getMessage());
        }
    }

    /** Loads a subfolder's file. These come after all other sources. */
    void folderFile(String name) {
        folders.enter(
                workingDirectory.resolve(name).toAbsolutePath().normalize().resolveSibling(""));
        source(name);
    }

    void text(String name, String text) {
        read(new Origin(name, workingDirectory.resolve(name)), text, new HashMap<>());
    }

    private Map<String, BigInteger> fileOrFolder(Origin origin) throws IOException {
        if (!origin.isFolder()) {
            return file(origin);
        }
        List<Origin> members = origin.files();
        if (members.isEmpty()) {
            throw new IOException("the folder holds no .yaml, .yml or .json file");
        }
        Map<String, BigInteger> constants = new HashMap<>();
        for (Origin file : members) {
            try {
                // A file may include the folder that it lies in.
                constants.putAll(open.containsKey(file.identity()) ? Map.of() : file(file));
            } catch (IOException e) {
                diagnostics.error(new Place(file.name(), 0, 0), "cannot read rules: " + e.getMessage());
            }
        }
        return constants;
    }

    private Map<String, BigInteger> file(Origin origin) throws IOException {
        String identity = origin.identity();
        folders.reach(innermost(), identity);
        Map<String, BigInteger> known = loaded.get(identity);
        if (known != null) {
            return known;
        }
        if (open.containsKey(identity)) {
            List<String> chain = new ArrayList<>(open.values());
            throw new IOException("it includes itself ("
                    + String.join(" -> ", chain.subList(chain.indexOf(open.get(identity)), chain.size())) + " -> "
                    + open.get(identity) + ")");
        }
        if (open.size() > Limits.INCLUDE_DEPTH) {
            throw new IOException("includes are nested deeper than the limit of " + Limits.INCLUDE_DEPTH + " files");
        }
        Map<String, BigInteger> constants = new HashMap<>();
        open.put(identity, origin.name());
        try {
            Declarations compiled = origin.path() == null ? index.declarations(origin.name()) : null;
            if (compiled == null) {
                String edited = origin.path() == null
                        ? null
                        : unsaved.get(origin.path().toAbsolutePath().normalize());
                byte[] bytes = edited != null ? edited.getBytes(StandardCharsets.UTF_8) : origin.bytes();
                Decoding.warnOfFallback(origin.name(), bytes, diagnostics);
                read(origin, Decoding.decode(bytes), constants);
            } else {
                for (Declarations.Word path : compiled.includes()) {
                    include(origin, path, constants);
                }
                declare(origin, compiled, constants);
                settings.contents.addAll(List.of(origin.name(), ""));
                index.addSlots(origin.name(), slots);
            }
        } finally {
            open.remove(identity);
        }
        loaded.put(identity, constants);
        return constants;
    }

    private void read(Origin origin, String text, Map<String, BigInteger> constants) {
        int earlier = texts.size();
        texts.put(origin.name(), text);
        RuleFile file = RuleFile.read(origin.name(), text, path -> include(origin, path, constants), diagnostics);
        files.put(origin.name(), file);
        if (depth > 0) {
            settings.included.add(origin.name());
        }
        if (file.declarations().settings().shared()) {
            texts.keySet().stream().skip(earlier).forEach(settings.shared::add);
        }
        declare(origin, file.declarations(), constants);
        settings.contents.addAll(List.of(origin.name(), text));
        for (Rule rule : file.rules()) {
            slots.add(new RuleSlot(RuleSlot.key(rule), origin.path() == null, () -> rule));
        }
    }

    /** The identity of the file that is being loaded. */
    private @Nullable String innermost() {
        return open.keySet().stream().reduce((outer, inner) -> inner).orElse(null);
    }

    private void declare(Origin origin, Declarations file, Map<String, BigInteger> constants) {
        folders.declare(Objects.requireNonNullElse(innermost(), origin.name()), origin.name(), file);
        declarations.add(file);
        settings.add(file, depth > 0);
        for (Declarations.Constant constant : file.constants()) {
            constants.put(constant.name(), constant.value());
        }
    }

    private Map<String, BigInteger> include(Origin from, Declarations.Word path, Map<String, BigInteger> constants) {
        depth++;
        try {
            Map<String, BigInteger> included = fileOrFolder(from.include(path.text()));
            constants.putAll(included);
            return included;
        } catch (IOException e) {
            diagnostics.error(path.place(), "cannot include " + Diagnostics.quote(path.text()) + ": " + e.getMessage());
            return Map.of();
        } finally {
            depth--;
        }
    }

    /** The files that were read as text, by name. */
    Map<String, RuleFile> files() {
        return files;
    }

    LoadResult finish() {
        List<Resource> resources = ResourceTable.join(declarations, diagnostics);
        Diagnostics clashes = new Diagnostics();
        SortedMap<String, Check> checks = CheckTable.join(declarations, resources, clashes);
        // Two folders may well word one check differently.
        for (Diagnostics.Diagnostic clash : clashes.all()) {
            if (clash.severity() == Severity.ERROR && !folders.isLocal(clash.place())) {
                diagnostics.error(clash.place(), clash.message());
            } else {
                diagnostics.warning(clash.place(), clash.message());
            }
        }
        return new LoadResult(new LoadedRules(slots, resources, checks, declarations, settings), mistakes());
    }

    private List<Mistake> mistakes() {
        if (diagnostics.count() == 0) {
            return List.of();
        }
        Map<String, List<Diagnostics.Diagnostic>> byFile = new LinkedHashMap<>();
        texts.keySet().forEach(name -> byFile.put(name, new ArrayList<>()));
        for (Diagnostics.Diagnostic found : diagnostics.all()) {
            byFile.computeIfAbsent(found.place().file(), name -> new ArrayList<>())
                    .add(found);
        }
        List<Mistake> mistakes = new ArrayList<>();
        byFile.forEach((name, all) -> {
            List<String> lines = all.isEmpty()
                    ? List.of()
                    : texts.getOrDefault(name, "").lines().toList();
            all.sort(Comparator.comparingInt(
                            (Diagnostics.Diagnostic d) -> d.place().line())
                    .thenComparingInt(d -> d.place().column()));
            for (Diagnostics.Diagnostic found : all) {
                int line = found.place().line();
                String source = line >= 1 && line <= lines.size() ? lines.get(line - 1) : "";
                mistakes.add(new Mistake(found.severity(), found.place(), found.message(), source));
            }
        });
        return List.copyOf(mistakes);
    }
}
