package dev.proviso.rules.load;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.rules.Fixtures;
import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.Check;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.RuleSet;
import dev.proviso.rules.model.Severity;
import dev.proviso.rules.model.Summary;
import dev.proviso.rules.model.Term;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RuleLoaderTest {
    @TempDir
    Path folder;

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    private static String sink(String id) {
        return "sinks: {id: " + id + ", call: run(x), at: x}\n";
    }

    private static List<String> ids(List<Rule> rules) {
        return rules.stream().map(rule -> ((Rule.Sink) rule).id()).toList();
    }

    private static RuleSet everything() {
        return Fixtures.sound(RuleLoader.load(List.of("sound/everything.yaml"), Fixtures.FILES));
    }

    @Test
    void eachFormNamesItsOwnParameters() {
        RuleSet rules = everything();
        Rule.Propagator first = (Rule.Propagator) rules.named("url_decode").get(0);
        Rule.Propagator second = (Rule.Propagator) rules.named("decode").get(0);
        assertEquals(List.of(new Term.Argument(1, "text")), first.from());
        assertEquals(List.of(new Term.Argument(0, "text")), second.from());
        assertEquals(List.of("web", "decode"), second.call().name());
        assertTrue(second.call().variadic() && second.overwrite());
    }

    @Test
    void readsCallsValuesAndConstants() {
        RuleSet rules = everything();
        Rule.Sink exec = (Rule.Sink) rules.named("exec").get(0);
        assertEquals(List.of("db", "Connection", "exec"), exec.call().name());
        assertTrue(exec.call().anchored());
        assertEquals(new Term.Name("HALF", BigInteger.valueOf(2048)), ((Term.Binary) exec.unless()).right());
        assertEquals(
                List.of(new Term.Varargs(2)), ((Rule.Sink) rules.named("trace").get(0)).at());
        assertEquals(Rule.Trigger.VARIABLE, ((Rule.Source) rules.named("input").get(0)).trigger());
        assertTrue(rules.patterned().get(0).call().pattern().matches("net_get_u8"));
        assertEquals(Set.of("HALF", "LIMIT"), rules.constantNames());
        assertEquals(Set.of("unused-result"), rules.disabled());
    }

    @Test
    void aResourceHasFiveChecksThatCanBeRestated() {
        RuleSet rules = everything();
        Map<String, Integer> cwes = new TreeMap<>();
        rules.checks().subMap("db-", "db.").forEach((id, check) -> cwes.put(id, check.cwe()));
        assertEquals(
                Map.of(
                        "db-leak",
                        404,
                        "db-double-release",
                        675,
                        "db-use-after-release",
                        672,
                        "db-wrong-release",
                        404,
                        "db-order",
                        666),
                cwes);
        assertEquals(Severity.ERROR, rules.checks().get("db-leak").severity());
        RuleSet lock = Fixtures.sound(Fixtures.load("resources: {id: lock, leaks: false}"));
        assertFalse(lock.checks().containsKey("lock-leak"));
    }

    @Test
    void readsClangsFormatInBothSpellings() {
        RuleSet rules = Fixtures.sound(RuleLoader.load(List.of("sound/clang.yaml"), Fixtures.FILES));
        Rule.Source sensor = (Rule.Source) rules.named("read_sensor").get(0);
        assertEquals(List.of("robot", "read_sensor"), sensor.call().name());
        assertEquals(
                List.of(new Term.Varargs(1)),
                ((Rule.Source) rules.named("read_fields").get(0)).to());
        Rule.Propagator largest = (Rule.Propagator) rules.named("largest").get(0);
        assertEquals(List.of(new Term.Argument(0, "arg0"), new Term.Varargs(1)), largest.from());
        assertEquals(List.of(new Term.Return()), largest.to());
        assertEquals(List.of(), ((Rule.Filter) rules.named("clamp").get(0)).checks());
        assertEquals(20, rules.checks().get("user-sink").cwe());
    }

    @Test
    void includesLoadFirstAndOnce() throws IOException {
        write("top.yaml", sink("top") + "include: [sub/left.yaml, sub/right.yaml]\n");
        write("sub/left.yaml", "include: ../base.yaml\n" + sink("left"));
        write("sub/right.yaml", "include: ./../base.yaml\n" + sink("right"));
        write("base.yaml", sink("base"));
        RuleSet rules = Fixtures.sound(RuleLoader.load(List.of("top.yaml", "base.yaml"), folder));
        assertEquals(List.of("base", "left", "right", "top"), ids(rules.named("run")));
        assertEquals("base.yaml:1:8", rules.own().get(0).place().toString());
        assertTrue(rules.loadOrder().compare(rules.all().get(0), rules.all().get(3)) < 0);
    }

    @Test
    void constantsReachTheIncluderButDefaultsDoNot() throws IOException {
        write("base.yaml", "constants: {MOST: 9}\ndefaults: {mode: method}\nsummaries: {call: base}");
        write("top.yaml", "include: base.yaml\nsummaries: {call: f(n), requires: n < MOST}");
        RuleSet rules = Fixtures.sound(RuleLoader.load(List.of("top.yaml"), folder));
        Summary summary = (Summary) rules.named("f").get(0);
        assertEquals(
                new Term.Name("MOST", BigInteger.valueOf(9)),
                ((Term.Binary) summary.requires().get(0).check()).right());
        assertEquals(CallPattern.Mode.ANY, summary.call().mode());
        assertEquals(CallPattern.Mode.METHOD, rules.named("base").get(0).call().mode());
    }

    @Test
    void aFolderGivesItsRuleFilesByName() throws IOException {
        write("rules/b.yml", sink("b"));
        write("rules/a/deep.yaml", sink("a"));
        write("rules/c.json", "{\"sinks\": {\"id\": \"c\", \"call\": \"run(x)\", \"at\": \"x\"}}");
        write("rules/proviso.schema.json", RuleLoader.schema());
        write("rules/.hidden.yaml", "nonsense: 1");
        assertEquals(
                List.of("a", "b", "c"),
                ids(Fixtures.sound(RuleLoader.load(List.of("rules"), folder)).all()));
    }

    @Test
    void whatCannotBeReadIsAnError() throws IOException {
        write("rules.yaml", sink("a"));
        Files.createDirectory(folder.resolve("empty"));
        assertEquals(
                """
                rule.yaml: error: cannot read rules: there is no such file; did you mean 'rules.yaml'?
                empty: error: cannot read rules: the folder holds no .yaml, .yml or .json file
                posix: error: cannot read rules: there is no such file; did you mean 'builtin:posix'?
                builtin:stict: error: cannot read rules: there is no such pack; did you mean 'builtin:strict'?""",
                Fixtures.rendered(RuleLoader.load(List.of("rule.yaml", "empty", "posix", "builtin:stict"), folder)));
    }

    @Test
    void aUsersWordingOutranksAPacksInEitherOrder() throws IOException {
        write("own.yaml", "sinks: {id: sample, call: mine(x), at: x, severity: error, message: Mine}");
        for (List<String> order :
                List.of(List.of("builtin:sample", "own.yaml"), List.of("own.yaml", "builtin:sample"))) {
            RuleSet rules = Fixtures.sound(RuleLoader.load(order, folder));
            Check check = rules.checks().get("sample");
            assertEquals(List.of("Mine", Severity.ERROR, 78), List.of(check.message(), check.severity(), check.cwe()));
            assertEquals(rules.named("mine"), rules.own());
            assertEquals(
                    "builtin:sample/calls.yaml",
                    rules.named("bundled").get(0).place().file());
        }
    }
}
