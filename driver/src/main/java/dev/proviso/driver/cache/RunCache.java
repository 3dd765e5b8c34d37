package dev.proviso.driver.cache;

import dev.proviso.driver.codec.Checkout;
import dev.proviso.driver.codec.Digester;
import dev.proviso.driver.report.Analysis;
import dev.proviso.driver.report.Gap;
import dev.proviso.rules.load.Mistake;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The outcomes of whole runs, for when nothing at all has changed. */
public record RunCache(Cache cache, Checkout checkout) {
    /** {@code warnings} are those about the rules that only the code shows. */
    public record Outcome(Analysis analysis, List<Mistake> warnings) {}

    /** The key of some plain data, in which paths may stand, and of the texts of the rule files. */
    public Key setting(Object options, List<String> ruleFiles) {
        Key.Builder key = cache.key("setting").add(new Options(checkout).of(options));
        for (int i = 0; i < ruleFiles.size(); i += 2) {
            String text = ruleFiles.get(i + 1);
            key.add(checkout.hide(ruleFiles.get(i))).add(text).add(checkout.isIn(text) ? checkout.folder() : "");
        }
        return key.build();
    }

    public @Nullable Outcome find(Key setting, List<Key> units) {
        return cache.read(key(setting, units), Outcome.class, checkout);
    }

    /** Not a run with an internal error, which may come of too little memory. */
    public void store(Key setting, List<Key> units, Outcome outcome) {
        if (outcome.analysis.gaps().stream().noneMatch(gap -> gap.kind() == Gap.Kind.INTERNAL)) {
            cache.write(key(setting, units), outcome, checkout);
        }
    }

    private Key key(Key setting, List<Key> units) {
        Key.Builder key = cache.key("run").add(setting);
        units.forEach(key::add);
        return key.build();
    }

    private static final class Options extends Digester {
        private final Checkout checkout;

        Options(Checkout checkout) {
            super(Checkout.NONE);
            this.checkout = checkout;
        }

        @Override
        protected long string(String text) {
            return super.string(checkout.hideInFlag(text));
        }

        @Override
        protected long other(Object value) {
            if (!(value instanceof Path path)) {
                return super.other(value);
            }
            Path folder = Path.of(checkout.folder());
            boolean related = folder.isAbsolute() && folder.getRoot().equals(path.getRoot());
            return string((related ? folder.relativize(path) : path).toString());
        }
    }
}
