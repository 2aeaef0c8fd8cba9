package dev.gridwright.adp.step;

import dev.gridwright.adp.step.StepProgram.Entry;
import java.util.ArrayList;
import java.util.List;

/** The columns or the rows of a matrix, packed. Line i has the entries from start[i] to before start[i + 1]. */
record SparseLines(int[] start, int[] index, double[] coefficient) {
    static SparseLines of(List<List<Entry>> lines) {
        int[] start = new int[lines.size() + 1];
        for (int line = 0; line < lines.size(); line++) {
            start[line + 1] = start[line] + lines.get(line).size();
        }
        List<Entry> entries = lines.stream().flatMap(List::stream).toList();
        return new SparseLines(
                start,
                entries.stream().mapToInt(Entry::row).toArray(),
                entries.stream().mapToDouble(Entry::coefficient).toArray());
    }

    SparseLines transposed(int width) {
        List<List<Entry>> lines = new ArrayList<>();
        for (int line = 0; line < width; line++) {
            lines.add(new ArrayList<>());
        }
        for (int line = 0; line + 1 < start.length; line++) {
            for (int at = start[line]; at < start[line + 1]; at++) {
                lines.get(index[at]).add(new Entry(line, coefficient[at]));
            }
        }
        return of(lines);
    }

    double dot(int line, double[] dense) {
        double sum = 0;
        for (int at = start[line]; at < start[line + 1]; at++) {
            sum += coefficient[at] * dense[index[at]];
        }
        return sum;
    }

    void addTo(double[] dense, int line, double times) {
        for (int at = start[line]; at < start[line + 1]; at++) {
            dense[index[at]] += times * coefficient[at];
        }
    }
}
