package dev.proviso.driver.input;

import dev.proviso.frontend.Choice;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The sources as the user named them.
 *
 * @param paths files and folders; with a database, the part of it to analyse
 * @param database a compile_commands.json or its folder
 * @param flags compiler flags for every file
 * @param compiler the compiler to ask for include paths and macros
 * @param frontend how C++ is read
 */
public record SourceChoice(
        List<String> paths,
        @Nullable String database,
        List<String> flags,
        List<String> excludes,
        @Nullable String compiler,
        Choice frontend) {

    public SourceChoice(
            List<String> paths,
            @Nullable String database,
            List<String> flags,
            List<String> excludes,
            @Nullable String compiler) {
        this(paths, database, flags, excludes, compiler, Choice.AUTO);
    }

    public static SourceChoice of(List<String> paths, List<String> flags) {
        return new SourceChoice(paths, null, flags, List.of(), null);
    }

    /** Adds all but the paths of a choice that was made in {@code itsDirectory}. */
    public SourceChoice with(SourceChoice more, Path itsDirectory) {
        return new SourceChoice(
                paths,
                more.database == null
                        ? database
                        : itsDirectory.resolve(more.database).toString(),
                Stream.concat(flags.stream(), anchored(more.flags, itsDirectory).stream())
                        .toList(),
                Stream.concat(excludes.stream(), more.excludes.stream()).toList(),
                more.compiler == null ? compiler : more.compiler,
                more.frontend == Choice.AUTO ? frontend : more.frontend);
    }

    /**
     * The flags with the contents of their response files.
     *
     * @throws InputException if one can't be read
     */
    public static List<String> expanded(List<String> flags, Path directory) {
        return ResponseFiles.expand(flags, directory, ShellWords.Quoting.POSIX, problem -> {
            throw new InputException(problem);
        });
    }

    /** Makes the include paths among flags absolute, for use from another directory. */
    public static List<String> anchored(List<String> flags, Path directory) {
        List<String> anchored = new ArrayList<>();
        Iterator<String> rest = flags.iterator();
        while (rest.hasNext()) {
            String flag = rest.next();
            String option = Stream.of("-I", "-isystem", "-iquote", "-idirafter", "-include", "-imacros")
                    .filter(flag::startsWith)
                    .findFirst()
                    .orElse(null);
            if (option == null || (flag.equals(option) && !rest.hasNext())) {
                anchored.add(flag);
                continue;
            }
            String value = flag.equals(option) ? rest.next() : flag.substring(option.length());
            Path path = directory.resolve(value);
            anchored.addAll(List.of(option, Files.exists(path) ? path.toString() : value));
        }
        return anchored;
    }
}
