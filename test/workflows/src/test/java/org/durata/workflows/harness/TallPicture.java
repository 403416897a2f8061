package org.durata.workflows.harness;

import java.awt.Color;
import java.awt.Graphics;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Makes the screenshot of a long dialog fit a page. */
final class TallPicture {
    private static final int COLUMN_HEIGHT = 1100;
    /** Pixels; more than lie between two controls, fewer than between two sections. */
    private static final int GAP = 32;

    /** What the dialog itself leaves above its first heading. */
    private static final int MARGIN = 29;

    private TallPicture() {}

    /** Cuts the picture between sections into columns side by side, without its blank end. */
    static void fold(File file) {
        try {
            BufferedImage tall = ImageIO.read(file);
            List<BufferedImage> columns = columns(tall);
            int height =
                    columns.stream().mapToInt(BufferedImage::getHeight).max().orElseThrow();
            var folded = new BufferedImage(columns.size() * tall.getWidth(), height, BufferedImage.TYPE_INT_RGB);
            Graphics pen = folded.getGraphics();
            pen.setColor(new Color(tall.getRGB(0, 0)));
            pen.fillRect(0, 0, folded.getWidth(), height);
            for (int column = 0; column < columns.size(); column++) {
                pen.drawImage(columns.get(column), column * tall.getWidth(), 0, null);
            }
            ImageIO.write(folded, "png", file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<BufferedImage> columns(BufferedImage tall) {
        BitSet drawn = drawnRows(tall);
        int end = Math.min(tall.getHeight(), drawn.length() + GAP);
        int share = end / ((end + COLUMN_HEIGHT - 1) / COLUMN_HEIGHT) + 1;
        List<BufferedImage> columns = new ArrayList<>();
        int top = 0;
        while (top < end) {
            int cut = end - top < share + share / 4 ? end : cutNear(drawn, top + share, top + share / 2, end);
            columns.add(tall.getSubimage(0, top, tall.getWidth(), cut - top));
            top = cut;
        }
        return columns;
    }

    /** Just above the section that starts nearest to a row; the end if none starts between the limits. */
    private static int cutNear(BitSet drawn, int wanted, int from, int end) {
        return IntStream.range(from, end - 3 * GAP)
                .filter(row -> isGapAbove(drawn, row) && !isGapAbove(drawn, row + 1))
                .mapToObj(row -> row - MARGIN)
                .min(Comparator.comparingInt(row -> Math.abs(row - wanted)))
                .orElse(end);
    }

    private static boolean isGapAbove(BitSet drawn, int row) {
        return drawn.previousSetBit(row - 1) < row - GAP;
    }

    /** The rows of pixels that are not of one colour. */
    private static BitSet drawnRows(BufferedImage picture) {
        BitSet drawn = new BitSet();
        for (int y = 0; y < picture.getHeight(); y++) {
            int[] pixels = picture.getRGB(0, y, picture.getWidth(), 1, null, 0, picture.getWidth());
            drawn.set(y, Arrays.stream(pixels).anyMatch(pixel -> pixel != pixels[0]));
        }
        return drawn;
    }
}
