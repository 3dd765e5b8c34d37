package dev.proviso.cli.authoring;

import dev.proviso.checkers.Checkers;
import dev.proviso.checkers.infer.InferredPack;
import dev.proviso.cli.command.Invocation;
import dev.proviso.cli.command.RuleOptions;
import dev.proviso.cli.command.SourceOptions;
import dev.proviso.cli.command.Subcommand;
import dev.proviso.cli.command.ThreadOptions;
import dev.proviso.cli.console.Console;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.infer.Inference;
import dev.proviso.engine.infer.Scheduler;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.summary.Knowledge;
import dev.proviso.rules.convert.RuleWriter;
import dev.proviso.rules.model.Rule;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code proviso infer}. */
@Command(
        name = "infer",
        header = "Print what a library's exported functions need and do, as a rule file for its clients.",
        customSynopsis = "proviso infer [OPTIONS] FILE|FOLDER... [-- COMPILER FLAGS]")
public final class InferCommand implements Subcommand {
    private static final String HEAD = """
            # Inferred by 'proviso infer' from the library's sources. Where a function does more than
            # its code shows, correct its rule here or override it in a file that is loaded later.
            version: 1
            shared: true
            """;

    @Parameters(paramLabel = "FILE|FOLDER", description = "The library's sources, analysed as one program.")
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
        Code code = Code.parse(
                sources.program(SourceOptions.names(paths), invocation),
                rules.load(invocation),
                threads.workers(console),
                console);
        Program program = code.link();
        Checkers checkers = code.checkers(program);
        List<Rule> inferred = code.workers().call("Inferring", () -> {
            Knowledge knowledge =
                    Inference.of(program, Subscriptions.of(checkers.list()).library(), Scheduler.SERIAL);
            return new InferredPack(program, knowledge, checkers.index()).rules();
        });
        console.out().print(HEAD + (inferred.isEmpty() ? "" : "\n" + RuleWriter.sections(inferred)));
        console.out().flush();
        if (inferred.isEmpty()) {
            console.err().print("proviso: warning: the sources export no function that lacks a rule\n");
        }
        return code.sayGaps(List.of());
    }
}
