package dev.proviso.rules.convert;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.rules.Fixtures;
import dev.proviso.rules.convert.Importer.Imported;
import dev.proviso.rules.model.RuleSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImporterTest {
    @TempDir
    Path folder;

    private Imported convert(String text) throws IOException {
        Files.writeString(folder.resolve("in.cfg"), text);
        return Importer.convert("in.cfg", folder);
    }

    @Test
    void writtenRulesLoadAsTheSame() throws IOException {
        String text = Files.readString(Fixtures.FILES.resolve("sound/everything.yaml"));
        RuleSet rules = Fixtures.sound(Fixtures.load(text));
        String written = "constants: {LIMIT: 4096, HALF: 2048}\nresources: {id: db, states: [idle, busy]}\n---\n"
                + RuleWriter.sections(rules.all());
        assertEquals(Fixtures.meaning(rules), Fixtures.meaning(Fixtures.sound(Fixtures.load(written))));
    }

    @Test
    void clang() {
        assertEquals("""
                # Imported from Clang's taint configuration clang.yaml.
                version: 1
                include: [builtin:clang-handles]

                sources:
                  - call: robot::read_sensor
                    to: return
                  - call: read_fields(arg0, ...)
                    to: varargs

                propagators:
                  - call: largest(arg0, ...)
                    from: [arg0, varargs]
                    to: return
                  - call: scale
                    from: arg0
                    to: arg1

                filters:
                  - call: clamp
                    clean: arg0

                sinks:
                  - id: user-sink
                    call: move_arm
                    at: [arg0, arg2]
                """, Importer.convert("sound/clang.yaml", Fixtures.FILES).yaml());
    }

    @Test
    void cppcheck() throws IOException {
        Imported imported = Importer.convert("sound/library.cfg", Fixtures.FILES);
        assertEquals(Files.readString(Fixtures.FILES.resolve("sound/library.imported")), imported.yaml());
        assertEquals("<define>: PKT_MAX", imported.omissions().get(0));
        Fixtures.sound(Fixtures.load(imported.yaml()));
    }

    @Test
    void faultyInputIsRefusedWithItsPlace() throws IOException {
        assertTrue(
                convert("<def>\n<function>\n</def>").mistakes().get(0).render().startsWith("in.cfg:3:"));
        assertTrue(convert("<project/>").mistakes().get(0).message().contains("<def>"));
        assertTrue(convert("sinks: []").mistakes().get(0).message().contains("needs no import"));
        assertTrue(convert("<def>" + "<a>".repeat(50_000))
                .mistakes()
                .get(0)
                .message()
                .contains("limit"));
        assertTrue(Importer.convert("faulty/clang-index.yaml", Fixtures.FILES).failed());
        assertTrue(Importer.convert("absent.cfg", folder).failed());
    }

    @Test
    void externalEntitiesAreNotRead() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "from_outside");
        Imported imported = convert("<!DOCTYPE def [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>"
                + "<def><memory><alloc>a</alloc><dealloc>&e;</dealloc></memory></def>");
        assertTrue(imported.mistakes().get(0).message().contains("DOCTYPE"));
        assertFalse(imported.toString().contains("from_outside"));
    }

    @Test
    void aNameCannotSmuggleInARule() throws IOException {
        String yaml = convert(
                        "<def><define name='a&#10;disable: [x]'/><function name='f&#10;disable: [x]'><use-retval/></function></def>")
                .yaml();
        assertEquals(Set.of(), Fixtures.load(yaml).rules().disabled());
        assertFalse(Fixtures.load(yaml).hasErrors());
    }
}
