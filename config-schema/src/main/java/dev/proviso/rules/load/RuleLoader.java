package dev.proviso.rules.load;

import dev.proviso.rules.model.RuleSet;
import dev.proviso.rules.schema.RuleSchema;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The way from rule files to a {@link RuleSet}. Bad input gives mistakes, never an exception. */
public final class RuleLoader {
    public static final List<String> DEFAULT_PACKS = List.of("builtin:c", "builtin:posix", "builtin:cxx");

    private RuleLoader() {}

    /**
     * Loads files, folders and {@code builtin:NAME} packs in order. A file is loaded once however often it is named,
     * and after the files that it includes.
     */
    public static LoadResult load(List<String> sources, Path workingDirectory) {
        return load(sources, workingDirectory, Map.of());
    }

    /** The same, with an editor's texts in place of the files at their absolute, normalized paths. */
    public static LoadResult load(List<String> sources, Path workingDirectory, Map<Path, String> unsaved) {
        return load(sources, List.of(), workingDirectory, unsaved);
    }

    /** The same, and then the {@code proviso.yaml} files of subfolders, each of which speaks only of its own. */
    public static LoadResult load(
            List<String> sources, List<String> folderFiles, Path workingDirectory, Map<Path, String> unsaved) {
        Loading loading = new Loading(workingDirectory, PackIndex.bundled());
        loading.prefer(unsaved);
        for (String source : sources) {
            loading.source(source);
        }
        folderFiles.forEach(loading::folderFile);
        return loading.finish();
    }

    /** Loads {@code sources} and then text that is in no file; mistakes call it {@code name}. */
    public static LoadResult loadText(List<String> sources, String name, String text, Path workingDirectory) {
        Loading loading = new Loading(workingDirectory, PackIndex.bundled());
        for (String source : sources) {
            loading.source(source);
        }
        loading.text(name, text);
        return loading.finish();
    }

    /** The JSON Schema of rule files. */
    public static String schema() {
        return RuleSchema.text();
    }
}
