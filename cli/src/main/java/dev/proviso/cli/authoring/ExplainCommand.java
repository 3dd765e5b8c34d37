package dev.proviso.cli.authoring;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import dev.proviso.checkers.Checkers;
import dev.proviso.checkers.inspect.CallObserver;
import dev.proviso.cli.command.Invocation;
import dev.proviso.cli.command.RuleOptions;
import dev.proviso.cli.command.SourceOptions;
import dev.proviso.cli.command.Subcommand;
import dev.proviso.cli.command.ThreadOptions;
import dev.proviso.cli.console.Console;
import dev.proviso.driver.input.InputException;
import dev.proviso.driver.input.SourceChoice;
import dev.proviso.driver.input.SourceFinder;
import dev.proviso.driver.pipeline.Explored;
import dev.proviso.driver.report.Gap;
import dev.proviso.driver.report.SourceRoot;
import dev.proviso.driver.report.Words;
import dev.proviso.engine.finding.Finding;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.program.Program;
import dev.proviso.rules.load.Mistake;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code proviso explain}. */
@Command(
        name = "explain",
        header = "Tell which rules match the calls on a line, and what their arguments hold.",
        customSynopsis = "proviso explain [OPTIONS] FILE:LINE [FILE|FOLDER...] [-- COMPILER FLAGS]")
public final class ExplainCommand implements Subcommand {
    /** As a finding prints it too, with a column. */
    private static final Pattern PLACE = Pattern.compile("(.+?):(\\d{1,9})(?::\\d+)?:?");

    @Parameters(index = "0", paramLabel = "FILE:LINE", description = "The line to explain.")
    private String place = "";

    @Parameters(
            index = "1..*",
            paramLabel = "FILE|FOLDER",
            description = "The rest of the program, if the data comes from there.")
    private List<File> others = new ArrayList<>();

    @Mixin
    private RuleOptions rules = new RuleOptions();

    @Mixin
    private SourceOptions sources = new SourceOptions();

    @Mixin
    private ThreadOptions threads = new ThreadOptions();

    @Override
    public int run(Invocation invocation) {
        Console console = invocation.console();
        SourceLine line = line(console);
        SourceChoice choice = others.isEmpty()
                ? sources.program(List.of(), invocation)
                : sources.choice(SourceOptions.names(others), invocation);
        boolean alone = choice.paths().isEmpty() && choice.database() == null;
        // A database without paths stands for all its files, and a header is read through the files that include it.
        if (alone || (!choice.paths().isEmpty() && !SourceFinder.isHeader(line.file()))) {
            choice = sources.choice(
                    Stream.concat(Stream.of(line.file().toString()), choice.paths().stream())
                            .toList(),
                    invocation);
        }
        Code code = Code.parse(choice, rules, invocation, threads.workers(console), console);
        Program program = code.link();
        Checkers checkers = code.checkers(program);
        Approaches approaches = new Approaches(program, line);
        List<Function> entries = approaches.entries();
        CallObserver observer = new CallObserver(code.rules(), checkers.index(), program, line::holds);
        code.explore(program, approaches.calls().isEmpty() ? List.of() : entries, checkers, List.of(observer));
        // The observer's marks make that run's findings meaningless.
        List<Explored> explored = code.explore(program, entries, checkers, List.of());

        List<String> text = new ArrayList<>(
                new Explanation(code, program, checkers.index(), line).of(approaches.calls(), observer));
        List<Finding> findings = Finding.distinct(explored.stream()
                .flatMap(entry -> entry.result().findings().stream())
                .filter(finding -> line.holds(finding.location()))
                .toList());
        findings.stream()
                .map(finding -> "reported: " + finding.message() + " [" + finding.check() + "]")
                .distinct()
                .forEach(text::add);
        text.addAll(findings.isEmpty() ? List.of("nothing is reported on this line") : List.of());
        text.forEach(one -> console.out().print(Mistake.printable(one) + "\n"));
        console.out().flush();

        List<Gap> gaps = new ArrayList<>(Code.gaps(explored));
        if (approaches.leftOut() > 0) {
            gaps.add(Gap.notice(
                    "paths from " + Words.count(approaches.leftOut(), "distant caller") + " were not explored"));
        }
        return code.sayGaps(gaps);
    }

    private SourceLine line(Console console) {
        Matcher parts = PLACE.matcher(place);
        if (!parts.matches()) {
            throw new InputException("explain takes FILE:LINE, as in app.c:42, not '" + place + "'");
        }
        Path file = console.resolve(parts.group(1));
        if (!Files.isRegularFile(file)) {
            throw new InputException("cannot read '" + parts.group(1) + "': no such file");
        }
        List<String> lines = new SourceRoot(console.directory()).lines(parts.group(1));
        int number = Integer.parseInt(parts.group(2));
        if (number < 1 || number > lines.size()) {
            throw new InputException("there is no line " + number + ": '" + parts.group(1) + "' has "
                    + Words.count(lines.size(), "line"));
        }
        return new SourceLine(file, number, lines.get(number - 1));
    }
}
