package dev.proviso.rules.convert;

import dev.proviso.rules.document.Decoding;
import dev.proviso.rules.document.Diagnostics;
import dev.proviso.rules.document.Limits;
import dev.proviso.rules.document.Node;
import dev.proviso.rules.document.YamlReader;
import dev.proviso.rules.load.LoadResult;
import dev.proviso.rules.load.Mistake;
import dev.proviso.rules.load.RuleLoader;
import dev.proviso.rules.model.Place;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.RuleSet;
import dev.proviso.rules.model.Severity;
import dev.proviso.rules.schema.RuleSchema;
import dev.proviso.rules.section.ClangSections;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** Converts Clang's taint YAML and Cppcheck's library files, told apart by their content. */
public final class Importer {
    /**
     * What came of one file.
     *
     * @param yaml the native rules; empty if a mistake is an error
     * @param omissions one line for each kind of thing that was not carried over
     */
    public record Imported(String yaml, List<String> omissions, List<Mistake> mistakes) {
        public boolean failed() {
            return mistakes.stream().anyMatch(mistake -> mistake.severity() == Severity.ERROR);
        }
    }

    private static final List<String> CLANG_SECTIONS = List.of("Propagations", "Filters", "Sinks");

    private Importer() {}

    public static Imported convert(String file, Path workingDirectory) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(workingDirectory.resolve(file))) {
            bytes = in.readNBytes(Limits.FILE_BYTES + 1);
        } catch (IOException e) {
            String cause = e instanceof NoSuchFileException ? "there is no such file" : e.getMessage();
            return refusal(new Place(file, 0, 0), "cannot read it: " + cause, "");
        }
        if (bytes.length > Limits.FILE_BYTES) {
            return refusal(
                    new Place(file, 0, 0), "it is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MB", "");
        }
        String text = Decoding.decode(bytes);
        return text.stripLeading().startsWith("<")
                ? cppcheck(file, text, workingDirectory)
                : clang(file, text, workingDirectory);
    }

    private static Imported clang(String file, String text, Path workingDirectory) {
        for (Node document : YamlReader.read(file, text, new Diagnostics())) {
            for (Node.Pair pair : document instanceof Node.Mapping top ? top.pairs() : List.<Node.Pair>of()) {
                String key = pair.key().text();
                if (RuleSchema.sections().contains(key) && !CLANG_SECTIONS.contains(key)) {
                    String words = "'" + key + "' is Proviso's own format, which needs no import; Clang's has "
                            + String.join(", ", CLANG_SECTIONS);
                    return refusal(pair.key().place(), words, text);
                }
            }
        }
        LoadResult loaded = RuleLoader.loadText(List.of(), file, text, workingDirectory);
        String yaml = header(file, "Clang's taint configuration")
                + (loaded.rules().own().stream().anyMatch(Rule.Propagator.class::isInstance)
                        ? "include: [" + ClangSections.HANDLES + "]\n"
                        : "")
                + "\n"
                + RuleWriter.sections(loaded.rules().own());
        return new Imported(loaded.hasErrors() ? "" : yaml, List.of(), loaded.mistakes());
    }

    private static Imported cppcheck(String file, String text, Path workingDirectory) {
        XmlElement root;
        try {
            root = XmlElement.parse(text);
        } catch (XmlElement.Malformed e) {
            return refusal(new Place(file, e.line, e.column), String.valueOf(e.getMessage()), text);
        }
        if (!root.name().equals("def")) {
            String words =
                    "a Cppcheck library file starts with <def>, not " + Diagnostics.quote("<" + root.name() + ">");
            return refusal(new Place(file, root.line(), 1), words, text);
        }
        RuleSet bundled =
                RuleLoader.load(RuleLoader.DEFAULT_PACKS, workingDirectory).rules();
        Omissions omissions = new Omissions();
        String sections = new CppcheckLibrary(bundled, omissions).convert(root);
        String yaml = header(file, "Cppcheck's library file") + sections + omissions.comment();
        return new Imported(yaml, omissions.summary(), List.of());
    }

    private static String header(String file, String kind) {
        return "# Imported from " + kind + " "
                + Omissions.commentText(String.valueOf(Path.of(file).getFileName())) + ".\nversion: 1\n";
    }

    private static Imported refusal(Place place, String words, String text) {
        String line = place.line() < 1
                ? ""
                : text.lines().skip(place.line() - 1L).findFirst().orElse("");
        return new Imported("", List.of(), List.of(new Mistake(Severity.ERROR, place, words, line)));
    }
}
