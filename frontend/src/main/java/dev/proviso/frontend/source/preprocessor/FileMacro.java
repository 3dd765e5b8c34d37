package dev.proviso.frontend.source.preprocessor;

import java.io.File;
import java.nio.file.Path;
import java.util.List;

/**
 * What {@code __FILE__} gives. It is relative, so that neither findings nor cached units depend on where the project is
 * checked out.
 *
 * @param base the folder that {@code .} stands for; empty if paths stay absolute
 */
public record FileMacro(String base) {
    public static final FileMacro ABSOLUTE = new FileMacro("");

    /** From the folder that holds both the source and the compiler's working directory. */
    public static FileMacro of(Path directory, Path source, List<String> flags) {
        Path base = directory.toAbsolutePath().normalize();
        Path file = base.resolve(source).normalize();
        while (base != null && !file.startsWith(base)) {
            base = base.getParent();
        }
        return base == null || base.getParent() == null || skipsPrefix(flags, file.toString(), base.toString())
                ? ABSOLUTE
                : new FileMacro(base.toString());
    }

    /** Some builds define the length of the source folder's path, and add it to {@code __FILE__}. */
    private static boolean skipsPrefix(List<String> flags, String file, String base) {
        for (int at = base.length(); at >= 0; at = file.indexOf(File.separatorChar, at + 1)) {
            for (String flag : flags) {
                boolean isLength = flag.endsWith("=" + at) || flag.endsWith("=" + (at + 1));
                if (isLength && flag.matches("(?i)(-D)?\\w*(PATH|DIR|ROOT|FILE|PREFIX|SOURCE_|SRC)\\w*=\\d+")) {
                    return true;
                }
            }
        }
        return false;
    }

    public boolean shortens(String path) {
        return !base.isEmpty() && path.startsWith(base) && path.startsWith(File.separator, base.length());
    }

    String of(String path) {
        return shortens(path) ? "." + path.substring(base.length()) : path;
    }
}
