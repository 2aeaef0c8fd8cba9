package dev.gridwright.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PaletteTest {
    /** Normal sight, then protanopia, deuteranopia and tritanopia as Machado, Oliveira and Fernandes (2009) model them. */
    private static final double[][][] SIGHTS = {
        {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
        {{0.152286, 1.052583, -0.204868}, {0.114503, 0.786281, 0.099216}, {-0.003882, -0.048116, 1.051998}},
        {{0.367322, 0.860646, -0.227968}, {0.280085, 0.672501, 0.047413}, {-0.011820, 0.042940, 0.968881}},
        {{1.255528, -0.076749, -0.178779}, {-0.078411, 0.930809, 0.147602}, {0.004733, 0.691367, 0.303900}}
    };

    private static final double[][] XYZ_OVER_WHITE = {
        {0.4339, 0.3762, 0.1899}, {0.2126, 0.7152, 0.0722}, {0.0177, 0.1095, 0.8728}
    };

    private static List<String> names(int count) {
        return IntStream.range(0, count).mapToObj(index -> "plant " + index).toList();
    }

    @Test
    void aTechnologyKeepsItsColourInAnyCompanyAndOrder() {
        List<String> usual = List.of("wind", "solar", "battery", "nuclear", "steam", "turbine", "gas", "hydro");
        Random random = new Random(1);
        for (int round = 0; round < 50; round++) {
            List<String> company = new ArrayList<>(usual);
            company.addAll(List.of("wind_north", "coal_plants", "gas_turbines"));
            company.addAll(names(random.nextInt(13)));
            Collections.shuffle(company, random);
            Palette palette = new Palette(company);
            assertThat(usual).allMatch(name -> palette.of(name).equals(new Palette(List.of(name)).of(name)));
            assertThat(company.stream().map(palette::of)).doesNotHaveDuplicates();
        }
    }

    /** A difference of 2.3 in CIELAB is just noticeable, and one of 10 is plain at a glance. */
    @Test
    void everyReaderCanTellTheTwelveColoursApart() {
        List<Paint> paints = names(12).stream().map(new Palette(names(12))::of).toList();
        assertThat(paints).noneMatch(Paint::hatched);
        for (double[][] sight : SIGHTS) {
            for (int first = 0; first < paints.size(); first++) {
                for (int second = 0; second < first; second++) {
                    double[] a = lab(paints.get(first), sight);
                    double[] b = lab(paints.get(second), sight);
                    assertThat(Math.hypot(a[0] - b[0], Math.hypot(a[1] - b[1], a[2] - b[2])))
                            .isGreaterThan(10);
                }
            }
        }
    }

    private static double[] lab(Paint paint, double[][] sight) {
        double[] linear = IntStream.of(1, 3, 5)
                .mapToDouble(at -> Integer.parseInt(paint.colour().substring(at, at + 2), 16) / 255.0)
                .map(value -> value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4))
                .toArray();
        double[] f = Arrays.stream(times(XYZ_OVER_WHITE, times(sight, linear)))
                .map(value -> value > 0.008856 ? Math.cbrt(value) : 7.787 * value + 16.0 / 116)
                .toArray();
        return new double[] {116 * f[1] - 16, 500 * (f[0] - f[1]), 200 * (f[1] - f[2])};
    }

    private static double[] times(double[][] matrix, double[] v) {
        return Arrays.stream(matrix)
                .mapToDouble(row -> Math.max(0, Math.min(1, row[0] * v[0] + row[1] * v[1] + row[2] * v[2])))
                .toArray();
    }
}
