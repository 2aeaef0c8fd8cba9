package dev.gridwright.studies.operating;

import dev.gridwright.invest.Evaluation;
import dev.gridwright.invest.Grid.Chunk;
import dev.gridwright.invest.GridScan;
import dev.gridwright.runs.PartedTable;
import dev.gridwright.tables.output.TableWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A grid's rows, one part for each chunk. The parts are their own checkpoints. It runs on the executors. */
public record GridFiles(PartedTable table) implements GridScan.Store {
    @Override
    public Optional<List<Evaluation>> load(Chunk chunk) {
        try {
            return table.read(chunk.number(), chunk.end() - chunk.first())
                    .map(part -> IntStream.range(0, part.rows())
                            .mapToObj(row -> EvaluationColumns.read(
                                    part.columns().subList(1, part.columns().size()), row))
                            .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void save(Chunk chunk, List<Evaluation> points) {
        try (TableWriter part = table.open(chunk.number())) {
            long number = chunk.first();
            for (Evaluation point : points) {
                part.write(EvaluationColumns.row(point, number++));
            }
            part.commit();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
