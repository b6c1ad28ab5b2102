package org.timearrow.formats.array;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.timearrow.api.InputException;
import org.timearrow.api.file.Match;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.BinaryInput;
import org.timearrow.formats.file.FileBytes;

/** NumPy's .npy files of versions 1 to 3, and .npz archives of them. Pickled objects are never loaded. */
public final class NpyFormat extends ArrayFormat {
    private static final String SIGNATURE = "\u0093NUMPY";
    private static final int LONGEST_HEADER = 1 << 20;
    private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\d\\s,L]*)\\)");
    private static final Pattern ORDER = Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
    private static final Pattern TYPE = Pattern.compile("['\"]descr['\"]\\s*:(.*)");

    /** For the service loader. */
    public NpyFormat() {}

    @Override
    public String id() {
        return "npy";
    }

    @Override
    public String description() {
        return "NumPy .npy and .npz arrays";
    }

    @Override
    public Match match(Path file) throws IOException {
        if (FileBytes.head(file, SIGNATURE.length()).equals(SIGNATURE)) {
            return Match.CERTAIN;
        }
        return FileBytes.extension(file).matches("np[yz]") ? Match.LIKELY : Match.NO;
    }

    @Override
    protected List<Array> arrays(Path file, Set<String> passedOver) throws IOException {
        if (!FileBytes.head(file, 2).equals("PK")) {
            try (InputStream stream = FileBytes.open(file)) {
                return read(new BinaryInput(file, stream), "", Long.MAX_VALUE, passedOver);
            }
        }
        List<Array> arrays = new ArrayList<>();
        try (ZipFile archive = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry : archive.stream().toList()) {
                arrays.addAll(member(file, archive, entry, passedOver));
            }
        } catch (ZipException | EOFException e) {
            throw new InputException("the archive cannot be unpacked (" + e.getMessage() + ")", BinaryInput.COPY_AGAIN)
                    .in(file);
        }
        return arrays;
    }

    private static List<Array> member(Path file, ZipFile archive, ZipEntry entry, Set<String> passedOver)
            throws IOException {
        // Arrays saved without names are alike, as the cells of one variable are.
        String name = entry.getName().replaceFirst("\\.npy$", "").replaceFirst("^arr_(\\d+)$", "arr{$1}");
        try (CheckedInputStream stream = new CheckedInputStream(archive.getInputStream(entry), new CRC32())) {
            BinaryInput in = new BinaryInput(file, stream);
            List<Array> arrays = read(in, name, FileBytes.unpackedLimit(entry.getCompressedSize()), passedOver);
            if (!arrays.isEmpty() && stream.getChecksum().getValue() != entry.getCrc()) {
                throw in.fault("the checksum is wrong", BinaryInput.COPY_AGAIN);
            }
            return arrays;
        } catch (InputException e) {
            throw e.at(e.place().orElse(file.toString()) + " of " + Account.quote(entry.getName()));
        }
    }

    /** One array, or one for each field of a structured type. */
    private static List<Array> read(BinaryInput in, String name, long largest, Set<String> passedOver)
            throws IOException {
        String header = header(in);
        Matcher shapeText = SHAPE.matcher(header);
        Matcher order = ORDER.matcher(header);
        Matcher type = TYPE.matcher(header);
        if (!shapeText.find() || !order.find() || !type.find()) {
            throw in.fault("the header lacks the shape, the order or the type", BinaryInput.COPY_AGAIN);
        }
        int[] shape = Pattern.compile("\\d+")
                .matcher(shapeText.group(1))
                .results()
                .mapToInt(length -> (int) Double.parseDouble(length.group()))
                .toArray();
        Optional<NpyFields.Type> parsed = NpyFields.of(type.group(1), in);
        if (parsed.isEmpty() || parsed.get().fields().stream().noneMatch(NpyFields.Field::isReadable)) {
            if (name.isEmpty()) {
                throw in.fault(
                        parsed.isEmpty()
                                ? "the array holds pickled objects, which are never loaded"
                                : "the type of the array cannot be read",
                        "save float32, float64 or integers; traces of different lengths go in a file each, or in numpy.savez");
            }
            passedOver.add(name + (parsed.isEmpty() ? " (pickled objects)" : ""));
            return List.of();
        }
        int stride = parsed.get().size();
        long size = Array.size(shape);
        if (size * stride > largest) {
            throw in.fault(
                    "the array unpacks to more than the limit of " + largest + " bytes", "save it without compression");
        }
        ByteBuffer data = in.read(size * stride, "the array");
        boolean fortran = order.group(1).equals("True");
        List<Array> arrays = new ArrayList<>();
        for (NpyFields.Field field : parsed.get().fields()) {
            List<String> labels = new ArrayList<>();
            String path = name.isEmpty() || field.name().isEmpty() ? name + field.name() : name + "." + field.name();
            if (field.isReadable() && !(fortran && field.shape().length > 0)) {
                int[] axes = IntStream.concat(Arrays.stream(shape), Arrays.stream(field.shape()))
                        .toArray();
                arrays.add(Array.of(path, axes, fortran, field.values(data, stride, (int) size, labels), labels));
            } else if (!field.name().isEmpty()) {
                passedOver.add(path);
            }
        }
        return arrays;
    }

    private static String header(BinaryInput in) throws IOException {
        if (!in.text(SIGNATURE.length(), "the signature").equals(SIGNATURE)) {
            throw in.fault("the file does not start as a NumPy array does", "write it with numpy.save");
        }
        int version = in.read(2, "the version").get();
        long length = version == 1
                ? in.read(2, "the header").getChar()
                : in.read(4, "the header").getInt();
        if (version < 1 || version > 3 || length > LONGEST_HEADER) {
            throw in.fault(
                    "the header claims version " + version + " and " + length + " bytes", BinaryInput.COPY_AGAIN);
        }
        return new String(
                in.read(length, "the header").array(),
                version == 3 ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1);
    }
}
