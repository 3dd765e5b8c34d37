package dev.proviso.driver.codec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.driver.report.Gap;
import dev.proviso.driver.report.Shard;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CodecTest {
    private static final Checkout HERE = new Checkout("/home/app");

    private static <T extends Record> T again(T value, Class<T> type) {
        return Documents.read(Documents.write(value, HERE), type, HERE);
    }

    @Test
    void extremeValuesComeBack() {
        for (BigInteger number :
                List.of(BigInteger.TWO.pow(63), BigInteger.TWO.pow(63).negate(), BigInteger.TEN.pow(40))) {
            var constant =
                    new Expr.Constant(number, Type.INT, new Location("\ud800\0F\0Zé", Integer.MAX_VALUE, -1, 0, 0));
            assertEquals(constant, again(constant, Expr.Constant.class));
        }
    }

    @Test
    void aTypeMayPointToItself() {
        RecordType node = new RecordType("node", false);
        Type.Ptr pointer = new Type.Ptr(node, false, false, 8);
        node.define(8, List.of(new Field("next", pointer, 0, 0, 0, false)));
        RecordType read = (RecordType) again(pointer, Type.Ptr.class).target();
        assertEquals(8, read.size());
        assertSame(read, ((Type.Ptr) read.fields().get(0).type()).target());
    }

    @Test
    void theOneClassThatIsEncodedByHandHasNoFurtherField() {
        List<String> fields = Stream.of(RecordType.class.getDeclaredFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .map(java.lang.reflect.Field::getName)
                .sorted()
                .toList();
        assertEquals(List.of("fields", "name", "size", "union"), fields);
    }

    @Test
    void onlyWholePathsMove() {
        Gap gap = Gap.ofFile(Gap.Kind.NOTICE, "/home/app/a.c", "f@/home/app/a.c, /home/apple and /usr/home/app/x");
        Gap moved = Documents.read(Documents.write(gap, HERE), Gap.class, new Checkout("/ci"));
        assertEquals(Gap.ofFile(Gap.Kind.NOTICE, "/ci/a.c", "f@/ci/a.c, /home/apple and /usr/home/app/x"), moved);
    }

    @Test
    void aDocumentCanNameOnlyClassesOfPlainData() {
        String document = new String(new Encoder(new Shard(1, 2), HERE).bytes(), StandardCharsets.ISO_8859_1);
        String other = "dev.proviso.driver.change.Git__"
                .substring(0, Shard.class.getName().length());
        byte[] forged = document.replace(Shard.class.getName(), other).getBytes(StandardCharsets.ISO_8859_1);
        String said = assertThrows(CodecException.class, () -> new Decoder(forged, HERE::show, null))
                .getMessage();
        assertTrue(said.endsWith("is not among the classes that may be stored"), said);
    }

    @Test
    void aVertexIsDigestedWithAllThatItReaches() {
        Map<String, List<String>> edges =
                Map.of("a", List.of("b"), "b", List.of("c"), "c", List.of("b", "d"), "d", List.of(), "e", List.of());
        Closures<String> before = new Closures<>(name -> new Closures.Vertex<>(Hash.of(name), edges.get(name)));
        Closures<String> after =
                new Closures<>(name -> new Closures.Vertex<>(Hash.of(name.replace("d", "x")), edges.get(name)));
        Closures<String> backwards = new Closures<>(name -> new Closures.Vertex<>(Hash.of(name), edges.get(name)));
        backwards.of("c");
        assertEquals(before.of("a"), backwards.of("a"));
        assertNotEquals(before.of("a"), after.of("a"));
        assertEquals(before.of("e"), after.of("e"));
    }
}
