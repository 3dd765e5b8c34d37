package dev.proviso.frontend.cxx.type;

import dev.proviso.frontend.c.TypeReader;
import dev.proviso.frontend.cxx.name.Lookup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNamedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTProblemDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTStandardFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTConversionName;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTNameSpecifier;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTQualifiedName;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTUsingDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTVisibilityLabel;
import org.eclipse.cdt.internal.core.dom.parser.ASTQueries;
import org.jspecify.annotations.Nullable;

/** What a class's definition says by its spelling; the same for every instance of a template. */
public final class ClassSyntax {
    /** A data member; an anonymous union has no declarator. */
    public record DataMember(
            IASTDeclSpecifier specifier, @Nullable IASTDeclarator declarator, boolean isPublic) {}

    public final List<DataMember> data = new ArrayList<>();

    /** The methods that are no templates. */
    public final List<IASTDeclarator> methods = new ArrayList<>();

    public final Map<Special, IASTDeclarator> declared = new EnumMap<>(Special.class);

    /** Those of the declared ones that are not defaulted where they are declared. */
    final Set<Special> provided = EnumSet.noneOf(Special.class);

    public boolean declaresConstructor;
    public boolean providesConstructor;
    public boolean inheritsConstructors;
    boolean declaresVirtual;
    public boolean convertsByTemplate;
    public boolean takesList;
    boolean broken;

    ClassSyntax(@Nullable IASTCompositeTypeSpecifier definition) {
        if (definition == null) {
            return;
        }
        String className = Lookup.key(definition.getName());
        boolean isPublic = definition.getKey() != ICPPASTCompositeTypeSpecifier.k_class;
        for (IASTDeclaration member : definition.getMembers()) {
            IASTDeclaration inner =
                    member instanceof ICPPASTTemplateDeclaration template ? template.getDeclaration() : member;
            boolean template = member instanceof ICPPASTTemplateDeclaration;
            if (inner instanceof ICPPASTVisibilityLabel label) {
                isPublic = label.getVisibility() == ICPPASTVisibilityLabel.v_public;
            } else if (inner instanceof ICPPASTFunctionDefinition function) {
                method(
                        function.getDeclSpecifier(),
                        function.getDeclarator(),
                        className,
                        template,
                        function.isDefaulted());
            } else if (inner instanceof IASTSimpleDeclaration simple) {
                members(simple, className, template, isPublic);
            } else if (inner instanceof ICPPASTUsingDeclaration using
                    && using.getName() instanceof ICPPASTQualifiedName name) {
                ICPPASTNameSpecifier[] qualifier = name.getQualifier();
                inheritsConstructors |= qualifier.length > 0
                        && qualifier[qualifier.length - 1] instanceof IASTName base
                        && Lookup.key(base).equals(Lookup.key(name));
            }
            broken |= inner instanceof IASTProblemDeclaration;
        }
    }

    private void members(IASTSimpleDeclaration declaration, String className, boolean template, boolean isPublic) {
        IASTDeclSpecifier specifier = declaration.getDeclSpecifier();
        int storage = specifier.getStorageClass();
        if (storage == IASTDeclSpecifier.sc_typedef || storage == IASTDeclSpecifier.sc_static) {
            return;
        }
        if (declaration.getDeclarators().length == 0
                && specifier instanceof IASTCompositeTypeSpecifier inner
                && inner.getName().getSimpleID().length == 0) {
            data.add(new DataMember(specifier, null, isPublic));
        }
        for (IASTDeclarator declarator : declaration.getDeclarators()) {
            if (ASTQueries.findTypeRelevantDeclarator(declarator) instanceof IASTFunctionDeclarator) {
                method(specifier, declarator, className, template, false);
            } else if (!template) {
                data.add(new DataMember(specifier, declarator, isPublic));
            }
        }
    }

    private void method(
            IASTDeclSpecifier specifier,
            IASTDeclarator declarator,
            String className,
            boolean template,
            boolean defaulted) {
        ICPPASTDeclSpecifier flags = (ICPPASTDeclSpecifier) specifier;
        if (flags.isFriend()) {
            return;
        }
        boolean constructor = Lookup.key(TypeReader.name(declarator)).equals(className);
        declaresConstructor |= constructor;
        providesConstructor |= constructor && !defaulted;
        declaresVirtual |= flags.isVirtual();
        convertsByTemplate |= template && TypeReader.name(declarator).getLastName() instanceof ICPPASTConversionName;
        takesList |= constructor
                && declarator instanceof IASTStandardFunctionDeclarator function
                && function.getParameters().length > 0
                && function.getParameters()[0].getDeclSpecifier() instanceof IASTNamedTypeSpecifier first
                && Lookup.key(first.getName()).equals("initializer_list");
        Special special = Special.of(declarator, className);
        if (!template) {
            methods.add(declarator);
        }
        if (special != null && (!template || special == Special.DEFAULT)) {
            declared.putIfAbsent(special, declarator);
            if (!defaulted) {
                provided.add(special);
            }
        }
    }

    public boolean declaresAny(Special... members) {
        return Arrays.stream(members).anyMatch(declared::containsKey);
    }
}
