package io.faircap.report.internal.view;

import io.faircap.estimator.Attribution;
import io.faircap.estimator.Model;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Rounding;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Shared risk never costs more than bearing it alone, so a charge above the stand-alone capital looks like a fault unless it is explained. */
record AboveStandAlone(List<String> names, String why) {

    /** Empty where none of these is charged more, beyond rounding. */
    static Optional<AboveStandAlone> of(
            Attribution attribution,
            Stream<Attribution.Charge> charges,
            ToDoubleFunction<Attribution.Charge> standAlone) {
        List<String> names = charges.filter(charge -> Rounding.zeroIfNoise(
                                charge.capital() - standAlone.applyAsDouble(charge), 1e3 * Math.abs(charge.capital()))
                        > 0)
                .map(Attribution.Charge::name)
                .toList();
        return names.isEmpty() ? Optional.empty() : Optional.of(new AboveStandAlone(names, why(attribution)));
    }

    private static String why(Attribution attribution) {
        Model model = attribution.model();
        List<String> reasons = new ArrayList<>();
        if (model.name().equals("filtered")) {
            reasons.add(
                    "filtered rescales the rows by the whole book's volatility, while a stand-alone figure uses that part's own");
        }
        if (BlendUsed.of(model, attribution.window()) > 0) {
            reasons.add(
                    "the blend charges by recent covariances, while a stand-alone figure comes from that part's own tail");
        }
        if (model.measure().isValueAtRisk()) {
            reasons.add("value-at-risk looks at one point of the tail, which for a part alone falls on other rows");
        }
        return reasons.isEmpty()
                ? model.name()
                        + " fits itself to the whole book, while a stand-alone figure is fitted to that part alone"
                : String.join("; and ", reasons);
    }

    Fields fields() {
        return new Fields.Builder().put("names", names).put("why", why).build();
    }

    Section.Finding finding() {
        return new Section.Finding(
                "Charged more than stand-alone: " + Phrases.list(names) + ". That is because " + why
                        + ". So the two rest on different forecasts of risk.",
                Section.Tone.PLAIN);
    }
}
