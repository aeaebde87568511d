package io.faircap.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.faircap.FaircapException;
import io.faircap.cli.Run;
import io.faircap.estimator.Allocation;
import io.faircap.estimator.Estimator;
import io.faircap.estimator.Window;
import io.faircap.portfolio.Portfolio;
import io.faircap.report.Result;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class StudyTest {
    @TempDir
    Path folder;

    private final StringWriter printed = new StringWriter();
    private final StringWriter remarks = new StringWriter();
    private final Study study = new Study(printed, remarks);

    @Test
    void itPrintsWhatTheSameStudyPrintsInGroovy() {
        study.run(Call.of(
                "portfolio",
                Call.of("pnl", Path.of("dsl-examples/desk.csv")).with("last", 400),
                Call.of("positions").with("FX", 2).with("Rates", -1)));
        study.run(Call.of("allocate").with("using", "ewma").with("decay", 0.97));
        study.run(Call.of("backtest"));
        Run groovy = Run.of(
                "eval",
                "portfolio { pnl 'dsl-examples/desk.csv', last: 400; positions FX: 2, Rates: -1 }; allocate using: 'ewma', decay: 0.97; backtest");
        assertThat(printed.toString())
                .contains("Backtest of ewma (decay: 0.97)")
                .isEqualTo(groovy.out());
        assertThat(remarks.toString()).isEqualTo(groovy.err());
    }

    @Test
    void theProvenanceListsTheCallsAndTheInputs() {
        study.run(Call.of("portfolio", "dsl-examples/desk.csv").with("columns", List.of("FX", "Rates")));
        study.run(Call.of("allocate").with("alpha", 0.025));
        study.run(Call.of("export", folder.resolve("results.json")));
        JsonNode provenance = new JsonMapper()
                .readTree(Run.read(folder.resolve("results.json")))
                .get("provenance");
        assertThat(provenance.at("/script/text").stringValue())
                .isEqualTo("portfolio 'dsl-examples/desk.csv', columns: ['FX', 'Rates']\nallocate alpha: 0.025");
        assertThat(provenance.at("/inputs/0/sha256").stringValue()).hasSize(64);
    }

    @Test
    void itTakesRowsAndAnEstimatorOfTheProgramsOwn() {
        Estimator lastLoss = new Estimator() {
            @Override
            public String name() {
                return "last-loss";
            }

            @Override
            public Allocation allocate(Window window) {
                return Allocation.of(window.names(), -window.totals()[window.days() - 1]);
            }
        };
        Portfolio portfolio = study.run(Call.of("portfolio", (Object) new double[][] {{1}, {-4}}), Portfolio.class);
        Result result = study.run(Call.of("allocate").with("using", lastLoss), Result.class);
        assertThat(portfolio.totals()).containsExactly(1, -4);
        assertThat(result.get("total")).isEqualTo(4.0);
        assertThat(result.get("estimator")).isEqualTo("last-loss");
    }

    @Test
    void mistakesAreRefusedInTheLanguagesWords() {
        assertThatThrownBy(() -> study.run(Call.of("alocate")))
                .isInstanceOf(FaircapException.class)
                .hasMessageContaining("Did you mean 'allocate'?");
        assertThatThrownBy(() -> study.run(Call.of("portfolio", Call.of("pln", "desk.csv"))))
                .hasMessageContaining("Did you mean 'pnl'?");
        assertThatThrownBy(() -> Call.of("allocate").with("alpha", 0.05).with("alpha", 0.01))
                .hasMessageContaining("'alpha' stands twice");
    }
}
