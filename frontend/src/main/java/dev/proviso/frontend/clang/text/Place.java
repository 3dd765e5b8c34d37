package dev.proviso.frontend.clang.text;

import dev.proviso.engine.ir.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A token that debug information points at. Without {@code source}, only its line and column are known. */
public final class Place {
    private static final int LONGEST_TEXT = 100;
    private static final Set<String> JUMPS = Set.of("return", "co_return", "break", "continue", "goto");

    private final @Nullable SourceText source;
    private final int token;
    private final Location point;

    Place(SourceText source, int token) {
        this.source = source;
        this.token = token;
        Extents.Span use = source.macroUse(token);
        point = source.location(use != null ? use : new Extents.Span(token, token));
    }

    public Place(Location point) {
        this.source = null;
        this.token = -1;
        this.point = point;
    }

    /** The token itself, or the use of a macro that it is part of. */
    public Location point() {
        return point;
    }

    /** The token's spelling; empty if it is not known. */
    public String word() {
        return source == null ? "" : source.tokens.text(token);
    }

    /** Whether the word is part of the possibly qualified name that starts here. */
    public boolean spells(String word) {
        return source != null
                && source.spelling(source.extents.expression(token, "")).contains(word);
    }

    public boolean isJump() {
        return JUMPS.contains(word());
    }

    /** The expression or statement of the token; {@code suffix} is the bracket that may follow a name in it, or empty. */
    public Location expression(String suffix) {
        if (source == null) {
            return point;
        } else if (point.macro()) {
            // A macro that only stands for a name leaves the arguments to the code around it.
            boolean name =
                    source.macroUse(token + 1) == null && !suffix.isEmpty() && source.tokens.is(token + 1, suffix);
            return name ? source.location(source.extents.expression(token, suffix)) : point;
        }
        return source.location(source.extents.expression(token, suffix));
    }

    public Location condition() {
        return source == null || isInMacroCall() ? point : source.location(source.extents.condition(token));
    }

    /** The condition's source on one line; empty where it is not known. */
    public String conditionText() {
        if (source == null || isInMacroCall()) {
            return "";
        }
        String text = source.spelling(source.extents.condition(token)).replaceAll("\\s+", " ");
        return text.length() <= LONGEST_TEXT
                ? text
                : text.substring(
                                0,
                                text.offsetByCodePoints(
                                        0, Math.min(LONGEST_TEXT, text.codePointCount(0, text.length()))))
                        + "...";
    }

    private boolean isInMacroCall() {
        Extents.Span use = source == null ? null : source.macroUse(token);
        return use != null && use.last() > use.first();
    }

    /** Whether the expression that this token names is a statement of its own, with no cast to void. */
    public boolean isStatement() {
        if (source == null || point.macro()) {
            return false;
        }
        Tokens tokens = source.tokens;
        int before = source.extents.expression(token, "(").first() - 1;
        return tokens.is(before, ")")
                ? !tokens.is(before - 1, "void")
                : Set.of(";", "{", "}", ":", "else", "do").contains(tokens.text(before));
    }

    /** Whether no semicolon lies between the two. */
    boolean sharesStatement(Place other) {
        return source != null
                && source.equals(other.source)
                && IntStream.range(Math.min(token, other.token), Math.max(token, other.token))
                        .noneMatch(at -> source.tokens.is(at, ";"));
    }

    /** For a closing brace that comes straight after a jump statement, that jump; otherwise this place. */
    public Place pastJump() {
        if (source == null || !word().equals("}") || !source.tokens.is(token - 1, ";")) {
            return this;
        }
        int at = token - 2;
        while (at > 0
                && !JUMPS.contains(source.tokens.text(at))
                && !source.tokens.is(at, ";")
                && source.tokens.partner(at) < at) {
            at = (source.tokens.partner(at) >= 0 ? source.tokens.partner(at) : at) - 1;
        }
        boolean certain = Set.of(";", "{", "}", ":").contains(source.tokens.text(at - 1));
        return certain && JUMPS.contains(source.tokens.text(at)) ? new Place(source, at) : this;
    }

    /** The nearest jump statement before this token, or this place if there is none. */
    public Place lastJump() {
        return last(JUMPS, Integer.MAX_VALUE);
    }

    /** The nearest of these words, up to some tokens back; this place if there is none. */
    public Place last(Set<String> words, int reach) {
        for (int at = token; source != null && at >= 0 && token - at <= reach; at--) {
            if (words.contains(source.tokens.text(at))) {
                return new Place(source, at);
            }
            at = at < token && source.tokens.is(at, "}") ? Math.min(at, source.tokens.partner(at)) : at;
        }
        return this;
    }

    /** The spelling of the token that stands some tokens after this one; empty if it is not known. */
    public String word(int distance) {
        return source == null ? "" : source.tokens.text(token + distance);
    }

    /** The argument of the call at this token, if it is one word; otherwise empty. */
    public String argument(int position) {
        int close = source == null ? -1 : source.extents.expression(token, "(").last();
        List<int[]> items = source == null ? List.of() : source.tokens.items(source.tokens.partner(close), close);
        boolean plain = position < items.size() && items.get(position)[1] == items.get(position)[0] + 1;
        return plain ? word(items.get(position)[0] - token) : "";
    }

    /** The starts of the statements {@code a = b;} that stand straight before this token's statement, in their order. */
    public List<Place> assignmentsBefore() {
        List<Place> found = new ArrayList<>();
        int at = token;
        while (source != null && at > 0 && !Set.of(";", "{", "}").contains(source.tokens.text(at - 1))) {
            at--;
        }
        while (source != null
                && source.tokens.is(at - 1, ";")
                && source.tokens.is(at - 3, "=")
                && Set.of(";", "{", "}").contains(source.tokens.text(at - 5))) {
            at -= 4;
            found.add(0, new Place(source, at));
        }
        return found;
    }

    /** The first of these words from this token on, within the line; this place if there is none. */
    public Place next(String word) {
        for (int at = token; source != null && at < source.tokens.size(); at++) {
            if (source.tokens.get(at).location().line() > point.endLine()) {
                break;
            } else if (source.tokens.is(at, word)) {
                return new Place(source, at);
            }
        }
        return this;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Place that && point.equals(that.point);
    }

    @Override
    public int hashCode() {
        return point.hashCode();
    }
}
