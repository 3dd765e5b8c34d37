package dev.proviso.driver.cache;

import dev.proviso.driver.codec.Checkout;
import dev.proviso.driver.codec.Digester;
import dev.proviso.driver.sharing.Packed;
import dev.proviso.frontend.source.CompileJob;
import dev.proviso.frontend.source.UnitSetting;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lowered units, in two steps. A unit's flags and compiler lead to the lists of files that it has depended on; with what
 * those files hold now, they lead to the unit.
 */
public final class UnitCache {
    private static final int VARIANTS = 4;

    private final Cache cache;
    private final Checkout checkout;
    private final Answers answers;

    public UnitCache(Cache cache, Checkout checkout) {
        this.cache = cache;
        this.checkout = checkout;
        this.answers = new Answers(checkout);
    }

    /** {@code more} is plain data: all else that the front end is given. */
    public Slot slot(CompileJob job, UnitSetting setting, Object more) {
        Key.Builder key = cache.key("unit")
                .add(checkout.hide(job.file().toString()))
                .add(checkout.hide(job.directory().toString()))
                .add(checkout.hide(String.valueOf(job.compiler())))
                .add(new Digester(checkout).of(List.of(setting, more)));
        String previous = "";
        for (String flag : job.flags()) {
            boolean defines = flag.startsWith("-D") || flag.contains(",-D") || previous.equals("-D");
            key.add(defines ? flag + answers.placeOf(flag) : checkout.hideInFlag(flag));
            previous = flag;
        }
        // The front end would read such a file behind the cache's back.
        boolean responseFile = job.flags().stream().anyMatch(flag -> flag.startsWith("@"));
        return new Slot(key.build(), setting, !responseFile);
    }

    /** Whether these files still hold what the units were read from. */
    public boolean areUnchanged(List<String> files) {
        return files.stream().allMatch(file -> answers.content(file).equals(answers.reread(file)));
    }

    /** The place of one unit. For one thread at a time. */
    public final class Slot {
        private final Key settingKey;
        private final UnitSetting setting;
        private final boolean usable;
        private @Nullable Key key;

        private Slot(Key settingKey, UnitSetting setting, boolean usable) {
            this.settingKey = settingKey;
            this.setting = setting;
            this.usable = usable;
        }

        /** The key of the unit as last found or stored; null if it was neither. */
        public @Nullable Key key() {
            return key;
        }

        /** Looks for an entry that fits the files as they are. */
        public boolean find() {
            key = variants().stream()
                    .map(asked -> answers.key(settingKey, asked))
                    .filter(cache::has)
                    .findFirst()
                    .orElse(null);
            return key != null;
        }

        /** The entry that was found; null if there was none, or it is damaged. */
        public @Nullable Packed read() {
            byte[] bytes = key == null ? null : cache.read(key);
            return bytes == null ? null : new Packed(bytes);
        }

        /** Null while another process is reading this unit. */
        public @Nullable Claim claim() {
            return Claim.of(cache.file(settingKey));
        }

        public Recording record() {
            key = null;
            return new Recording(answers, checkout, setting.fileMacro());
        }

        public void store(Recording recording, Packed unit) {
            Dependencies asked = recording.dependencies();
            if (asked == null || !usable) {
                return;
            }
            key = recording.key(settingKey, asked);
            cache.write(key, unit.bytes());
            List<Dependencies> known = variants();
            if (!known.contains(asked)) {
                List<Dependencies> all = Stream.concat(Stream.of(asked), known.stream())
                        .limit(VARIANTS)
                        .toList();
                cache.write(settingKey, new Dependencies.Variants(all), checkout);
            }
        }

        private List<Dependencies> variants() {
            Dependencies.Variants stored = cache.read(settingKey, Dependencies.Variants.class, checkout);
            return stored == null ? List.of() : stored.all();
        }
    }
}
