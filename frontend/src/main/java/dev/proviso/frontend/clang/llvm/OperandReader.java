package dev.proviso.frontend.clang.llvm;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads types and operands. */
final class OperandReader {
    private static final Map<String, Integer> REALS = Map.of(
            "half",
            16,
            "bfloat",
            16,
            "float",
            32,
            "double",
            64,
            "x86_fp80",
            80,
            "fp128",
            128,
            "ppc_fp128",
            128,
            "x86_mmx",
            64,
            "x86_amx",
            8192);
    private static final Set<String> EMPTY = Set.of("void", "metadata", "token", "label", "opaque");
    private static final Set<String> ZEROS = Set.of("false", "null", "zeroinitializer", "none");
    private static final Set<String> UNKNOWN = Set.of("undef", "poison", "splat", "blockaddress", "ptrauth");
    private static final Set<String> COMPUTED = Set.of(
            "getelementptr",
            "bitcast",
            "addrspacecast",
            "inttoptr",
            "ptrtoint",
            "trunc",
            "zext",
            "sext",
            "add",
            "sub",
            "mul",
            "shl",
            "lshr",
            "ashr",
            "and",
            "or",
            "xor",
            "icmp",
            "select",
            "sdiv",
            "udiv",
            "srem",
            "urem");

    private final Cursor in;

    OperandReader(Cursor in) {
        this.in = in;
    }

    /** Takes the flags and attributes that stand before a type. */
    List<String> flags() {
        List<String> words = new ArrayList<>(0);
        while (!in.nextWord().isEmpty() && simpleType(in.nextWord()) == null) {
            words.add(in.word());
            in.skipArguments();
        }
        return words;
    }

    private static @Nullable LlvmType simpleType(String word) {
        if (word.equals("ptr")) {
            return LlvmType.POINTER;
        } else if (word.length() > 1 && word.charAt(0) == 'i' && Character.isDigit(word.charAt(1))) {
            return new LlvmType.Int(Integer.parseInt(word.substring(1)));
        }
        Integer bits = REALS.get(word);
        return bits != null ? new LlvmType.Real(bits) : EMPTY.contains(word) ? LlvmType.NONE : null;
    }

    LlvmType type() {
        LlvmType type = baseType();
        while (true) {
            if (in.take("*")) {
                type = LlvmType.POINTER;
            } else if (in.sees("addrspace(")) {
                in.word();
                in.skipArguments();
            } else if (in.sees("(")) {
                in.skipArguments();
                type = new LlvmType.Code(type);
            } else {
                return type;
            }
        }
    }

    private LlvmType baseType() {
        if (in.sees("%")) {
            return new LlvmType.Named(in.name());
        } else if (in.take("<{")) {
            return new LlvmType.Tuple(list("}>", this::type), true);
        } else if (in.take("{")) {
            return new LlvmType.Tuple(list("}", this::type), false);
        } else if (in.take("[")) {
            return sequence("]");
        } else if (in.take("<")) {
            in.take("vscale x");
            LlvmType.Array lanes = sequence(">");
            int bits = lanes.element() instanceof LlvmType.Int lane
                    ? lane.bits()
                    : lanes.element() instanceof LlvmType.Real lane ? lane.bits() : Long.SIZE;
            return new LlvmType.Real(bits * (int) lanes.count());
        }
        LlvmType simple = simpleType(in.nextWord());
        if (simple == null) {
            throw in.unexpected();
        }
        in.word();
        return simple;
    }

    private LlvmType.Array sequence(String end) {
        long count = Long.parseLong(in.word());
        in.expect("x");
        LlvmType element = type();
        in.expect(end);
        return new LlvmType.Array(count, element);
    }

    <T> List<T> list(String end, Supplier<T> item) {
        List<T> items = new ArrayList<>();
        while (!in.take(end)) {
            items.add(item.get());
            in.take(",");
        }
        return items;
    }

    Operand typed() {
        flags();
        return value(type());
    }

    /** Takes the attributes between a parameter's type and its value. */
    List<String> attributes() {
        List<String> words = new ArrayList<>(0);
        while (Character.isLetter(in.peek()) && !in.sees("c\"") && !isValue(in.nextWord())) {
            String word = in.word();
            words.add(word);
            if (word.equals("align") && Character.isDigit(in.peek())) {
                in.word();
            }
            in.skipArguments();
        }
        return words;
    }

    private static boolean isValue(String word) {
        return word.equals("true")
                || word.equals("asm")
                || ZEROS.contains(word)
                || UNKNOWN.contains(word)
                || COMPUTED.contains(word);
    }

    Operand value(LlvmType type) {
        attributes();
        if (in.sees("%")) {
            return new Operand.Register(in.name(), type);
        } else if (in.sees("@")) {
            return new Operand.Symbol(in.name(), type);
        } else if (in.sees("!")) {
            return new Operand.Note(in.item(), type);
        } else if (in.sees("c\"")) {
            in.take("c");
            return new Operand.Bytes(in.quoted(), type);
        } else if (in.take("<{")) {
            return new Operand.Aggregate(list("}>", this::typed), type);
        } else if (in.take("{")) {
            return new Operand.Aggregate(list("}", this::typed), type);
        } else if (in.take("[")) {
            return new Operand.Aggregate(list("]", this::typed), type);
        } else if (in.take("<")) {
            list(">", this::typed);
            return new Operand.Unknown(type);
        }
        return spelled(in.word(), type);
    }

    private Operand spelled(String word, LlvmType type) {
        if (word.isEmpty()) {
            throw in.unexpected();
        } else if (COMPUTED.contains(word)) {
            return computed(word, type);
        } else if (word.equals("asm")) {
            attributes();
            String code = in.quoted();
            in.expect(",");
            in.quoted();
            return new Operand.Note(code, type);
        } else if (UNKNOWN.contains(word) || type instanceof LlvmType.Real) {
            if (in.sees("(")) {
                in.skipArguments();
            }
            return new Operand.Unknown(type);
        }
        boolean named = ZEROS.contains(word) || word.equals("true");
        return named ? Operand.of(word.equals("true") ? 1 : 0, type) : new Operand.Literal(new BigInteger(word), type);
    }

    private Operand computed(String code, LlvmType type) {
        List<String> words = flags();
        in.expect("(");
        LlvmType element = LlvmType.NONE;
        if (code.equals("getelementptr")) {
            element = type();
            in.expect(",");
        }
        List<Operand> operands = list(")", () -> {
            Operand operand = typed();
            if (in.take("to ")) {
                type();
            }
            return operand;
        });
        return changesNothing(code, operands.get(0), type)
                ? operands.get(0)
                : new Operand.Computed(new Op("", code, type, element, operands, List.of(), words, -1), type);
    }

    static boolean changesNothing(String code, Operand operand, LlvmType type) {
        return (code.equals("bitcast") || code.equals("addrspacecast"))
                && operand.type().equals(type);
    }
}
