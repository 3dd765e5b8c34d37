package dev.proviso.rules.load;

import dev.proviso.rules.document.Diagnostics;
import dev.proviso.rules.document.Spelling;
import dev.proviso.rules.model.Place;
import dev.proviso.rules.model.Resource;
import dev.proviso.rules.section.Declarations;
import dev.proviso.rules.section.Declarations.ResourceStatement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Joins the entries that share a resource id, and checks what only the whole can show. */
final class ResourceTable {
    private ResourceTable() {}

    static List<Resource> join(List<Declarations> files, Diagnostics diagnostics) {
        Map<String, List<ResourceStatement>> byId = new LinkedHashMap<>();
        for (Declarations file : files) {
            for (ResourceStatement statement : file.resources()) {
                byId.computeIfAbsent(statement.id(), id -> new ArrayList<>()).add(statement);
            }
        }
        List<Resource> resources = new ArrayList<>();
        for (List<ResourceStatement> statements : byId.values()) {
            resources.add(resource(statements, diagnostics));
        }
        return resources;
    }

    private static Resource resource(List<ResourceStatement> statements, Diagnostics diagnostics) {
        String id = statements.get(0).id();
        Place place = statements.get(0).place();
        Stated<String> noun = new Stated<>();
        Stated<Declarations.Leaks> leaks = new Stated<>();
        Stated<String> held = new Stated<>();
        boolean counted = false;
        Set<String> states = new LinkedHashSet<>();
        boolean acquires = false;
        boolean releases = false;
        for (ResourceStatement statement : statements) {
            noun.state(statement.noun(), statement.place(), "noun", id, diagnostics);
            leaks.state(statement.leaks(), statement.place(), "leaks", id, diagnostics);
            held.state(statement.held(), statement.place(), "held", id, diagnostics);
            counted |= statement.retains();
            states.addAll(statement.states());
            acquires |= statement.acquires();
            releases |= statement.releases();
        }
        for (ResourceStatement statement : statements) {
            for (Declarations.Word state : statement.usedStates()) {
                if (!states.contains(state.text())) {
                    String mend = states.isEmpty()
                            ? "; list the states of '" + id + "' under 'states'"
                            : Spelling.hint(state.text(), states, "'" + id + "' has");
                    diagnostics.error(state.place(), "unknown state " + Diagnostics.quote(state.text()) + mend);
                }
            }
        }
        Declarations.Leaks policy = leaks.orElse(Declarations.Leaks.ALWAYS);
        if ((acquires || counted) && !releases && policy == Declarations.Leaks.ALWAYS && !place.isBundled()) {
            diagnostics.warning(
                    place,
                    "nothing releases '" + id + "', so every one will be a leak; add 'release', or 'leaks: false'");
        }
        return new Resource(
                id,
                noun.orElse(id),
                List.copyOf(states),
                policy == Declarations.Leaks.ALWAYS,
                policy == Declarations.Leaks.UNBALANCED,
                held.value(),
                counted,
                place);
    }
}
