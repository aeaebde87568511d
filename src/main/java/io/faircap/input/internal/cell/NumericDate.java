package io.faircap.input.internal.cell;

import java.util.regex.Pattern;

/** Dates that look like plain numbers, so that only their column can show them to be dates. */
public enum NumericDate {
    YEAR_MONTH_DAY("(1[89]|2[01])\\d{6}", ""),
    YEAR_MONTH("(1[89]|2[01])\\d{4}", ""),
    YEAR("(1[89]|2[01])\\d\\d", ""),
    /** From 1954 to 2064: smaller numbers are more likely to count days. */
    SERIAL("[2-5]\\d{4}([.,]\\d+)?", "the dates are a spreadsheet's day numbers"),
    UNIX_SECONDS("[3-9]\\d{8}|1\\d{9}", "the dates are Unix times, taken in UTC"),
    UNIX_MILLISECONDS("[3-9]\\d{11}|1\\d{12}", "the dates are Unix times, taken in UTC");

    private static final int SERIAL_OF_1970 = 25_569;

    private final Pattern shape;
    private final String remark;

    NumericDate(String shape, String remark) {
        this.shape = Pattern.compile(shape);
        this.remark = remark;
    }

    /** What the user should know about this reading, or an empty text. */
    public String remark() {
        return remark;
    }

    public long time(String cell) {
        if (!shape.matcher(cell).matches()) {
            return Times.NONE;
        }
        double number = Double.parseDouble(cell.replace(',', '.'));
        int whole = (int) number;
        return switch (this) {
            case YEAR_MONTH_DAY -> Times.of(whole / 10_000, whole / 100 % 100, whole % 100);
            case YEAR_MONTH -> Times.endOfMonth(whole / 100, whole % 100);
            case YEAR -> Times.endOfMonth(whole, 12);
            case SERIAL -> Math.round((number - SERIAL_OF_1970) * Times.DAY);
            case UNIX_SECONDS -> (long) number;
            case UNIX_MILLISECONDS -> (long) number / 1000;
        };
    }
}
