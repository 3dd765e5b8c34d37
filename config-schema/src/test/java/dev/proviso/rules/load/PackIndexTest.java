package dev.proviso.rules.load;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.proviso.rules.Fixtures;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.RuleSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PackIndexTest {
    private static Loading loading(PackIndex index) {
        Loading loading = new Loading(Path.of(""), index);
        loading.source("builtin:sample");
        return loading;
    }

    @Test
    void anIndexedPackIsNotParsedAndGivesTheSameRules() throws IOException {
        Loading indexed = loading(PackIndex.of(PackIndex.compile(List.of("builtin:sample")), true));
        RuleSet fast = Fixtures.sound(indexed.finish());
        RuleSet slow = Fixtures.sound(loading(PackIndex.NONE).finish());
        assertEquals(Map.of(), indexed.files());
        assertEquals(slow.all(), fast.all());
        assertEquals(slow.checks(), fast.checks());
        assertEquals(slow.constantNames(), fast.constantNames());
    }

    @Test
    void everyKindOfRuleSurvivesTheBytes() {
        List<Rule> rules = Fixtures.sound(RuleLoader.load(List.of("sound"), Fixtures.FILES))
                .all();
        RecordWriter writer = new RecordWriter();
        List<Integer> offsets = rules.stream().map(writer::write).toList();
        RecordReader reader = new RecordReader(writer.finish("end"));
        assertEquals(
                rules,
                offsets.stream().map(offset -> reader.read(offset, Rule.class)).toList());
    }

    @Test
    void anIndexOfOtherTextIsNotUsed() throws IOException {
        PackIndex.Entry stale = new PackIndex.Entry("builtin:sample.yaml", 0, 0, List.of(), List.of());
        assertEquals(
                PackIndex.NONE, PackIndex.of(new RecordWriter().finish(new PackIndex.Contents(List.of(stale))), true));
    }
}
