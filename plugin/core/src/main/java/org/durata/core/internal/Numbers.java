package org.durata.core.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as messages and summaries write them, whatever the user's locale. */
public final class Numbers {
    private Numbers() {}

    /** The shortest text that reads back as the same number: 12, 0.25, 1.0E-9. */
    public static String exact(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NaN" : value > 0 ? "Inf" : "-Inf";
        }
        double size = Math.abs(value);
        if (size < 1e15 && value == (long) value) {
            return Long.toString((long) value);
        }
        return size >= 1e-6 && size < 1e15
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }

    /** Three significant digits, and every digit before the decimal point. */
    public static String rounded(double value) {
        double size = Math.abs(value);
        return size >= 100 && size < 1e15 ? exact(Math.rint(value)) : significant(value, 3);
    }

    /** The given number of significant digits. */
    public static String significant(double value, int digits) {
        return exact(
                Double.isFinite(value)
                        ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
                        : value);
    }

    /** The largest power of ten that does not exceed a positive value. */
    public static double powerOfTen(double value) {
        return Double.parseDouble("1e" + (int) Math.floor(Math.log10(value) + 1e-9));
    }

    /** A count with its noun: "1 row", "1,200 rows". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
