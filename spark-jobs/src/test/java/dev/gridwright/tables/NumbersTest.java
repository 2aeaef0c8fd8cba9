package dev.gridwright.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class NumbersTest {
    @Test
    void plainDigitsGiveTheSameDoubleAsJavasParser() {
        Random random = new Random(1);
        for (int draw = 0; draw < 20_000; draw++) {
            StringBuilder digits = new StringBuilder();
            random.ints(1 + random.nextInt(22), 0, 10).forEach(digits::append);
            String text = random.nextInt(4) == 0
                    ? digits.toString()
                    : digits.insert(random.nextInt(digits.length() + 1), '.').toString();

            assertThat(Numbers.parse(text, TableOptions.Decimal.POINT)).as(text).isEqualTo(Double.parseDouble(text));
            assertThat(Numbers.parse(text.replace('.', ','), TableOptions.Decimal.COMMA))
                    .as(text)
                    .isEqualTo(Double.parseDouble(text));
        }
    }
}
