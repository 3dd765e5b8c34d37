package dev.proviso.frontend.clang.symbol;

import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.clang.llvm.LlvmModule;
import dev.proviso.frontend.code.Unsupported;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reads the names of the Itanium C++ ABI, for what debug information leaves out. Expressions within a name are not
 * understood.
 */
final class Demangler {
    private static final SourceType.Named STD = new SourceType.Named("std", List.of("std"), null);

    private final String text;
    private final Basics basics;
    private final String file;
    private final List<SourceType> substitutions = new ArrayList<>();
    private List<SourceType> arguments = List.of();
    private int at;
    private int depth;

    // Of the name that was read last.
    private SourceType.@Nullable Named owner;
    private String special = "";
    private String qualifiers = "";
    private boolean statesResult;

    private Demangler(String text, Basics basics, String file) {
        this.text = text;
        this.basics = basics;
        this.file = file;
    }

    /** Null if the symbol is not mangled, or its name is not understood. */
    static @Nullable Mangled symbol(String symbol, Basics basics, String file) {
        Demangler reader = new Demangler(symbol, basics, file);
        try {
            return reader.take("_Z") ? reader.encoding(true) : null;
        } catch (Unsupported notUnderstood) {
            return null;
        }
    }

    /** Takes what follows {@code _ZTS} or {@code _ZTI}. Null if it is not understood. */
    static @Nullable SourceType type(String mangled, Basics basics, String file) {
        try {
            return new Demangler(mangled, basics, file).type();
        } catch (Unsupported notUnderstood) {
            return null;
        }
    }

    private char peek() {
        return at < text.length() ? text.charAt(at) : 0;
    }

    private boolean take(String start) {
        boolean seen = text.startsWith(start, at);
        at += seen ? start.length() : 0;
        return seen;
    }

    private String next(int length) {
        if (at + length > text.length()) {
            throw unknown();
        }
        at += length;
        return text.substring(at - length, at);
    }

    private Unsupported unknown() {
        return new Unsupported("the name " + text);
    }

    private String digits() {
        int start = at;
        while (Character.isDigit(peek())) {
            at++;
        }
        return text.substring(start, at);
    }

    private Mangled encoding(boolean outermost) {
        SourceType.Named name = name();
        Mangled known = new Mangled(name, owner, special, qualifiers, null);
        boolean result = statesResult;
        try {
            return peek() == 0 || peek() == 'E' || peek() == '.'
                    ? known
                    : new Mangled(name, known.owner(), known.special(), known.qualifiers(), signature(result));
        } catch (Unsupported notUnderstood) {
            if (!outermost) {
                throw notUnderstood;
            }
            return known;
        }
    }

    private SourceType.Code signature(boolean withResult) {
        depth++;
        SourceType result = withResult ? type() : Basics.UNKNOWN;
        List<SourceType> parameters = new ArrayList<>();
        while (peek() != 0 && peek() != 'E' && peek() != '.' && peek() != 'Q' && !take("RE") && !take("OE")) {
            SourceType parameter = type();
            (parameter instanceof SourceType.Pack pack ? pack.items() : List.of(parameter))
                    .forEach(item -> parameters.add(item.decayed()));
        }
        depth--;
        parameters.removeIf(parameter -> parameter.key().equals("void"));
        boolean variadic = parameters.removeIf(parameter -> parameter.key().equals("..."));
        return new SourceType.Code(result, parameters, variadic);
    }

    private SourceType.Named name() {
        if (take("Z")) {
            return local();
        }
        boolean nested = take("N");
        String own = "";
        if (nested) {
            take("V");
            own = (take("K") ? "const" : "") + (take("R") ? "&" : take("O") ? "&&" : "");
            take("H");
        }
        return components(nested, own, null);
    }

    private SourceType.Named local() {
        int outer = depth;
        depth = 0;
        Mangled function = encoding(false);
        depth = outer;
        next(1);
        SourceType.Code type = function.type();
        String key = function.name().key() + (type == null ? "" : type.parameterKey()) + function.qualifiers();
        SourceType.Named scope = new SourceType.Named(key, function.name().name(), null);
        boolean nested = take("N");
        SourceType.Named name = components(nested, nested && take("K") ? "const" : "", scope);
        String serial = take("_") ? "#" + (take("_") ? digits() + next(1) : next(1)) : "";
        return new SourceType.Named(name.key() + serial, name.name(), null);
    }

    private SourceType.Named components(boolean nested, String own, SourceType.@Nullable Named scope) {
        SourceType.Named name = scope;
        SourceType.Named around = null;
        String kind = "";
        boolean templated;
        boolean converts = false;
        boolean more;
        do {
            templated = peek() == 'I' && name != null;
            boolean known = false;
            if (take("St")) {
                name = STD;
                more = true;
                continue;
            } else if (name != null && templated) {
                name = instance(name);
            } else if (peek() == 'S' || peek() == 'T') {
                known = peek() == 'S';
                name = named(known ? substitution() : parameter());
            } else {
                around = name;
                kind = peek() == 'C' || peek() == 'D' ? special() : "";
                converts = text.startsWith("cv", at);
                name = unqualified(name, kind);
            }
            more = nested ? !take("E") : !templated && peek() == 'I';
            if (more && !known) {
                substitutions.add(name);
            }
        } while (more);
        owner = around;
        special = kind;
        qualifiers = own;
        statesResult = templated && kind.isEmpty() && !converts;
        return name;
    }

    private SourceType.Named named(SourceType type) {
        if (type instanceof SourceType.Named named) {
            return named;
        }
        throw unknown();
    }

    private String special() {
        if (!take("CI")) {
            return next(2);
        }
        String kind = "C" + next(1);
        type();
        return kind;
    }

    private SourceType.Named unqualified(SourceType.@Nullable Named scope, String kind) {
        List<String> parts = new ArrayList<>(scope == null ? List.of() : scope.name());
        String part;
        String key = null;
        take("L");
        if (!kind.isEmpty() && !parts.isEmpty()) {
            part = (kind.startsWith("D") ? "~" : "") + parts.get(parts.size() - 1);
        } else if (Character.isDigit(peek())) {
            part = identifier();
        } else if (peek() == 'U') {
            boolean closure = next(2).equals("Ul");
            part = closure ? ClassInfo.CLOSURE : "";
            key = closure ? part + signature(false).parameterKey() + next(1) : "(unnamed)";
            key += digits() + next(1);
        } else {
            part = "operator" + operator();
        }
        while (take("B")) {
            identifier();
        }
        take("M");
        boolean anonymous = part.startsWith("_GLOBAL__N");
        if (!anonymous && !part.isEmpty()) {
            parts.add(part);
        }
        key = anonymous ? "@" + file : key != null ? key : part;
        return new SourceType.Named(scope == null ? key : scope.key() + "::" + key, List.copyOf(parts), null);
    }

    private String identifier() {
        String length = digits();
        if (length.isEmpty() || length.length() > 6) {
            throw unknown();
        }
        return LlvmModule.decode(next(Integer.parseInt(length)));
    }

    private String operator() {
        String code = next(2);
        String spelled =
                switch (code) {
                    case "cv" -> " " + Basics.plain(type());
                    case "li" -> "\"\"" + identifier();
                    case "cm" -> ",";
                    default -> Manglings.OPERATORS.get(code);
                };
        if (spelled == null) {
            throw unknown();
        }
        return spelled;
    }

    private SourceType.Named instance(SourceType.Named template) {
        next(1);
        List<SourceType> given = templateArguments();
        arguments = depth == 0 ? given : arguments;
        return new SourceType.Named(template.key() + "<" + SourceType.keys(given) + ">", template.name(), null);
    }

    private List<SourceType> templateArguments() {
        depth++;
        List<SourceType> given = new ArrayList<>();
        while (!take("E")) {
            if (take("J")) {
                given.add(new SourceType.Pack(templateArguments()));
            } else if (take("L")) {
                type();
                String value = (take("n") ? "-" : "") + digits();
                given.add(new SourceType.Basic(value, Type.VOID));
                if (!take("E")) {
                    throw unknown();
                }
            } else {
                given.add(type());
            }
        }
        depth--;
        return given;
    }

    private int index(int radix) {
        int end = text.indexOf('_', at);
        String number = end < 0 ? "?" : next(end + 1 - at).replace("_", "");
        if (!number.matches(radix == 10 ? "\\d{0,4}" : "[0-9A-Z]{0,4}")) {
            throw unknown();
        }
        return number.isEmpty() ? 0 : Integer.parseInt(number, radix) + 1;
    }

    private SourceType parameter() {
        next(1);
        int index = index(10);
        return index < arguments.size() ? arguments.get(index) : new SourceType.Basic("auto", Type.VOID);
    }

    private SourceType substitution() {
        next(1);
        String known = Manglings.ABBREVIATIONS.get(String.valueOf(peek()));
        if (known != null) {
            String rest = next(1).equals("s") ? ",std::allocator<char>>" : ">";
            String key = known.endsWith("<") ? known + "char,std::char_traits<char>" + rest : known;
            return new SourceType.Named("std::" + key, List.of("std", known.replace("<", "")), null);
        }
        int index = index(36);
        if (index >= substitutions.size()) {
            throw unknown();
        }
        return substitutions.get(index);
    }

    private SourceType type() {
        String code = text.substring(at, Math.min(text.length(), at + (peek() == 'D' ? 2 : 1)));
        String basic = Manglings.BASICS.get(code);
        if (basic != null) {
            next(code.length());
            return basics.named(basic);
        }
        depth++;
        SourceType type;
        boolean known = peek() == 'S' && !text.startsWith("St", at);
        if (known || peek() == 'T') {
            type = known ? substitution() : parameter();
            if (peek() == 'I') {
                substitutions.addAll(known ? List.of() : List.of(type));
                type = instance(named(type));
                known = false;
            }
        } else {
            type = compound();
        }
        depth--;
        if (!known) {
            substitutions.add(type);
        }
        return type;
    }

    private SourceType compound() {
        if (peek() == 'r' || peek() == 'V' || peek() == 'K') {
            take("r");
            boolean changing = take("V");
            boolean constant = take("K");
            return each(peek() == 'F' ? compound() : type(), base -> SourceType.qualified(base, constant, changing));
        } else if (take("P")) {
            return each(type(), SourceType.Pointer::new);
        } else if (peek() == 'R' || peek() == 'O') {
            boolean rvalue = next(1).equals("O");
            return each(type(), target -> SourceType.reference(target, rvalue));
        } else if (take("Dp")) {
            return type();
        } else if (take("F") || take("DoF")) {
            take("Y");
            SourceType.Code code = signature(true);
            at += text.startsWith("RE", at - 2) || text.startsWith("OE", at - 2) ? 0 : 1;
            return code;
        } else if (take("A")) {
            String count = digits();
            if (!take("_") || count.length() > 18) {
                throw unknown();
            }
            return new SourceType.Array(type(), count.isEmpty() ? -1 : Long.parseLong(count));
        } else if (take("M")) {
            return basics.memberPointer(type(), type());
        } else if (Character.isDigit(peek()) || "NZS".indexOf(peek()) >= 0) {
            return name();
        }
        throw unknown();
    }

    private static SourceType each(SourceType type, UnaryOperator<SourceType> change) {
        return type instanceof SourceType.Pack pack
                ? new SourceType.Pack(pack.items().stream().map(change).toList())
                : change.apply(type);
    }
}
