package org.timearrow.formats.file;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.timearrow.formats.Lab;

class UnsupportedFormatTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
                    force.tdms, 5444536d,         TDMS,   npTDMS
                    cell.dat,   44415432,         HEKA,   Patchmaster
                    wave.ibw,   0500,             Igor,   delimited text
                    patch.qdf,  5155425f,         QuB,    .dwt
                    book.xls,   d0cf11e0a1b11ae1, .xls,   .xlsx
                    book.ods,   504b0304,         .xlsx,  CSV
                    old.nc,     43444601,         NetCDF, nccopy
                    qc.spc,     0020c045,         SPC-QC, phconvert
                    """)
    void isNamedWithAWayToExportIt(String name, String start, String format, String export, @TempDir Path folder)
            throws IOException {
        String told = Lab.told(
                Files.write(folder.resolve(name), Arrays.copyOf(HexFormat.of().parseHex(start), 600)));
        String message = told.substring(told.indexOf(name) + name.length());
        assertTrue(message.contains(format) && message.contains(export), told);
        assertFalse(message.contains("damaged"), told);
    }
}
