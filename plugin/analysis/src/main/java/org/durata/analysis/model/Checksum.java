package org.durata.analysis.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;

/** A checksum of JSON content that ignores layout, the order of fields and the spelling of numbers. */
final class Checksum {
    private final CRC32 crc = new CRC32();

    private Checksum() {}

    static String of(JsonNode content) {
        Checksum checksum = new Checksum();
        checksum.add(content);
        return String.format(Locale.ROOT, "%08x", checksum.crc.getValue());
    }

    private void add(JsonNode node) {
        if (node.isObject()) {
            node.properties().stream().sorted(Map.Entry.comparingByKey()).forEach(field -> {
                add(field.getKey());
                add(field.getValue());
            });
        } else if (node.isArray()) {
            node.forEach(this::add);
        } else if (node.isNumber() && Double.isFinite(node.asDouble())) {
            crc.update(ByteBuffer.allocate(Double.BYTES).putDouble(0, node.asDouble() + 0.0));
        } else {
            add(node.asText());
        }
        crc.update(0);
    }

    private void add(String text) {
        crc.update(text.getBytes(StandardCharsets.UTF_8));
    }
}
