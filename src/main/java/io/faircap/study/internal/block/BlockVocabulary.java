package io.faircap.study.internal.block;

import io.faircap.FaircapException;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.internal.Phrases;
import io.faircap.study.internal.session.Word;
import java.util.List;

/** The words of the portfolio block. */
public final class BlockVocabulary {
    public static final BlockWord PNL = new SourceWord(
            Quantity.PNL, "Profit and loss in money", "portfolio { pnl 'desk.csv', last: 500 }", List.of());

    public static final List<BlockWord> WORDS = List.of(
            PNL,
            new SourceWord(
                    Quantity.LOSSES,
                    "Profit and loss with losses positive",
                    "portfolio { losses([Fire: [3, 0, 12], Flood: [0, 40, 1]]) }",
                    List.of()),
            new SourceWord(
                    Quantity.RETURNS,
                    "Returns, to multiply by the positions",
                    "portfolio { returns([Fund: [1.2, -0.4, 2.96]], percent: true) }",
                    List.of(SourceKeywords.PERCENT, SourceKeywords.LOG, SourceKeywords.PROXY)),
            new SourceWord(
                    Quantity.PRICES,
                    "Prices, whose simple returns are multiplied by the positions",
                    "portfolio { prices 'prices.csv', columns: ['AAPL', 'JPM'] }",
                    List.of(
                            SourceKeywords.CHANGE,
                            SourceKeywords.INCOME,
                            SourceKeywords.CONTRACT,
                            SourceKeywords.PROXY,
                            SourceKeywords.JUMPS)),
            new SimulateWord(),
            HoldingsWord.positions(),
            HoldingsWord.units(),
            new ScenariosWord(),
            new CurrencyWord(),
            new HorizonWord(),
            new GroupsWord());

    private BlockVocabulary() {}

    public static List<String> names() {
        return WORDS.stream().map(Word::name).toList();
    }

    public static BlockWord get(String name) {
        return WORDS.stream()
                .filter(word -> word.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new FaircapException(unknown(name)));
    }

    public static String unknown(String name) {
        return "A portfolio has no word '" + name + "'." + Phrases.suggestion(name, names()) + " Its words are "
                + Phrases.list(names()) + ".";
    }
}
