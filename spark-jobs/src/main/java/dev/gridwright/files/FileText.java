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
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A file as text, in whatever encoding it was saved.
 *
 * @param warnings with its place, one if the encoding had to be guessed or some bytes do not fit it
 */
public record FileText(FileBytes content, Charset charset, List<String> warnings) {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final int SAMPLE_BYTES = 4096;
    private static final int SHOWN_BYTES = 20;
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    /** How some bytes read as UTF-8: the characters beyond ASCII, and the sequences that are none. */
    private record Utf8Fit(int sound, int stray, int firstStray) {}

    public static FileText of(FileBytes content, @Nullable Charset stated) {
        Charset charset = evident(content, stated);
        Utf8Fit fit = charset.equals(StandardCharsets.UTF_8) ? utf8Fit(content.bytes()) : new Utf8Fit(0, 0, 0);
        if (fit.stray == 0) {
            return new FileText(content, charset, List.of());
        }
        // Text in a code page is seldom sound UTF-8 by chance, so a few stray bytes do not outweigh the rest.
        boolean isUtf8 = stated != null || content.startsWith(0xEF, 0xBB, 0xBF) || fit.sound >= fit.stray;
        Charset taken = isUtf8 ? charset : WESTERN;
        String shown = Words.quote(around(content.bytes(), fit.firstStray, taken));
        String warning = isUtf8
                ? "The file is UTF-8, but a byte in " + shown + " is not. Type it again."
                : "The file is not UTF-8, and was read as Windows-1252, which gives " + shown
                        + ". If that is garbled, save the file as UTF-8.";
        return new FileText(
                content,
                taken,
                List.of(content.file() + ":" + lineOf(content.bytes(), fit.firstStray) + ": " + warning));
    }

    /** By its byte-order mark, by what is stated, or as UTF-16; otherwise UTF-8, which is then still to be proven. */
    private static Charset evident(FileBytes content, @Nullable Charset stated) {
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
        return StandardCharsets.UTF_8;
    }

    private static Utf8Fit utf8Fit(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(SAMPLE_BYTES);
        int stray = 0;
        int strayLeads = 0;
        int firstStray = 0;
        while (in.hasRemaining()) {
            CoderResult result = decoder.decode(in, out.clear(), true);
            if (result.isError()) {
                firstStray = stray++ == 0 ? in.position() : firstStray;
                strayLeads += isLead(bytes[in.position()]) ? 1 : 0;
                in.position(in.position() + result.length());
            }
        }
        int leads = stray == 0
                ? 0
                : (int) IntStream.range(0, bytes.length)
                        .filter(at -> isLead(bytes[at]))
                        .count();
        return new Utf8Fit(leads - strayLeads, stray, firstStray);
    }

    /** Whether it could start a character of several bytes. */
    private static boolean isLead(byte symbol) {
        return (symbol & 0xC0) == 0xC0;
    }

    private static int lineOf(byte[] bytes, int position) {
        return 1
                + (int) IntStream.range(0, position)
                        .filter(at -> bytes[at] == '\n' || (bytes[at] == '\r' && bytes[at + 1] != '\n'))
                        .count();
    }

    private static String around(byte[] bytes, int position, Charset charset) {
        int from = position;
        while (from > 0 && !isEdge(bytes[from - 1], position - from)) {
            from--;
        }
        int to = position + 1;
        while (to < bytes.length && !isEdge(bytes[to], to - position)) {
            to++;
        }
        return new String(bytes, from, to - from, charset).strip();
    }

    /** A line's end; or, far enough away, an ASCII character, at which none is cut in two. */
    private static boolean isEdge(byte symbol, int distance) {
        return symbol == '\n' || symbol == '\r' || (symbol >= 0 && distance >= SHOWN_BYTES);
    }

    /** The text after any byte-order mark. */
    public String text() {
        String text = new String(content.bytes(), charset);
        return text.indexOf(BYTE_ORDER_MARK) == 0 ? text.substring(1) : text;
    }

    /** The same, for a text too long to be held twice. */
    public Reader reader() throws IOException {
        Reader reader = new BufferedReader(new InputStreamReader(new ByteArrayInputStream(content.bytes()), charset));
        reader.mark(1);
        if (reader.read() != BYTE_ORDER_MARK) {
            reader.reset();
        }
        return reader;
    }
}
