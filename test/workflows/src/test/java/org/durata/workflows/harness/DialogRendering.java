package org.durata.workflows.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.durata.workflows.remote.NodeRef;
import org.durata.workflows.remote.Workbench;

/** Hosts KNIME's own dialog front end in Chromium, connected to a node in the running KNIME. */
final class DialogRendering {
    private static final int WIDTH = 480;
    private static final int COLUMN_HEIGHT = 1100;

    private DialogRendering() {}

    /** @param apply whether the node receives the settings that the front end applies */
    static void render(Workbench workbench, NodeRef node, String name, boolean apply) {
        Chromium.Site site = (path, body) -> path.endsWith("/apply_data") && !apply
                ? "{\"isApplied\": true}".getBytes(StandardCharsets.UTF_8)
                : answer(workbench, node, path, body);
        Chromium.show(site, name, WIDTH, 4 * COLUMN_HEIGHT).ifPresent(problems -> {
            fold(Chromium.picture(name).toFile());
            assertEquals("", problems, "Rendering the dialog " + name);
        });
    }

    /** Cuts a tall picture into columns side by side, without its blank end. */
    private static void fold(File file) {
        try {
            BufferedImage tall = ImageIO.read(file);
            int height = tall.getHeight();
            int blank = tall.getRGB(0, height - 1);
            while (height > 1 && tall.getRGB(0, height - 1) == blank) {
                height--;
            }
            int columns = (height + COLUMN_HEIGHT - 1) / COLUMN_HEIGHT;
            var folded = new BufferedImage(
                    columns * tall.getWidth(), (height + columns - 1) / columns, BufferedImage.TYPE_INT_RGB);
            for (int column = 0; column < columns; column++) {
                folded.getGraphics().drawImage(tall, column * tall.getWidth(), -column * folded.getHeight(), null);
            }
            ImageIO.write(folded, "png", file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] answer(Workbench workbench, NodeRef node, String path, String body) throws IOException {
        if (path.startsWith("/service/")) {
            return workbench
                    .callDialog(node, path.substring("/service/".length()), body)
                    .getBytes(StandardCharsets.UTF_8);
        }
        if (path.startsWith("/dialog/")) {
            return workbench.dialogResource(node, path.substring("/dialog/".length()));
        }
        // The dialog takes its fonts and colours from the editor around it, which a headless KNIME lacks.
        String styles = System.getenv("KNIME_EDITOR_CSS");
        if (path.equals("/editor.css")) {
            return styles == null ? new byte[0] : Files.readAllBytes(Path.of(styles));
        }
        return Files.readAllBytes(Checkout.file("test/workflows/src/test/resources/dialog-host.html"));
    }
}
