package dev.gridwright.scenario.yaml;

import dev.gridwright.files.Problems;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A scenario with all its layers and settings, before any model has judged it. */
public final class Document {
    private final Node.Mapping scenario;
    private final Shape.Fields root;

    Document(Node.Mapping scenario, Shape.Fields root) {
        this.scenario = scenario;
        this.root = root;
    }

    /** Only a key that the model cannot honour is thrown at once. */
    public Section validate(Model model, Problems problems) {
        return Validator.validate(scenario, root, model, problems);
    }

    /** One section, which may be empty, of a scenario that need not be whole. */
    public Section validateOnly(String key) {
        Node stated = scenario.entries().get(key);
        return stated == null || stated.isNull()
                ? new Section("")
                : (Section) Validator.alone(stated, root.child(key).orElseThrow(), key);
    }

    /** The model that has a section of its own, or else the first that uses most of the keys. */
    public Model model() {
        return Collections.min(
                List.of(Model.values()),
                Comparator.comparing((Model model) -> !scenario.entries().containsKey(Shape.Choice.word(model)))
                        .thenComparingInt(model -> Validator.misfit(scenario, root, model)));
    }
}
