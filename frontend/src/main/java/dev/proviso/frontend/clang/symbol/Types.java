package dev.proviso.frontend.clang.symbol;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.clang.llvm.LlvmModule;
import dev.proviso.frontend.clang.llvm.LlvmType;
import dev.proviso.frontend.clang.llvm.Node;
import dev.proviso.frontend.clang.text.Sources;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives the IR's type for a type of the source or of LLVM's, and finds classes. */
public final class Types {
    public final DebugTypes debug;
    public final int pointerSize;
    final Sources sources;
    private final LlvmModule module;
    private final Map<Node, ClassInfo> classes = new HashMap<>();
    private final IdentityHashMap<RecordType, ClassInfo> byRecord = new IdentityHashMap<>();
    private final IdentityHashMap<Type, SourceType.Code> signatures = new IdentityHashMap<>();
    private final Deque<ClassInfo> undefined = new ArrayDeque<>();
    private final Map<String, List<Node>> bySimpleName = new HashMap<>();
    private final Map<LlvmType, Type> machineTypes = new HashMap<>();

    Types(LlvmModule module, Sources sources, String file) {
        this.module = module;
        this.sources = sources;
        pointerSize = module.layout().pointerSize();
        debug = new DebugTypes(module, new Basics(sources.unit().macros(), pointerSize), file);
        for (Node node : module.nodes("!DICompositeType(")) {
            if (!node.tag().equals("array_type")) {
                boolean typedef =
                        node.name().isEmpty() && !node.string("identifier").matches("|.*U[lt].*_E?");
                String name = typedef ? Basics.plain(debug.of(node)) : DebugTypes.simpleName(node);
                bySimpleName.computeIfAbsent(name, unused -> new ArrayList<>()).add(node);
            }
        }
    }

    public Type.Ptr pointerTo(Type target) {
        return new Type.Ptr(target, false, false, pointerSize);
    }

    public Type.Int sizeType() {
        return new Type.Int(8 * pointerSize, false);
    }

    public Type of(SourceType source) {
        SourceType type = source.bare();
        if (type instanceof SourceType.Basic basic) {
            return basic.type();
        } else if (type instanceof SourceType.Pointer pointer) {
            return new Type.Ptr(of(pointer.target()), pointer.target().isConst(), false, pointerSize);
        } else if (type instanceof SourceType.Reference reference) {
            return new Type.Ptr(of(reference.target()), reference.target().isConst(), true, pointerSize);
        } else if (type instanceof SourceType.Array array) {
            return new Type.Array(of(array.element()), array.count());
        } else if (type instanceof SourceType.Named named) {
            Node node = node(named);
            ClassInfo info = classOf(named);
            return info != null
                    ? info.record
                    : node != null ? enumeration(node) : new RecordType(String.join("::", named.name()), false);
        }
        if (type instanceof SourceType.Code signature) {
            Type code = new Type.Code();
            signatures.put(code, signature);
            return code;
        }
        return Type.VOID;
    }

    /** The IR has one type for all functions, but each instance that was handed out here stands for one signature. */
    public SourceType.@Nullable Code signature(Type code) {
        return signatures.get(code);
    }

    Collection<ClassInfo> classes() {
        return classes.values();
    }

    private Type enumeration(Node node) {
        Node base = node.node("baseType");
        return base == null ? new Type.Int((int) Math.max(8, node.number("size")), true) : of(debug.of(base));
    }

    /** A parameter's type, where a class that is not passed as bytes is a reference. */
    public Type passed(SourceType parameter) {
        ClassInfo info = classOf(parameter);
        return info != null && info.isPassedByAddress()
                ? new Type.Ptr(info.record, false, true, pointerSize)
                : of(parameter);
    }

    private @Nullable Node node(SourceType.Named named) {
        return named.node() != null
                ? named.node()
                : bySimpleName.getOrDefault(Basics.plain(named), List.of()).stream()
                        .filter(node -> debug.of(node).key().equals(named.key()))
                        .findFirst()
                        .orElse(null);
    }

    /** Null for what is no class, and for a class that is not described. */
    public @Nullable ClassInfo classOf(@Nullable SourceType type) {
        Node node = type != null && type.bare() instanceof SourceType.Named named ? node(named) : null;
        if (node == null || !node.kind().equals("DICompositeType") || node.tag().equals("enumeration_type")) {
            return null;
        }
        ClassInfo info = classes.get(node);
        if (info == null) {
            info = new ClassInfo(this, (SourceType.Named) debug.of(node), node);
            classes.put(node, info);
            byRecord.put(info.record, info);
            undefined.add(info);
        }
        return info;
    }

    public @Nullable ClassInfo classOf(Type type) {
        return byRecord.get(type);
    }

    /** The class that a pointer's type points to. */
    public @Nullable ClassInfo target(Expr pointer) {
        return pointer.type() instanceof Type.Ptr type ? classOf(type.target()) : null;
    }

    /** Integers are taken as signed. A class is known by its name and layout, which instances of a template may share. */
    public Type of(LlvmType type) {
        if (type instanceof LlvmType.Int integer) {
            return integer.bits() == 1 ? Type.BOOL : new Type.Int(integer.bits(), true);
        } else if (type instanceof LlvmType.Pointer) {
            return pointerTo(Type.VOID);
        } else if (type instanceof LlvmType.Real) {
            return new Type.Real(module.layout().size(type));
        } else if (type instanceof LlvmType.Array array) {
            return new Type.Array(of(array.element()), array.count());
        } else if (type instanceof LlvmType.None) {
            return Type.VOID;
        }
        Type known = machineTypes.get(type);
        if (known == null) {
            known = struct(type);
            machineTypes.put(type, known);
        }
        return known;
    }

    private Type struct(LlvmType type) {
        String name = type instanceof LlvmType.Named named ? simpleName(named) : "(unnamed)";
        for (Node node : bySimpleName.getOrDefault(name.equals("anon") ? "" : name, List.of())) {
            ClassInfo info = node.number("size") / 8 >= module.layout().size(type) ? classOf(debug.of(node)) : null;
            if (info != null && fits(info, type) && holdsAlike(info, type)) {
                return info.record;
            }
        }
        RecordType record = new RecordType(name, false);
        record.define(module.layout().size(type), List.of());
        return record;
    }

    /** {@code vector} of {@code class.std::vector.base.12}. */
    private static String simpleName(LlvmType.Named type) {
        String name = LlvmModule.decode(type.name()).replaceFirst("(\\.base|\\.\\d+)+$", "");
        int scope = name.lastIndexOf("::");
        return name.substring(scope < 0 ? name.indexOf('.') + 1 : scope + 2);
    }

    /** Whether LLVM's struct may stand for the class, by its name and size. */
    public boolean fits(ClassInfo info, LlvmType type) {
        if (!(type instanceof LlvmType.Named named)) {
            return false;
        }
        String name = simpleName(named);
        boolean alike = name.equals("anon") ? info.node.name().isEmpty() : name.equals(Basics.plain(info.named));
        long size = module.layout().size(type);
        return alike && (named.name().contains(".base") ? size <= info.record.size() : size == info.record.size());
    }

    /** Whether each scalar of LLVM's struct has a member of its kind. */
    private boolean holdsAlike(ClassInfo info, LlvmType type) {
        List<LlvmType> elements = module.layout().body(type).elements();
        for (int i = info.isDynamic() ? 1 : 0; i < elements.size() && !info.isEmpty(); i++) {
            LlvmType element = elements.get(i);
            long offset = module.layout().offset(type, i);
            boolean scalar = element instanceof LlvmType.Pointer || element instanceof LlvmType.Int;
            if (scalar && info.fields().stream().noneMatch(field -> holds(field, offset, element))) {
                return false;
            }
        }
        return true;
    }

    private boolean holds(Field field, long offset, LlvmType scalar) {
        return field.bitWidth() > 0
                || (field.offset() == offset
                        && field.type().size() == module.layout().size(scalar)
                        && (field.type() instanceof Type.Ptr) == (scalar instanceof LlvmType.Pointer));
    }

    /** Gives every record that was handed out its fields. */
    public void finish() {
        while (!undefined.isEmpty()) {
            ClassInfo info = undefined.poll();
            if (info.record.size() >= 0) {
                info.record.define(info.record.size(), info.visibleFields());
            }
        }
    }
}
