package org.timearrow.formats.array;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.timearrow.api.InputException;
import org.timearrow.api.Parameter;
import org.timearrow.api.file.Reading;
import org.timearrow.formats.assembly.Stated;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.LabFormat;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.grid.Grid;
import org.timearrow.formats.grid.Grids;

/** A format whose files hold named arrays of numbers. */
public abstract class ArrayFormat extends LabFormat {
    /** For subclasses. */
    protected ArrayFormat() {}

    /** The arrays in a file. The names of whatever else it holds are added to {@code passedOver}. */
    protected abstract List<Array> arrays(Path file, Set<String> passedOver) throws IOException;

    @Override
    public final List<Parameter<?>> parameters() {
        return Stream.concat(Stream.of(Variables.VARIABLE), Grids.PARAMETERS.stream())
                .toList();
    }

    @Override
    protected final Reading read(List<Path> files, ReadRequest request) throws IOException {
        Grids grids = new Grids(request);
        for (Path file : files) {
            Set<String> passedOver = new LinkedHashSet<>();
            List<Array> arrays = arrays(file, passedOver);
            String others = Account.list(passedOver.stream().map(Account::quote).toList(), ", ");
            if (!passedOver.isEmpty()) {
                if (arrays.stream().allMatch(array -> array.rank() == 0)) {
                    throw new InputException(
                                    "the file holds no array of real numbers, only " + others,
                                    "save the traces as plain arrays, or export them as text")
                            .in(file);
                }
                request.account()
                        .assume("Passed over, as no arrays of real numbers: " + others
                                + ". Save one as such an array to read it.");
            }
            Optional<Grid> localisations = Minflux.tracks(file, arrays, request);
            if (localisations.isPresent()) {
                grids.add(file, List.of(localisations.get()), Stated.UNEVEN);
            } else {
                Variables variables = new Variables(file, arrays, request);
                grids.add(
                        file,
                        new Workspace(file, variables, request).grids(),
                        StepScalars.stated(file, arrays, variables, request));
            }
        }
        return grids.assemble();
    }
}
