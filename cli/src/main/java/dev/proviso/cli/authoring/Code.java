package dev.proviso.cli.authoring;

import dev.proviso.checkers.Checkers;
import dev.proviso.cli.command.Invocation;
import dev.proviso.cli.command.RuleOptions;
import dev.proviso.cli.console.Console;
import dev.proviso.cli.console.ExitCode;
import dev.proviso.cli.text.ClosingSummary;
import dev.proviso.driver.input.Inputs;
import dev.proviso.driver.input.SourceChoice;
import dev.proviso.driver.pipeline.Explored;
import dev.proviso.driver.pipeline.Parsed;
import dev.proviso.driver.pipeline.Settings;
import dev.proviso.driver.pipeline.Workers;
import dev.proviso.driver.report.Gap;
import dev.proviso.driver.report.SourceRoot;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.program.Program;
import dev.proviso.rules.model.RuleSet;
import java.util.List;
import java.util.stream.Stream;

/** The sources that an authoring command looks at, parsed with all their declarations. */
record Code(Inputs inputs, Parsed parsed, RuleSet rules, SourceRoot root, Workers workers, Console console) {

    static Code parse(SourceChoice choice, RuleSet rules, Workers workers, Console console) {
        return parse(Inputs.collect(choice, console.directory()), rules, workers, console);
    }

    /** With the rules that {@code check} would take for these sources. */
    static Code parse(
            SourceChoice choice, RuleOptions options, Invocation invocation, Workers workers, Console console) {
        Inputs inputs = Inputs.collect(choice, console.directory());
        return parse(
                inputs,
                options.choice(invocation)
                        .withFolders(inputs, console.directory())
                        .load(console.directory(), invocation::tell),
                workers,
                console);
    }

    private static Code parse(Inputs inputs, RuleSet rules, Workers workers, Console console) {
        SourceRoot root = new SourceRoot(console.directory());
        inputs.requireJobs(root);
        return new Code(inputs, Parsed.of(inputs, rules, true, workers), rules, root, workers, console);
    }

    Program link() {
        return parsed.link(workers);
    }

    Checkers checkers(Program program) {
        return Checkers.compile(rules, program, Settings.DEFAULT.effective());
    }

    List<Explored> explore(Program program, List<Function> entries, Checkers checkers, List<Checker> observers) {
        List<Checker> all =
                Stream.concat(checkers.list().stream(), observers.stream()).toList();
        return Explored.all(program, entries, all, Settings.DEFAULT.budgets(), workers);
    }

    static List<Gap> gaps(List<Explored> explored) {
        return explored.stream().flatMap(entry -> entry.gaps().stream()).toList();
    }

    /** Says what was not read or analysed, and gives the exit code that this calls for. */
    int sayGaps(List<Gap> more) {
        List<Gap> gaps = Stream.concat(parsed.gaps().stream(), more.stream())
                .map(root::name)
                .sorted()
                .toList();
        ClosingSummary.printGaps(gaps, false, console);
        if (gaps.stream().anyMatch(gap -> gap.kind() == Gap.Kind.INTERNAL)) {
            return ExitCode.INTERNAL_ERROR;
        }
        boolean unread = parsed.units().isEmpty() || gaps.stream().anyMatch(gap -> gap.kind() == Gap.Kind.UNREADABLE);
        return unread ? ExitCode.BAD_INPUT : ExitCode.CLEAN;
    }
}
