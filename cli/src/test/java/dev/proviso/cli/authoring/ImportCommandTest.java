package dev.proviso.cli.authoring;

import dev.proviso.cli.Workspace;
import dev.proviso.driver.input.Resources;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
    @Test
    void cppchecksAllocatorsFailAndInitializeAsTheyDoThere(@TempDir Path folder) {
        Workspace here = new Workspace(folder);
        for (String file : List.of("library.cfg", "uses.c")) {
            here.write(file, Resources.text(ImportCommandTest.class, "cppcheck/" + file));
        }
        here.write(
                "rules.yaml",
                here.run("import", "library.cfg").exits(0).says("channel_open").out());
        here.run("test", ".").exits(0).prints("uses.c (3 marks)");
    }
}
