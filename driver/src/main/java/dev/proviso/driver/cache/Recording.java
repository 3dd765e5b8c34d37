package dev.proviso.driver.cache;

import dev.proviso.driver.codec.Checkout;
import dev.proviso.frontend.source.preprocessor.DecodedText;
import dev.proviso.frontend.source.preprocessor.FileMacro;
import dev.proviso.frontend.source.preprocessor.Footprint;
import dev.proviso.frontend.source.preprocessor.HeaderCache.Header;
import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Notes what the reading of one unit asks of the file system, with the answers that the front end itself got. */
public final class Recording implements Footprint {
    private record Lookup(String folder, String name) {}

    private final Answers answers;
    private final Checkout checkout;
    private final FileMacro fileMacro;
    private final long started = System.currentTimeMillis();
    private final Map<String, Key> contents = new LinkedHashMap<>();
    private final Map<Lookup, @Nullable Header> lookups = new LinkedHashMap<>();
    private boolean placed;
    private boolean repeatable = true;

    Recording(Answers answers, Checkout checkout, FileMacro fileMacro) {
        this.answers = answers;
        this.checkout = checkout;
        this.fileMacro = fileMacro;
    }

    @Override
    public void read(String path, DecodedText text) {
        note(path, answers.content(path, text));
    }

    private void note(String path, Key content) {
        Key earlier = contents.put(path, content);
        repeatable &= earlier == null || earlier.equals(content);
    }

    @Override
    public void looked(String folder, String name, @Nullable Header found) {
        lookups.put(new Lookup(folder, name), found);
    }

    @Override
    public void spelled(String path) {
        placed |= checkout.isIn(path);
    }

    @Override
    public void delegated(Collection<String> files, List<String> folders) {
        for (String file : files) {
            note(file, answers.content(file));
            long modified = new File(file).lastModified();
            // There is no knowing which text the other program saw of a file that changed meanwhile.
            repeatable &= modified < started || modified > System.currentTimeMillis();
            if (!fileMacro.shortens(file)) {
                spelled(file);
            }
        }
        answers.includes().lookups(files, folders, (folder, name) -> looked(folder, name, answers.find(folder, name)));
    }

    @Override
    public void unrepeatable() {
        repeatable = false;
    }

    /** Null if the unit must not be kept. */
    @Nullable
    Dependencies dependencies() {
        if (!repeatable || contents.isEmpty()) {
            return null;
        }
        return new Dependencies(
                List.copyOf(contents.keySet()),
                lookups.keySet().stream().map(Lookup::folder).toList(),
                lookups.keySet().stream().map(Lookup::name).toList(),
                placed);
    }

    Key key(Key setting, Dependencies asked) {
        List<Answers.Lookup> answered = new ArrayList<>();
        lookups.forEach((lookup, found) -> answered.add(answers.lookup(lookup.folder, lookup.name, found)));
        return answers.key(setting, asked, file -> Objects.requireNonNull(contents.get(file)), answered);
    }
}
