package dev.gridwright.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class FileTextTest {
    @Test
    void aStrayByteIsFoundOnItsLineAndSpoilsNothingElse() {
        Random random = new Random(1);
        List<String> words = List.of("Süd", "東京", "Łódź", "plain", "");
        for (int draw = 0; draw < 300; draw++) {
            String lineEnd = List.of("\n", "\r\n", "\r").get(draw % 3);
            List<String> lines = random.ints(1 + random.nextInt(2000), 0, words.size())
                    .mapToObj(words::get)
                    .collect(Collectors.toCollection(ArrayList::new));
            int spoilt = random.nextInt(lines.size());
            lines.set(spoilt, "é?");
            String text = String.join(lineEnd, lines);
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf('?')] = (byte) (0x80 + random.nextInt(0x80));

            FileText read = FileText.of(new FileBytes(Location.of("names.csv"), bytes), null);

            assertThat(read.text()).isEqualTo(text.replace('?', (char) 0xFFFD));
            assertThat(read.warnings()).singleElement().asString().startsWith("names.csv:" + (spoilt + 1) + ": ");
        }
    }
}
