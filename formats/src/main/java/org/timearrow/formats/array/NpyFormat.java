package org.timearrow.formats.array;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
import org.timearrow.formats.file.NumberType;
import org.timearrow.formats.store.Column;
import org.timearrow.formats.text.Labels;

/** NumPy's .npy files of versions 1 to 3, and .npz archives of them. Pickled objects are never loaded. */
public final class NpyFormat extends ArrayFormat {
    private static final String SIGNATURE = "\u0093NUMPY";
    private static final int LONGEST_HEADER = 1 << 20;
    private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\d\\s,L]*)\\)");
    private static final Pattern ORDER = Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
    private static final Pattern TYPE = Pattern.compile("['\"]descr['\"]\\s*:\\s*(?:['\"]([^'\"]*)['\"]|\\[(.*)])");
    private static final Pattern FIELD = Pattern.compile("\\('([^']*)',\\s*'([^']*)'\\),?\\s*");
    private static final Pattern CODE = Pattern.compile("([<>|=])([biufSUV])([1-9]\\d{0,3})");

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
    List<Array> arrays(Path file) throws IOException {
        if (!FileBytes.head(file, 2).equals("PK")) {
            try (InputStream stream = FileBytes.open(file)) {
                return read(new BinaryInput(file, stream), "", Long.MAX_VALUE);
            }
        }
        List<Array> arrays = new ArrayList<>();
        try (ZipFile archive = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry : archive.stream().toList()) {
                arrays.addAll(member(file, archive, entry));
            }
        } catch (ZipException | EOFException e) {
            throw new InputException("the archive cannot be unpacked (" + e.getMessage() + ")", BinaryInput.COPY_AGAIN)
                    .in(file);
        }
        return arrays;
    }

    private static List<Array> member(Path file, ZipFile archive, ZipEntry entry) throws IOException {
        // Arrays saved without names are alike, as the cells of one variable are.
        String name = entry.getName().replaceFirst("\\.npy$", "").replaceFirst("^arr_(\\d+)$", "arr{$1}");
        try (CheckedInputStream stream = new CheckedInputStream(archive.getInputStream(entry), new CRC32())) {
            BinaryInput in = new BinaryInput(file, stream);
            List<Array> arrays = read(in, name, FileBytes.unpackedLimit(entry.getCompressedSize()));
            if (stream.getChecksum().getValue() != entry.getCrc()) {
                throw in.fault("the checksum is wrong", BinaryInput.COPY_AGAIN);
            }
            return arrays;
        } catch (InputException e) {
            throw e.at(e.place().orElse(file.toString()) + " of " + Account.quote(entry.getName()));
        }
    }

    /** One array, or one for each field of a structured type. */
    private static List<Array> read(BinaryInput in, String name, long largest) throws IOException {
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
        List<Field> fields =
                type.group(1) != null ? List.of(Field.of("", type.group(1), in)) : fields(type.group(2), in);
        int stride = fields.stream().mapToInt(Field::size).sum();
        long size = Array.size(shape);
        if (size * stride > largest) {
            throw in.fault(
                    "the array unpacks to more than the limit of " + largest + " bytes", "save it without compression");
        }
        ByteBuffer data = in.read(size * stride, "the array");
        List<Array> arrays = new ArrayList<>();
        int offset = 0;
        for (Field field : fields) {
            List<String> labels = new ArrayList<>();
            String path = name.isEmpty() || field.name.isEmpty() ? name + field.name : name + "." + field.name;
            if (field.family != 'V') {
                arrays.add(Array.of(
                        path,
                        shape,
                        order.group(1).equals("True"),
                        field.values(data, offset, stride, (int) size, labels),
                        labels));
            }
            offset += field.size;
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

    private static List<Field> fields(String list, BinaryInput in) {
        if (list.isEmpty() || !FIELD.matcher(list).replaceAll("").isEmpty()) {
            throw in.fault("the type has nested fields", "save an array with one number in each field");
        }
        return FIELD.matcher(list)
                .results()
                .map(field -> Field.of(field.group(1), field.group(2), in))
                .toList();
    }

    private record Field(String name, boolean bigEndian, char family, int size) {
        static Field of(String name, String code, BinaryInput in) {
            Matcher parts = CODE.matcher(code);
            if (parts.matches()) {
                char family = parts.group(2).equals("b") ? 'u' : parts.group(2).charAt(0);
                int size = Integer.parseInt(parts.group(3)) * (family == 'U' ? 4 : 1);
                if (Character.isUpperCase(family) || NumberType.of(family, size).isPresent()) {
                    return new Field(name, parts.group(1).equals(">"), family, size);
                }
            }
            throw in.fault(
                    code.contains("O")
                            ? "the array holds pickled objects, which are never loaded"
                            : "the type " + Account.quote(code) + " cannot be read",
                    "save float32, float64 or integers; traces of different lengths go in a file each, or in numpy.savez");
        }

        /** The values by index. Those of a text field are indices into the labels, which it fills. */
        IntToDoubleFunction values(ByteBuffer data, int offset, int stride, int count, List<String> labels) {
            Optional<NumberType> number = NumberType.of(family, size);
            if (number.isPresent()) {
                NumberType type = number.get();
                ByteBuffer ordered = data.duplicate().order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
                return index -> type.real(ordered, offset + index * stride);
            }
            Charset charset = Charset.forName(family == 'S' ? "UTF-8" : bigEndian ? "UTF-32BE" : "UTF-32LE");
            Labels names = new Labels();
            Column codes = Column.of(
                    count,
                    index -> names.code(
                            new String(data.array(), data.arrayOffset() + offset + index * stride, size, charset)
                                    .trim()));
            labels.addAll(names.names());
            return codes::get;
        }
    }
}
