package dev.proviso.rules.grammar;

import dev.proviso.rules.document.Diagnostics;
import dev.proviso.rules.document.Limits;
import dev.proviso.rules.document.Spelling;
import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the names in one entry's terms mean.
 *
 * @param call the form that names the parameters; null if it was faulty, and then any name passes
 * @param siblings the parameters of all the entry's forms
 * @param noReturn why {@code return} has no meaning here, or null if it has
 */
public record Scope(
        @Nullable CallPattern call,
        Set<String> siblings,
        Map<String, BigInteger> constants,
        @Nullable String noReturn) {
    static final List<String> RESERVED =
            List.of("return", "this", "varargs", "errno", "null", "NULL", "nullptr", "true", "false");

    public Scope withoutReturn(String reason) {
        return new Scope(call, siblings, constants, reason);
    }

    /** With {@code valuesOnly}, a name must be one of the call's values, and cannot be a constant. */
    Term resolve(String name, int offset, boolean valuesOnly) throws SyntaxException {
        return switch (name) {
            case "null", "NULL", "nullptr" -> new Term.Null();
            case "true" -> new Term.Literal(BigInteger.ONE);
            case "false" -> new Term.Literal(BigInteger.ZERO);
            case "errno" -> new Term.Errno();
            case "return" -> {
                if (noReturn != null) {
                    throw new SyntaxException(offset, "'return' has no value here: " + noReturn);
                }
                yield new Term.Return();
            }
            default -> call == null ? new Term.Argument(0, name) : ofCall(call, name, offset, valuesOnly);
        };
    }

    private Term ofCall(CallPattern form, String name, int offset, boolean valuesOnly) throws SyntaxException {
        if (name.equals("this")) {
            if (form.mode() == CallPattern.Mode.FUNCTION || form.mode() == CallPattern.Mode.C_LIBRARY) {
                throw new SyntaxException(offset, "only a method has 'this', and this entry's mode excludes methods");
            }
            return new Term.This();
        }
        if (name.equals("varargs")) {
            if (!form.variadic() && form.declaredParameters() < 0) {
                throw new SyntaxException(
                        offset, "'varargs' needs a call that ends in '...', as in 'log(format, ...)'");
            }
            return new Term.Varargs(form.variadic() ? form.arguments() : form.declaredParameters());
        }
        int index = name.equals("_") ? -1 : form.parameters().indexOf(name);
        if (index >= 0) {
            return new Term.Argument(index, name);
        }
        if (position(name) >= 0) {
            return positional(form, name, offset);
        }
        if (name.startsWith("$") && name.length() > 1 && !constants.containsKey(name)) {
            return new Term.PathGhost(name);
        }
        String quoted = Diagnostics.quote(name);
        if (siblings.contains(name) && !name.equals("_")) {
            throw new SyntaxException(
                    offset,
                    "the form '" + Spelled.call(form) + "' has no parameter " + quoted + "; each form names its own");
        }
        if (valuesOnly) {
            throw new SyntaxException(offset, unknownValue(form, name));
        }
        String meant = constants.containsKey(name) ? null : misspelt(form, name);
        if (meant != null) {
            throw new SyntaxException(
                    offset,
                    "unknown name " + quoted + "; did you mean '" + meant + "'? (write '::" + name
                            + "' if it is a constant of the code)");
        }
        String bare = name.startsWith("::") ? name.substring(2) : name;
        return new Term.Name(bare, constants.get(bare));
    }

    private static Term positional(CallPattern form, String name, int offset) throws SyntaxException {
        int index = position(name);
        int count = form.arguments() < 0 || form.variadic() ? Limits.ARGUMENTS : form.arguments();
        if (index >= count) {
            throw new SyntaxException(
                    offset,
                    "there is no " + Diagnostics.quote(name) + ": '" + Spelled.call(form) + "' has "
                            + (count == 0
                                    ? "no arguments"
                                    : "arguments up to 'arg" + (count - 1) + "', counted from 0"));
        }
        return new Term.Argument(index, name);
    }

    private String unknownValue(CallPattern form, String name) {
        String start = "unknown value " + Diagnostics.quote(name);
        List<String> names = valueNames(form);
        String near = List.of("ret", "result", "retval", "returns").contains(name) && noReturn == null
                ? "return"
                : Spelling.nearest(name, names);
        if (near != null) {
            return start + "; did you mean '" + near + "'?";
        }
        if (form.parameters().isEmpty() && form.arguments() != 0) {
            return start + "; name the parameters in the call, as in 'db_exec(conn, sql)', or write arg0, arg1...";
        }
        if (form.subject() == CallPattern.Subject.TYPE || form.subject() == CallPattern.Subject.FIELD) {
            return start + "; a member is reached through its object, as in 'this->" + name + "', and a global is '::"
                    + name + "'";
        }
        if (form.subject() == CallPattern.Subject.VARIABLE) {
            return start + "; a global is written '::" + name + "'";
        }
        names.remove("this");
        return start + "; '" + Spelled.call(form) + "' has "
                + (names.isEmpty() ? "no values" : String.join(", ", names));
    }

    /** A slip of one letter in a parameter's name must not turn it into a constant that nobody defines. */
    private @Nullable String misspelt(CallPattern form, String name) {
        if (name.length() < 3 || name.contains(":") || name.equals(name.toUpperCase(Locale.ROOT))) {
            return null;
        }
        List<String> names = valueNames(form);
        names.addAll(List.of("errno", "null"));
        for (String candidate : names) {
            if (candidate.length() >= 3 && Spelling.distance(name, candidate) == 1) {
                return candidate;
            }
        }
        return null;
    }

    private List<String> valueNames(CallPattern form) {
        List<String> names = new ArrayList<>(form.parameters());
        names.removeIf("_"::equals);
        if (noReturn == null) {
            names.add("return");
        }
        if (form.variadic()) {
            names.add("varargs");
        }
        names.add("this");
        return names;
    }

    /** The N of {@code argN}, or -1. */
    static int position(String name) {
        if (!name.startsWith("arg") || name.length() == 3) {
            return -1;
        }
        for (int i = 3; i < name.length(); i++) {
            if (name.charAt(i) < '0' || name.charAt(i) > '9') {
                return -1;
            }
        }
        return name.length() > 9 ? Integer.MAX_VALUE : Integer.parseInt(name.substring(3));
    }
}
