package dev.gridwright.markov.solve;

import dev.gridwright.markov.model.Outlook;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The dispatch problems solved for one model. A search that is given them takes the same steps, only sooner. */
public final class DispatchLog {
    private final Map<Outlook, Map<Integer, Dispatched>> solved = new LinkedHashMap<>();

    public record Entry(Outlook outlook, List<Dispatched> dispatched) {}

    public void add(Outlook outlook, List<Dispatched> dispatched) {
        Map<Integer, Dispatched> byOption = solved.computeIfAbsent(outlook, each -> new TreeMap<>());
        dispatched.forEach(each -> byOption.put(each.option(), each));
    }

    List<Dispatched> of(Outlook outlook) {
        return List.copyOf(solved.getOrDefault(outlook, Map.of()).values());
    }

    public List<Entry> entries() {
        return solved.keySet().stream().map(each -> new Entry(each, of(each))).toList();
    }
}
