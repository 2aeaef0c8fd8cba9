package dev.gridwright.solver;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.File;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The part of HiGHS 1.12's C API that we call, loaded from this jar. HighsInt is 32 bits wide in these builds. */
final class Highs {
    static final int STATUS_ERROR = -1;
    static final int MODEL_OPTIMAL = 7;
    static final int ROW_WISE = 2;
    static final int MINIMISE = 1;

    private static @Nullable Api loaded;

    private Highs() {}

    interface Api extends Library {
        Pointer Highs_create();

        void Highs_destroy(Pointer highs);

        int Highs_setBoolOptionValue(Pointer highs, String option, int value);

        int Highs_setIntOptionValue(Pointer highs, String option, int value);

        int Highs_setDoubleOptionValue(Pointer highs, String option, double value);

        int Highs_passLp(
                Pointer highs,
                int columns,
                int rows,
                int entries,
                int format,
                int sense,
                double offset,
                double[] cost,
                double[] columnLower,
                double[] columnUpper,
                double[] rowLower,
                double[] rowUpper,
                int[] start,
                int[] index,
                double[] value);

        int Highs_changeColsCostBySet(Pointer highs, int count, int[] set, double[] cost);

        int Highs_changeColsBoundsBySet(Pointer highs, int count, int[] set, double[] lower, double[] upper);

        int Highs_changeRowsBoundsBySet(Pointer highs, int count, int[] set, double[] lower, double[] upper);

        int Highs_run(Pointer highs);

        int Highs_clearSolver(Pointer highs);

        int Highs_getModelStatus(Pointer highs);

        int Highs_getSolution(
                Pointer highs,
                double[] columnValue,
                double @Nullable [] columnDual,
                double @Nullable [] rowValue,
                double[] rowDual);
    }

    static boolean isAvailable() {
        try {
            api();
            return true;
        } catch (SolverException unavailable) {
            return false;
        }
    }

    static synchronized Api api() {
        if (loaded == null) {
            try {
                File library = Native.extractFromResourcePath(resource(), Highs.class.getClassLoader());
                loaded = Native.load(library.getAbsolutePath(), Api.class);
            } catch (IOException | LinkageError failure) {
                throw new SolverException(
                        "HiGHS does not load on " + Platform.RESOURCE_PREFIX + ": " + failure.getMessage(), failure);
            }
        }
        return loaded;
    }

    private static String resource() {
        String file = Platform.isWindows() ? "highs.dll" : Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
        return "/highs/ortools-" + Platform.RESOURCE_PREFIX + "/" + file;
    }
}
