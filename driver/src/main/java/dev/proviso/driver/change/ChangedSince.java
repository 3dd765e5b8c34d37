package dev.proviso.driver.change;

import dev.proviso.driver.codec.Checkout;
import dev.proviso.driver.codec.Documents;
import dev.proviso.driver.input.InputException;
import dev.proviso.driver.input.Inputs;
import dev.proviso.driver.pipeline.Pipeline;
import dev.proviso.driver.pipeline.Request;
import dev.proviso.driver.pipeline.RuleChoice;
import dev.proviso.driver.report.Analysis;
import dev.proviso.driver.report.Baseline;
import dev.proviso.driver.report.SourceRoot;
import dev.proviso.engine.finding.Confidence;
import dev.proviso.rules.load.LoadResult;
import dev.proviso.rules.load.RuleLoader;
import dev.proviso.rules.model.RuleSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Analyses the whole program as it was at a git revision, to tell which of today's findings were there already. */
public final class ChangedSince {
    private final String revision;
    private final Pipeline pipeline;
    private final Git git;
    private final String commit;

    /**
     * Call before the analysis, so that a wrong revision costs no time.
     *
     * @throws InputException if the sources are in no repository, or it lacks the revision
     */
    public ChangedSince(String revision, Pipeline pipeline) {
        this.revision = revision;
        this.pipeline = pipeline;
        Request request = pipeline.request();
        if (request.shard().count() > 1) {
            throw new InputException(
                    "--changed-since needs the whole analysis; with --shard, give 'merge' a --baseline");
        }
        try {
            git = repository(request.directory(), pipeline.inputs());
            commit = commit();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** The working directory's if the sources are in it, else the first source's. */
    private static Git repository(Path directory, Inputs inputs) throws IOException {
        List<Path> sources =
                inputs.jobs().stream().map(job -> SourceRoot.real(job.file())).toList();
        Git git = Git.find(inputs.trees(), directory);
        try {
            Path top = top(git);
            if (sources.stream().anyMatch(source -> source.startsWith(top))) {
                return git.in(top);
            }
        } catch (Git.Refusal noRepository) {
            // The sources may be in one.
        }
        return git.in(top(git.in(Objects.requireNonNull(sources.get(0).getParent()))));
    }

    private static Path top(Git git) throws IOException {
        return Path.of(git.text("rev-parse", "--show-toplevel").replaceFirst("\n$", ""))
                .toRealPath();
    }

    private String commit() throws IOException {
        try {
            String object = revision.startsWith("-")
                    ? ""
                    : git.text("rev-parse", "--verify", revision).strip();
            if (object.matches("[0-9a-f]+")) {
                return git.text("rev-parse", "--verify", object + "^{commit}").strip();
            }
        } catch (Git.Refusal unknown) {
            // Git's own words say less.
        }
        throw new Git.Refusal(
                "the repository at '" + git.folder() + "' has no such commit; a shallow clone must fetch it first");
    }

    /**
     * The findings of {@code today} that the revision had too, joined with those of another baseline.
     *
     * @param least a finding that the change lifts to this confidence is new
     */
    public Baseline known(Analysis today, Confidence least, @Nullable Baseline other, Consumer<String> warnings) {
        try (Mirror mirror = new Mirror(git.folder())) {
            Difference difference = new Difference();
            difference.read(git, commit);
            mirror.fill(difference);
            EarlierInputs earlier = new EarlierInputs(pipeline.request(), pipeline.inputs(), mirror, difference);
            Inputs files = earlier.files();
            if (files.jobs().isEmpty()) {
                return other == null ? new Baseline(List.of()) : other;
            }
            Request request = earlier.request();
            Analysis then = pipeline.of(request).run(rules(request, files, warnings), files);
            SourceRoot root = new SourceRoot(pipeline.request().root());
            byte[] portable = Documents.write(then, Checkout.at(mirror.folder()));
            Analysis named = Documents.read(
                    portable,
                    Analysis.class,
                    new Checkout(root.name(git.folder().toString())));
            Matching matching = new Matching(
                    named,
                    name -> root.lines(
                            mirror.of(pipeline.request().root().resolve(name)).toString()),
                    today,
                    root::lines);
            return matching.known(least, other);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private RuleSet rules(Request request, Inputs files, Consumer<String> warnings) {
        RuleChoice choice = request.rules().withFolders(files, request.directory());
        LoadResult loaded =
                RuleLoader.load(choice.resolve(request.directory()), choice.folders(), request.directory(), Map.of());
        if (!loaded.hasErrors()) {
            return loaded.rules();
        }
        warnings.accept("the rules of '" + revision + "' have errors, so today's rules are used for that revision too");
        return pipeline.rules();
    }

    private InputException failure(IOException cause) {
        return new InputException("cannot compare with '" + revision + "'", cause);
    }
}
