package org.durata.analysis.predict;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.durata.analysis.input.Encoder;
import org.durata.core.internal.Numbers;

/** Counts the rows that a predictor could not fully serve, by reason. It is thread-safe. */
final class RowProblems {
    private final Map<String, AtomicLong> counts = new ConcurrentHashMap<>();

    /** @param reason completes "3 rows ...", in words that also fit one row */
    public void count(String reason) {
        counts.computeIfAbsent(reason, key -> new AtomicLong()).incrementAndGet();
    }

    public void count(Encoder.Problem problem) {
        count("got no prediction, because of " + problem.describe() + ".");
    }

    public List<String> warnings() {
        return new TreeMap<>(counts)
                .entrySet().stream()
                        .map(entry -> Numbers.count(entry.getValue().get(), "row") + " " + entry.getKey())
                        .toList();
    }
}
