package org.durata.analysis.model;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.durata.analysis.Version;
import org.durata.analysis.input.Encoding;
import org.durata.analysis.table.Names;
import org.durata.core.InputException;
import org.durata.core.model.Model;
import org.durata.core.model.SurvivalModel;

/** The one stored form of a model, JSON with a format version, for KNIME's port and the command line alike. */
public final class ModelFile {
    public static final int FORMAT_VERSION = 2;

    private static final String FORMAT = "durata-model";
    private static final long MAX_BYTES = 512L << 20;
    private static final ObjectMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxDocumentLength(MAX_BYTES)
                            .maxNestingDepth(50)
                            .build())
                    .build())
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private ModelFile() {}

    /** Writes a model. The stream stays open. */
    public static void write(StoredModel stored, OutputStream stream) throws IOException {
        ObjectNode content = JSON.createObjectNode()
                .put("kind", ModelKinds.kindOf(stored.model()))
                .put("title", stored.title());
        content.set("training", JSON.valueToTree(stored.training()));
        content.set("encoding", JSON.valueToTree(stored.encoding()));
        content.set("model", JSON.valueToTree(stored.model()));
        JSON.writerWithDefaultPrettyPrinter().writeValue(stream, envelope(content));
    }

    /** Reads a model, or throws {@link InputException} saying what is wrong with the file. The stream stays open. */
    public static StoredModel read(InputStream stream) throws IOException {
        JsonNode content = content(stream);
        String kind = content.path("kind").asText();
        Class<? extends Model> type = ModelKinds.classOf(kind)
                .orElseThrow(() -> new InputException("The model file holds a model of the kind " + Names.quote(kind)
                        + ", which needs a newer version of Durata than " + Version.CURRENT + ". Update Durata."));
        try {
            StoredModel stored = new StoredModel(
                    content.path("title").asText(),
                    JSON.treeToValue(content.get("model"), type),
                    JSON.treeToValue(content.get("encoding"), Encoding.class),
                    JSON.treeToValue(content.get("training"), Training.class));
            if (stored.model() instanceof SurvivalModel survival) {
                // One prediction shows whether the model and its encoding belong together.
                survival.given(stored.encoding().typicalRow())
                        .survival(stored.training().lastTime());
            }
            return stored;
        } catch (JsonProcessingException | RuntimeException e) {
            throw damaged("its content is not a valid model", e);
        }
    }

    /** Writes the spec of a model port. The stream stays open. */
    public static void writeSpec(ModelSpec spec, OutputStream stream) throws IOException {
        JSON.writeValue(stream, envelope(JSON.valueToTree(spec)));
    }

    public static ModelSpec readSpec(InputStream stream) throws IOException {
        try {
            return JSON.treeToValue(content(stream), ModelSpec.class);
        } catch (JsonProcessingException e) {
            throw damaged("its description of the model is not valid", e);
        }
    }

    private static ObjectNode envelope(JsonNode content) {
        return JSON.createObjectNode()
                .put("format", FORMAT)
                .put("formatVersion", FORMAT_VERSION)
                .put("writtenBy", Version.CURRENT)
                .put("checksum", Checksum.of(content))
                .set("content", content);
    }

    private static JsonNode content(InputStream stream) throws IOException {
        JsonNode file;
        try {
            file = JSON.readTree(stream);
        } catch (JsonProcessingException | CharConversionException e) {
            if (e instanceof JsonEOFException || String.valueOf(e.getMessage()).contains("end-of-input")) {
                throw new InputException(
                        "The model file is truncated: it ends too early. Copy it again, or fit the model again.", e);
            }
            throw damaged("it is not valid JSON", e);
        }
        if (file.isMissingNode()) {
            throw new InputException("The model file is empty or truncated. Copy it again, or fit the model again.");
        }
        if (!file.path("format").asText().equals(FORMAT)
                || !file.path("formatVersion").isIntegralNumber()) {
            throw new InputException(
                    "This is not a Durata model file, or it is damaged. Choose a model.json that a learner wrote.");
        }
        if (file.get("formatVersion").asDouble() > FORMAT_VERSION) {
            throw new InputException("The model file has format version " + file.get("formatVersion")
                    + " and was written by a newer Durata. Version " + Version.CURRENT + " reads up to "
                    + FORMAT_VERSION + ". Update Durata.");
        }
        if (!Checksum.of(file.path("content")).equals(file.path("checksum").asText())) {
            throw damaged("its content does not match its checksum", null);
        }
        Migration.apply(file.get("formatVersion").asInt(), file.path("content"));
        return file.get("content");
    }

    private static InputException damaged(String reason, Exception cause) {
        return new InputException(
                "The model file is damaged: " + reason + ". Copy it again, or fit the model again.", cause);
    }
}
