package dev.gridwright.scenario.yaml;

import dev.gridwright.files.Location;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Writes a sound scenario out again, in the order of the format's keys. */
public final class ResolvedYaml {
    private static final DumpSettings STYLE = DumpSettings.builder()
            .setDefaultFlowStyle(FlowStyle.BLOCK)
            .setSchema(new CoreSchema())
            .setSplitLines(false)
            .build();

    private ResolvedYaml() {}

    public static String of(Section scenario) {
        return new Dump(STYLE).dumpToString(plain(scenario));
    }

    /** Maps, lists and scalars without their places, so that equal settings give equal objects. */
    public static Object plain(Object value) {
        if (value instanceof Section section) {
            Map<String, Object> map = new LinkedHashMap<>();
            section.keys()
                    .forEach(key ->
                            map.put(key, plain(section.get(key, Object.class).orElseThrow())));
            return map;
        }
        if (value instanceof List<?> list) {
            return list.stream().map(ResolvedYaml::plain).toList();
        }
        if (value instanceof Double number && number == Math.rint(number)) {
            return BigDecimal.valueOf(number).toBigInteger();
        }
        return value instanceof Location location ? location.address() : value;
    }
}
