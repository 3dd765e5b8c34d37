package dev.proviso.cli.packs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.proviso.cli.Workspace;
import dev.proviso.rules.load.LoadResult;
import dev.proviso.rules.load.RuleLoader;
import dev.proviso.rules.model.RuleSet;
import dev.proviso.rules.model.Term;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;

/** Loads and takes apart the bundled packs. */
final class Packs {
    private Packs() {}

    static RuleSet load(String... packs) {
        LoadResult result = RuleLoader.load(List.of(packs), Workspace.ROOT);
        assertEquals(List.of(), result.mistakes());
        return result.rules();
    }

    /** The outermost terms in a rule, found by reflection so that a new key of the language is not overlooked. */
    static List<Term> terms(Object part) {
        List<Term> terms = new ArrayList<>();
        if (part instanceof Term term) {
            terms.add(term);
        } else if (part instanceof List<?> list) {
            list.forEach(item -> terms.addAll(terms(item)));
        } else if (part instanceof Record) {
            for (RecordComponent component : part.getClass().getRecordComponents()) {
                try {
                    terms.addAll(terms(component.getAccessor().invoke(part)));
                } catch (ReflectiveOperationException e) {
                    throw new LinkageError("cannot read " + component, e);
                }
            }
        }
        return terms;
    }
}
