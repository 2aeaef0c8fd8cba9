package dev.gridwright.runs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A hash of the values that a model is given. Being of values, it ignores comments, unused columns and where the
 * files lie.
 */
public final class Fingerprint {
    private static final int BYTES_KEPT = 12;

    private final MessageDigest digest;

    private Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Of records, lists, maps, arrays and scalars, in hexadecimal. */
    public static String of(Object... values) {
        Fingerprint fingerprint = new Fingerprint();
        fingerprint.add(values);
        return HexFormat.of().formatHex(fingerprint.digest.digest(), 0, BYTES_KEPT);
    }

    private void add(@Nullable Object value) {
        if (value instanceof double[] numbers) {
            addText("doubles " + numbers.length);
            ByteBuffer bytes = ByteBuffer.allocate(numbers.length * Double.BYTES);
            bytes.asDoubleBuffer().put(numbers);
            digest.update(bytes);
        } else if (value instanceof Record record) {
            addRecord(record);
        } else if (value instanceof List<?> list) {
            addText("list " + list.size());
            list.forEach(this::add);
        } else if (value instanceof Map<?, ?> map) {
            add(map.entrySet().stream()
                    .sorted(Comparator.comparing(entry -> String.valueOf(entry.getKey())))
                    .map(entry -> List.of(entry.getKey(), entry.getValue()))
                    .toList());
        } else if (value != null && value.getClass().isArray()) {
            addText("array " + Array.getLength(value));
            IntStream.range(0, Array.getLength(value)).forEach(index -> add(Array.get(value, index)));
        } else if (value instanceof Double number) {
            addText("double " + Double.doubleToLongBits(number));
        } else if (value instanceof String text) {
            addText("text " + text);
        } else if (value == null
                || value instanceof Number
                || value instanceof Boolean
                || value instanceof Enum
                || value instanceof Instant) {
            addText(String.valueOf(value));
        } else {
            throw new IllegalArgumentException("a fingerprint takes records and values, but got " + value.getClass());
        }
    }

    private void addRecord(Record record) {
        addText(record.getClass().getSimpleName());
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            Method accessor = component.getAccessor();
            accessor.setAccessible(true);
            try {
                add(accessor.invoke(record));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    private void addText(String text) {
        digest.update((text.length() + ":" + text).getBytes(UTF_8));
    }
}
