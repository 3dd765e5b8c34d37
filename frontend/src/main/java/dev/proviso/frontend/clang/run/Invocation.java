package dev.proviso.frontend.clang.run;

import dev.proviso.engine.ir.Location;
import dev.proviso.frontend.clang.llvm.LlvmModule;
import dev.proviso.frontend.clang.text.Preprocessed;
import dev.proviso.frontend.source.compiler.ClangSetup;
import dev.proviso.frontend.source.compiler.Flags;
import dev.proviso.frontend.source.preprocessor.SearchPath;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The runs of Clang on one unit. It works in an empty folder, is given no flag of the unit's but harmless ones and
 * absolute include folders, and stops before any code is optimized or assembled.
 */
public final class Invocation implements AutoCloseable {
    private static final int TIMEOUT_SECONDS = 600;
    private static final int LARGEST_OUTPUT_MEGABYTES = 1024;
    private static final String QUESTIONS = "questions.cpp";
    private static final String LOG = "log";
    private static final Pattern ERROR = Pattern.compile("(?:(.*?):(\\d+):(\\d+): )?.*?error: (.*)");
    private static final Pattern ZERO_DIVISOR =
            Pattern.compile("(.*):(\\d+):(\\d+): warning: .*\\[-Wdivision-by-zero]");
    private static final List<String> COMMON = List.of(
            "-nostdinc",
            "-Wno-everything",
            "-fno-color-diagnostics",
            "-fno-caret-diagnostics",
            "-fno-crash-diagnostics",
            "-fno-modules",
            "-fno-builtin",
            "-O1",
            "-fno-stack-protector");

    /** Optimization is on only for the lifetimes and the descriptions of callees that come with it; no pass runs. */
    private static final List<String> EMISSION = List.of(
            "-S",
            "-Wdivision-by-zero",
            "-emit-llvm",
            "-Xclang",
            "-disable-llvm-passes",
            "-gdwarf-5",
            "-g",
            "-gcolumn-info",
            "-fstandalone-debug",
            "-fno-eliminate-unused-debug-types",
            "-femit-all-decls",
            "-fno-discard-value-names",
            "-fno-strict-aliasing",
            "-fno-strict-return",
            "-ffp-contract=off",
            "-Xclang",
            "-fwhole-program-vtables",
            "-Xclang",
            "-flto-unit",
            "-Xclang",
            "-disable-llvm-verifier",
            "-Xclang",
            "-mno-constructor-aliases");

    private final ClangSetup setup;
    private final Path folder;
    private final List<String> command = new ArrayList<>();

    /** {@code base} is the folder that {@code __FILE__} starts from, or empty. */
    public Invocation(ClangSetup setup, Path source, Path directory, Flags flags, String base) throws IOException {
        this.setup = setup;
        folder = Files.createTempDirectory("proviso-clang").toRealPath();
        command.add(setup.program().toString());
        command.addAll(setup.flags());
        command.addAll(COMMON);
        SearchPath path = setup.folders();
        for (int i = 0; i < path.folders().size(); i++) {
            String flag = i < path.firstAngled() ? "-iquote" : i < path.firstSystem() ? "-I" : "-isystem";
            command.addAll(
                    new File(path.folders().get(i)).isAbsolute()
                            ? List.of(flag, path.folders().get(i))
                            : List.of());
        }
        command.addAll(base.isEmpty() || base.contains("=") ? List.of() : List.of("-fmacro-prefix-map=" + base + "=."));
        for (Path file :
                List.of(write("prelude.h", Prelude.fixed()), write("flags.h", Prelude.of(flags, directory)), source)) {
            command.addAll(List.of("-Xclang", "-include", "-Xclang", file.toString()));
        }
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** Whether the file is one that was written for Clang, and none of the unit's. */
    public boolean isScratch(String file) {
        return file.startsWith(folder + File.separator);
    }

    /** Defines a macro for the runs that follow. The unit's own flags may undefine it. */
    public void define(String macro) {
        command.add("-D" + macro);
    }

    public Preprocessed preprocess() throws IOException, Refusal {
        List<String> errors = new ArrayList<>();
        String output = run(List.of("-E", "-dD", "-dI"), "", errors);
        if (output == null) {
            throw refusal(errors);
        }
        return new Preprocessed(output, this::isScratch);
    }

    /** Compiles the unit with some lines after it, but without those of them that Clang refuses. */
    public LlvmModule compile(List<String> questions) throws IOException, Refusal {
        List<String> flags = new ArrayList<>(EMISSION);
        flags.addAll(setup.version() >= 17 ? List.of("-fno-assume-unique-vtables") : List.of());
        // The first error ends the first try, as it is most often the unit's own.
        flags.add("-ferror-limit=1");
        List<String> lines = new ArrayList<>(questions);
        while (true) {
            List<String> errors = new ArrayList<>();
            String output = run(flags, String.join("\n", lines), errors);
            if (output != null) {
                return new LlvmModule(output);
            }
            boolean dropped = false;
            for (String line : errors) {
                Matcher error = ERROR.matcher(line);
                if (!error.matches()
                        || error.group(1) == null
                        || !error.group(1).endsWith(QUESTIONS)) {
                    break;
                }
                int index = Math.min(Integer.parseInt(error.group(2)), lines.size()) - 1;
                dropped |= index >= 0 && !lines.set(index, "").isEmpty();
            }
            if (!dropped) {
                throw refusal(errors);
            }
            flags.set(flags.size() - 1, "-ferror-limit=0");
        }
    }

    /** Where {@link #compile} saw a division by a constant zero. Of a constant dividend, the code keeps no trace. */
    public List<Location> zeroDivisions() throws IOException {
        List<Location> places = new ArrayList<>();
        for (Matcher found :
                log().map(ZERO_DIVISOR::matcher).filter(Matcher::matches).toList()) {
            int line = Integer.parseInt(found.group(2));
            int column = Integer.parseInt(found.group(3));
            places.add(new Location(Path.of(found.group(1)).normalize().toString(), line, column, line, column));
        }
        return places;
    }

    private Stream<String> log() throws IOException {
        return new String(Files.readAllBytes(folder.resolve(LOG)), StandardCharsets.UTF_8).lines();
    }

    private Refusal refusal(List<String> errors) {
        Matcher error = ERROR.matcher(errors.isEmpty() ? "" : errors.get(0));
        if (!error.matches()) {
            return new Refusal("it failed without naming an error");
        }
        String file = error.group(1);
        return new Refusal(file == null || file.startsWith("<") || isScratch(file) ? error.group(4) : errors.get(0));
    }

    /** Gives the output's bytes, one to a character; null if Clang failed. */
    private @Nullable String run(List<String> flags, String questions, List<String> errors)
            throws IOException, Refusal {
        Path output = folder.resolve("output");
        List<String> whole = new ArrayList<>(command);
        whole.addAll(flags);
        whole.addAll(List.of(
                "-o",
                output.toString(),
                "-x",
                "c++",
                write(QUESTIONS, questions + "\n").toString()));
        ProcessBuilder builder = new ProcessBuilder(whole)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(LOG).toFile());
        builder.environment().put("LC_ALL", "C");
        builder.environment().put("PATH", setup.programs());
        if (await(builder.start()) != 0) {
            log().filter(line -> line.contains("error: ")).forEach(errors::add);
            return null;
        } else if (Files.size(output) >> 20 >= LARGEST_OUTPUT_MEGABYTES) {
            throw new Refusal("its output is larger than the limit of " + LARGEST_OUTPUT_MEGABYTES + " MB");
        }
        return Files.readString(output, StandardCharsets.ISO_8859_1);
    }

    private static int await(Process process) throws IOException, Refusal {
        try {
            process.getOutputStream().close();
            if (!process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
                throw new Refusal("it gave no answer in " + TIMEOUT_SECONDS + " seconds");
            }
            return process.exitValue();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", e);
        } finally {
            process.destroyForcibly();
        }
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }
}
