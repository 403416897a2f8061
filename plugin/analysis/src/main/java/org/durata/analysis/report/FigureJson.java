package org.durata.analysis.report;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.durata.core.data.Doubles;

/** Writes figures as compact JSON that is safe inside a script element. What is not finite becomes null. */
final class FigureJson {
    private static final int DIGITS = 5;
    private static final ObjectMapper JSON = new ObjectMapper()
            .registerModule(new SimpleModule()
                    .addSerializer(Doubles.class, new Curve())
                    .addSerializer(double.class, new Single()));

    private FigureJson() {}

    static String of(List<Figure> figures) {
        try {
            return JSON.writeValueAsString(figures).replace("<", "\\u003c");
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void write(JsonGenerator out, double value, int digits) throws IOException {
        if (!Double.isFinite(value) || Math.abs(value) < 1e-290) {
            out.writeRawValue(Double.isFinite(value) ? "0" : "null");
            return;
        }
        // Whole digits and an exponent, such as 12345e-4, are ten times faster to write than a rounded decimal.
        int exponent = (int) Math.floor(Math.log10(Math.abs(value))) + 1 - digits;
        long mantissa = Math.round(value * Math.pow(10, -exponent));
        for (; mantissa % 10 == 0; exponent++) {
            mantissa /= 10;
        }
        out.writeRawValue(exponent == 0 ? Long.toString(mantissa) : mantissa + "e" + exponent);
    }

    private static final class Single extends JsonSerializer<Double> {
        @Override
        public void serialize(Double value, JsonGenerator out, SerializerProvider provider) throws IOException {
            write(out, value, 15);
        }
    }

    /** Keeps more digits of values that differ little beside their size, such as log-likelihoods or dates. */
    private static final class Curve extends JsonSerializer<Doubles> {
        @Override
        public void serialize(Doubles values, JsonGenerator out, SerializerProvider provider) throws IOException {
            DoubleSummaryStatistics range =
                    values.stream().filter(Double::isFinite).summaryStatistics();
            double offset = Math.abs(range.getAverage()) / (range.getMax() - range.getMin());
            int digits = DIGITS + (offset > 1 ? (int) Math.min(10, Math.log10(offset) + 1) : 0);
            out.writeStartArray();
            for (int i = 0; i < values.size(); i++) {
                write(out, values.get(i), digits);
            }
            out.writeEndArray();
        }
    }
}
