package dev.proviso.cli.authoring;

import dev.proviso.checkers.Checkers;
import dev.proviso.checkers.inspect.GapObserver;
import dev.proviso.cli.command.Invocation;
import dev.proviso.cli.command.RuleOptions;
import dev.proviso.cli.command.SourceOptions;
import dev.proviso.cli.command.Subcommand;
import dev.proviso.cli.command.ThreadOptions;
import dev.proviso.cli.console.Console;
import dev.proviso.driver.input.SourceChoice;
import dev.proviso.driver.pipeline.Explored;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.program.Program;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code proviso suggest}. */
@Command(
        name = "suggest",
        header = "Draft rules for the external functions where tracked data vanishes.",
        customSynopsis = "proviso suggest [OPTIONS] FILE|FOLDER... [-- COMPILER FLAGS]")
public final class SuggestCommand implements Subcommand {
    @Parameters(paramLabel = "FILE|FOLDER", description = "The sources, analysed as one program.")
    private List<File> paths = new ArrayList<>();

    @Mixin
    private RuleOptions rules = new RuleOptions();

    @Mixin
    private SourceOptions sources = new SourceOptions();

    @Mixin
    private ThreadOptions threads = new ThreadOptions();

    @Override
    public int run(Invocation invocation) {
        Console console = invocation.console();
        SourceChoice choice = sources.program(SourceOptions.names(paths), invocation);
        Code code = Code.parse(choice, rules, invocation, threads.workers(console), console);
        Program program = code.link();
        Checkers checkers = code.checkers(program);
        GapObserver observer = new GapObserver(checkers.index(), program);
        List<Function> entries = program.functions().stream()
                .filter(function ->
                        !code.inputs().excludes().matches(function.location().file()))
                .toList();
        List<Explored> explored = code.explore(program, entries, checkers, List.of(observer));
        console.out().print(Drafts.file(observer.gaps(), code.root()));
        console.out().flush();
        return code.sayGaps(Code.gaps(explored));
    }
}
