package dev.gridwright.files;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Tells the encoding of a text file from its byte-order mark, or else from its bytes. */
public final class Encodings {
    public static final Charset WESTERN = Charset.forName("windows-1252");

    private static final int SAMPLE_BYTES = 4096;
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private Encodings() {}

    public static Charset of(FileBytes content, @Nullable Charset stated) {
        if (content.startsWith(0xEF, 0xBB, 0xBF)) {
            return StandardCharsets.UTF_8;
        }
        if (content.startsWith(0xFF, 0xFE, 0, 0) || content.startsWith(0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        }
        if (content.startsWith(0xFF, 0xFE) || content.startsWith(0xFE, 0xFF)) {
            return StandardCharsets.UTF_16;
        }
        if (stated != null) {
            return stated;
        }
        // In UTF-16, every other byte of a digit or a Latin letter is zero.
        byte[] bytes = content.bytes();
        int sampled = Math.min(bytes.length, SAMPLE_BYTES);
        int[] zeros = new int[2];
        for (int i = 0; i < sampled; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > sampled / 4) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return isUtf8(bytes) ? StandardCharsets.UTF_8 : WESTERN;
    }

    private static boolean isUtf8(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(SAMPLE_BYTES);
        CoderResult result = CoderResult.OVERFLOW;
        while (result.isOverflow()) {
            result = decoder.decode(in, out.clear(), true);
        }
        return !result.isError();
    }

    /** The text after any byte-order mark. */
    public static Reader reader(byte[] bytes, Charset charset) throws IOException {
        Reader reader = new BufferedReader(new InputStreamReader(new ByteArrayInputStream(bytes), charset));
        reader.mark(1);
        if (reader.read() != BYTE_ORDER_MARK) {
            reader.reset();
        }
        return reader;
    }
}
