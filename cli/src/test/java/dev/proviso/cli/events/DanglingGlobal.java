package dev.proviso.cli.events;

import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Explainer;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import java.util.ArrayList;
import java.util.List;

/** A global must not point to a local variable once that variable's function returns. */
final class DanglingGlobal implements Checker {
    private record Link(Region global, Region local, Note step) {}

    private static final Key<List<Link>> LINKS = new Key<>(List.of());

    @Override
    public void subscribe(Subscriptions events) {
        events.on(Event.Bind.class, DanglingGlobal::bind);
        events.on(Event.FunctionExit.class, DanglingGlobal::exit);
    }

    private static void bind(Path path, Event.Bind event) {
        Pointer address = event.address();
        if (address == null || !(address.region().kind() instanceof Region.Static)) {
            return;
        }
        // Other paths share the old list, so it is copied.
        List<Link> links = new ArrayList<>(path.get(LINKS));
        links.removeIf(link -> link.global().equals(address.region()));
        if (event.value() instanceof Pointer target && target.region().kind() instanceof Region.Variable) {
            Note step = path.note(event.location(), () -> "The address is stored here");
            links.add(new Link(address.region(), target.region(), step));
        }
        path.put(LINKS, List.copyOf(links));
    }

    private static void exit(Path path, Event.FunctionExit event) {
        for (Link link : path.get(LINKS)) {
            if (event.scope().regions().contains(link.local())) {
                String message = "A global still points to " + Explainer.region(link.local());
                path.report(new Fault("dangling-global", message, event.location())
                        .from(link.step())
                        .byEveryChoice());
            }
        }
    }
}
