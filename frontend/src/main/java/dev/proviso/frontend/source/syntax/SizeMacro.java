package dev.proviso.frontend.source.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.cdt.core.dom.ast.IASTFileLocation;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorMacroDefinition;
import org.eclipse.cdt.internal.core.dom.parser.ASTNode;
import org.eclipse.cdt.internal.core.dom.parser.c.CASTName;
import org.jspecify.annotations.Nullable;

/** A predefined macro such as {@code __SIZEOF_LONG__}. CDT works out {@code sizeof} in template arguments from these. */
final class SizeMacro extends ASTNode implements IASTPreprocessorMacroDefinition {
    private final IASTName name;
    private final String expansion;

    private SizeMacro(String name, String expansion) {
        this.name = new CASTName(name.toCharArray());
        this.expansion = expansion;
    }

    static IASTPreprocessorMacroDefinition[] allOf(Map<String, String> macros) {
        List<SizeMacro> sizes = new ArrayList<>();
        for (Map.Entry<String, String> macro : macros.entrySet()) {
            if (macro.getKey().startsWith("__SIZEOF_") || macro.getKey().equals("__BIGGEST_ALIGNMENT__")) {
                sizes.add(new SizeMacro(macro.getKey(), macro.getValue()));
            }
        }
        return sizes.toArray(new IASTPreprocessorMacroDefinition[0]);
    }

    @Override
    public IASTName getName() {
        return name;
    }

    @Override
    public String getExpansion() {
        return expansion;
    }

    @Override
    public @Nullable IASTFileLocation getExpansionLocation() {
        return null;
    }

    @Override
    public int getRoleForName(IASTName other) {
        return r_definition;
    }

    @Override
    public SizeMacro copy() {
        return new SizeMacro(name.toString(), expansion);
    }

    @Override
    public SizeMacro copy(CopyStyle style) {
        return copy();
    }
}
