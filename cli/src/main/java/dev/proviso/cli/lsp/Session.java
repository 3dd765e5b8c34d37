package dev.proviso.cli.lsp;

import dev.proviso.cli.lsp.Publisher.Origin;
import dev.proviso.driver.input.InputException;
import dev.proviso.driver.input.SourceFinder;
import dev.proviso.driver.report.Gap;
import dev.proviso.driver.report.SourceRoot;
import dev.proviso.rules.load.RuleLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** One project in one editor: analyses what is saved, and checks the rules that are being typed. */
final class Session {
    private static final Pattern DATA_FILE = Pattern.compile("(?i).*\\.(ya?ml|json)");
    /** Checked as a rule file even if the project's rules don't lead to it. */
    private static final Pattern RULE_FILE = Pattern.compile("(.*\\.)?proviso\\.ya?ml");

    /**
     * What the editor said at the start.
     *
     * @param whole whether the folder is a project; if not, only the open sources are analysed
     */
    record Setup(Path folder, boolean whole, boolean showsProgress) {}

    private final Project project;
    private final LanguageClient client;
    private final Setup setup;
    private final Buffers buffers = new Buffers();
    private final Publisher publisher;
    private final Latest analysis = new Latest(this::analyse);
    private final Latest typing = new Latest(number -> checkRules());
    private final Set<Path> saved = ConcurrentHashMap.newKeySet();
    private volatile @Nullable QuickFixes fixes;

    Session(Project project, LanguageClient client, Setup setup) {
        this.project = project;
        this.client = client;
        this.setup = setup;
        this.publisher = new Publisher(client, buffers);
    }

    void opened(Path file, String uri, String text) {
        buffers.open.put(file, new Buffers.Buffer(uri, text, false));
        if (!setup.whole && SourceFinder.isSource(file)) {
            refresh();
        }
        retype(file);
    }

    void edited(Path file, String text) {
        buffers.open.computeIfPresent(file, (same, buffer) -> new Buffers.Buffer(buffer.uri(), text, true));
        retype(file);
    }

    void saved(Path file) {
        buffers.open.computeIfPresent(file, (same, buffer) -> new Buffers.Buffer(buffer.uri(), buffer.text(), false));
        saved.add(file);
        refresh();
    }

    void closed(Path file) {
        buffers.open.remove(file);
        retype(file);
    }

    /** Something may have changed on disk. */
    void refresh() {
        analysis.request();
        typing.request();
    }

    void stop() {
        analysis.cancel();
        typing.cancel();
    }

    List<CodeAction> fixes(Path file, Range range) {
        QuickFixes known = fixes;
        Buffers.Buffer buffer = buffers.open.get(file);
        return known == null || buffer == null ? List.of() : known.at(file, buffer, range);
    }

    private void retype(Path file) {
        if (DATA_FILE.matcher(file.toString()).matches()) {
            typing.request();
        }
    }

    private void analyse(long run) {
        List<String> sources = setup.whole
                ? List.of(".")
                : openSources().stream().map(Path::toString).toList();
        if (sources.isEmpty()) {
            return;
        }
        Set<Path> due = Set.copyOf(saved);
        Diagnostics mistakes = new Diagnostics(setup.folder, buffers);
        try (EditorProgress progress =
                new EditorProgress(setup.showsProgress ? client : null, run, () -> analysis.isOutdated(run))) {
            var audience = new Project.Audience(
                    progress, mistakes::add, warning -> publisher.say(MessageType.Warning, warning));
            show(project.check(setup.folder, sources, audience), due);
            saved.removeAll(due);
        } catch (CancellationException outdated) {
            return;
        } catch (InputException e) {
            publisher.say(MessageType.Error, String.valueOf(e.getMessage()));
        } catch (RuntimeException | Error e) {
            publisher.say(MessageType.Error, "internal error: " + e);
        }
        publisher.publish(Origin.SAVED_RULES, mistakes, Set.of());
    }

    private List<Path> openSources() {
        return buffers.open.keySet().stream()
                .filter(SourceFinder::isSource)
                .sorted()
                .toList();
    }

    private void show(Project.Checked checked, Set<Path> due) {
        Diagnostics found = new Diagnostics(checked.pipeline().request().root(), buffers);
        checked.report().results().forEach(found::add);
        checked.report().gaps().forEach(found::add);
        Set<Path> program = checked.pipeline().inputs().jobs().stream()
                .map(job -> SourceRoot.real(job.file()))
                .collect(Collectors.toSet());
        for (Path file : openSources()) {
            if (!program.contains(SourceRoot.real(file))) {
                found.add(Gap.ofFile(
                        Gap.Kind.UNSUPPORTED, file.toString(), "this file is not among the project's sources"));
            }
        }
        fixes = new QuickFixes(checked.report(), found);
        publisher.publish(Origin.CODE, found, due);
        client.logMessage(new MessageParams(
                MessageType.Info, String.join(" ", checked.report().summary())));
    }

    private void checkRules() {
        Map<Path, String> texts = new HashMap<>();
        buffers.open.forEach((file, buffer) -> texts.put(file, buffer.text()));
        texts.keySet().removeIf(file -> !DATA_FILE.matcher(file.toString()).matches());
        Diagnostics mistakes = new Diagnostics(setup.folder, buffers);
        if (!texts.isEmpty()) {
            List<String> sources = new ArrayList<>(project.rules(setup.folder).resolve(setup.folder));
            texts.keySet().stream()
                    .filter(file -> RULE_FILE
                            .matcher(String.valueOf(file.getFileName()))
                            .matches())
                    .sorted()
                    .forEach(file -> sources.add(file.toString()));
            RuleLoader.load(sources, setup.folder, texts).mistakes().forEach(mistakes::add);
        }
        publisher.publish(Origin.TYPED_RULES, mistakes, Set.of());
    }
}
