package org.timearrow.formats.grid;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.timearrow.api.InputException;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.photon.PhotonBlock;
import org.timearrow.formats.photon.PhotonSource;
import org.timearrow.formats.photon.Setup;
import org.timearrow.formats.roles.Role;

/** A table in memory with one photon in each row. */
record GridPhotons(Grid grid, Map<Role, Integer> roles, Setup setup) implements PhotonSource {
    static GridPhotons of(Grid grid, Map<Role, Integer> roles, ReadRequest request) {
        return new GridPhotons(grid, roles, Setup.ofTable(grid.preview(), roles, request));
    }

    @Override
    public Path file() {
        return grid.file();
    }

    @Override
    public String part() {
        return grid.part();
    }

    @Override
    public String place(long mark) {
        return (file() + " " + grid.part()).strip() + ", row " + (mark + 1);
    }

    @Override
    public String detectorName(int number) {
        Integer column = roles.get(Role.DETECTOR);
        List<String> labels =
                column == null ? List.of() : grid.columns().get(column).labels();
        return labels.isEmpty() ? Integer.toString(number) : labels.get(number);
    }

    @Override
    public Cursor open(Position from) {
        return new Cursor() {
            private int row = (int) from.offset();

            @Override
            public Position position() {
                return new Position(row, 0);
            }

            @Override
            public void fill(PhotonBlock block) {
                for (; row < grid.rows() && !block.isFull(); row++) {
                    block.setTrace(Double.doubleToLongBits(value(Role.TRACE, row)));
                    if (!block.addRow(
                            value(Role.TIME, row), value(Role.DETECTOR, row), value(Role.NANOTIME, row), row)) {
                        throw new InputException(
                                        "the detector is not a small whole number", "check --kind and --columns")
                                .at(place(row));
                    }
                }
            }

            @Override
            public void close() {}
        };
    }

    private double value(Role role, int row) {
        Integer column = roles.get(role);
        return column == null ? 0 : grid.columns().get(column).values().get(row);
    }
}
