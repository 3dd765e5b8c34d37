package dev.proviso.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.cli.console.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** A folder to put files in and to run commands from, Proviso's own in-process. */
public record Workspace(Path folder) {
    /** The project's own checkout. */
    public static final Path ROOT =
            Path.of(System.getProperty("proviso.root", "..")).toAbsolutePath().normalize();

    /** Declares what {@link #RULES} describes, in one line. */
    public static final String API = "const char *input(void); void run(const char *);\n";

    /** A source, and the sink of the check {@code run}. */
    public static final String RULES = """
            sources:
              - call: input()
                to: return
            sinks:
              - id: run
                call: run(text)
                at: text
                message: Untrusted data is run
                cwe: 78
            """;

    /** Writes {@link #RULES} as the folder's proviso.yaml. */
    public Workspace withRules() {
        write("proviso.yaml", RULES);
        return this;
    }

    /** A source file with one finding, on line 3, in a function of this name. */
    public static String faulty(String function) {
        return API + "void " + function + "(void) {\n  run(input());\n}\n";
    }

    public Path write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public Path write(String name, byte[] bytes) {
        try {
            Files.createDirectories(path(name).getParent());
            return Files.write(path(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Path script(String name, String body) {
        Path script = write(name, "#!/bin/sh\n" + body);
        assertTrue(script.toFile().setExecutable(true));
        return script;
    }

    public String read(String name) {
        try {
            return Files.readString(path(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Path path(String name) {
        return folder.resolve(name);
    }

    public Workspace in(String name) {
        return new Workspace(path(name));
    }

    /** Runs {@code proviso} with these arguments. */
    public Run run(String... args) {
        return run(Map.of(), Set.of(), args);
    }

    public Run run(Map<String, String> environment, Set<String> terminals, String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Console console = new Console(folder, new PrintWriter(out), new PrintWriter(err), environment, terminals);
        int exitCode = Main.run(List.of(args), console);
        return new Run(exitCode, out.toString(), err.toString());
    }

    /** Runs another program to its end. */
    public Run execute(String... command) {
        return execute(Map.of(), command);
    }

    public Run execute(Map<String, String> environment, String... command) {
        try {
            Path out = Files.createTempFile("proviso", ".out");
            Path err = Files.createTempFile("proviso", ".err");
            ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
            builder.environment().putAll(environment);
            Process process = builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                process.getOutputStream().close();
                assertTrue(process.waitFor(10, TimeUnit.MINUTES), command[0] + " did not end");
                return new Run(process.exitValue(), text(out), text(err));
            } finally {
                process.destroyForcibly();
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException | InterruptedException e) {
            throw new AssertionError("cannot run " + command[0], e);
        }
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }
}
