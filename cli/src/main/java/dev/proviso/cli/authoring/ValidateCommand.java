package dev.proviso.cli.authoring;

import dev.proviso.cli.command.Invocation;
import dev.proviso.cli.command.SourceOptions;
import dev.proviso.cli.command.Subcommand;
import dev.proviso.cli.command.ThreadOptions;
import dev.proviso.cli.console.Console;
import dev.proviso.cli.console.ExitCode;
import dev.proviso.driver.audit.RuleAudit;
import dev.proviso.driver.input.InputException;
import dev.proviso.driver.input.SourceChoice;
import dev.proviso.driver.pipeline.RuleChoice;
import dev.proviso.driver.report.Words;
import dev.proviso.rules.load.LoadResult;
import dev.proviso.rules.load.Mistake;
import dev.proviso.rules.load.RuleLoader;
import dev.proviso.rules.model.Severity;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code proviso validate}. */
@Command(
        name = "validate",
        header = "Report every mistake in rule files, and the rules that do not fit the code.",
        customSynopsis = "proviso validate [RULES...] [--against FILE|FOLDER... [-- COMPILER FLAGS]]",
        footer = {"", "Exit code: 0 valid, perhaps with warnings; 2 errors."})
public final class ValidateCommand implements Subcommand {
    @Parameters(
            paramLabel = "RULES",
            description = "Rule files, folders of them, or builtin:NAME. Default: the nearest proviso.yaml.")
    private List<File> ruleFiles = new ArrayList<>();

    @Option(
            names = "--against",
            arity = "1..*",
            paramLabel = "FILE|FOLDER",
            description = "Sources whose declarations the rules must fit.")
    private List<File> against = new ArrayList<>();

    @Option(names = "--no-default-rules", description = "Leave out the default packs, with their checks and labels.")
    private boolean noDefaults;

    @Mixin
    private SourceOptions sources = new SourceOptions();

    @Mixin
    private ThreadOptions threads = new ThreadOptions();

    @Override
    public int run(Invocation invocation) {
        Console console = invocation.console();
        List<String> named = new ArrayList<>(SourceOptions.names(ruleFiles));
        named.addAll(invocation.clang().ruleFiles());
        if (new RuleChoice(named, false).resolve(console.directory()).isEmpty()) {
            throw new InputException(
                    "name the rule files to validate; there is no proviso.yaml here or above ('proviso init' writes one)");
        }
        LoadResult loaded =
                RuleLoader.load(new RuleChoice(named, !noDefaults).resolve(console.directory()), console.directory());
        List<Mistake> mistakes = new ArrayList<>(loaded.mistakes());
        SourceChoice choice = sources.choice(SourceOptions.names(against), invocation);
        int exitCode = ExitCode.CLEAN;
        String scope = "";
        if (!loaded.hasErrors() && choice.paths().isEmpty() && choice.database() == null) {
            mistakes.addAll(RuleAudit.alone(loaded.rules(), console.directory()));
        } else if (!loaded.hasErrors()) {
            Code code = Code.parse(choice, loaded.rules(), threads.workers(console), console);
            mistakes.addAll(
                    RuleAudit.against(loaded.rules(), code.parsed().units(), Severity.ERROR, console.directory()));
            mistakes.addAll(code.checkers(code.link()).warnings());
            exitCode = code.sayGaps(List.of());
            scope = " against " + Words.count(code.parsed().units().size(), "source file");
        }
        mistakes.forEach(invocation::tell);
        long errors = mistakes.stream()
                .filter(mistake -> mistake.severity() == Severity.ERROR)
                .count();
        boolean packs = !named.isEmpty() && named.stream().allMatch(name -> name.startsWith("builtin:"));
        String rules =
                Words.count((packs ? loaded.rules().all() : loaded.rules().own()).size(), "rule");
        String counts = Words.count(errors, "error") + ", " + Words.count(mistakes.size() - errors, "warning");
        console.out().print((loaded.hasErrors() ? "" : rules + scope + ": ") + counts + "\n");
        return Math.max(exitCode, errors > 0 ? ExitCode.BAD_INPUT : ExitCode.CLEAN);
    }
}
