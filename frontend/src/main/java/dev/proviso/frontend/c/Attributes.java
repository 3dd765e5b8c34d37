package dev.proviso.frontend.c;

import dev.proviso.engine.ir.Declaration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTAttribute;
import org.eclipse.cdt.core.dom.ast.IASTAttributeOwner;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTEnumerationSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTPointerOperator;
import org.eclipse.cdt.core.dom.ast.IASTToken;
import org.eclipse.cdt.core.dom.ast.IASTTokenList;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTAttribute;
import org.jspecify.annotations.Nullable;

/** The GNU and standard attributes on some nodes. */
public record Attributes(List<IASTAttribute> all) {
    /** Those that bear on one declared name: the specifier's, and those of the declarator at any depth. */
    public static Attributes of(@Nullable IASTDeclSpecifier specifier, @Nullable IASTDeclarator declarator) {
        List<IASTAttribute> found = new ArrayList<>();
        if (specifier != null) {
            if (specifier.getParent() instanceof IASTAttributeOwner declaration) {
                Collections.addAll(found, declaration.getAttributes());
            }
            Collections.addAll(found, specifier.getAttributes());
        }
        for (IASTDeclarator inner = declarator; inner != null; inner = inner.getNestedDeclarator()) {
            for (IASTPointerOperator pointer : inner.getPointerOperators()) {
                Collections.addAll(found, pointer.getAttributes());
            }
            Collections.addAll(found, inner.getAttributes());
        }
        return new Attributes(found);
    }

    /** The arguments of the last attribute of this name, or null if there is none. */
    public @Nullable List<String> find(String name) {
        for (int i = all.size() - 1; i >= 0; i--) {
            if (name(all.get(i)).equals(name)) {
                return arguments(all.get(i));
            }
        }
        return null;
    }

    public boolean has(String name) {
        return find(name) != null;
    }

    public List<Declaration.Attribute> export(UnitContext unit) {
        List<Declaration.Attribute> exported = new ArrayList<>();
        for (IASTAttribute attribute : all) {
            exported.add(new Declaration.Attribute(name(attribute), arguments(attribute), unit.at(attribute)));
        }
        return exported;
    }

    /** Whether an enum asks to be as small as its values allow. */
    public static boolean isPacked(IASTEnumerationSpecifier specifier) {
        return TagReader.isPacked(specifier);
    }

    public static boolean isNoreturn(Declaration.Attribute attribute) {
        return attribute.name().equals("noreturn") || attribute.name().equals("analyzer_noreturn");
    }

    private static String name(IASTAttribute attribute) {
        String name = plain(new String(attribute.getName()));
        if (attribute instanceof ICPPASTAttribute scoped && scoped.getScope() != null) {
            String scope = plain(new String(scoped.getScope()));
            return scope.equals("gnu") || scope.equals("clang") ? name : scope + "::" + name;
        }
        return name;
    }

    static String plain(String word) {
        boolean wrapped = word.length() > 4 && word.startsWith("__") && word.endsWith("__");
        return wrapped ? word.substring(2, word.length() - 2) : word;
    }

    private static List<String> arguments(IASTAttribute attribute) {
        List<String> tokens = new ArrayList<>();
        flatten(attribute.getArgumentClause(), tokens);
        List<String> arguments = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i <= tokens.size() && !tokens.isEmpty(); i++) {
            String token = i < tokens.size() ? tokens.get(i) : ",";
            depth += token.equals("(") ? 1 : token.equals(")") ? -1 : 0;
            if (depth == 0 && token.equals(",")) {
                arguments.add(argument(tokens.subList(start, i)));
                start = i + 1;
            }
        }
        return List.copyOf(arguments);
    }

    private static String argument(List<String> tokens) {
        if (tokens.size() > 2 && tokens.get(0).equals("(") && tokens.indexOf(")") == tokens.size() - 1) {
            return argument(tokens.subList(1, tokens.size() - 1));
        }
        String text = String.join(tokens.size() == 2 && tokens.get(0).equals("-") ? "" : " ", tokens);
        if (tokens.size() == 1 && text.startsWith("\"")) {
            return Spelling.plainText(text);
        }
        return tokens.size() == 1 ? plain(text) : text;
    }

    private static void flatten(@Nullable IASTToken token, List<String> into) {
        if (token instanceof IASTTokenList list) {
            for (IASTToken inner : list.getTokens()) {
                flatten(inner, into);
            }
        } else if (token != null && token.getTokenCharImage() != null) {
            into.add(new String(token.getTokenCharImage()));
        }
    }
}
