package org.timearrow.runner.slurm;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A submitted job array.
 *
 * @param cluster where it went, if sbatch said so; on any other cluster the id may be another job's
 */
record ArrayJob(String id, Optional<String> cluster) {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,7})(?:-(\\d{1,7}))?");

    /** The command, of squeue or sacct, restricted to this job. */
    List<String> query(String... command) {
        return Stream.of(Stream.of(command), onCluster(), Stream.of("--jobs=" + id))
                .flatMap(words -> words)
                .toList();
    }

    List<String> cancellation() {
        return Stream.of(Stream.of("scancel"), onCluster(), Stream.of(id))
                .flatMap(words -> words)
                .toList();
    }

    private Stream<String> onCluster() {
        return cluster.map(name -> "--clusters=" + name).stream();
    }

    /** The tasks that Slurm means by a name such as 12_3, 12_3.batch or 12_[4-7,9%2]; none if it is another job's. */
    IntStream tasks(String name) {
        if (!name.startsWith(id + "_")) {
            return IntStream.empty();
        }
        Matcher ranges = RANGE.matcher(name.substring(id.length()).replaceFirst("[.%].*", ""));
        return ranges.results()
                .flatMapToInt(range -> IntStream.rangeClosed(
                        Integer.parseInt(range.group(1)),
                        Integer.parseInt(range.group(range.group(2) == null ? 1 : 2))));
    }

    @Override
    public String toString() {
        return "Slurm job " + id + cluster.map(name -> " on " + name).orElse("");
    }
}
