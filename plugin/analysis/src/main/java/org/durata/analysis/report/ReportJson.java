package org.durata.analysis.report;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.MutableConfigOverride;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.durata.core.data.Doubles;

/**
 * A report or its figures as compact JSON that is safe inside a script element. What is not finite becomes null, and is
 * read as NaN.
 *
 * <p>Workflows store this, so the components of the report's records keep their names. One can be added: where it is
 * absent, a list or text is read as empty, a number as NaN, and a record as null, which its constructor must replace.
 */
final class ReportJson {
    private static final int DIGITS = 5;
    private static final long MAX_BYTES = 64L << 20;
    private static final long MAX_TOKENS = 5_000_000;
    private static final ObjectMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxDocumentLength(MAX_BYTES)
                            .maxTokenCount(MAX_TOKENS)
                            .build())
                    .build())
            .addModule(new SimpleModule()
                    .addSerializer(Doubles.class, new Curve())
                    .addSerializer(double.class, new Single())
                    .addDeserializer(Doubles.class, new CurveReader())
                    .addDeserializer(double.class, new SingleReader()))
            .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .withConfigOverride(List.class, ReportJson::absentIsEmpty)
            .withConfigOverride(String.class, ReportJson::absentIsEmpty)
            .build();

    private ReportJson() {}

    private static void absentIsEmpty(MutableConfigOverride type) {
        type.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY));
    }

    static String of(List<Figure> figures) {
        return text(figures);
    }

    static String of(Report report) {
        return text(report);
    }

    private static String text(Object value) {
        try {
            return JSON.writeValueAsString(value).replace("<", "\\u003c");
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Report read(InputStream stream) throws IOException {
        return JSON.readValue(stream, Report.class);
    }

    static List<Figure> readFigures(String json) throws IOException {
        return List.of(JSON.readValue(json, Figure[].class));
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

    private static final class SingleReader extends JsonDeserializer<Double> {
        @Override
        public Double deserialize(JsonParser in, DeserializationContext context) throws IOException {
            return in.getDoubleValue();
        }

        @Override
        public Double getNullValue(DeserializationContext context) {
            return Double.NaN;
        }
    }

    private static final class CurveReader extends JsonDeserializer<Doubles> {
        @Override
        public Doubles deserialize(JsonParser in, DeserializationContext context) throws IOException {
            if (!in.isExpectedStartArrayToken()) {
                throw new JsonParseException(in, "Expected an array of numbers");
            }
            DoubleStream.Builder values = DoubleStream.builder();
            while (in.nextToken() != JsonToken.END_ARRAY) {
                values.add(in.hasToken(JsonToken.VALUE_NULL) ? Double.NaN : in.getDoubleValue());
            }
            return Doubles.of(values.build().toArray());
        }

        @Override
        public Doubles getNullValue(DeserializationContext context) {
            return Doubles.EMPTY;
        }
    }
}
