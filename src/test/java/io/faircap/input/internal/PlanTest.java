package io.faircap.input.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.input.internal.cell.Column;
import io.faircap.input.internal.cell.VectorText;
import io.faircap.input.internal.format.FileOpener;
import io.faircap.input.internal.guess.Guess;
import io.faircap.input.internal.guess.Plan;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Selection;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.internal.Phrases;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlanTest extends WithFiles {
    /** A table in one of the layouts, with columns that no reading uses, in an order and under headings that vary. */
    private static String table(Random random) {
        int rows = 12 + random.nextInt(120);
        List<String> names = List.of("Rates", "FX", "Credit", "Zürich").subList(0, 2 + random.nextInt(3));
        boolean dated = random.nextBoolean();
        List<String> keys = IntStream.rangeClosed(1, rows)
                .mapToObj(row -> dated ? LocalDate.of(2023, 1, 1).plusDays(row).toString() : "" + row)
                .toList();
        String key = dated
                ? List.of("Date", "Datum", "COB").get(random.nextInt(3))
                : List.of("Scenario", "sim", "id").get(random.nextInt(3));
        Supplier<String> amount = () -> Phrases.plain(Math.round(random.nextGaussian() * 1e5) / 100.0);
        List<List<String>> lines = new ArrayList<>();
        int layout = random.nextInt(4);
        switch (layout) {
            case 0 -> {
                lines.add(Stream.concat(Stream.of(key, "Comment", "Total"), names.stream())
                        .toList());
                for (String row : keys) {
                    List<String> cells =
                            Stream.generate(amount).limit(names.size()).toList();
                    String total = cells.stream()
                            .map(BigDecimal::new)
                            .reduce(BigDecimal.ZERO, BigDecimal::add)
                            .toString();
                    lines.add(Stream.concat(Stream.of(row, "seen", total), cells.stream())
                            .toList());
                }
            }
            case 1 -> {
                lines.add(List.of(key, "Desk", "Comment", "PnL"));
                keys.forEach(row -> names.forEach(name -> lines.add(List.of(row, name, "seen", amount.get()))));
            }
            case 2 -> {
                lines.add(Stream.concat(
                                Stream.of("Desk", "Comment"), keys.stream().map(row -> dated ? row : "S" + row))
                        .toList());
                names.forEach(name -> lines.add(Stream.concat(
                                Stream.of(name, "seen"), Stream.generate(amount).limit(rows))
                        .toList()));
            }
            default -> {
                lines.add(List.of("Desk", "Comment", "PnL"));
                names.forEach(name -> lines.add(List.of(
                        name, "seen", Stream.generate(amount).limit(rows).collect(Collectors.joining("|")))));
            }
        }
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, lines.get(0).size()).boxed().toList());
        Collections.shuffle(order.subList(1, layout == 2 ? 2 : order.size()), random);
        Collections.shuffle(lines.subList(1, random.nextBoolean() ? lines.size() : 1), random);
        return lines.stream()
                .map(line -> order.stream().map(line::get).collect(Collectors.joining(",")))
                .collect(Collectors.joining(" / "));
    }

    private static ReadOptions writtenOut(Plan plan, List<String> kept) {
        boolean oneColumn = plan.layout() == ReadOptions.Layout.LONG || plan.vectors() != VectorText.Place.NONE;

        return ReadOptions.NONE
                .with(SourceKeywords.LAYOUT, plan.vectors() == VectorText.Place.NONE ? plan.layout() : null)
                .with(SourceKeywords.INDEX, plan.index().names())
                .with(SourceKeywords.BY, plan.by().names())
                .with(SourceKeywords.VALUE, oneColumn ? plan.amounts().get(0).name() : null)
                .with(SourceKeywords.COLUMNS, plan.isWide() ? kept : null);
    }

    @Test
    void aGuessGivesEveryColumnOneRoleAndReadsAsItsOptionsWrittenOut() {
        Set<String> layouts = new HashSet<>();
        for (int seed = 0; seed < 200; seed++) {
            Source source = csv(table(new Random(seed))).source();
            Plan plan = FileOpener.read(
                    source, Limits.STANDARD, (input, remarks) -> Guess.plan(input, source, Selection.ALL, remarks));
            layouts.add(plan.layout() + " " + plan.vectors());
            assertThat(Stream.of(plan.index(), plan.by(), plan.amounts(), plan.unused())
                            .flatMap(List::stream)
                            .map(Column::name))
                    .as("seed %d", seed)
                    .containsExactlyInAnyOrderElementsOf(
                            plan.frame().outline().header.names());

            Loaded guessed = Loaded.ofSources(List.of(source), Limits.STANDARD);
            assertThat(guessed.portfolio().names()).isSubsetOf("Rates", "FX", "Credit", "Zürich");
            assertThat(guessed.note()).contains("'Comment'");
            assertThat(Loaded.ofSources(
                                    List.of(source.with(
                                            writtenOut(plan, guessed.portfolio().names()))),
                                    Limits.STANDARD)
                            .table())
                    .as("seed %d", seed)
                    .isEqualTo(guessed.table());
        }
        assertThat(layouts).hasSize(4);
    }
}
