package dev.proviso.frontend.clang.llvm;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The sizes and offsets of LLVM's types on the module's target, in bytes. */
public final class DataLayout {
    private record Shape(long size, long alignment, List<Long> offsets) {}

    private final Map<String, Integer> alignments = new HashMap<>(Map.of("i64", 4));
    private final Map<String, String> definitions;
    private final Map<String, LlvmType.Tuple> bodies = new HashMap<>();
    private final Map<LlvmType, Shape> shapes = new HashMap<>();
    private int pointerSize = 8;
    private boolean bigEndian;

    /** Takes the text after {@code type} of each named struct. */
    DataLayout(String description, Map<String, String> definitions) {
        this.definitions = definitions;
        for (String item : description.split("-", -1)) {
            String[] parts = item.split(":", -1);
            bigEndian |= item.equals("E");
            if (parts[0].equals("p") || parts[0].equals("p0")) {
                pointerSize = Integer.parseInt(parts[1]) / 8;
                alignments.put("p", Integer.parseInt(parts[2]) / 8);
            } else if (parts.length > 1 && parts[0].matches("[if]\\d+")) {
                alignments.put(parts[0], Integer.parseInt(parts[1]) / 8);
            }
        }
    }

    public int pointerSize() {
        return pointerSize;
    }

    public boolean isBigEndian() {
        return bigEndian;
    }

    /** The elements of a struct; none for any other type. */
    public LlvmType.Tuple body(LlvmType type) {
        if (type instanceof LlvmType.Named named) {
            return bodies.computeIfAbsent(
                    named.name(),
                    name -> new OperandReader(new Cursor(definitions.getOrDefault(name, "opaque"))).type()
                                    instanceof LlvmType.Tuple tuple
                            ? tuple
                            : body(LlvmType.NONE));
        }
        return type instanceof LlvmType.Tuple tuple ? tuple : new LlvmType.Tuple(List.of(), false);
    }

    public LlvmType element(LlvmType aggregate, int index) {
        return aggregate instanceof LlvmType.Array array
                ? array.element()
                : body(aggregate).elements().get(index);
    }

    public long offset(LlvmType aggregate, int index) {
        return aggregate instanceof LlvmType.Array array
                ? index * size(array.element())
                : shape(aggregate).offsets().get(index);
    }

    /** With the padding at its end. */
    public long size(LlvmType type) {
        return shape(type).size();
    }

    private Shape shape(LlvmType type) {
        Shape shape = shapes.get(type);
        if (shape == null) {
            shape = measure(type);
            shapes.put(type, shape);
        }
        return shape;
    }

    private Shape measure(LlvmType type) {
        if (type instanceof LlvmType.Pointer) {
            return scalar(pointerSize * 8, alignments.getOrDefault("p", pointerSize));
        } else if (type instanceof LlvmType.Int integer) {
            int bits = Math.max(8, Integer.highestOneBit(2 * integer.bits() - 1));
            int widest = alignments.getOrDefault("i128", alignments.getOrDefault("i64", 8));
            return scalar(integer.bits(), alignments.getOrDefault("i" + bits, bits > 64 ? widest : bits / 8));
        } else if (type instanceof LlvmType.Real real) {
            int natural = Math.max(1, Integer.highestOneBit(2 * real.bits() - 1) / 8);
            return scalar(real.bits(), alignments.getOrDefault("f" + real.bits(), natural));
        } else if (type instanceof LlvmType.Array array) {
            Shape element = shape(array.element());
            return new Shape(element.size() * array.count(), element.alignment(), List.of());
        }
        LlvmType.Tuple tuple = body(type);
        long[] offsets = new long[tuple.elements().size()];
        long size = 0;
        long alignment = 1;
        for (int i = 0; i < offsets.length; i++) {
            Shape element = shape(tuple.elements().get(i));
            long own = tuple.packed() ? 1 : element.alignment();
            offsets[i] = roundUp(size, own);
            size = offsets[i] + element.size();
            alignment = Math.max(alignment, own);
        }
        return new Shape(
                roundUp(size, alignment),
                alignment,
                Arrays.stream(offsets).boxed().toList());
    }

    private static Shape scalar(int bits, int alignment) {
        return new Shape(roundUp((bits + 7L) / 8, alignment), alignment, List.of());
    }

    private static long roundUp(long size, long alignment) {
        return (size + alignment - 1) / alignment * alignment;
    }
}
