package dev.proviso.frontend.clang.llvm;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An index over a module's text, of which a unit's own code needs a small part. Not thread-safe. */
public final class LlvmModule {
    private static final Pattern SYMBOL = Pattern.compile("@(\"[^\"]*\"|[-\\w.$]+)");
    private static final Pattern ATTRIBUTE_GROUP = Pattern.compile(" #(\\d+)");

    private final String text;
    private final Map<String, Integer> functionStarts = new LinkedHashMap<>();
    private final Map<String, Integer> variableStarts = new LinkedHashMap<>();
    private final Map<String, Procedure> procedures = new HashMap<>();
    private final Map<String, Variable> variables = new HashMap<>();
    private final Set<String> noreturnGroups = new HashSet<>();
    private final DataLayout layout;
    private final @Nullable Node[] nodes;
    private int[] nodeStarts = new int[1024];

    /** Takes the module's bytes, one to a character. */
    public LlvmModule(String text) {
        this.text = text;
        Map<String, String> types = new HashMap<>();
        String description = "";
        Matcher symbol = SYMBOL.matcher(text);
        for (int at = 0; at < text.length(); at = lineEnd(at) + 1) {
            char first = text.charAt(at);
            if (first == '!' && Character.isDigit(text.charAt(at + 1))) {
                int space = text.indexOf(' ', at);
                int number = Integer.parseInt(text, at + 1, space, 10);
                nodeStarts = number < nodeStarts.length ? nodeStarts : Arrays.copyOf(nodeStarts, number * 2);
                nodeStarts[number] = text.indexOf('!', space);
            } else if (first == '%') {
                Cursor in = new Cursor(line(at));
                String name = in.name();
                in.expect("= type");
                types.put(name, in.item());
            } else if ((first == '@' || text.startsWith("define ", at) || text.startsWith("declare ", at))
                    && symbol.find(at)) {
                (first == '@' ? variableStarts : functionStarts).put(new Cursor(symbol.group()).name(), at);
            } else if (text.startsWith("attributes #", at) && line(at).contains(" noreturn ")) {
                noreturnGroups.add(text.substring(text.indexOf('#', at) + 1, text.indexOf(" =", at)));
            } else if (text.startsWith("target datalayout", at)) {
                description = line(at).split("\"", -1)[1];
            }
        }
        layout = new DataLayout(description, types);
        nodes = new Node[nodeStarts.length];
    }

    private int lineEnd(int at) {
        int end = text.indexOf('\n', at);
        return end < 0 ? text.length() : end;
    }

    private String line(int at) {
        return text.substring(at, lineEnd(at));
    }

    /** The text that some UTF-8 bytes spell. */
    public static String decode(String bytes) {
        return new String(bytes.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    }

    public DataLayout layout() {
        return layout;
    }

    public Set<String> functionNames() {
        return functionStarts.keySet();
    }

    public Set<String> variableNames() {
        return variableStarts.keySet();
    }

    /** The debug node of a function's definition, without reading the rest of it. */
    public @Nullable Node definition(String function) {
        Integer start = functionStarts.get(function);
        return start != null && text.startsWith("define", start) ? node(new Cursor(line(start)).debugNode()) : null;
    }

    public @Nullable Procedure procedure(String name) {
        Integer start = functionStarts.get(name);
        return start == null ? null : procedures.computeIfAbsent(name, unused -> readProcedure(start));
    }

    private Procedure readProcedure(int start) {
        String line = line(start);
        Cursor in = new Cursor(line);
        OperandReader reader = new OperandReader(in);
        List<String> flags = reader.flags();
        while (in.sees("!")) {
            in.name();
            in.name();
            flags.addAll(reader.flags());
        }
        LlvmType result = reader.type();
        String name = in.name();
        List<Operand.Register> parameters = new ArrayList<>();
        int resultParameter = -1;
        boolean variadic = false;
        in.expect("(");
        while (!in.take(")")) {
            variadic = in.take("...");
            if (!variadic) {
                LlvmType type = reader.type();
                resultParameter = reader.attributes().contains("sret") ? parameters.size() : resultParameter;
                parameters.add(new Operand.Register(in.sees("%") ? in.name() : "", type));
            }
            in.take(",");
        }
        Matcher group = ATTRIBUTE_GROUP.matcher(in.item());
        return new Procedure(
                name,
                result,
                parameters,
                resultParameter,
                variadic,
                flags.contains("internal"),
                group.find() && noreturnGroups.contains(group.group(1)),
                new Cursor(
                                flags.contains("define")
                                        ? line
                                        : line.substring(0, line.indexOf('@')).replace("\"", ""))
                        .debugNode(),
                flags.contains("define") ? lineEnd(start) + 1 : -1);
    }

    public @Nullable Variable variable(String name) {
        Integer start = variableStarts.get(name);
        return start == null ? null : variables.computeIfAbsent(name, unused -> readVariable(line(start)));
    }

    private static Variable readVariable(String line) {
        Cursor in = new Cursor(line);
        OperandReader reader = new OperandReader(in);
        String name = in.name();
        in.expect("=");
        List<String> flags = reader.flags();
        LlvmType type = reader.type();
        boolean alias = flags.contains("alias") || flags.contains("ifunc");
        Operand initializer = null;
        if (alias) {
            Matcher target = SYMBOL.matcher(line);
            initializer = target.find(1) ? new Operand.Symbol(new Cursor(target.group()).name(), type) : null;
        } else if (!flags.contains("external") && !flags.contains("extern_weak")) {
            initializer = reader.value(type);
        }
        boolean unnamed = flags.contains("private");
        boolean internal = unnamed || flags.contains("internal");
        return new Variable(
                name, type, initializer, flags.contains("constant"), internal, unnamed, alias, in.debugNode());
    }

    /** A function's blocks, read anew. Casts between pointers are left out. */
    public List<BasicBlock> body(Procedure procedure) {
        List<BasicBlock> blocks = new ArrayList<>();
        Map<String, Operand> same = new HashMap<>();
        int at = procedure.bodyStart();
        while (text.charAt(at) != '}') {
            int end = lineEnd(at);
            while (text.startsWith("  ]", end + 1)
                    || (text.startsWith("    ", end + 1) && !text.startsWith("    #", end + 1))) {
                end = lineEnd(end + 1);
            }
            String line = text.substring(at, end);
            at = end + 1;
            if (!line.isEmpty() && line.charAt(0) != ' ' && line.charAt(0) != ';') {
                blocks.add(new BasicBlock(new Cursor("%" + line).name(), new ArrayList<>()));
            } else if (line.startsWith("  ") && (!line.startsWith("    #") || line.startsWith("    #dbg_declare("))) {
                Op op = new OpReader(line, layout).read();
                if (blocks.isEmpty()) {
                    blocks.add(new BasicBlock("entry", new ArrayList<>()));
                }
                if (!op.operands().isEmpty() && OperandReader.changesNothing(op.code(), op.operand(0), op.type())) {
                    same.put(op.result(), op.operand(0));
                } else {
                    blocks.get(blocks.size() - 1).ops().add(op);
                }
            }
        }
        substitute(blocks, same);
        return blocks;
    }

    /** Puts other operands in the place of some registers. */
    public static void substitute(List<BasicBlock> blocks, Map<String, Operand> same) {
        for (BasicBlock block : same.isEmpty() ? List.<BasicBlock>of() : blocks) {
            block.ops()
                    .replaceAll(op -> op.withOperands(op.operands().stream()
                            .map(operand -> resolve(operand, same))
                            .toList()));
        }
    }

    private static Operand resolve(Operand operand, Map<String, Operand> same) {
        Operand other = same.get(operand.register());
        return other == null ? operand : resolve(other, same);
    }

    /** The node that a field's text such as {@code !12} names; null for any other text. */
    public @Nullable Node node(String reference) {
        if (reference.length() < 2 || reference.charAt(0) != '!' || reference.charAt(1) == '"') {
            return null;
        }
        return Character.isDigit(reference.charAt(1))
                ? node(Integer.parseInt(reference.substring(1)))
                : new Node(this, reference);
    }

    /** There is one object for each number. */
    public @Nullable Node node(int number) {
        if (number < 0 || number >= nodes.length || nodeStarts[number] == 0) {
            return null;
        }
        if (nodes[number] == null) {
            nodes[number] = new Node(this, line(nodeStarts[number]));
        }
        return nodes[number];
    }

    /** The nodes whose text starts like this, as with {@code !DICompositeType}. */
    public List<Node> nodes(String start) {
        List<Node> found = new ArrayList<>();
        for (int number = 0; number < nodes.length; number++) {
            if (nodeStarts[number] != 0 && text.startsWith(start, nodeStarts[number])) {
                found.add(Objects.requireNonNull(node(number)));
            }
        }
        return found;
    }
}
