package dev.proviso.frontend.source.compiler;

import dev.proviso.frontend.source.preprocessor.SearchPath;
import java.io.File;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a compiler brings to every unit.
 *
 * @param predefined its macros, as directives
 * @param folders its system include folders, in order
 */
public record Profile(String predefined, List<String> folders) {
    private static final String DEFINE = "#define ";

    /** The values of the predefined macros by name. */
    public Map<String, String> macros() {
        Map<String, String> macros = new HashMap<>();
        for (String line : predefined.split("\n", -1)) {
            int space = line.indexOf(' ', DEFINE.length());
            if (line.startsWith(DEFINE) && space > 0) {
                macros.put(
                        line.substring(DEFINE.length(), space),
                        line.substring(space + 1).strip());
            }
        }
        return macros;
    }

    /** The search path as GCC orders it. A system folder stays one even when {@code -I} names it too. */
    public SearchPath searchPath(Flags flags) {
        Set<String> system = new LinkedHashSet<>(flags.folders("-isystem"));
        if (predefined.contains(DEFINE + "__cplusplus ")) {
            system.addAll(flags.folders("-cxx-isystem"));
        }
        if (!flags.has("-nostdinc")) {
            for (String folder : folders) {
                if (!flags.has("-nostdinc++") || !folder.contains("c++")) {
                    system.add(underSysroot(folder, flags.sysroot()));
                }
            }
        }
        system.addAll(flags.folders("-idirafter"));
        Set<String> user = new LinkedHashSet<>(flags.folders("-I"));
        user.removeAll(system);
        List<String> all = flags.folders("-iquote");
        int firstAngled = all.size();
        all.addAll(user);
        all.addAll(system);
        return new SearchPath(all, firstAngled, firstAngled + user.size());
    }

    /**
     * A sysroot may lie in the analysed tree and compilers load files from it, so they are not told of it. Their own
     * headers and the C++ library stay where they are unless the sysroot has them too.
     */
    private static String underSysroot(String folder, @Nullable String sysroot) {
        int usr = folder.lastIndexOf("/usr/");
        if (sysroot == null || usr < 0) {
            return folder;
        }
        String moved = (sysroot.equals("/") ? "" : sysroot) + folder.substring(usr);
        boolean own = folder.contains("/gcc") || folder.contains("/clang/") || folder.contains("c++");
        return own && !new File(moved).isDirectory() ? folder : moved;
    }
}
