package dev.proviso.rules.document;

import dev.proviso.rules.document.Node.Faulty;
import dev.proviso.rules.document.Node.Mapping;
import dev.proviso.rules.document.Node.Pair;
import dev.proviso.rules.document.Node.Scalar;
import dev.proviso.rules.document.Node.Sequence;
import dev.proviso.rules.model.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.parser.Parser;

/** Builds nodes from the parser's events, and catches what is valid YAML but not what its author meant. */
final class Composer {
    private static final String STANDARD_TAG = "tag:yaml.org,2002:";
    private static final List<String> PLAIN_TAGS = List.of("!!str", "!!int", "!!bool", "!!null", "!!merge");

    private record Anchored(Node node, long size) {}

    private final String file;
    private final Parser parser;
    private final Diagnostics diagnostics;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long nodes;
    private long aliased;

    Composer(String file, Parser parser, Diagnostics diagnostics) {
        this.file = file;
        this.parser = parser;
        this.diagnostics = diagnostics;
    }

    List<Node> documents() {
        List<Node> documents = new ArrayList<>();
        while (parser.hasNext()) {
            if (parser.next().getEventId() == Event.ID.DocumentStart) {
                documents.add(node(1));
            }
        }
        return documents;
    }

    private Node node(int depth) {
        NodeEvent event = (NodeEvent) parser.next();
        Mark start = event.getStartMark().orElseThrow();
        Place place = new Place(file, start.getLine() + 1, start.getColumn() + 1);
        if (depth > Limits.NESTING) {
            throw new LimitException(place, "this is nested deeper than the limit of " + Limits.NESTING + " levels");
        }
        if (event instanceof AliasEvent alias) {
            return alias(alias.getAlias().getValue(), place);
        }
        long before = nodes++;
        Node node;
        if (event instanceof ScalarEvent scalar) {
            node = scalar(scalar, place);
        } else {
            boolean flow = ((CollectionStartEvent) event).isFlow();
            node = event.getEventId() == Event.ID.SequenceStart
                    ? sequence(flow, place, depth)
                    : mapping(flow, place, depth);
        }
        if (event.getAnchor().isPresent()) {
            anchors.put(event.getAnchor().get().getValue(), new Anchored(node, nodes - before));
        }
        return node;
    }

    private Node alias(String name, Place place) {
        Anchored target = anchors.get(name);
        if (target == null) {
            String near = anchors.size() > 1000 ? null : Spelling.nearest(name, new TreeSet<>(anchors.keySet()));
            return faulty(
                    place,
                    "YAML reads " + Diagnostics.quote("*" + name) + " as an alias, and no anchor has that name; "
                            + (near != null
                                    ? "did you mean '*" + near + "'?"
                                    : "a pointer stands for its data, so leave out the '*', or put the value in quotes"));
        }
        nodes += target.size();
        aliased += target.size();
        if (aliased > Limits.ALIASED_NODES) {
            throw new LimitException(
                    place,
                    "the aliases of this file stand for more than the limit of " + Limits.ALIASED_NODES + " values");
        }
        return target.node();
    }

    private Node scalar(ScalarEvent event, Place place) {
        String text = event.getValue();
        String tag = event.getTag().orElse("");
        if (text.startsWith(SyntaxTraps.HOLE)) {
            return new Faulty(place);
        }
        if (!tag.isEmpty() && !PLAIN_TAGS.contains(tag.replace(STANDARD_TAG, "!!"))) {
            String meant = SyntaxTraps.quoted((tag.replace(STANDARD_TAG, "!!") + " " + text).strip());
            return faulty(place, "YAML reads a leading '!' as a tag; put the whole value in quotes: " + meant);
        }
        if (event.getAnchor().isPresent() && text.isEmpty() && event.isPlain()) {
            String meant = SyntaxTraps.quoted("&" + event.getAnchor().get().getValue());
            return faulty(place, "YAML reads a leading '&' as an anchor; put the value in quotes: " + meant);
        }
        Mark end = event.getEndMark().orElseThrow();
        int quotes = event.isPlain() ? 0 : 1;
        boolean verbatim =
                end.getLine() + 1 == place.line() && end.getColumn() + 1 - place.column() == text.length() + 2 * quotes;
        return new Scalar(text, event.isPlain() && !tag.endsWith(":str"), verbatim ? quotes : -1, place);
    }

    private Node sequence(boolean flow, Place place, int depth) {
        List<Node> elements = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            Node element = node(depth + 1);
            elements.add(flow ? unsplit(element, Event.ID.SequenceEnd, depth) : element);
        }
        parser.next();
        return new Sequence(elements, place);
    }

    private Node mapping(boolean flow, Place place, int depth) {
        Map<String, Pair> pairs = new LinkedHashMap<>();
        List<Node> merged = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            Node key = node(depth + 1);
            Node value = node(depth + 1);
            if (flow && openBrackets(key) > 0) {
                key = unsplit(key, Event.ID.MappingEnd, depth);
            } else if (flow) {
                value = unsplit(value, Event.ID.MappingEnd, depth);
            }
            if (!(key instanceof Scalar name)) {
                if (!(key instanceof Faulty)) {
                    diagnostics.error(key.place(), "a key must be text, not a list or a mapping; put it in quotes");
                }
            } else if (name.plain() && name.text().equals("<<")) {
                merged.addAll(value.items());
            } else {
                Pair first = pairs.putIfAbsent(name.text(), new Pair(name, value));
                if (first != null) {
                    diagnostics.error(
                            name.place(),
                            "duplicate key " + Diagnostics.quote(name.text()) + ", first given on line "
                                    + first.key().place().line()
                                    + "; put both values in one list, or start a new entry with '-'");
                    // Read on as that list, so that the mistakes in both are said.
                    if (first.value() instanceof Node.Sequence earlier && value instanceof Node.Sequence later) {
                        pairs.put(
                                name.text(),
                                new Pair(
                                        first.key(),
                                        new Node.Sequence(
                                                Stream.concat(earlier.elements().stream(), later.elements().stream())
                                                        .toList(),
                                                earlier.place())));
                    }
                }
            }
        }
        parser.next();
        for (Node source : merged) {
            if (source instanceof Mapping mapping) {
                mapping.pairs().forEach(pair -> pairs.putIfAbsent(pair.key().text(), pair));
            } else if (!(source instanceof Faulty)) {
                diagnostics.error(source.place(), "'<<' merges a mapping or a list of mappings, and this is neither");
            }
        }
        return new Mapping(List.copyOf(pairs.values()), place);
    }

    /** In {@code [f(a, b)]} the comma ends an item. Reports that once, and swallows the other pieces. */
    private Node unsplit(Node first, Event.ID end, int depth) {
        int open = openBrackets(first);
        if (open <= 0 || parser.checkEvent(end)) {
            return first;
        }
        StringBuilder whole = new StringBuilder(((Scalar) first).text());
        while (open > 0 && !parser.checkEvent(end)) {
            Node piece = node(depth + 1);
            if (end == Event.ID.MappingEnd) {
                node(depth + 1);
            }
            open += openBrackets(piece);
            whole.append(", ").append(piece instanceof Scalar scalar ? scalar.text() : "...");
        }
        return faulty(
                first.place(),
                "inside " + (end == Event.ID.MappingEnd ? "{...}" : "[...]")
                        + " YAML splits this at the comma; put it in quotes: " + SyntaxTraps.quoted(whole.toString()));
    }

    private static int openBrackets(Node node) {
        int open = 0;
        if (node instanceof Scalar scalar && scalar.plain()) {
            for (int i = 0; i < scalar.text().length(); i++) {
                char c = scalar.text().charAt(i);
                open += c == '(' ? 1 : c == ')' ? -1 : 0;
            }
        }
        return open;
    }

    private Node faulty(Place place, String message) {
        diagnostics.error(place, message);
        return new Faulty(place);
    }
}
