package dev.proviso.driver.clang;

import dev.proviso.frontend.source.CompileJob;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The analyzer flags inside a compilation database. The files are one program, so the flags hold for the whole run. */
public final class BuildFlags {
    private BuildFlags() {}

    /** Its rule files are absolute. A checker is off only if every entry turns it off. */
    public static ClangFlags of(List<CompileJob> jobs) {
        Set<Set<AnalyzerFlag>> lists = new LinkedHashSet<>();
        for (CompileJob job : jobs) {
            Set<AnalyzerFlag> flags = new LinkedHashSet<>();
            AnalyzerFlag.separate(
                    job.flags(), flag -> flag.items().forEach(item -> flags.add(anchored(item, job.directory()))));
            lists.add(flags);
        }
        ClangFlags clang = new ClangFlags();
        for (AnalyzerFlag flag : lists.stream().flatMap(Set::stream).distinct().toList()) {
            if (flag.name().equals(AnalyzerFlag.DISABLE) && !lists.stream().allMatch(list -> list.contains(flag))) {
                clang.ignore("'" + flag.name() + "=" + flag.value() + "' for only some files");
            } else {
                clang.tolerate(flag);
            }
        }
        return clang;
    }

    private static AnalyzerFlag anchored(AnalyzerFlag flag, Path directory) {
        String file = ClangFlags.ruleFile(flag);
        return file == null || file.startsWith("builtin:")
                ? flag
                : new AnalyzerFlag(
                        flag.name(), "api-yaml=" + directory.resolve(file).normalize());
    }
}
