package dev.proviso.rules.schema;

import dev.proviso.rules.document.Diagnostics;
import dev.proviso.rules.document.Node;
import dev.proviso.rules.model.Place;
import dev.proviso.rules.model.Severity;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A document after its validation. */
public final class Validated {
    private final Node document;
    private final Diagnostics diagnostics;
    private final Set<Node> faulty = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Node.Pair> dropped = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<Place, String> deferred = new LinkedHashMap<>();
    private boolean readable = true;

    Validated(Node document, Diagnostics diagnostics) {
        this.document = document;
        this.diagnostics = diagnostics;
    }

    void refuse(Node node) {
        faulty.add(node);
    }

    void drop(Node.Pair pair) {
        dropped.add(pair);
    }

    void refuseAll() {
        readable = false;
    }

    /** For a scalar of the wrong type, about which its own reader may have better words. */
    void defer(Node.Scalar scalar, String message) {
        deferred.put(scalar.place(), message);
    }

    /** Without the keys that were refused, and with {@link Node.Faulty} for each value that was. */
    public Node document() {
        return !readable
                ? new Node.Faulty(document.place())
                : faulty.isEmpty() && dropped.isEmpty() ? document : clean(document);
    }

    private Node clean(Node node) {
        if (faulty.contains(node)) {
            return new Node.Faulty(node.place());
        } else if (node instanceof Node.Mapping mapping) {
            return new Node.Mapping(
                    mapping.pairs().stream()
                            .filter(pair -> !dropped.contains(pair))
                            .map(pair -> new Node.Pair(pair.key(), clean(pair.value())))
                            .toList(),
                    node.place());
        }
        return node instanceof Node.Sequence sequence
                ? new Node.Sequence(
                        sequence.elements().stream().map(this::clean).toList(), node.place())
                : node;
    }

    /** To be called once the document is read: reports the deferred scalars that no reader has. */
    public void finish() {
        Set<Place> reported = new HashSet<>();
        for (Diagnostics.Diagnostic found :
                deferred.isEmpty() ? List.<Diagnostics.Diagnostic>of() : diagnostics.all()) {
            if (found.severity() == Severity.ERROR) {
                reported.add(found.place());
            }
        }
        deferred.keySet().removeAll(reported);
        deferred.forEach(diagnostics::error);
    }
}
