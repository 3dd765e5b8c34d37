package dev.proviso.cli.console;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.driver.input.InputException;
import dev.proviso.driver.input.SourceFinder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @TempDir
    Path folder;

    @Test
    void aWriteThatFailsLeavesTheEarlierFileWhole() throws IOException {
        Path report = Files.writeString(folder.resolve("report"), "earlier");
        InputException failure = assertThrows(
                InputException.class,
                () -> new OutputFile(folder, "report").write(out -> {
                    out.write("x".repeat(100_000));
                    out.flush();
                    assertEquals("earlier", Files.readString(report));
                    throw new IOException("No space left on device");
                }));
        assertEquals("cannot write 'report': No space left on device", failure.getMessage());
        assertEquals("earlier", Files.readString(report));
        assertEquals(List.of(report), SourceFinder.children(folder));
    }

    @Test
    void aLinkStaysALinkAndPermissionsStay() throws IOException {
        Path report = Files.writeString(folder.resolve("report"), "earlier");
        Files.setPosixFilePermissions(report, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), report);
        new OutputFile(folder, "link").write(out -> out.write("later"));
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("later", Files.readString(report));
        assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(report)));
    }
}
