package dev.proviso.cli.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.proviso.cli.Workspace;
import dev.proviso.frontend.Choice;
import dev.proviso.frontend.Frontend;
import dev.proviso.frontend.source.CompileJob;
import dev.proviso.frontend.source.Problem;
import dev.proviso.frontend.source.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Damages a few tokens of sound programs. Whatever the parser makes of them, it is a syntax error or an unsupported
 * construct, and never an internal error. {@code -Dproviso.seeds=N} tries more.
 */
class MalformedCodeTest {
    private static final int SEEDS = Integer.getInteger("proviso.seeds", 6);
    private static final int CHANGES = 25;
    private static final Pattern TOKEN = Pattern.compile("(?m)^#.*|//.*|\"(?:\\\\.|[^\"])*+\"|\\w+|&&|::|->|\\S");
    private static final List<String> STRAY =
            List.of("&&", "{ }", "(", ")", "( )", ",", ";", "*", "?", ":", "[ ]", "=", "...");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "c/control.c",
                "c/types.c",
                "c/initializers.c",
                "c/builtins.c",
                "cxx/classes.cpp",
                "cxx/lifetimes.cpp",
                "cxx/templates.cpp"
            })
    void damagedCodeIsNoInternalError(String name, @TempDir Path folder) throws IOException {
        Path original = Workspace.ROOT.resolve("cli/src/test/programs/frontend").resolve(name);
        Frontend frontend = new Frontend(new Toolchain(null, List.of()), Set.of(), false, Choice.BUILTIN);
        Set<String> failures = new TreeSet<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            Path file = Files.writeString(folder.resolve(original.getFileName()), damaged(original, new Random(seed)));
            for (Problem problem : frontend.lower(
                            new CompileJob(file, folder, List.of("-I" + original.getParent()), null))
                    .problems()) {
                if (problem.kind() == Problem.Kind.INTERNAL) {
                    failures.add(problem.message() + ": "
                            + Files.readAllLines(file)
                                    .get(problem.location().line() - 1)
                                    .strip());
                }
            }
        }
        assertEquals("", String.join("\n", failures));
    }

    private static String damaged(Path original, Random random) throws IOException {
        String text = Files.readString(original);
        List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
        StringBuilder damaged = new StringBuilder(text);
        random.ints(CHANGES, 0, tokens.size())
                .distinct()
                .boxed()
                .sorted(Comparator.reverseOrder())
                .toList()
                .forEach(index -> {
                    MatchResult token = tokens.get(index);
                    String other = random.nextBoolean()
                            ? STRAY.get(random.nextInt(STRAY.size()))
                            : tokens.get(random.nextInt(tokens.size())).group();
                    // An open brace or a lost one would hide all the damage after it.
                    if (!(token.group() + other).matches("(?s)[{}#].*|.*(#|//).*|.*[^ ][{}]")) {
                        damaged.replace(
                                token.start(),
                                random.nextBoolean() ? token.end() : token.start(),
                                random.nextInt(3) == 0 ? " " : " " + other + " ");
                    }
                });
        return damaged.toString();
    }
}
