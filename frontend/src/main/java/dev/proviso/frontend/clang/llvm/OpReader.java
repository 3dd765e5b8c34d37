package dev.proviso.frontend.clang.llvm;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Reads one instruction. */
final class OpReader {
    private static final Set<String> BINARY = Set.of(
            "add", "sub", "mul", "sdiv", "udiv", "srem", "urem", "shl", "lshr", "ashr", "and", "or", "xor", "fadd",
            "fsub", "fmul", "fdiv", "frem", "icmp", "fcmp");

    private final Cursor in;
    private final OperandReader reader;
    private final DataLayout layout;
    private final List<Operand> operands = new ArrayList<>(2);
    private final List<String> labels = new ArrayList<>(0);
    private final List<String> words = new ArrayList<>(0);
    private LlvmType element = LlvmType.NONE;

    OpReader(String text, DataLayout layout) {
        this.in = new Cursor(text);
        this.reader = new OperandReader(in);
        this.layout = layout;
    }

    Op read() {
        if (in.take("#dbg_declare(")) {
            operands.addAll(reader.list(")", () -> argument(LlvmType.NONE)));
            int place =
                    Integer.parseInt(((Operand.Note) operands.remove(3)).text().substring(1));
            return new Op("", Op.DECLARE, LlvmType.NONE, element, operands, labels, words, place);
        }
        String result = in.sees("%") ? in.name() : "";
        in.take("=");
        String code = in.word();
        code = code.endsWith("tail") ? in.word() : code;
        LlvmType type = rest(code);
        if (code.equals("invoke") || code.equals("callbr")) {
            code = "call";
        } else if (code.equals("call") && operands.get(0).symbol().equals("llvm.dbg.declare")) {
            operands.remove(0);
            code = Op.DECLARE;
        }
        return new Op(result, code, type, element, operands, labels, words, in.debugNode());
    }

    /** Reads what follows the code, and gives the result's type. */
    private LlvmType rest(String code) {
        if (code.equals("unreachable") || code.equals("fence")) {
            return LlvmType.NONE;
        }
        words.addAll(reader.flags());
        LlvmType first = reader.type();
        if (BINARY.contains(code)) {
            operands.add(reader.value(first));
            in.expect(",");
            operands.add(reader.value(first));
            return code.endsWith("cmp") && !isVector(first) ? LlvmType.BIT : first;
        }
        switch (code) {
            case "call", "invoke", "callbr" -> {
                return call(first);
            }
            case "alloca", "getelementptr" -> {
                element = first;
                more();
                return LlvmType.POINTER;
            }
            case "load" -> more();
            case "phi" -> incoming(first);
            case "landingpad" -> clauses();
            case "br", "switch", "indirectbr", "ret" -> exits(first, code);
            default -> {
                operands.add(reader.value(first));
                return in.take("to ") ? reader.type() : general(code, first);
            }
        }
        return first;
    }

    private static boolean isVector(LlvmType type) {
        return type instanceof LlvmType.Real real && real.bits() > 128;
    }

    private LlvmType general(String code, LlvmType first) {
        more();
        LlvmType type = first;
        for (int i = 1; code.equals("extractvalue") && i < operands.size(); i++) {
            type = layout.element(
                    type, Objects.requireNonNull(operands.get(i).constant()).intValue());
        }
        return switch (code) {
            case "select", "atomicrmw" -> operands.get(1).type();
            case "cmpxchg" -> new LlvmType.Tuple(List.of(operands.get(1).type(), LlvmType.BIT), false);
            default -> type;
        };
    }

    /** The further operands, up to the alignment or the metadata. */
    private void more() {
        while (in.take(",") && !in.sees("align") && !in.sees("addrspace") && !in.sees("!")) {
            operands.add(Character.isDigit(in.peek()) ? reader.value(new LlvmType.Int(32)) : reader.typed());
        }
    }

    private LlvmType call(LlvmType first) {
        operands.add(reader.value(LlvmType.POINTER));
        in.expect("(");
        while (!in.take(")")) {
            if (!in.take("...")) {
                LlvmType type = reader.type();
                if (!(type instanceof LlvmType.None) && reader.attributes().contains("sret")) {
                    words.add("sret" + operands.size());
                }
                operands.add(argument(type));
            }
            in.take(",");
        }
        String tail = in.item();
        int start = tail.indexOf(" to label ");
        if (start >= 0 || tail.startsWith("to label ")) {
            for (int at = tail.indexOf("label %"); at >= 0; at = tail.indexOf("label %", at + 1)) {
                labels.add(new Cursor(tail.substring(at + "label ".length())).name());
            }
        }
        return first instanceof LlvmType.Code code ? code.result() : first;
    }

    /** Metadata may wrap an operand. */
    private Operand argument(LlvmType type) {
        return type instanceof LlvmType.None && !in.sees("!") && !in.sees("%") && !in.sees("none")
                ? reader.typed()
                : in.sees("%") && type instanceof LlvmType.None ? wrapped() : reader.value(type);
    }

    /** A token's register, or the named type that starts a wrapped operand. */
    private Operand wrapped() {
        String name = in.name();
        if (!in.sees("*") && !in.sees("(")) {
            return new Operand.Register(name, LlvmType.NONE);
        }
        return new OperandReader(new Cursor("i8" + in.item())).typed();
    }

    private void incoming(LlvmType type) {
        while (in.take("[")) {
            operands.add(reader.value(type));
            in.expect(",");
            labels.add(in.name());
            in.expect("]");
            in.take(",");
        }
    }

    private void clauses() {
        in.take("cleanup");
        while (in.sees("catch") || in.sees("filter")) {
            boolean catches = in.word().equals("catch");
            Operand type = reader.typed();
            if (catches) {
                operands.add(type);
            }
        }
    }

    /** A switch's first label is its default; each further one goes with the operand at its position. */
    private void exits(LlvmType first, String code) {
        if (first instanceof LlvmType.None) {
            if (code.equals("br")) {
                labels.add(in.name());
            }
            return;
        }
        operands.add(reader.value(first));
        while (in.peek() != 0 && !in.sees("!") && !in.take("]")) {
            if (in.take("label")) {
                labels.add(in.name());
            } else if (!in.take(",") && !in.take("[")) {
                operands.add(reader.typed());
            }
        }
    }
}
