package org.timearrow.formats.hdf5;

import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.Reference;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.timearrow.api.InputException;
import org.timearrow.formats.array.Array;
import org.timearrow.formats.file.BinaryInput;
import org.timearrow.formats.store.Column;

/** Lists the datasets of an HDF5 file as arrays, which are read only when their numbers are asked for. */
final class Hdf5Tree {
    private static final int DEEPEST = 32;
    private static final int MOST_NODES = 200_000;
    private static final Pattern MATLAB_NUMBERS = Pattern.compile("|double|single|logical|u?int\\d+");

    private final Hdf5File file;
    private final boolean matlab;
    private final Set<String> passedOver;
    private final List<Array> arrays = new ArrayList<>();

    /** What the cells and structure arrays of MATLAB point to, by address. */
    private final Map<Long, Node> referred = new HashMap<>();

    private int nodes;

    Hdf5Tree(Hdf5File file, boolean matlab, Set<String> passedOver) {
        this.file = file;
        this.matlab = matlab;
        this.passedOver = passedOver;
    }

    List<Array> arrays(Group root) {
        if (Hdf5File.children(root).get("#refs#") instanceof Group references) {
            Hdf5File.children(references).values().forEach(node -> referred.put(node.getAddress(), node));
        }
        visit(root, "", 0);
        return arrays;
    }

    private void visit(Node node, String name, int depth) {
        if (depth > DEEPEST || nodes++ > MOST_NODES) {
            throw new InputException(
                    "the file is beyond the limit of " + MOST_NODES + " members or " + DEEPEST + " levels",
                    "save the traces on their own");
        }
        if (!text(node, "pandas_type").isEmpty()) {
            throw new InputException(
                    "this is a table of pandas, whose layout is not read",
                    "export it with to_csv; DeepLabCut does so with save_as_csv=True");
        }
        if (node instanceof Group group) {
            Hdf5File.children(group).forEach((child, inner) -> {
                if (!child.startsWith("#")) {
                    visitChild(inner, name, child.replace('.', '_'), depth);
                }
            });
        } else if (node instanceof Dataset dataset) {
            add(dataset, name, depth);
        }
        node.getAttributes().forEach((key, attribute) -> {
            if (!matlab) {
                number(node, key)
                        .ifPresent(value ->
                                arrays.add(Array.of(join(name, key), new int[0], false, index -> value, List.of())));
            }
        });
    }

    /** A structure array of MATLAB is a group whose fields point to the values of its elements. */
    private void visitChild(Node node, String parent, String child, int depth) {
        if (matlab
                && node instanceof Dataset field
                && field.getDataType() instanceof Reference
                && text(node, "MATLAB_class").isEmpty()) {
            follow(field, index -> parent + "(" + index + ")." + child, depth);
        } else {
            visit(node, join(parent, child), depth + 1);
        }
    }

    private void follow(Dataset references, IntFunction<String> name, int depth) {
        long[] addresses = Hdf5Numbers.boundedSize(references) == 0 ? new long[0] : (long[]) references.getDataFlat();
        for (int i = 0; i < addresses.length; i++) {
            Node target = referred.get(addresses[i]);
            if (target != null) {
                visit(target, name.apply(i + 1), depth + 1);
            }
        }
    }

    private void add(Dataset dataset, String name, int depth) {
        String matlabClass = text(dataset, "MATLAB_class");
        if (dataset.isEmpty()
                || matlabClass.equals("char")
                || number(dataset, "MATLAB_empty").isPresent()
                || text(dataset, "NAME").startsWith("This is a netCDF dimension but not")) {
            return;
        }
        if (matlabClass.equals("cell")) {
            follow(dataset, index -> name + "{" + index + "}", depth);
        } else if (!matlab && dataset.getDataType() instanceof CompoundDataType compound) {
            for (CompoundDataType.CompoundDataMember member : compound.getMembers()) {
                if (Hdf5Numbers.typeOf(member.getDataType()).isPresent()) {
                    // Bluelake's slow channels have the members Timestamp and Value.
                    boolean nanoseconds = member.getName().equals("Timestamp")
                            && compound.getMembers()
                                    .get(compound.getMembers().size() - 1)
                                    .getName()
                                    .equals("Value");
                    arrays.add(array(dataset, join(name, member.getName()), () -> Hdf5Numbers.all(dataset, member))
                            .in(nanoseconds ? "ns" : ""));
                } else {
                    passedOver.add(join(name, member.getName()));
                }
            }
        } else if (Hdf5Numbers.typeOf(dataset.getDataType()).isPresent()
                && MATLAB_NUMBERS.matcher(matlabClass).matches()
                && !text(dataset, "Kind").equals("TimeTags")) {
            String unit = (text(dataset, "units").isEmpty() ? text(dataset, "unit") : text(dataset, "units"))
                    .replaceFirst(" since .*", "");
            arrays.add(array(dataset, name, () -> unpacked(dataset)).in(unit));
        } else if (!dataset.isScalar()) {
            passedOver.add(name.replaceAll("[({]\\d+[)}]", ""));
        }
    }

    /** The numbers by NetCDF's conventions for missing and packed values. */
    private static Column unpacked(Dataset dataset) {
        Column stored = Hdf5Numbers.all(dataset);
        double missing = number(dataset, "_FillValue").orElse(Double.NaN);
        double scale = number(dataset, "scale_factor").orElse(1);
        double offset = number(dataset, "add_offset").orElse(0);
        return Double.isNaN(missing) && scale == 1 && offset == 0
                ? stored
                : Column.of(
                        stored.size(),
                        index -> stored.get(index) == missing ? Double.NaN : stored.get(index) * scale + offset);
    }

    private Array array(Dataset dataset, String name, Supplier<Column> load) {
        int[] stored = dataset.getDimensions();
        // MATLAB's first axis varies fastest, so HDF5 lists its axes backwards.
        int[] shape = matlab
                ? IntStream.range(0, stored.length)
                        .map(axis -> stored[stored.length - 1 - axis])
                        .toArray()
                : stored;
        if (Array.size(shape) < 0) {
            throw new InputException(dataset.getPath() + " has a negative length", BinaryInput.COPY_AGAIN);
        }
        return Array.of(
                name,
                shape,
                matlab,
                new IntToDoubleFunction() {
                    private @Nullable Column values;

                    @Override
                    public double applyAsDouble(int index) {
                        if (values == null) {
                            try {
                                values = file.attempt(root -> load.get());
                            } catch (IOException e) {
                                throw new UncheckedIOException(e);
                            }
                        }
                        return values.get(index);
                    }
                },
                List.of());
    }

    private static String join(String parent, String child) {
        return parent.isEmpty() ? child : parent + "." + child;
    }

    private static String text(Node node, String key) {
        return single(node, key)
                .filter(String.class::isInstance)
                .map(String::valueOf)
                .orElse("");
    }

    private static OptionalDouble number(Node node, String key) {
        return single(node, key).stream()
                .filter(Number.class::isInstance)
                .mapToDouble(value -> ((Number) value).doubleValue())
                .findFirst();
    }

    /** An attribute of one number or text, which may be stored as a list of one. */
    private static Optional<Object> single(Node node, String key) {
        Attribute attribute = node.getAttribute(key);
        if (attribute == null
                || attribute.isEmpty()
                || attribute.getSize() != 1
                || attribute.getDataType() instanceof CompoundDataType
                || key.endsWith("_LIST")
                || key.endsWith("_fields")) {
            return Optional.empty();
        }
        Object value = attribute.getData();
        while (value != null && value.getClass().isArray()) {
            value = java.lang.reflect.Array.getLength(value) == 1 ? java.lang.reflect.Array.get(value, 0) : null;
        }
        return Optional.ofNullable(value);
    }
}
