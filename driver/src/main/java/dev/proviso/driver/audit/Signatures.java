package dev.proviso.driver.audit;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Location;
import dev.proviso.rules.grammar.Signature;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes declarations as a rule would name them. */
public final class Signatures {
    private Signatures() {}

    /** A form that is valid in a rule: {@code db_exec(conn, sql)}. */
    public static String form(Declaration declaration) {
        List<String> list = new ArrayList<>(parameters(declaration));
        if (declaration.variadic()) {
            list.add("...");
        }
        return declaration.displayName() + "(" + String.join(", ", list) + ")";
    }

    static String of(Declaration declaration) {
        return "'" + form(declaration) + "'";
    }

    /** The declared names without the underscores of system headers, and {@code argN} where there is no usable one. */
    public static List<String> parameters(Declaration declaration) {
        List<String> names = new ArrayList<>();
        for (Declaration.Parameter parameter : declaration.parameters()) {
            String name = parameter.name().replaceFirst("^_+", "");
            boolean usable = Signature.isParameterName(name) && !names.contains(name) && !name.equals("void");
            names.add(usable ? name : "arg" + names.size());
        }
        return names;
    }

    static String place(Location location) {
        return Path.of(location.file()).getFileName() + ":" + location.line();
    }
}
