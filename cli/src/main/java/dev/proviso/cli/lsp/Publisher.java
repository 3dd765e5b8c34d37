package dev.proviso.cli.lsp;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;

/** Joins the diagnostics of several origins, and sends the editor those of each file that have changed. */
final class Publisher {
    enum Origin {
        /** The last analysis that ran to its end. */
        CODE,
        /** The rules as they were saved, held against the code. */
        SAVED_RULES,
        /** The rules as they stand in the editor. */
        TYPED_RULES
    }

    private final LanguageClient client;
    private final Buffers buffers;
    private final Map<Origin, Diagnostics> latest = new EnumMap<>(Origin.class);
    private final Map<Path, List<Diagnostic>> sent = new HashMap<>();
    private final Set<String> said = new LinkedHashSet<>();

    Publisher(LanguageClient client, Buffers buffers) {
        this.client = client;
        this.buffers = buffers;
    }

    /** {@code saved} are sent even if they have not changed: the editor has been moving them with the text. */
    synchronized void publish(Origin origin, Diagnostics diagnostics, Set<Path> saved) {
        latest.put(origin, diagnostics);
        Map<Path, Set<Diagnostic>> all = new LinkedHashMap<>();
        saved.forEach(file -> all.put(file, new LinkedHashSet<>()));
        sent.keySet().forEach(file -> all.put(file, new LinkedHashSet<>()));
        latest.forEach((from, found) -> found.byFile.forEach((file, list) -> {
            if (from != Origin.SAVED_RULES || !buffers.isEdited(file)) {
                all.computeIfAbsent(file, unused -> new LinkedHashSet<>()).addAll(list);
            }
        }));
        all.forEach((file, set) -> {
            List<Diagnostic> list = List.copyOf(set);
            if (!list.equals(sent.put(file, list)) || saved.contains(file)) {
                client.publishDiagnostics(new PublishDiagnosticsParams(buffers.uri(file), list));
            }
        });
        if (origin != Origin.TYPED_RULES) {
            diagnostics.unplaced.forEach(message -> say(MessageType.Warning, message));
        }
    }

    /** Shows a message, and only logs it when it comes again. */
    synchronized void say(MessageType type, String message) {
        MessageParams params = new MessageParams(type, "Proviso: " + message);
        if (said.add(message)) {
            client.showMessage(params);
        } else {
            client.logMessage(params);
        }
    }
}
