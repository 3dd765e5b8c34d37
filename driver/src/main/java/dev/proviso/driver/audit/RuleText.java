package dev.proviso.driver.audit;

import dev.proviso.rules.document.Decoding;
import dev.proviso.rules.document.Diagnostics;
import dev.proviso.rules.document.Node;
import dev.proviso.rules.document.YamlReader;
import dev.proviso.rules.load.Mistake;
import dev.proviso.rules.model.Place;
import dev.proviso.rules.model.Severity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds where in a rule file a doubt belongs. The model has no places for terms, so the file is read again, if needed. */
final class RuleText {
    private static final List<String> NOT_TERMS =
            List.of("call", "entry", "field", "macro", "type", "variable", "id", "message", "note", "help");

    private final Path directory;
    private final Map<String, List<String>> lines = new HashMap<>();
    private final Map<String, Map<Place, Node.Mapping>> entries = new HashMap<>();

    RuleText(Path directory) {
        this.directory = directory;
    }

    Mistake at(Place place, Severity severity, String message) {
        List<String> text = lines(place.file());
        return new Mistake(severity, place, message, place.line() <= text.size() ? text.get(place.line() - 1) : "");
    }

    Mistake within(Place entry, Severity severity, Doubt doubt) {
        Node.Mapping mapping =
                entries.computeIfAbsent(entry.file(), this::entries).get(entry);
        for (Node.Pair pair : mapping == null ? List.<Node.Pair>of() : mapping.pairs()) {
            String key = pair.key().text();
            if (doubt.keys().isEmpty() ? !NOT_TERMS.contains(key) : doubt.keys().contains(key)) {
                Place found = doubt.word().isEmpty() ? pair.value().place() : find(pair.value(), doubt.word());
                if (found != null) {
                    return at(found, severity, doubt.message());
                }
            }
        }
        return at(entry, severity, doubt.message());
    }

    private static @Nullable Place find(Node node, String word) {
        if (node instanceof Node.Scalar scalar) {
            String text = scalar.text();
            for (int at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
                if (!inName(text, at - 1) && !inName(text, at + word.length())) {
                    return scalar.placeAt(at);
                }
            }
        }
        return children(node).stream()
                .map(child -> find(child, word))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static boolean inName(String text, int at) {
        return at >= 0 && at < text.length() && Character.isJavaIdentifierPart(text.charAt(at));
    }

    private static List<Node> children(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.pairs().stream()
                    .flatMap(pair -> Stream.of(pair.key(), pair.value()))
                    .toList();
        }
        return node instanceof Node.Sequence sequence ? sequence.elements() : List.of();
    }

    private Map<Place, Node.Mapping> entries(String file) {
        Map<Place, Node.Mapping> found = new HashMap<>();
        Deque<Node> rest = new ArrayDeque<>(YamlReader.read(file, String.join("\n", lines(file)), new Diagnostics()));
        while (!rest.isEmpty()) {
            Node node = rest.pop();
            if (node instanceof Node.Mapping mapping) {
                found.put(mapping.place(), mapping);
            }
            rest.addAll(children(node));
        }
        return found;
    }

    private List<String> lines(String file) {
        return lines.computeIfAbsent(file, name -> {
            try {
                // A pipe has been drained by the loader, and reading it again could block.
                Path path = directory.resolve(name);
                return Files.isRegularFile(path)
                        ? Decoding.decode(Files.readAllBytes(path)).lines().toList()
                        : List.of();
            } catch (IOException gone) {
                return List.of();
            }
        });
    }
}
