package dev.proviso.driver.library;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.program.Routine;
import dev.proviso.rules.model.Library;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * How a program uses one library whose header it includes.
 *
 * @param called the library's functions that the program's own code calls and does not define, by name
 * @param defined the program defines functions of the library that it calls
 */
record LibraryUse(Library library, List<Declaration> called, boolean defined) {
    static boolean isIncluded(Library library, Set<String> included) {
        Pattern names = Pattern.compile(headers(library));
        return included.stream().anyMatch(header -> names.matcher(header).matches());
    }

    static LibraryUse of(Library library, Program program) {
        Pattern paths = Pattern.compile("(.*/)?(" + headers(library) + ")");
        Map<String, Boolean> verdicts = new HashMap<>();
        Map<String, Declaration> called = new TreeMap<>();
        boolean defined = false;
        for (Routine routine : program.routines()) {
            if (isIn(routine.function().location().file(), paths, verdicts)) {
                continue;
            }
            for (Declaration callee : routine.called()) {
                if (callee.external() && isIn(callee.location().file(), paths, verdicts)) {
                    if (program.resolve(callee, routine.unit()) == null) {
                        called.putIfAbsent(callee.displayName(), callee);
                    } else {
                        defined = true;
                    }
                }
            }
        }
        return new LibraryUse(library, List.copyOf(called.values()), defined);
    }

    /** Whether the program has the library's own source, whose bodies say more than a pack. */
    boolean isLibraryItself() {
        return defined && called.isEmpty();
    }

    private static boolean isIn(String file, Pattern paths, Map<String, Boolean> verdicts) {
        return verdicts.computeIfAbsent(
                file, name -> paths.matcher(name.replace('\\', '/')).matches());
    }

    /** A star stands for any part of one name. */
    private static String headers(Library library) {
        return library.headers().stream()
                .map(glob ->
                        Arrays.stream(glob.split("\\*", -1)).map(Pattern::quote).collect(Collectors.joining("[^/]*")))
                .collect(Collectors.joining("|"));
    }
}
