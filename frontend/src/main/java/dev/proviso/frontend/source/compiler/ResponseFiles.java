package dev.proviso.frontend.source.compiler;

import dev.proviso.frontend.source.preprocessor.DecodedText;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Replaces each {@code @FILE} of a command line with the arguments in that file. */
final class ResponseFiles {
    private static final int MAX_FILES = 64;

    private final Path directory;
    private final Consumer<String> errors;
    private final List<String> result = new ArrayList<>();
    private int files;

    private ResponseFiles(Path directory, Consumer<String> errors) {
        this.directory = directory;
        this.errors = errors;
    }

    static List<String> expand(List<String> arguments, Path directory, Consumer<String> errors) {
        ResponseFiles expansion = new ResponseFiles(directory, errors);
        expansion.addAll(arguments);
        return expansion.result;
    }

    private void addAll(List<String> arguments) {
        for (String argument : arguments) {
            if (!argument.startsWith("@")) {
                result.add(argument);
            } else if (++files <= MAX_FILES) {
                addFile(argument.substring(1));
            } else if (files == MAX_FILES + 1) {
                errors.accept("more than the limit of " + MAX_FILES + " response files at " + argument + " (a cycle?)");
            }
        }
    }

    private void addFile(String name) {
        try {
            addAll(split(DecodedText.read(directory.resolve(name)).text()));
        } catch (IOException | InvalidPathException e) {
            errors.accept("cannot read response file " + name + ": " + e.getMessage());
        }
    }

    /** As GCC reads them: quotes group, and a backslash takes the next character as it is, even within quotes. */
    private static List<String> split(String text) {
        List<String> arguments = new ArrayList<>();
        StringBuilder argument = new StringBuilder();
        char quote = 0;
        int at = 0;
        while (at <= text.length()) {
            char c = at < text.length() ? text.charAt(at) : ' ';
            at++;
            if (c == '\\' && at < text.length()) {
                argument.append(text.charAt(at++));
            } else if (c == quote || (quote == 0 && (c == '"' || c == '\''))) {
                quote = quote == 0 ? c : 0;
            } else if (quote != 0 || !Character.isWhitespace(c)) {
                argument.append(c);
            } else if (!argument.isEmpty()) {
                arguments.add(argument.toString());
                argument.setLength(0);
            }
        }
        return arguments;
    }
}
