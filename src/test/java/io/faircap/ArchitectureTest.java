package io.faircap;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> LAYERS = List.of(
            "portfolio", "measure", "estimator", "backtest", "simulation", "input", "report", "dsl", "cli", "host");
    private static final int ENGINE_LAYERS = 5;
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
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
}
