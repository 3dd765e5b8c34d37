package dev.proviso.checkers.match;

import com.google.re2j.Pattern;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.rules.model.CallPattern;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides whether one call form fits one function. */
public final class CallMatcher {
    private CallMatcher() {}

    /**
     * Null if the form matches; otherwise why not, in words.
     *
     * @param argumentCount the call's, without {@code this}; -1 to judge by the declaration alone
     */
    public static @Nullable String mismatch(CallPattern form, Declaration function, int argumentCount) {
        boolean library = form.mode() == CallPattern.Mode.C_LIBRARY;
        if (!nameFits(form, function, library)) {
            return "its name is '" + function.displayName() + "'";
        }
        String kind = kindMismatch(form, function);
        if (kind != null) {
            return kind;
        }
        if (form.systemHeader() && !function.systemHeader()) {
            return "it is not declared in a system header";
        }
        int extra = library ? HardenedCall.extraArguments(function, List.of()).size() : 0;
        int declared = function.parameters().size() - extra;
        boolean prototype = !(function.variadic() && function.parameters().isEmpty());
        if (form.declaredParameters() >= 0 && prototype && form.declaredParameters() != declared) {
            return "it has " + count(declared, "parameter") + ", not " + form.declaredParameters();
        }
        if (argumentCount >= 0) {
            return countMismatch(form, argumentCount - extra);
        }
        boolean room = form.arguments() < 0 || (function.variadic() && form.arguments() >= declared);
        // A C++ call passes its default arguments too, so a declaration's count is its calls'.
        return room || (function.variadic() && form.variadic()) ? null : countMismatch(form, declared);
    }

    static @Nullable String countMismatch(CallPattern form, int count) {
        if (form.arguments() < 0 || count == form.arguments() || (form.variadic() && count > form.arguments())) {
            return null;
        }
        return "it takes " + count(count, "argument") + ", not " + form.arguments()
                + (form.variadic() ? " or more" : "");
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static @Nullable String kindMismatch(CallPattern form, Declaration function) {
        boolean method = function.kind() != Declaration.Kind.FUNCTION;
        if (form.mode() == CallPattern.Mode.ANY) {
            return null;
        }
        if (method != (form.mode() == CallPattern.Mode.METHOD)) {
            return method ? "it is a method" : "it is not a method";
        }
        if (form.mode() != CallPattern.Mode.C_LIBRARY) {
            return null;
        }
        if (function.name().size() > 1 && !function.name().get(0).equals("std")) {
            return "it is declared in '" + function.name().get(0) + "', so it is not the C library's";
        }
        boolean own = function.external()
                && !function.systemHeader()
                && function.name().size() == 1;
        if (own && !function.key().equals(function.simpleName())) {
            return "it has C++ linkage, so it is not the C library's";
        }
        boolean library = function.external() || (function.inline() && function.systemHeader());
        return library ? null : "it has internal linkage, so it is not the C library's";
    }

    private static boolean nameFits(CallPattern form, Declaration function, boolean library) {
        if (nameFits(form, function.name()) || function.otherNames().stream().anyMatch(name -> nameFits(form, name))) {
            return true;
        }
        return library && nameFits(form, List.of(HardenedCall.plainName(function.simpleName())));
    }

    static boolean nameFits(CallPattern form, List<String> name) {
        Pattern pattern = form.pattern();
        if (pattern != null) {
            return pattern.matches(String.join("::", name));
        }
        List<String> wanted = form.name();
        int last = wanted.size() - 1;
        if (!wanted.get(last).equals(name.get(name.size() - 1))) {
            return false;
        }
        if (form.anchored() && (last == 0 ? name.size() > 1 : !wanted.get(0).equals(name.get(0)))) {
            return false;
        }
        int found = 0;
        for (int i = 0; i < name.size() - 1 && found < last; i++) {
            if (name.get(i).equals(wanted.get(found))) {
                found++;
            }
        }
        return found == last;
    }
}
