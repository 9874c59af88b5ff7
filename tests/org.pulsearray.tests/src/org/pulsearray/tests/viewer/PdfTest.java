package org.pulsearray.tests.viewer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsearray.plot.ColourMap;
import org.pulsearray.plot.draw.Viewpoint;
import org.pulsearray.plot.figure.Axis;
import org.pulsearray.plot.figure.HeatMap;
import org.pulsearray.plot.figure.XyFigure;
import org.pulsearray.plot.files.Pdf;
import org.pulsearray.tests.Checkout;
import org.pulsearray.tests.Cli;
import org.pulsearray.tests.Outcome;
import org.pulsearray.tests.Product;

class PdfTest {
    @TempDir
    Path folder;

    @Test
    void aCutIsVectorsAndTextInAnEmbeddedFont() throws Exception {
        Product.finish(Product.command(folder, "plot", Checkout.example("single-rhombus"), "--out", "cut.PDF"))
                .assertSuccess();
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("cut.PDF").toFile())) {
            assertEquals(1, pdf.getNumberOfPages());
            assertEquals(180, pdf.getPage(0).getMediaBox().getWidth() / 72 * 25.4, 0.1);
            PDResources resources = pdf.getPage(0).getResources();
            assertFalse(resources.getXObjectNames().iterator().hasNext());
            for (COSName font : resources.getFontNames()) {
                assertTrue(resources.getFont(font).isEmbedded());
            }
            String text = new PDFTextStripper().getText(pdf);
            assertTrue(text.contains("θ") && text.contains("φ") && text.contains("−10"), text);
        }
    }

    /** The least value lies at the bottom left, and the greatest at the top right. */
    @Test
    void aMapStandsTheRightWayUp() throws Exception {
        double[] centres = {0.25, 0.75};
        var unit = new Axis("Time", "µs", 0, 1);
        var heat = new HeatMap(unit, ColourMap.VIRIDIS, centres, centres, new double[] {0, 0.5, 0.5, 1}, false);
        Path file = folder.resolve("map.pdf");
        assertEquals(
                "", Pdf.write(new XyFigure("θ φ µ − Ω √ × · ° … Ж", unit, unit, List.of(heat)), Viewpoint.HOME, file));
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            BufferedImage page = new PDFRenderer(pdf).renderImage(0);
            assertEquals(0x440154, page.getRGB(150, 230) & 0xFFFFFF);
            assertEquals(0xFDE725, page.getRGB(350, 80) & 0xFFFFFF);
        }
    }

    @Test
    void aNameThatTheFontLacksIsOwnedUpTo() {
        Path project = folder.resolve("named.parray");
        Cli.run("new", project, "--name", "阵列 (a\\b)", "--layout", "single").assertSuccess();
        Outcome outcome =
                Cli.run("plot", project, "--out", folder.resolve("named.pdf")).assertSuccess();
        assertTrue(outcome.err().contains("lacks \"阵列\""), outcome.err());
    }
}
