package org.timearrow.cleaning.drift;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Random;
import org.apache.commons.math3.stat.ranking.NaNStrategy;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.stat.ranking.TiesStrategy;
import org.junit.jupiter.api.Test;

class TrendTest {
    @Test
    void ranksAreThoseOfTheLibraryWithAndWithoutTies() {
        NaturalRanking plain = new NaturalRanking(NaNStrategy.MAXIMAL, TiesStrategy.AVERAGE);
        Random random = new Random(1);
        for (int distinct : new int[] {1, 2, 5, 20, 1_000_000}) {
            double[] values = random.ints(32, 0, distinct).asDoubleStream().toArray();
            assertArrayEquals(plain.rank(values), Trend.ranks(values));
        }
    }
}
