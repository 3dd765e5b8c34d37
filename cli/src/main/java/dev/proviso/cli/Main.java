package dev.proviso.cli;

import dev.proviso.cli.authoring.ExplainCommand;
import dev.proviso.cli.authoring.ImportCommand;
import dev.proviso.cli.authoring.InferCommand;
import dev.proviso.cli.authoring.InitCommand;
import dev.proviso.cli.authoring.RulesCommand;
import dev.proviso.cli.authoring.SchemaCommand;
import dev.proviso.cli.authoring.SuggestCommand;
import dev.proviso.cli.authoring.ValidateCommand;
import dev.proviso.cli.command.CheckCommand;
import dev.proviso.cli.command.Invocation;
import dev.proviso.cli.command.LspCommand;
import dev.proviso.cli.command.MergeCommand;
import dev.proviso.cli.command.Subcommand;
import dev.proviso.cli.command.TestCommand;
import dev.proviso.cli.console.Console;
import dev.proviso.cli.console.ExitCode;
import dev.proviso.driver.cache.Cache;
import dev.proviso.driver.input.InputException;
import dev.proviso.driver.input.Resources;
import dev.proviso.rules.document.Spelling;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Picks the command and turns every failure into a message and an exit code. */
public final class Main {
    /** In the order of the help. Only the chosen command is loaded, because reading annotations is slow. */
    private static final List<String> COMMANDS = List.of(
            "check",
            "init",
            "validate",
            "test",
            "explain",
            "suggest",
            "infer",
            "rules",
            "import",
            "schema",
            "merge",
            "lsp");

    private static final String COMPLETION = "completion";

    private Main() {}

    private static Subcommand command(String name) {
        return switch (name) {
            case "check" -> new CheckCommand();
            case "test" -> new TestCommand();
            case "init" -> new InitCommand();
            case "validate" -> new ValidateCommand();
            case "explain" -> new ExplainCommand();
            case "suggest" -> new SuggestCommand();
            case "infer" -> new InferCommand();
            case "rules" -> new RulesCommand();
            case "import" -> new ImportCommand();
            case "schema" -> new SchemaCommand();
            case "lsp" -> new LspCommand();
            case "merge" -> new MergeCommand();
            default ->
                throw new InputException(
                        "unknown command '" + name + "'" + Spelling.hint(name, COMMANDS, "the commands are"));
        };
    }

    public static void main(String[] args) {
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
        if (args.length > 0 && args[0].equals("check")) {
            Cache.prepare();
        }
        endWithLauncher();
        int exitCode = run(List.of(args), Console.system());
        // A launcher that waits tells findings from Java's own failures by another code.
        System.exit(exitCode == ExitCode.FINDINGS ? Integer.getInteger("proviso.exitOnFindings", exitCode) : exitCode);
    }

    /** A launcher that is killed can't pass that on. */
    @SuppressWarnings("FutureReturnValueIgnored") // nothing waits for it
    private static void endWithLauncher() {
        Long launcher = Long.getLong("proviso.launcher");
        if (launcher != null) {
            ProcessHandle.current()
                    .parent()
                    .filter(parent -> parent.pid() == launcher)
                    .ifPresent(parent -> parent.onExit().thenRun(() -> System.exit(ExitCode.INTERNAL_ERROR)));
        }
    }

    /** Runs one command line and gives its exit code. */
    public static int run(List<String> args, Console console) {
        int exitCode;
        try {
            exitCode = dispatch(args, console);
        } catch (InputException | InvalidPathException e) {
            console.error(String.valueOf(e.getMessage()));
            exitCode = ExitCode.BAD_INPUT;
        } catch (IOException e) {
            console.error(InputException.reason(e));
            exitCode = ExitCode.BAD_INPUT;
        } catch (OutOfMemoryError e) {
            console.error("out of memory (" + e.getMessage() + "); try a lower -j, a larger heap as in"
                    + " PROVISO_JAVA_OPTS=-Xmx16g, or a higher ulimit");
            exitCode = ExitCode.INTERNAL_ERROR;
        } catch (RuntimeException | Error e) {
            console.error("internal error: " + e);
            e.printStackTrace(console.err());
            exitCode = ExitCode.INTERNAL_ERROR;
        }
        if (console.out().checkError()) {
            console.error("cannot write to standard output: the disk is full or the pipe is closed");
            exitCode = Math.max(exitCode, ExitCode.BAD_INPUT);
        }
        console.err().flush();
        return exitCode;
    }

    private static int dispatch(List<String> args, Console console) throws IOException {
        if (args.isEmpty()) {
            usage(overview(), console.err());
            return ExitCode.BAD_INPUT;
        }
        List<String> rest = args.subList(1, args.size());
        switch (args.get(0)) {
            case "-V", "--version" -> console.out().print("proviso " + Resources.version() + "\n");
            case "-h", "--help", "help" -> {
                boolean general = rest.isEmpty() || rest.get(0).equals(COMPLETION);
                usage(general ? overview() : line(command(rest.get(0))), console.out());
            }
            case COMPLETION -> {
                if (!List.of("bash", "zsh").containsAll(rest)) {
                    throw new InputException("completion is for bash and zsh: source <(proviso completion)");
                }
                console.out().print(AutoComplete.bash("proviso", overview()));
            }
            default -> {
                return run(command(args.get(0)), rest, console);
            }
        }
        return ExitCode.CLEAN;
    }

    private static int run(Subcommand command, List<String> words, Console console) throws IOException {
        CommandLine line = line(command);
        Invocation invocation = Invocation.parse(line, words, console);
        if (line.isUsageHelpRequested()) {
            usage(line, console.out());
            return ExitCode.CLEAN;
        }
        // 'check' joins this warning to that about the flags of the project and its build.
        if (!(command instanceof CheckCommand)) {
            invocation.clang().warnings().forEach(console::warn);
        }
        return command.run(invocation);
    }

    private static CommandLine line(Subcommand command) {
        CommandLine line = new CommandLine(command);
        CommandSpec spec = line.getCommandSpec();
        spec.addOption(help());
        spec.usageMessage().sortOptions(false).abbreviateSynopsis(true).longOptionsMaxWidth(24);
        if (spec.usageMessage().customSynopsis().length == 0) {
            spec.usageMessage().synopsisHeading("Usage: proviso ");
        }
        return line;
    }

    /** Help shows a space before an option's value, as people type it. */
    private static void usage(CommandLine line, PrintWriter to) {
        line.setSeparator(" ").usage(to, CommandLine.Help.Ansi.OFF);
    }

    private static OptionSpec help() {
        return OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build();
    }

    private static CommandLine overview() {
        CommandSpec spec = CommandSpec.create().name("proviso").addOption(help());
        spec.addOption(OptionSpec.builder("-V", "--version")
                .description("Show the version.")
                .build());
        spec.usageMessage()
                .header("Proviso, a static analyzer for C and C++ whose checkers are YAML files.")
                .customSynopsis("proviso COMMAND [OPTIONS]")
                .footer("", "'proviso COMMAND --help' tells more.");
        for (String name : COMMANDS) {
            spec.addSubcommand(name, line(command(name)));
        }
        CommandSpec completion = CommandSpec.create();
        completion.usageMessage().header("Print the completion script for bash and zsh.");
        return new CommandLine(spec.addSubcommand(COMPLETION, completion));
    }
}
