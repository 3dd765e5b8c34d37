package dev.proviso.driver.change;

import dev.proviso.driver.codec.Records;
import dev.proviso.driver.input.Excludes;
import dev.proviso.driver.input.Inputs;
import dev.proviso.driver.input.SourceFinder;
import dev.proviso.driver.pipeline.Request;
import dev.proviso.driver.pipeline.RuleChoice;
import dev.proviso.frontend.source.CompileJob;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Today's request and files, turned to a mirror. The flags are today's, since no build is run for the revision. */
record EarlierInputs(Request today, Inputs inputs, Mirror mirror, Difference difference) {
    private static final List<String> PATH_OPTIONS =
            List.of("-I", "-isystem", "-iquote", "-idirafter", "-include", "-imacros", "--sysroot=");

    Request request() {
        List<String> rules = new ArrayList<>();
        for (String source : today.rules().resolve(today.directory())) {
            if (source.startsWith("builtin:")) {
                rules.add(source);
                continue;
            }
            Path file = today.directory().resolve(source);
            if (Files.exists(mirror.of(file))) {
                // Under the same name, the same rules find their results in the cache.
                boolean stillLeads =
                        mirror.of(today.directory()).resolve(source).normalize().equals(mirror.of(file));
                rules.add(stillLeads ? source : mirror.of(file).toString());
            }
        }
        Request moved = Records.with(Request.class, today, "directory", mirror.of(today.directory()));
        moved = Records.with(Request.class, moved, "root", mirror.of(today.root()));
        return Records.with(Request.class, moved, "rules", new RuleChoice(rules, false));
    }

    Inputs files() {
        List<CompileJob> jobs = Stream.concat(inputs.jobs().stream(), removed())
                .map(this::moved)
                .filter(job -> Files.exists(job.file()))
                .sorted(Comparator.comparing(CompileJob::file))
                .toList();
        List<String> globs = today.sources().excludes().stream()
                .map(glob -> glob.replace(prefix(mirror.top()), prefix(mirror.folder())))
                .toList();
        List<Path> trees = Stream.concat(inputs.trees().stream(), Stream.of(mirror.folder()))
                .toList();
        Inputs moved = Records.with(Inputs.class, inputs, "jobs", jobs);
        moved = Records.with(Inputs.class, moved, "trees", trees);
        return Records.with(Inputs.class, moved, "excludes", new Excludes(globs, mirror.of(today.directory())));
    }

    /** How a glob for something in a folder starts. */
    private static String prefix(Path folder) {
        return Excludes.from(folder, "./x").replaceFirst("x$", "");
    }

    /** The sources that are gone and would have been chosen, each with the flags of its nearest neighbour. */
    private Stream<CompileJob> removed() {
        List<Path> named = today.sources().paths().stream()
                .map(path -> mirror.of(today.directory().resolve(path)))
                .toList();
        // Files that are named one by one, or by a database, give no other hint of what belonged to the program.
        boolean newFiles = inputs.jobs().stream().anyMatch(job -> !Files.exists(mirror.of(job.file())));
        return difference.files.keySet().stream()
                .filter(file -> SourceFinder.isSource(file)
                        && !Files.exists(file)
                        && !inputs.excludes().matches(file.toString()))
                .filter(file -> newFiles || named.isEmpty() || named.stream().anyMatch(mirror.of(file)::startsWith))
                .map(file -> Records.with(CompileJob.class, nearest(file), "file", file));
    }

    private CompileJob nearest(Path file) {
        return inputs.jobs().stream()
                .max(Comparator.comparingInt(job -> Arrays.mismatch(
                        job.file().toString().toCharArray(), file.toString().toCharArray())))
                .orElseThrow();
    }

    private CompileJob moved(CompileJob job) {
        List<String> flags =
                job.flags().stream().map(flag -> moved(flag, job.directory())).toList();
        CompileJob moved = Records.with(CompileJob.class, job, "file", mirror.of(job.file()));
        moved = Records.with(CompileJob.class, moved, "directory", mirror.of(job.directory()));
        return Records.with(CompileJob.class, moved, "flags", flags);
    }

    private String moved(String flag, Path directory) {
        String option =
                PATH_OPTIONS.stream().filter(flag::startsWith).findFirst().orElse("");
        String value = flag.substring(option.length());
        try {
            Path path = directory.resolve(value);
            boolean stays = value.isEmpty()
                    || !(Files.exists(path) || Files.exists(mirror.of(path)))
                    || (!Path.of(value).isAbsolute() && mirror.holds(path) == mirror.holds(directory));
            return stays ? flag : option + mirror.of(path);
        } catch (InvalidPathException e) {
            return flag;
        }
    }
}
