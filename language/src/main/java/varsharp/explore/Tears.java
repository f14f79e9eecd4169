package varsharp.explore;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import varsharp.api.Exploration.TornRead;
import varsharp.api.Exploration.Variable;
import varsharp.api.Exploration.WordRead;
import varsharp.scheduling.ThreadStep;
import varsharp.scheduling.WideAccess;

/** Gathers the torn reads of all executions: a few values for each variable and line. */
final class Tears {
    private static final int MOST_VALUES = 4;

    private final Evidence evidence;
    private final ByPlace<Map<String, TornRead>> tears = new ByPlace<>(LinkedHashMap::new);

    Tears(Evidence evidence) {
        this.evidence = evidence;
    }

    /** A tear that happens to give the old or the new value is kept only until one that shows turns up. */
    void add(WideAccess read, WideAccess write) {
        Map<String, TornRead> values = tears.find(read.steps[0], read.steps[0], read.container, read.slot, evidence);
        if (values == null || values.size() >= MOST_VALUES) {
            return;
        }
        Wording wording = evidence.wording();
        String value = wording.whole(read, read.value);
        if (!value.equals(wording.whole(write, write.value)) && !value.equals(wording.whole(write, write.previous))) {
            values.remove("");
            values.computeIfAbsent(value, _ -> describe(read, value, wording));
        } else if (values.isEmpty()) {
            values.put("", describe(read, value, wording));
        }
    }

    private TornRead describe(WideAccess read, String value, Wording wording) {
        List<WordRead> words = new ArrayList<>();
        for (ThreadStep step : read.steps) {
            ThreadStep source = step.source();
            words.add(new WordRead(
                    wording.part(step),
                    wording.content(step),
                    source == null ? null : Evidence.access(source),
                    source == null ? null : written(source, wording)));
        }
        Variable variable = Evidence.variable(wording.names, read.container, read.slot);
        return new TornRead(
                variable,
                Evidence.access(read.steps[0]),
                value,
                words,
                evidence.witness(wording, read.taken(), Witnesses.Context.CONTENDED),
                Cures.ofTear(variable, read.container.slot(read.slot)));
    }

    private static String written(ThreadStep write, Wording wording) {
        return write.access() == null ? wording.content(write) : wording.whole(write.access(), write.access().value);
    }

    int count() {
        return tears.all().size();
    }

    List<TornRead> all() {
        return tears.all().stream().flatMap(values -> values.values().stream()).toList();
    }
}
