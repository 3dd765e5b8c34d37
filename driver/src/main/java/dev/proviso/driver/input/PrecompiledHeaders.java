package dev.proviso.driver.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Leads the commands that use a precompiled header to the header that the build made it from. */
final class PrecompiledHeaders {
    /** By the path of what the build writes, without {@code .gch} or {@code .pch}. */
    private final Map<String, Path> sources = new HashMap<>();

    void add(CompilerCommand command, Path header) {
        String output = command.output();
        if (output != null) {
            sources.put(withoutEnding(command.resolved(output)), header);
        }
    }

    private static String withoutEnding(String path) {
        return path.replaceFirst("\\.[gp]ch$", "");
    }

    /** The flags, with the header in place of each {@code -include} or {@code -include-pch} that only a build can follow. */
    List<String> flagsOf(CompilerCommand command) {
        List<String> flags = new ArrayList<>(command.flags());
        for (int i = 0; i + 1 < flags.size() && !sources.isEmpty(); i++) {
            boolean includes = flags.get(i).equals("-include") || flags.get(i).equals("-include-pch");
            Path header = includes ? find(command, withoutEnding(flags.get(i + 1))) : null;
            if (header != null) {
                flags.set(i, "-include");
                flags.set(i + 1, header.toString());
            }
        }
        return flags;
    }

    private @Nullable Path find(CompilerCommand command, String name) {
        Path header = sources.get(command.resolved(name));
        for (String flag : command.meaning()) {
            if (header == null && flag.startsWith("-I")) {
                header = sources.get(command.resolved(flag.substring(2) + "/" + name));
            }
        }
        return header;
    }
}
