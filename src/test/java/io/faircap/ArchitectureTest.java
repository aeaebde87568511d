package io.faircap;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> LAYERS = List.of(
            "portfolio",
            "measure",
            "estimator",
            "backtest",
            "simulation",
            "input",
            "report",
            "study",
            "dsl",
            "cli",
            "host");
    private static final int ENGINE_LAYERS = 5;
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("io.faircap");

    private static String[] packages(int from, int to) {
        return LAYERS.subList(from, to).stream()
                .map(layer -> "io.faircap." + layer + "..")
                .toArray(String[]::new);
    }

    @Test
    void noPackageUsesOneBelowIt() {
        for (int layer = 1; layer < LAYERS.size(); layer++) {
            noClasses()
                    .that()
                    .resideOutsideOfPackages(packages(layer, LAYERS.size()))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(layer, LAYERS.size()))
                    .check(MAIN);
        }
    }

    @Test
    void noPackagesOrSubPackagesFormACycle() {
        slices().matching("io.(**)").should().beFreeOfCycles().check(MAIN);
    }

    @Test
    void theEngineIsFreeOfGroovyJLineAndJackson() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(ENGINE_LAYERS, LAYERS.size()))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "groovy..",
                        "org.codehaus.groovy..",
                        "org.apache.groovy..",
                        "org.jline..",
                        "tools.jackson..",
                        "com.fasterxml..")
                .check(MAIN);
    }

    @Test
    void theWayFromFileToReportIsFreeOfGroovy() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(LAYERS.indexOf("dsl"), LAYERS.size()))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("groovy..", "org.codehaus.groovy..", "org.apache.groovy..")
                .check(MAIN);
    }

    @Test
    void publicTypesShowNoInternalOnes() {
        List<String> shown = MAIN.stream()
                .filter(type -> !isInternal(type) && type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> Stream.concat(
                                Stream.concat(
                                        type.getAllRawSuperclasses().stream(), type.getAllRawInterfaces().stream()),
                                type.getMembers().stream()
                                        .filter(ArchitectureTest::isVisible)
                                        .flatMap(member -> member.getAllInvolvedRawTypes().stream()))
                        .filter(ArchitectureTest::isInternal)
                        .map(internal -> type.getName() + " shows " + internal.getName()))
                .toList();
        assertThat(shown).isEmpty();
    }

    private static boolean isInternal(JavaClass type) {
        return type.getName().matches("io\\.faircap\\b.*\\.internal\\..*");
    }

    private static boolean isVisible(JavaMember member) {
        return member.getModifiers().contains(JavaModifier.PUBLIC)
                || member.getModifiers().contains(JavaModifier.PROTECTED);
    }

    @Test
    void noTwoClassesShareANameOrDifferByAnEmptySuffix() {
        List<String> stems = MAIN.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                // Estimator and Estimators are both released.
                .filter(name -> !name.equals("package-info") && !name.equals("Estimators"))
                .map(name -> name.replaceFirst("(s|ing|Impl|Util|Utils|Helper)$", ""))
                .toList();
        assertThat(stems.stream().filter(stem -> Collections.frequency(stems, stem) > 1))
                .isEmpty();
    }
}
