package org.pulsearray.tests.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsearray.model.Entry;
import org.pulsearray.model.units.Triple;

class ElementTableTest {
    private static final List<Triple> POSITIONS =
            List.of(new Triple(0.0015, -0.002, 0), new Triple(0, 0.00025, 1.2345));

    private Tables tables;

    @BeforeEach
    void inFolder(@TempDir Path folder) {
        tables = new Tables(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x_mm,y_mm,z_mm\n1.5,-2,0\n0,0.25,1234.5",
                "X_MM,Y_MM,Z_MM\r1.5,-2,0\r\r0,.25,1.2345E+03\r\u001a",
                "z [cm]|x [µm]|y [m]\n0|1500|-0.002\n123.45|0|2.5e-4",
                "sep=;\nx (mm);y (mm);z (mm);\n1,5;-2;0;\n;;;\n0;0,25;1.234,5;\n;;;",
                "\"x (mm)\",\"y (mm)\",\"z (mm)\"\n\"1,5\",\"-2\",\"0\"\n\"0\",\"0,25\",\"1234,5\"",
                "\"x\n(mm)\",\"y\n(mm)\",\"z\n(mm)\",Note\n1.5,-2,0,\"two\n1, 2, 3 lines\"\n0,0.25,\"1,234.5\",",
                "x_mm\ty_mm\tz_mm\n1,5\t−2\t0\n0\t0,25\t1234,5",
                "x_mm\ty_mm\tz_mm\n1.5\t\t-2\t\t0\n0\t\t0.25\t\t1234.5",
                "  x / mm   y / mm   z / mm\n-------------\n  1,5   -2   0\n  0   0,25   1234,5",
                "x mm y mm z mm\n1.5 -2 0\n0 0.25 1234.5",
                "x_mm , y_mm , z_mm\n1.5 , -2 , 0\n0 , 0.25 , 1234.5",
                "# x_mm y_mm z_mm\n1.5,-2,0\n0,0.25,1234.5",
                "# x_mm,y_mm,z_mm\n1.5 -2 0\n0 0.25 1234.5",
                "% the 5\" array, \"B\n% x(mm) y(mm) z(mm)\n1.5 -2 0 # first\n% 9 9 9\n0 0.25 1234.5",
                "x_mm,y_mm,z_mm\n# from the drawing\n1.5,-2,0 # first, left\n#9,9,9\n0,0.25,1234.5",
                "#,x_mm,y_mm,z_mm\n1,1.5,-2,0\n2,0,0.25,1234.5",
                ",x_mm,y_mm,z_mm\n0,1.5,-2,0\n1,0,0.25,1234.5",
                "Name\tX position (mm)\tY position (mm)\tZ position (mm)\nPort 1\t1.5\t-2\t0\nPort 2\t0\t0.25\t1234.5",
                "Array 7\nElements,2\nDate,2024-05-01\n\nx,y,z\nmm,mm,mm\n1.5,-2,0\n0,0.25,1234.5\nMeasured by laser",
                "Origin,0,0,0\nName,x_mm,y_mm,z_mm\nA,1.5,-2,0\nB,0,0.25,1234.5",
                "x_mm,y_mm,z_mm\nLeft half\n1.5,-2,0\nx_mm,y_mm,z_mm\n0,0.25,1234.5",
                "# Units: millimetres\nx,y,z\n1.5,-2,0\n0,0.25,1234.5",
                "x_mm;y_mm;z_mm;Note\n1,5;-2;0\n0;0,25;1234,5\n;;;checked",
                "Rev;1;2\nx_mm,y_mm,z_mm\n1.5,-2,0\n0,0.25,1234.5",
                "Runs 1 2 3 4 5 6 7 8\nx_mm,y_mm,z_mm\n1.5,-2,0\n0,0.25,1234.5",
                "x_mm,y_mm,z_mm,note\n1.5,-2,0,was 1 2 3 4\n0,0.25,1234.5,was 5 6 7 8",
                "x_mm,y_mm,z_mm,note\n1.5,-2,0,a;1;2\n0,0.25,1234.5,b|3|4",
                "a 1 2\nb 1 2\nc 1 2\nd 1 2\ne 1 2\nx_mm,y_mm,z_mm\n1.5,-2,0\n0,0.25,1234.5",
                "x_mm y_mm z_mm note\n1.5 -2 0\n0 0.25 1234.5 was 7",
                "N,East (mm),North (mm),Height (mm)\n1,1.5,-2,0\n2,0,0.25,1234.5",
                "Up_mm,N_mm,E_mm\n0,-2,1.5\n1234.5,0.25,0",
                "N,x_mm,y_mm,z_mm,E\n1,1.5,-2,0,7\n2,0,0.25,1234.5,7",
                "x in mm,y in mm,z in mm\n1.5,-2,0\n0,0.25,1234.5",
                "posX_mm,posY_mm,posZ_mm\n1.5,-2,0\n0,0.25,1234.5",
                "x,y,z\n1.5 mm,-2mm,0 m\n0 mm,250 µm,1.2345 m",
                "```csv\nx_mm,y_mm,z_mm\n１.５,-2,0\n0,0.25,1234.5\n```"
            })
    void readsTheSamePositionsHoweverTheyAreWritten(String text) throws Exception {
        assertEquals(POSITIONS, positions(tables.elements(tables.file(text))));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-8,false",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false",
        "windows-1250,false",
        "x-MacRoman,false"
    })
    void findsTheEncoding(String encoding, boolean marked) throws Exception {
        String text = (marked ? "\ufeff" : "") + "x (µm);y (µm);z (µm);Prüfer\r\n1500;-2000;0\r\n0;250;1234500\r\n";
        Path file = Files.writeString(tables.folder().resolve("Prüf stand é.CSV"), text, Charset.forName(encoding));
        assertEquals(POSITIONS, positions(tables.elements(file)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x,y,z/1.5,-2,0/0,0.25,1234.5                       | no unit      | --length-unit        | mm
            x (ft),y,z/1.5,-2,0/0,0.25,1234.5                  | "ft"         | --length-unit        |
            1.5,-2,0/0,0.25,1234.5                             | no header    | --positions-columns  | x_mm,y_mm,z_mm
            a,b,c,d/7,1.5,-2,0/8,0,0.25,1234.5                 | no column    | --positions-columns  | -,x_mm,y_mm,z_mm
            x_mm,y_mm,z_mm,x_m/1.5,-2,0,1/0,0.25,1234.5,1      | both         | --positions-columns  | x,y,z,-
            x_um;y_um;z_um/1.500;-2.000;0/0;250;1.234.500      | decimal mark | --positions-decimal  | comma
            x_um;y_um;z_mm/1.500;-2.000;0/0;250;1              | thousands    | --positions-decimal  |
            x_mm;y_mm;z_mm/1.5;-2;0/0;0,25;1234,5              | line 3       | --positions-decimal  |
            x_mm,y_mm,z_mm,delay/1.5,-2,0,1/0,0.25,1234.5,1    | no unit      | --delay-unit         | ps
            x_mm,y_mm,z_mm,weight_dBV/1.5,-2,0,1/0,0.25,1234.5,1 | no unit    | --weight-unit        | dB
            x_mm,y_mm,z_mm,gain/1.5,-2,0,1/0,0.25,1234.5,1     | no unit      | --weight-unit        | dB
            x_mm,y_mm,z_mm,phase_deg/1.5,-2,0,1/0,0.25,1234.5,1 | phase       | --phase-frequency    | 8GHz
            """)
    void namesTheOptionThatSettlesAnAmbiguity(String lines, String cause, String option, String value)
            throws Exception {
        Path file = tables.file(lines.split("/"));
        tables.create("--positions", file).assertRefused(file.toString(), cause, option);
        assertFalse(Files.exists(tables.project()));
        if (value != null) {
            assertEquals(POSITIONS, positions(tables.elements(file, option + "=" + value)));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NaN,2,3",
                "inf,2,3",
                "n/a,n/a,n/a",
                "#DIV/0!,2,3",
                "#N/A,#N/A,#N/A",
                ",2,3",
                "1,2",
                "about 1,2,3",
                "abc,2,3",
                "(1),2,3",
                "1-,2,3",
                "1e999,2,3",
                "1e300,2,3",
                "1,2,3,4",
                "1 ps,2,3",
                "1f,2,3",
                "0x1,2,3"
            })
    void neverSkipsABadRow(String row) throws Exception {
        String header = "x_mm,y_mm,z_mm";
        tables.create("--positions", tables.file(header, row, "4,5,6", "7,8,9", "1,1,1"))
                .assertRefused("line 2");
        tables.create("--positions", tables.file(header, "4,5,6", "7,8,9", row, "1,1,1"))
                .assertRefused("line 4");
        tables.create("--positions", tables.file(header, "4,5,6", "7,8,9", "1,1,1", row))
                .assertRefused("line 5");
    }

    @Test
    void refusesWhatIsNoTableOfElements() throws Exception {
        tables.create("--positions", tables.file()).assertRefused("empty");
        tables.create("--positions", tables.file("x_m,y_m,z_m")).assertRefused("no rows");
        tables.create("--positions", tables.file("x_m,y_m,z_m", "1,2,3", "4,\"5,6"))
                .assertRefused("line 3", "quotation");
        tables.create("--positions", tables.file("n,x_m,y_m,z_m", "A,1,2,3", "Total,1,2,3"))
                .assertRefused("summary");
        tables.create("--positions", tables.file("\u0001\u0002\u0003")).assertRefused("neither text");
        tables.create("--positions", tables.folder()).assertRefused("cannot be read");
        tables.create("--positions", tables.file("x_m,y_m,z_m", "1,2,3"), "--length-unit", "mm")
                .assertRefused("is in m");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x_mm,y_mm\n25.4,50.8",
                "Designator,Mid X,Mid Y,Layer,Rotation\nA1,25.4mm,50.8mm,T,90",
                "Designator Footprint Mid X Mid Y Ref X Ref Y TB Rotation Comment\n"
                        + "A1 SMA 1000mil 2000mil 990mil 1990mil T 90.00 Loop antenna",
                "Units used: mil\n\nDesignator,Center-X,Center-Y,Height(mm)\nA1,1000,2000,1.6",
                "## Unit = mm, Angle = deg.\n# Ref Val Package PosX PosY Rot Side\n"
                        + "A1 Loop SMA 25.4 50.8 90 top\n## End",
                "Tile,East (mm),North (mm)\nA1,25.4,50.8"
            })
    void readsAFlatLayoutAndSaysSo(String text) throws Exception {
        Path file = tables.file(text);
        assertEquals(List.of(new Triple(0.0254, 0.0508, 0)), positions(tables.elements(file)));
        assertTrue(tables.create("--positions", file).out().contains("no column holds z"));
    }

    @Test
    void aMapGridKeepsItsHeights() throws Exception {
        assertEquals(
                List.of(new Triple(0, 0, 12), new Triple(0.1, -0.2, 12.5)),
                positions(tables.elements(tables.file(
                        "Easting (m),Northing (m),Up (m)", "467254,7046381,12", "467254.1,7046380.8,12.5"))));
    }

    @Test
    void takesAMissingCoordinateAsZeroOnlyWhenTold() throws Exception {
        Path file = tables.file("x_mm,y_mm,depth_mm", "1,2,3");
        tables.create("--positions", file).assertRefused("no column for z", "depth_mm");
        assertEquals(
                List.of(new Triple(0.001, 0.002, 0)), positions(tables.elements(file, "--positions-columns", "x,y")));
    }

    @Test
    void readsWeightsDelaysAndNormals() throws Exception {
        List<Entry> entries = tables.elements(tables.file(
                "x_in,y_in,z_in,Amplitude (dB),Time delay [ns],nx,ny,nz", "1,0,0,-20,0.25,0,1,0", "2,0,0,0,-1,,,"));
        assertEquals(0.0254, entries.get(0).getPosition().x());
        assertEquals(0.1, entries.get(0).getWeight(), 1e-15);
        assertEquals(250e-12, entries.get(0).getDelay());
        assertEquals(new Triple(0, 1, 0), entries.get(0).getNormal());
        assertEquals(-1e-9, entries.get(1).getDelay());
        assertNull(entries.get(1).getNormal());
    }

    @Test
    void aLaggingPhaseIsADelay() throws Exception {
        Path file = tables.file("x_m,y_m,z_m,Phase (°)", "0,0,0,-90");
        assertEquals(
                25e-12,
                tables.elements(file, "--phase-frequency", "10GHz").getFirst().getDelay(),
                1e-24);
    }

    @Test
    void saysWhichNumbersItLeftOut() throws Exception {
        var outcome = tables.create("--positions", tables.file("id,x_m,y_m,z_m,wieght", "1,0,0,0,2"))
                .assertSuccess();
        assertTrue((outcome.out() + outcome.err()).contains("\"wieght\" is not known"), outcome.toString());
        assertFalse(outcome.out().contains("\"id\""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
    void theLocaleChangesNothing(String tag) throws Exception {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            List<Entry> entries =
                    tables.elements(tables.file("X IN MM,Y IN MM,Z IN MM,WEIGHT", "1.5,-2,0,0.5", "0,0.25,1234.5,1"));
            assertEquals(POSITIONS, positions(entries));
            assertEquals(0.5, entries.getFirst().getWeight());
        } finally {
            Locale.setDefault(usual);
        }
    }

    private static List<Triple> positions(List<Entry> entries) {
        return entries.stream().map(Entry::getPosition).toList();
    }
}
