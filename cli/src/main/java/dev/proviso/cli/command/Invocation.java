package dev.proviso.cli.command;

import dev.proviso.cli.console.Console;
import dev.proviso.driver.clang.ClangFlags;
import dev.proviso.driver.input.InputException;
import dev.proviso.driver.pipeline.ProjectSettings;
import dev.proviso.driver.report.Words;
import dev.proviso.rules.load.Mistake;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * What a command gets besides its own options.
 *
 * @param compilerFlags the words after {@code --}
 */
public record Invocation(Console console, List<String> compilerFlags, ClangFlags clang) {

    /**
     * Fills a command's options from the words after its name.
     *
     * @throws InputException if they are wrong
     */
    public static Invocation parse(CommandLine command, List<String> words, Console console) {
        int dashes = words.indexOf("--");
        ClangFlags clang = new ClangFlags();
        List<String> own = clang.take(dashes < 0 ? words : words.subList(0, dashes));
        List<String> flags = clang.take(dashes < 0 ? List.of() : words.subList(dashes + 1, words.size()));
        // As a path, an empty word would stand for the working directory.
        int empty = own.indexOf("");
        if (empty >= 0) {
            throw new InputException(
                    "the argument after '" + (empty == 0 ? command.getCommandName() : own.get(empty - 1))
                            + "' is empty; is a variable unset?");
        }
        command.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true);
        try {
            command.parseArgs(own.toArray(new String[0]));
        } catch (ParameterException e) {
            throw new InputException(explain(e, command));
        }
        return new Invocation(console, flags, clang);
    }

    private static String explain(ParameterException failure, CommandLine command) {
        String help = "; see 'proviso " + command.getCommandName() + " --help'";
        if (failure instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
            String word = unmatched.getUnmatched().get(0);
            if (word.matches("-([IDUOWfm].*|std=.*|isystem.*|include|Xclang)")) {
                return "unknown option '" + word + "'; compiler flags go after '--'";
            }
            String hint = Words.didYouMean(
                    word.replaceFirst("=.*", ""),
                    new TreeSet<>(command.getCommandSpec().optionsMap().keySet()));
            return "unknown option '" + word + "'" + (hint.isEmpty() ? help : hint);
        }
        if (failure instanceof UnmatchedArgumentException unmatched) {
            return "'" + unmatched.getUnmatched().get(0) + "' is one argument too many" + help;
        }
        if (failure.getArgSpec() instanceof OptionSpec option && option.type().isEnum() && failure.getValue() != null) {
            List<String> choices = Arrays.stream(option.type().getEnumConstants())
                    .map(choice -> Words.of((Enum<?>) choice))
                    .toList();
            return option.longestName() + " takes one of " + String.join(", ", choices) + ", not '" + failure.getValue()
                    + "'" + Words.didYouMean(failure.getValue(), choices);
        }
        String message = String.valueOf(failure.getMessage());
        return message.substring(0, 1).toLowerCase(Locale.ROOT) + message.substring(1) + help;
    }

    /**
     * Reads the project's settings.
     *
     * @throws InputException if their file is faulty
     */
    public ProjectSettings project() {
        return ProjectSettings.find(console.directory(), this::tell);
    }

    /** Prints a mistake in a rule file to standard error. */
    public void tell(Mistake mistake) {
        console.say(mistake.render());
    }
}
