package dev.proviso.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.proviso.rules.convert.RuleWriter;
import dev.proviso.rules.load.LoadResult;
import dev.proviso.rules.load.Mistake;
import dev.proviso.rules.load.RuleLoader;
import dev.proviso.rules.model.RuleSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the tests of this module share. */
public final class Fixtures {
    public static final Path ROOT = Path.of(System.getProperty("proviso.root"));
    public static final Path FILES = ROOT.resolve("config-schema/src/test/resources");
    public static final Path PACKS = ROOT.resolve("configs/src/main/resources/dev/proviso/configs");

    private Fixtures() {}

    public static LoadResult load(String text) {
        return RuleLoader.loadText(List.of(), "rules.yaml", text, FILES);
    }

    /** The rules of a load that must have no mistakes. */
    public static RuleSet sound(LoadResult result) {
        assertEquals("", rendered(result));
        return result.rules();
    }

    public static String rendered(LoadResult result) {
        return result.mistakes().stream().map(Mistake::render).collect(Collectors.joining("\n"));
    }

    /** What the rules mean, without their places. */
    public static String meaning(RuleSet rules) {
        return rules.all().stream()
                .map(rule -> RuleWriter.section(rule) + rule.toString().replaceAll(", place=[^\\]]*", ""))
                .sorted()
                .collect(Collectors.joining("\n"));
    }

    public static List<Path> yamlFiles(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }
}
