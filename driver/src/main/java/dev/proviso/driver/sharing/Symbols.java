package dev.proviso.driver.sharing;

import dev.proviso.driver.codec.Checkout;
import dev.proviso.driver.codec.Closures;
import dev.proviso.driver.codec.Digester;
import dev.proviso.driver.codec.Hash;
import dev.proviso.driver.codec.Records;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.ir.Global;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Unit;
import dev.proviso.engine.ir.VirtualTable;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Digests the functions and constants that a unit has from headers, so that equal copies in other units get equal digests. */
final class Symbols extends Digester {
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    private static final class Entry {
        final String key;
        final Set<Entry> uses = new LinkedHashSet<>();
        final Set<Long> calls = new LinkedHashSet<>();
        final List<Integer> nodes = new ArrayList<>();
        final Record content;
        boolean external;
        /** Another unit's copy could not stand for it. */
        boolean own;

        Entry(String key, Record content) {
            this.key = key;
            this.content = content;
        }
    }

    private final Unit unit;
    private final Layouts layouts;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final IdentityHashMap<Record, Long> known = new IdentityHashMap<>();
    private final Closures<Entry> closures = new Closures<>(this::vertex);
    private Entry current;

    Symbols(Unit unit, List<Object> nodes, Layouts layouts, Checkout checkout) {
        super(checkout);
        this.unit = unit;
        this.layouts = layouts;
        current = new Entry("", unit);
        for (int i = 0; i < nodes.size(); i++) {
            if (nodes.get(i) instanceof Function function) {
                Declaration declaration = function.declaration();
                boolean own = function.location().file().equals(unit.file())
                        || declaration.key().contains("#creator");
                define(i, declaration.key(), function, declaration.external(), own);
            } else if (nodes.get(i) instanceof Global.Definition definition
                    && !definition.variable().external()) {
                Global variable = definition.variable();
                define(i, variable.key(), definition, false, isOwn(variable));
            }
        }
        for (Object node : nodes) {
            if (node instanceof Declaration function && !function.external()) {
                declare(function.key(), function, function.location().file().equals(unit.file()));
            } else if (node instanceof Global variable && !variable.external()) {
                declare(variable.key(), variable, isOwn(variable));
            }
        }
        addDeclarations(nodes);
        // A creator is found by a key that is built on its template's.
        entries.keySet().stream()
                .filter(key -> key.contains("#creator"))
                .map(key -> entries.get(key.substring(0, key.indexOf("#creator"))))
                .filter(template -> template != null && !template.external)
                .forEach(template -> template.own = true);
    }

    /** Linux's macros declare a function of a new name at each use: thousands in a unit, all within inline functions. */
    private void addDeclarations(List<Object> nodes) {
        NavigableMap<Location, Entry> bodies = new TreeMap<>();
        for (Entry entry : entries.values()) {
            if (entry.content instanceof Function function) {
                bodies.putIfAbsent(function.location(), entry);
            }
        }
        for (int i = 0; i < nodes.size(); i++) {
            if (nodes.get(i) instanceof Declaration function) {
                Entry entry = entries.get(function.key());
                Map.Entry<Location, Entry> above = bodies.floorEntry(function.location());
                if (entry != null && !entry.external) {
                    entry.nodes.add(i);
                } else if (entry == null
                        && above != null
                        && holds((Function) above.getValue().content, function.location())) {
                    above.getValue().nodes.add(i);
                }
            }
        }
    }

    private static boolean holds(Function function, Location place) {
        for (int i = function.blocks().size() - 1; i >= 0; i--) {
            Location end = function.blocks().get(i).terminator().location();
            if (end.endLine() >= place.line() && end.file().equals(place.file())) {
                return true;
            }
        }
        return false;
    }

    /** Each unit has its own instance of a variable that may change. */
    private boolean isOwn(Global variable) {
        return !variable.constant() || variable.location().file().equals(unit.file());
    }

    private void define(int node, String key, Record content, boolean external, boolean own) {
        Entry entry = new Entry(key, content);
        if (node >= 0) {
            entry.nodes.add(node);
        }
        entry.external = external;
        entry.own = own || entries.containsKey(key) || (!external && !key.contains(unit.file()));
        entries.put(key, entry);
    }

    private void declare(String key, Record content, boolean own) {
        if (!entries.containsKey(key) && key.contains(unit.file())) {
            define(-1, key, content, false, own);
        }
    }

    List<Inventory.Symbol> fromHeaders() {
        List<Inventory.Symbol> symbols = new ArrayList<>();
        for (Entry entry : entries.values()) {
            if (!entry.own) {
                long digest = closures.of(entry);
                List<Long> uses = entry.uses.stream().map(closures::of).toList();
                symbols.add(new Inventory.Symbol(
                        entry.nodes, entry.key, entry.external, digest, List.copyOf(entry.calls), uses));
            }
        }
        return symbols;
    }

    List<Long> ownExternals() {
        return entries.values().stream()
                .filter(entry -> entry.own && entry.external)
                .map(entry -> super.string(entry.key))
                .toList();
    }

    private Closures.Vertex<Entry> vertex(Entry entry) {
        if (entry.own) {
            return new Closures.Vertex<>(Hash.mix(super.string(entry.key), super.string(unit.file())), List.of());
        }
        current = entry;
        long digest = Hash.mix(components(entry.content), of(List.of(unit.pointerSize(), unit.platform())));
        return new Closures.Vertex<>(digest, List.copyOf(entry.uses));
    }

    @Override
    protected long node(Record node) {
        if (node instanceof Declaration function) {
            use(function.key(), true);
            function.overrides().forEach(key -> use(key, false));
        } else if (node instanceof Global variable) {
            use(variable.key(), false);
        } else if (node instanceof VirtualTable) {
            return components(node);
        }
        Long digest = known.get(node);
        if (digest == null) {
            digest = components(node instanceof Local local ? unnumbered(local) : node);
            known.put(node, digest);
        }
        return digest;
    }

    private void use(String key, boolean isFunction) {
        Entry used = entries.get(key);
        if (used != null && !used.external) {
            current.uses.add(used);
        } else if (isFunction) {
            current.calls.add(super.string(key));
        }
    }

    /** Macros name their variables with {@code __COUNTER__}, which is at another value in each unit. */
    private static Local unnumbered(Local local) {
        return local.name().startsWith("_") && local.location().macro()
                ? Records.with(
                        Local.class, local, "name", NUMBER.matcher(local.name()).replaceAll(""))
                : local;
    }

    @Override
    protected long string(String text) {
        Entry entry = entries.get(text);
        return super.string(entry == null || entry.own ? text : text.replace(unit.file(), ""));
    }

    @Override
    protected long recordType(RecordType type) {
        return layouts.key(type);
    }
}
