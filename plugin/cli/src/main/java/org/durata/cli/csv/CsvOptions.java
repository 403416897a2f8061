package org.durata.cli.csv;

import java.nio.charset.Charset;
import java.util.Optional;
import org.durata.core.InputException;

/**
 * What the user says of a file's format; the rest is detected.
 *
 * @param delimiter one character, "tab", or empty
 */
public record CsvOptions(String delimiter, DecimalMark decimal, DateOrder dateOrder, Optional<Charset> encoding) {
    public static final CsvOptions DETECT = new CsvOptions("", DecimalMark.DETECT, DateOrder.DETECT, Optional.empty());

    public CsvOptions {
        delimiter = delimiter.equalsIgnoreCase("tab") || delimiter.equals("\\t") ? "\t" : delimiter;
        if (delimiter.length() > 1 || delimiter.matches("[\"\r\n]")) {
            throw new InputException("--delimiter takes one character other than a quote, or tab.");
        }
    }
}
