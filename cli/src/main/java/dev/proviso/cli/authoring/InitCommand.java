package dev.proviso.cli.authoring;

import dev.proviso.cli.command.Invocation;
import dev.proviso.cli.command.Subcommand;
import dev.proviso.cli.console.Console;
import dev.proviso.cli.console.ExitCode;
import dev.proviso.driver.input.InputException;
import dev.proviso.driver.input.ProjectFiles;
import dev.proviso.driver.input.Resources;
import dev.proviso.rules.load.RuleLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import picocli.CommandLine.Command;

/** {@code proviso init}. */
@Command(
        name = "init",
        header = "Start a proviso.yaml for the build here, with its schema and a tested sample.",
        footer = {"", "Nothing is overwritten."})
public final class InitCommand implements Subcommand {
    private static final String RULES = "proviso.yaml";
    private static final String SAMPLE = "proviso-sample.c";
    private static final String SAMPLE_RULES = "proviso-sample.yaml";
    private static final String SCHEMA = "proviso.schema.json";

    @Override
    public int run(Invocation invocation) {
        Console console = invocation.console();
        Path existing = ProjectFiles.in(console.directory());
        // Rules and sample only pass together, so all are written or none.
        for (Path file : List.of(
                existing != null ? existing : console.resolve(RULES),
                console.resolve(SAMPLE),
                console.resolve(SAMPLE_RULES))) {
            if (exists(file)) {
                throw new InputException("'" + file.getFileName() + "' already exists; nothing was written");
            }
        }
        // In a subfolder of a project, settings would make it a project of its own.
        Path outer = ProjectFiles.of(console.directory());
        BuildSurvey build =
                outer != null && ProjectFiles.hasSettings(outer) ? null : BuildSurvey.of(console.directory());
        if (build == null) {
            write(
                    RULES,
                    Resources.text(InitCommand.class, RULES),
                    "the rules, which 'proviso check' finds by itself",
                    console);
        } else {
            writeProject(build, console);
        }
        write(SAMPLE, Resources.text(InitCommand.class, SAMPLE), "a test of them", console);
        if (exists(console.resolve(SCHEMA))) {
            console.out().print("Kept  " + SCHEMA + "; 'proviso schema' prints the current one\n");
        } else {
            write(SCHEMA, RuleLoader.schema(), "lets editors complete the rules", console);
        }
        console.out().print("Next: proviso test " + SAMPLE + "\n");
        if (build != null) {
            boolean unbuilt = build.database() != null && !build.advice().isEmpty();
            console.out().print("Then: " + (unbuilt ? build.advice() + " && " : "") + "proviso check\n");
        }
        return ExitCode.CLEAN;
    }

    /** The sample stays out of the project's way: its fault is not reported, nor that its rules match nothing there. */
    private static void writeProject(BuildSurvey build, Console console) {
        String settings = (build.sources().contains(".") ? build.excluding(SAMPLE) : build).yaml();
        write(
                RULES,
                Resources.text(InitCommand.class, "project.yaml").replace("@PROJECT@", settings),
                "the settings, which 'proviso check' finds by itself",
                console);
        String rules = Resources.text(InitCommand.class, RULES)
                .replace(
                        "Put your own functions in place of these", "Write the like for your own functions in " + RULES)
                .replace(
                        "version: 1",
                        "version: 1\nshared: true" + " ".repeat(28) + "# no warning where a rule matches nothing");
        write(SAMPLE_RULES, rules, "sample rules", console);
    }

    private static boolean exists(Path file) {
        return Files.exists(file, LinkOption.NOFOLLOW_LINKS);
    }

    private static void write(String name, String text, String purpose, Console console) {
        try {
            Files.writeString(console.resolve(name), text, StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            throw new InputException("cannot write '" + name + "'", e);
        }
        console.out().print("Wrote " + name + ": " + purpose + "\n");
    }
}
