package dev.proviso.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The boundaries between the modules, and which of them may see each library. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.proviso");

    @Test
    void modulesUseOnlyThoseBelowThem() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("config-schema")
                .definedBy("dev.proviso.rules..")
                .layer("engine")
                .definedBy("dev.proviso.engine..")
                .layer("frontend")
                .definedBy("dev.proviso.frontend..")
                .layer("checkers")
                .definedBy("dev.proviso.checkers..")
                .layer("driver")
                .definedBy("dev.proviso.driver..")
                .layer("cli")
                .definedBy("dev.proviso.cli..", "dev.proviso.api..")
                .whereLayer("config-schema")
                .mayNotAccessAnyLayer()
                .whereLayer("engine")
                .mayNotAccessAnyLayer()
                .whereLayer("frontend")
                .mayOnlyAccessLayers("engine")
                .whereLayer("checkers")
                .mayOnlyAccessLayers("engine", "config-schema")
                .whereLayer("driver")
                .mayOnlyAccessLayers("engine", "config-schema", "frontend", "checkers")
                .check(CLASSES);
    }

    @ParameterizedTest
    @CsvSource({
        "org.eclipse.cdt.., dev.proviso.frontend..",
        "org.snakeyaml.., dev.proviso.rules..",
        "picocli.., dev.proviso.cli..",
        "org.antlr.., dev.proviso.rules..",
        "org.everit.., dev.proviso.rules..",
        "de.uni_freiburg.., dev.proviso.engine.."
    })
    void eachLibraryStaysInItsModule(String library, String module) {
        noClasses()
                .that()
                .resideOutsideOfPackage(module)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CLASSES);
    }

    @Test
    void theFrontEndGivesTheEngineNothingButIr() {
        noClasses()
                .that()
                .resideInAPackage("dev.proviso.frontend..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("dev.proviso.engine..")
                        .and(JavaClass.Predicates.resideOutsideOfPackage("dev.proviso.engine.ir..")))
                .check(CLASSES);
    }

    @Test
    void onlyTheCallersOfCompilersAndGitStartProcesses() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "dev.proviso.frontend.source.compiler",
                        "dev.proviso.frontend.clang..",
                        "dev.proviso.driver.change")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(ProcessBuilder.class, Process.class)
                .check(CLASSES);
    }

    @Test
    void nothingPrintsExceptThroughTheConsole() {
        NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(
                CLASSES.that(DescribedPredicate.not(JavaClass.Predicates.simpleName("PackIndex"))));
    }

    @Test
    void packagesAreNamedForWhatTheyHold() {
        classes()
                .should()
                .resideOutsideOfPackages("..util..", "..utils..", "..impl..")
                .check(CLASSES);
    }

    @Test
    void theEmbeddingInterfaceShowsNoInternalType() {
        List<String> shown = CLASSES.that(JavaClass.Predicates.resideInAPackage("dev.proviso.api")).stream()
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                .map(JavaClass::getPackageName)
                .filter(name -> name.startsWith("dev.proviso"))
                .distinct()
                .toList();
        assertEquals(List.of("dev.proviso.api"), shown);
    }
}
