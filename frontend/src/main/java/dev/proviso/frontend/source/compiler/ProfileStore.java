package dev.proviso.frontend.source.compiler;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Keeps compilers' answers on disk between runs. A store that can't be read or written only costs time. */
final class ProfileStore {
    private static final List<String> VARIABLES =
            List.of("CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH", "SDKROOT", "GCC_EXEC_PREFIX", "COMPILER_PATH");

    private final Path folder;

    ProfileStore(Path folder) {
        this.folder = folder;
    }

    /** One line that changes with anything that could change the answer. */
    static String key(Path compiler, List<String> flags, boolean cxx) {
        File program = Compilers.real(compiler).toFile();
        StringJoiner key = new StringJoiner(" ");
        key.add(compiler + " " + program + " " + program.length() + " " + program.lastModified());
        key.add(cxx + " " + flags);
        for (String variable : VARIABLES) {
            key.add(String.valueOf(System.getenv(variable)));
        }
        return key.toString().replace('\n', ' ');
    }

    @Nullable
    Profile load(String key) {
        try {
            String[] parts = Files.readString(file(key)).split("\n", 3);
            if (parts.length < 3 || !parts[0].equals(key)) {
                return null;
            }
            List<String> folders = List.of(parts[1].split("\t", -1));
            for (String include : folders) {
                // A wrapper such as ccache hides an upgrade of the compiler, but its versioned folders go.
                if (!new File(include).isDirectory()) {
                    return null;
                }
            }
            return new Profile(parts[2], folders);
        } catch (IOException e) {
            return null;
        }
    }

    /** Says whether the profile was stored. */
    boolean save(String key, Profile profile) {
        try {
            Files.createDirectories(folder);
            Path draft = Files.createTempFile(folder, "draft", "");
            Files.writeString(draft, key + "\n" + String.join("\t", profile.folders()) + "\n" + profile.predefined());
            Files.move(draft, file(key), StandardCopyOption.ATOMIC_MOVE);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private Path file(String key) {
        return folder.resolve(Integer.toHexString(key.hashCode()) + ".txt");
    }
}
