package dev.proviso.frontend.clang.text;

import dev.proviso.engine.ir.Location;
import dev.proviso.frontend.clang.llvm.Node;
import dev.proviso.frontend.source.Comment;
import dev.proviso.frontend.source.preprocessor.Token;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Leads from the files, lines and columns of debug information to the user's text. */
public final class Sources {
    private final Preprocessed unit;
    private final Map<String, SourceText> texts = new LinkedHashMap<>();
    private final Map<Node, String> paths = new HashMap<>();
    private final Map<Node, Place> places = new HashMap<>();

    private final List<Place> zeroDivisions = new ArrayList<>();

    /** Reads those of the unit's files that are no system headers. */
    public Sources(Preprocessed unit) throws IOException {
        this.unit = unit;
        for (String file : unit.ownFiles()) {
            SourceText text = new SourceText(file, unit);
            texts.put(file, text);
            if (text.raw.renumbered()) {
                // The files after it may be those that the directive makes up.
                break;
            }
        }
    }

    public Preprocessed unit() {
        return unit;
    }

    /** A file with a {@code #line} directive, which Clang obeys in all the places that it gives. */
    public Optional<String> renumbered() {
        return texts.keySet().stream()
                .filter(file -> Objects.requireNonNull(texts.get(file)).raw.renumbered())
                .findFirst();
    }

    /** Whether the word stands anywhere in the user's files. */
    public boolean mentions(String word) {
        Pattern whole = Pattern.compile("\\b" + Pattern.quote(word) + "\\b");
        return texts.values().stream()
                .map(text -> text.tokens.get(0).file().text())
                .anyMatch(text -> text.contains(word) && whole.matcher(text).find());
    }

    /** Those beside code that was compiled, and one for each {@code [[clang::suppress]]}. */
    public List<Comment> comments() {
        List<Comment> comments = new ArrayList<>();
        texts.forEach((file, text) -> {
            comments.addAll(Suppressions.in(text, unit));
            for (Token comment : text.raw.comments()) {
                Location at = comment.location();
                if (!isLeftOut(file, text, at)) {
                    comments.add(new Comment(at, comment.text()));
                }
            }
        });
        comments.sort(Comparator.comparing(Comment::location));
        return comments;
    }

    /** Whether the code on both sides of a comment was not compiled. The lines of a macro's use count as its first. */
    private boolean isLeftOut(String file, SourceText text, Location comment) {
        int next = text.tokenAt(comment.line(), 1);
        return IntStream.of(next - 1, next)
                .filter(at -> at >= 0)
                .mapToObj(at -> new Place(text, at).point())
                .noneMatch(code -> code.macro() || unit.hasCode(file, code.line()));
    }

    /** The file that a node stands in; empty if it has none. */
    public String file(Node node) {
        Node file = node.kind().equals("DIFile") ? node : node.node("file");
        Node scope = file == null ? node.node("scope") : null;
        if (file == null) {
            return scope == null ? "" : file(scope);
        }
        return paths.computeIfAbsent(
                file,
                known -> Path.of(known.string("directory"))
                        .resolve(known.string("filename"))
                        .normalize()
                        .toString());
    }

    public boolean isOwn(Node node) {
        return texts.containsKey(file(node));
    }

    public boolean isOwn(String file) {
        return texts.containsKey(file);
    }

    /** Of a {@code DILocation}; null if it names no line. */
    public @Nullable Place place(@Nullable Node location) {
        if (location == null || location.number("line") == 0) {
            return null;
        }
        return places.computeIfAbsent(
                location, node -> place(file(node), (int) node.number("line"), (int) node.number("column")));
    }

    private Place place(String file, int line, int column) {
        SourceText text = texts.get(file);
        int start = Math.max(1, column);
        return text == null
                ? new Place(new Location(file, line, start, line, start))
                : new Place(text, text.tokenAt(line, column));
    }

    public void noteZeroDivision(Location operator) {
        zeroDivisions.add(place(operator.file(), operator.line(), operator.column()));
    }

    /** The operator of a division by a constant zero in the statement of a place; null if it has none. */
    public @Nullable Place zeroDivision(Place near) {
        return zeroDivisions.stream().filter(near::sharesStatement).findFirst().orElse(null);
    }

    /** Where a declaration's name stands. Debug information gives only its line. */
    public Place named(Node declaration, String name) {
        return named(file(declaration), (int) declaration.number("line"), name);
    }

    public Place named(String file, int line, String name) {
        return line == 0 ? new Place(Location.NONE) : place(file, line, 1).next(name);
    }
}
