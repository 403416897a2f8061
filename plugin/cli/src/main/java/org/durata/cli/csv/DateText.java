package org.durata.cli.csv;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads dates, date-times and durations as seconds. */
final class DateText {
    /** The bits of {@link #orders}. */
    static final int DAY_FIRST = 1;

    static final int MONTH_FIRST = 2;
    /** Set when the two orders give different dates. */
    static final int AMBIGUOUS = 4;

    private static final String CLOCK =
            "(?:[T ]+(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d(?:[.,]\\d{1,9})?))?"
                    + " ?(?<half>[AaPp][Mm])? ?(?<zone>Z|UTC|[+-]\\d\\d(?::?\\d\\d)?)?)?";
    private static final Pattern DATE = Pattern.compile(
            "(?<a>\\d{1,4}|\\p{Alpha}{3,9})(?<mark>[-/. ])(?<b>\\d{1,2}|\\p{Alpha}{3,9}),?\\k<mark>(?<c>\\d{1,4})"
                    + CLOCK);
    private static final Pattern HOURS = Pattern.compile("(\\d{1,9}):([0-5]\\d):([0-5]\\d(?:\\.\\d{1,9})?)");

    private DateText() {}

    /** The orders of day and month under which the text is a date; 0 if it is none. */
    static int orders(String text) {
        if (text.length() < 8 || text.length() > 45 || !DATE.matcher(text).matches()) {
            return 0;
        }
        double dayFirst = parse(text, DAY_FIRST);
        double monthFirst = parse(text, MONTH_FIRST);
        int orders = (Double.isNaN(dayFirst) ? 0 : DAY_FIRST) | (Double.isNaN(monthFirst) ? 0 : MONTH_FIRST);
        return orders == (DAY_FIRST | MONTH_FIRST) && dayFirst != monthFirst ? orders | AMBIGUOUS : orders;
    }

    /** The seconds since 1970; NaN if the text is no date. The year must have four digits. */
    static double parse(String text, int order) {
        Matcher date = DATE.matcher(text);
        if (!date.matches()) {
            return Double.NaN;
        }
        String a = date.group("a");
        String b = date.group("b");
        String c = date.group("c");
        boolean yearFirst = a.length() == 4 && Character.isDigit(a.charAt(0));
        // A month's name settles the order, and only day-first countries write dates with points.
        boolean dayFirst = Character.isDigit(a.charAt(0))
                && (order == DAY_FIRST
                        || !Character.isDigit(b.charAt(0))
                        || date.group("mark").equals("."));
        try {
            if (!yearFirst && c.length() != 4) {
                return Double.NaN;
            }
            LocalDate day = yearFirst
                    ? LocalDate.of(Integer.parseInt(a), month(b), Integer.parseInt(c))
                    : LocalDate.of(Integer.parseInt(c), month(dayFirst ? b : a), Integer.parseInt(dayFirst ? a : b));
            return day.toEpochDay() * 86_400.0 + (date.group("hour") == null ? 0 : secondsOfDay(date));
        } catch (DateTimeException | NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** The seconds of a duration such as P3DT4H or 76:30:00; NaN if the text is none. */
    static double duration(String text) {
        Matcher hours = HOURS.matcher(text);
        if (hours.matches()) {
            return 3600 * Double.parseDouble(hours.group(1))
                    + 60 * Double.parseDouble(hours.group(2))
                    + Double.parseDouble(hours.group(3));
        }
        if (!text.startsWith("P") || "DHMS".indexOf(text.charAt(text.length() - 1)) < 0) {
            return Double.NaN;
        }
        try {
            Duration duration = Duration.parse(text);
            return duration.getSeconds() + duration.getNano() / 1e9;
        } catch (DateTimeException e) {
            return Double.NaN;
        }
    }

    private static int month(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return Integer.parseInt(text);
        }
        String name = text.toUpperCase(Locale.ROOT);
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(name))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }

    private static double secondsOfDay(Matcher date) {
        int hour = Integer.parseInt(date.group("hour"));
        if (date.group("half") != null) {
            hour = hour % 12 + (date.group("half").equalsIgnoreCase("pm") ? 12 : 0);
        }
        String zone = date.group("zone");
        int offset =
                zone == null || zone.equals("UTC") ? 0 : ZoneOffset.of(zone).getTotalSeconds();
        double second = date.group("second") == null
                ? 0
                : Double.parseDouble(date.group("second").replace(',', '.'));
        return LocalTime.of(hour, Integer.parseInt(date.group("minute"))).toSecondOfDay() + second - offset;
    }
}
