package dev.proviso.frontend.source.preprocessor;

import java.util.List;
import java.util.regex.Pattern;

/**
 * The folders that headers are looked for in, in order.
 *
 * @param firstAngled where the search for {@code <name>} starts; the folders before it serve only {@code "name"}
 * @param firstSystem where the folders of system headers start
 */
public record SearchPath(List<String> folders, int firstAngled, int firstSystem) {
    /** Where package managers put the headers that pkg-config names with a plain {@code -I}. */
    private static final Pattern INSTALLED = Pattern.compile("/usr(/local)?/(include|lib(32|64)?)(/|$)"
            + "|/(opt/homebrew|opt/local|usr/local/(Cellar|opt))/|/nix/store/[^/]*-dev/");

    /** Whether the headers in one of the folders are a library's. */
    boolean isSystem(int index) {
        return index >= firstSystem || INSTALLED.matcher(folders.get(index)).lookingAt();
    }
}
