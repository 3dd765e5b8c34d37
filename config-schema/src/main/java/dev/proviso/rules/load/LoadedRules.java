package dev.proviso.rules.load;

import dev.proviso.rules.model.Check;
import dev.proviso.rules.model.CheckScope;
import dev.proviso.rules.model.FolderRules;
import dev.proviso.rules.model.Library;
import dev.proviso.rules.model.Place;
import dev.proviso.rules.model.Project;
import dev.proviso.rules.model.Resource;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.RuleSet;
import dev.proviso.rules.section.Declarations;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The joined rules, indexed by name. Each rule is built once, when its name is first asked for. */
final class LoadedRules implements RuleSet {
    private final List<RuleSlot> slots;
    private final Map<String, List<Integer>> positions = new HashMap<>();
    private final Map<String, List<Rule>> built = new ConcurrentHashMap<>();
    private final IdentityHashMap<Rule, Integer> order = new IdentityHashMap<>();
    private final List<Resource> resources;
    private final SortedMap<String, Check> checks;
    private final SortedMap<String, Place> disabled = new TreeMap<>();
    private final Set<String> constantNames = new TreeSet<>();
    private final SettingsTable settings;
    private final FolderRules folderRules;
    private @Nullable List<Rule> own;

    LoadedRules(
            List<RuleSlot> slots,
            List<Resource> resources,
            SortedMap<String, Check> checks,
            List<Declarations> files,
            SettingsTable settings) {
        this.settings = settings;
        this.folderRules = settings.folders.rules();
        this.slots = slots;
        this.resources = List.copyOf(resources);
        this.checks = Collections.unmodifiableSortedMap(checks);
        for (int i = 0; i < slots.size(); i++) {
            positions
                    .computeIfAbsent(slots.get(i).key(), key -> new ArrayList<>(2))
                    .add(i);
        }
        for (Declarations file : files) {
            constantNames.addAll(file.constantNames());
            for (Declarations.Word id : file.disabled()) {
                disabled.putIfAbsent(id.text(), id.place());
            }
        }
    }

    @Override
    public List<Rule> named(String lastPart) {
        return lastPart.equals(RuleSlot.PATTERNED) ? List.of() : under(lastPart);
    }

    @Override
    public List<Rule> patterned() {
        return under(RuleSlot.PATTERNED);
    }

    private List<Rule> under(String key) {
        List<Integer> found = positions.get(key);
        return found == null ? List.of() : built.computeIfAbsent(key, unused -> build(found));
    }

    private List<Rule> build(List<Integer> found) {
        List<Rule> rules = new ArrayList<>();
        for (int position : found) {
            Rule rule = slots.get(position).rule().get();
            rules.add(rule);
            synchronized (order) {
                order.put(rule, position);
            }
        }
        return List.copyOf(rules);
    }

    @Override
    public List<Rule> all() {
        Rule[] all = new Rule[slots.size()];
        positions.forEach((key, found) -> {
            List<Rule> rules = under(key);
            for (int i = 0; i < rules.size(); i++) {
                all[found.get(i)] = rules.get(i);
            }
        });
        return List.of(all);
    }

    @Override
    public synchronized List<Rule> own() {
        if (own == null) {
            own = findOwn();
        }
        return own;
    }

    private List<Rule> findOwn() {
        List<Rule> found = new ArrayList<>();
        for (int position = 0; position < slots.size(); position++) {
            RuleSlot slot = slots.get(position);
            if (!slot.bundled()) {
                int rank = Collections.binarySearch(Objects.requireNonNull(positions.get(slot.key())), position);
                found.add(under(slot.key()).get(rank));
            }
        }
        return List.copyOf(found);
    }

    /** A rule from elsewhere, such as an attribute, comes before all that were loaded. */
    @Override
    public Comparator<Rule> loadOrder() {
        return Comparator.comparingInt(rule -> {
            synchronized (order) {
                return order.getOrDefault(rule, -1);
            }
        });
    }

    @Override
    public List<Resource> resources() {
        return resources;
    }

    @Override
    public SortedMap<String, Check> checks() {
        return checks;
    }

    @Override
    public Set<String> disabled() {
        return settings.folders.disabledEverywhere();
    }

    @Override
    public FolderRules folderRules() {
        return folderRules;
    }

    @Override
    public SortedMap<String, Place> disabledAt() {
        return Collections.unmodifiableSortedMap(disabled);
    }

    @Override
    public Set<String> constantNames() {
        return Collections.unmodifiableSet(constantNames);
    }

    @Override
    public List<Rule> indirect() {
        return under(RuleSlot.INDIRECT);
    }

    @Override
    public Set<String> harmlessLabels() {
        return Collections.unmodifiableSet(settings.harmlessLabels);
    }

    @Override
    public List<CheckScope> scopes() {
        return Collections.unmodifiableList(settings.scopes);
    }

    @Override
    public List<Library> libraries() {
        return Collections.unmodifiableList(settings.libraries);
    }

    @Override
    public @Nullable Project project() {
        return settings.project;
    }

    @Override
    public boolean isShared(String file) {
        return settings.shared.contains(file);
    }

    @Override
    public boolean isIncluded(String file) {
        return settings.included.contains(file);
    }

    @Override
    public List<String> contents() {
        return Collections.unmodifiableList(settings.contents);
    }
}
