package dev.proviso.driver.audit;

import dev.proviso.checkers.Checkers;
import dev.proviso.checkers.match.CallMatcher;
import dev.proviso.checkers.match.Holders;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Unit;
import dev.proviso.rules.document.Spelling;
import dev.proviso.rules.grammar.Terms;
import dev.proviso.rules.load.Mistake;
import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.RuleSet;
import dev.proviso.rules.model.Severity;
import dev.proviso.rules.model.Term;
import dev.proviso.rules.section.ClangSections;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the user's rules that are well formed and still cannot work. Bundled rules are not audited. */
public final class RuleAudit {
    /** Each hint reads every name, which a huge file cannot afford for all its rules. */
    private static final int MOST_HINTS = 200;

    private static final int LEAST_PACK = 5;

    private final Map<String, Map<CallPattern, String>> idle = new LinkedHashMap<>();
    /** The files of which some rule matches. */
    private final Set<String> used = new HashSet<>();

    private final RuleSet rules;
    private final List<Rule> own;
    private final @Nullable CodeNames code;
    private final Severity severity;
    private final RuleText text;
    private final Map<String, Mistake> found = new LinkedHashMap<>();
    private final SortedSet<String> labels = new TreeSet<>();
    private final Set<String> checks;
    private boolean hasAllLabels;

    private RuleAudit(RuleSet rules, @Nullable CodeNames code, Severity severity, Path directory) {
        this.rules = rules;
        this.own = rules.own();
        this.code = code;
        this.severity = severity;
        this.text = new RuleText(directory);
        this.checks = Checkers.catalog(rules).keySet();
        addLabels(own);
    }

    /** What shows without any code, as warnings: another file may yet bring the label or the check. */
    public static List<Mistake> alone(RuleSet rules, Path directory) {
        return new RuleAudit(rules, null, Severity.WARNING, directory).run();
    }

    /** Everything, given units that were lowered with all their declarations. */
    public static List<Mistake> against(RuleSet rules, List<Unit> units, Severity severity, Path directory) {
        return new RuleAudit(rules, new CodeNames(rules.own().isEmpty() ? List.of() : units, true), severity, directory)
                .run();
    }

    /** The same as warnings, given units of which some list only what they use. */
    public static List<Mistake> againstUses(RuleSet rules, List<Unit> units, Path directory) {
        CodeNames code = new CodeNames(rules.own().isEmpty() ? List.of() : units, false);
        return new RuleAudit(rules, code, Severity.WARNING, directory).run();
    }

    private List<Mistake> run() {
        Map<String, Integer> files = new HashMap<>();
        for (Rule rule : own) {
            files.putIfAbsent(rule.place().file(), files.size());
            references(rule);
            RuleParts parts = new RuleParts(rule);
            if (code == null) {
                report(rule, impossible(parts, Map.of(), null));
            } else {
                against(rule, parts, code);
            }
        }
        reportIdle();
        rules.disabledAt().forEach((id, place) -> {
            if (!place.isBundled() && !isCheck(id)) {
                add(text.at(place, severity, "cannot disable the unknown check '" + id + "'" + nearCheck(id)));
            }
        });
        List<Mistake> mistakes = new ArrayList<>(found.values());
        mistakes.sort(
                Comparator.comparing((Mistake m) -> files.getOrDefault(m.place().file(), -1))
                        .thenComparing(m -> m.place().line())
                        .thenComparing(m -> m.place().column()));
        return mistakes;
    }

    private void references(Rule rule) {
        if (rule instanceof Rule.Filter filter) {
            for (String id : filter.checks()) {
                if (!isCheck(id)) {
                    String words = "unknown check '" + id + "', so this filter cleans nothing for it" + nearCheck(id);
                    report(rule, List.of(new Doubt(words, id, "for")));
                }
            }
        } else if (rule instanceof Rule.Propagator flow) {
            flow.cleanFor().stream()
                    .filter(id -> !isCheck(id))
                    .forEach(id -> report(
                            rule, List.of(new Doubt("unknown check '" + id + "'" + nearCheck(id), id, "clean-for"))));
        } else if (rule instanceof Rule.Sink sink) {
            for (String label : sink.labels().isEmpty() ? sink.ignoredLabels() : sink.labels()) {
                if (!isProduced(label)) {
                    String words = "no source produces the label '" + label + "'"
                            + (found.size() > MOST_HINTS ? "" : Spelling.hint(label, labels, "the labels are"));
                    report(rule, List.of(new Doubt(words, label, "labels", "ignore-labels")));
                }
            }
        }
    }

    private boolean isCheck(String id) {
        return checks.contains(id) || id.equals(ClangSections.USER_SINK);
    }

    private String nearCheck(String id) {
        String near = found.size() > MOST_HINTS ? null : Spelling.nearest(id, checks);
        return near == null ? "; 'proviso rules' lists the checks" : "; did you mean '" + near + "'?";
    }

    private boolean isProduced(String label) {
        if (!labels.contains(label) && !hasAllLabels) {
            hasAllLabels = true;
            addLabels(rules.all());
            if (code != null && code.hasTaintAttributes()) {
                labels.add(ClangSections.LABEL);
            }
        }
        return labels.contains(label);
    }

    private void addLabels(List<Rule> from) {
        for (Rule rule : from) {
            if (rule instanceof Rule.Source source) {
                labels.add(source.label());
            }
        }
    }

    private void against(Rule rule, RuleParts parts, CodeNames names) {
        CallPattern call = rule.call();
        Rule.Trigger trigger = rule instanceof Rule.Source source ? source.trigger() : Rule.Trigger.CALL;
        CallPattern.Subject subject = trigger == Rule.Trigger.VARIABLE ? CallPattern.Subject.VARIABLE : call.subject();
        if (rule instanceof Rule.Ban ban) {
            ban.below().stream()
                    .filter(caller -> names.matching(caller).isEmpty())
                    .forEach(caller -> idle(caller, names.whyNoMatch(caller)));
        }
        if (subject != CallPattern.Subject.CALL && subject != CallPattern.Subject.THROUGH) {
            aboutData(rule, subject, parts, names);
            return;
        }
        List<Declaration> matching = subject == CallPattern.Subject.CALL
                ? names.matching(call)
                : names.members().calledThrough(call);
        if (matching.isEmpty()) {
            idle(
                    call,
                    subject == CallPattern.Subject.CALL
                            ? (rule instanceof Rule.Ban && !names.isSuspect(call) ? null : names.whyNoMatch(call))
                            : whyNotThrough(call, names.members()));
            report(rule, impossible(parts, names.constants, null));
            return;
        }
        used.add(rule.place().file());
        if (subject == CallPattern.Subject.THROUGH
                && matching.stream().allMatch(one -> CallMatcher.mismatch(call, one, -1) != null)) {
            report(
                    call,
                    "'" + call.displayName() + "' matches nothing: " + CallMatcher.mismatch(call, matching.get(0), -1));
            return;
        }
        if ((trigger == Rule.Trigger.ENTRY || rule instanceof Rule.Invariant)
                && matching.stream().noneMatch(names::isDefined)) {
            report(call, "'" + call.displayName() + "' has no body in this code, so as an 'entry' it matches nothing");
        }
        // With overloads, a rule is sound if it fits any one of them.
        List<Doubt> fewest = null;
        for (int i = 0; i < matching.size() && (fewest == null || !fewest.isEmpty()); i++) {
            DeclarationFit fit = new DeclarationFit(matching.get(i));
            List<Doubt> doubts = new ArrayList<>(fit.doubts(rule, parts));
            doubts.addAll(impossible(parts, names.constants, fit));
            fewest = fewest == null || doubts.size() < fewest.size() ? doubts : fewest;
        }
        report(rule, Objects.requireNonNull(fewest));
        constants(rule, parts, names);
    }

    private static @Nullable String whyNotThrough(CallPattern call, CodeMembers members) {
        CodeMembers.Member member = members.find(call);
        if (member == null) {
            return members.whyNone(call);
        }
        Type type = member.field().type() instanceof Type.Array table
                ? table.element()
                : member.field().type();
        return type instanceof Type.Ptr
                ? null
                : "'" + call.displayName() + "' matches nothing: it is no pointer to a function";
    }

    /** A rule about a member, a type, a variable, a macro or a use. */
    private void aboutData(Rule rule, CallPattern.Subject subject, RuleParts parts, CodeNames names) {
        CallPattern form = rule.call();
        CodeMembers.Member member = subject == CallPattern.Subject.FIELD || subject == CallPattern.Subject.TYPE
                ? names.members().find(form)
                : null;
        String why =
                switch (subject) {
                    case VARIABLE -> names.whyNoVariable(form);
                    case MACRO -> names.whyNoMacro(form);
                    case USE -> null;
                    default -> member == null ? names.members().whyNone(form) : null;
                };
        idle(form, why);
        DeclarationFit fit = member == null
                ? null
                : new DeclarationFit(
                        Holders.standIn(
                                form.name().isEmpty() ? member.names().get(0) : form.name(),
                                List.of(member.field().type()),
                                Type.VOID,
                                Location.NONE),
                        member.record());
        report(rule, fit == null ? List.of() : fit.doubts(rule, parts));
        report(rule, impossible(parts, names.constants, fit));
        if (why == null) {
            used.add(rule.place().file());
            constants(rule, parts, names);
        }
    }

    /** Notes a name that matches nothing. Whether that is said depends on the whole file. */
    private void idle(CallPattern form, @Nullable String why) {
        if (why != null && !rules.isShared(form.place().file())) {
            idle.computeIfAbsent(form.place().file(), file -> new LinkedHashMap<>())
                    .putIfAbsent(form, why);
        }
    }

    /** An included file with many names, of which this code has none, is a pack for a library that it doesn't use. */
    private void reportIdle() {
        idle.forEach((file, forms) -> {
            long names = forms.keySet().stream()
                    .map(CallPattern::displayName)
                    .distinct()
                    .count();
            if (used.contains(file) || !rules.isIncluded(file) || names < LEAST_PACK) {
                forms.forEach(this::report);
            }
        });
    }

    private void constants(Rule rule, RuleParts parts, CodeNames names) {
        for (Term term : rules.isShared(rule.place().file()) ? List.<Term>of() : parts.all) {
            Terms.walk(term, part -> {
                String why = part instanceof Term.Name name ? names.whyNoConstant(name) : null;
                if (why != null) {
                    report(rule, List.of(new Doubt(why, ((Term.Name) part).name())));
                }
            });
        }
    }

    private static List<Doubt> impossible(
            RuleParts parts, Map<String, BigInteger> constants, @Nullable DeclarationFit fit) {
        List<Doubt> doubts = new ArrayList<>();
        for (RuleParts.Conditions conditions : parts.conditions) {
            String why = Satisfiability.impossible(
                    conditions.terms(), constants, term -> fit == null ? null : fit.typeOf(term));
            if (why != null) {
                String what = conditions.key().equals("requires")
                        ? "no call can satisfy these requirements"
                        : "a condition under '" + conditions.key() + "' never holds";
                doubts.add(new Doubt(what + ": " + why, "", conditions.key()));
            }
        }
        return doubts;
    }

    private void report(Rule rule, List<Doubt> doubts) {
        doubts.forEach(doubt -> add(text.within(rule.place(), severity, doubt)));
    }

    private void report(CallPattern call, @Nullable String message) {
        if (message != null) {
            add(text.at(call.place(), severity, message));
        }
    }

    private void add(Mistake mistake) {
        found.putIfAbsent(mistake.place() + mistake.message(), mistake);
    }
}
