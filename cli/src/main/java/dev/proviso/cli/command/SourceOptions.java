package dev.proviso.cli.command;

import dev.proviso.driver.input.SourceChoice;
import dev.proviso.frontend.Choice;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how sources are found and parsed. Paths are {@link File}s so that shells complete them. */
public final class SourceOptions {
    @Option(
            names = "-p",
            paramLabel = "DATABASE",
            description = "A compile_commands.json, or the build folder that holds it.")
    private @Nullable File database;

    @Option(
            names = "--exclude",
            paramLabel = "GLOB",
            description = "Leave out these files and folders, and findings in such headers. Repeatable.")
    private List<String> excludes = new ArrayList<>();

    @Option(
            names = "--compiler",
            paramLabel = "COMPILER",
            description = "The compiler to ask for its include paths and macros.")
    private @Nullable String compiler;

    @Option(
            names = "--frontend",
            paramLabel = "FRONTEND",
            description = "How C++ is read: auto (default), builtin or clang.")
    private Choice frontend = Choice.AUTO;

    /** What is named, read as the project's settings say; nothing if nothing is named. */
    public SourceChoice choice(List<String> paths, Invocation invocation) {
        return paths.isEmpty() && database == null
                ? typed(paths, invocation)
                : invocation.project().built().sources(typed(paths, invocation));
    }

    /** What {@code check} would analyse. */
    public SourceChoice program(List<String> paths, Invocation invocation) {
        return invocation.project().sources(typed(paths, invocation));
    }

    SourceChoice typed(List<String> paths, Invocation invocation) {
        boolean isPath = compiler != null && (compiler.contains("/") || compiler.contains(File.separator));
        return new SourceChoice(
                paths,
                database == null ? null : database.getPath(),
                invocation.compilerFlags(),
                excludes,
                compiler != null && isPath
                        ? invocation.console().resolve(compiler).toString()
                        : compiler,
                frontend);
    }

    public static List<String> names(List<File> files) {
        return files.stream().map(File::getPath).toList();
    }
}
