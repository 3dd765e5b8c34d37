package dev.proviso.cli.console;

import dev.proviso.driver.progress.Progress;
import dev.proviso.rules.load.Mistake;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;

/**
 * Where a command runs and writes. Nothing else reads the working directory or the standard streams, so commands run
 * in-process too.
 *
 * @param terminals holds {@code out} and {@code err} for each stream that is a terminal
 */
public record Console(
        Path directory, PrintWriter out, PrintWriter err, Map<String, String> environment, Set<String> terminals) {

    public static Console system() {
        return new Console(
                Path.of("").toAbsolutePath(),
                writer(FileDescriptor.out),
                writer(FileDescriptor.err),
                System.getenv(),
                systemTerminals());
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)));
    }

    /** Java can't ask about one stream alone, so the Unix launcher tells. */
    @SuppressWarnings("SystemConsoleNull") // isTerminal() is asked where it exists
    private static Set<String> systemTerminals() {
        String told = System.getProperty("proviso.terminals");
        if (told != null) {
            return Set.copyOf(Arrays.asList(told.split(",", -1)));
        }
        Object console = System.console();
        boolean terminal = console != null;
        if (terminal && Runtime.version().feature() >= 22) {
            try {
                terminal =
                        (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
            } catch (ReflectiveOperationException e) {
                terminal = false;
            }
        }
        // Of Windows' consoles only Windows Terminal is sure to understand escape sequences.
        boolean escapes = java.io.File.separatorChar == '/' || System.getenv("WT_SESSION") != null;
        return terminal && escapes ? Set.of("out", "err") : Set.of();
    }

    /** The same streams, with another working directory. */
    public Console in(Path other) {
        return new Console(other, out, err, environment, terminals);
    }

    public Path resolve(String path) {
        return directory.resolve(path).normalize();
    }

    public boolean coloursOut() {
        return colours("out");
    }

    public boolean coloursErr() {
        return colours("err");
    }

    public boolean showsProgress() {
        return isTerminal("err");
    }

    /** Writes a line to standard error at once. */
    public void say(String line) {
        err.print(line + "\n");
        err.flush();
    }

    public void warn(String message) {
        say("proviso: warning: " + Mistake.printable(message));
    }

    public void error(String message) {
        say("proviso: error: " + Mistake.printable(message));
    }

    private boolean colours(String stream) {
        return isTerminal(stream) && environment.getOrDefault("NO_COLOR", "").isEmpty();
    }

    private boolean isTerminal(String stream) {
        return terminals.contains(stream) && !"dumb".equals(environment.get("TERM"));
    }

    /** A bar where standard error is a terminal, else nothing. */
    public Progress progress() {
        return showsProgress() ? new ProgressBar(err()) : Progress.SILENT;
    }
}
