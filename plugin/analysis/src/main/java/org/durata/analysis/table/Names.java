package org.durata.analysis.table;

import java.text.Normalizer;
import java.util.Collection;
import java.util.stream.Collectors;

/** Column names and cell values as messages quote them. */
public final class Names {
    private static final int MAX_LENGTH = 60;
    private static final int MAX_LISTED = 12;

    private Names() {}

    public static String quote(String name) {
        String shown = name.length() > MAX_LENGTH ? name.substring(0, MAX_LENGTH) + "…" : name;
        return '"' + shown.replaceAll("\\p{Cntrl}+", " ") + '"';
    }

    /** The first few, quoted. */
    public static String list(Collection<String> names) {
        String first = names.stream().limit(MAX_LISTED).map(Names::quote).collect(Collectors.joining(", "));
        return names.size() > MAX_LISTED ? first + " and more" : first;
    }

    /** The text with accents joined to their letters, as some systems write them apart. */
    public static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= '\u0300') {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    /** An unset column is the empty name. */
    public static String orNone(String name) {
        return name == null ? "" : name;
    }
}
