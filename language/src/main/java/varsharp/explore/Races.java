package varsharp.explore;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import varsharp.api.Exploration.LostUpdate;
import varsharp.api.Exploration.Race;
import varsharp.api.Exploration.Variable;
import varsharp.api.Span;
import varsharp.runtime.Container;
import varsharp.runtime.Slot;
import varsharp.scheduling.SourceFacts;
import varsharp.scheduling.ThreadStep;
import varsharp.scheduling.WideAccess;
import varsharp.scheduling.Word;
import varsharp.symbols.FieldSymbol;

/** Gathers the races and lost updates of all executions, and tells the harmless races from the rest. */
final class Races {
    private final Evidence evidence;
    private final SourceFacts facts;
    private final ByPlace<Best<Found>> races = new ByPlace<>(Best::new);
    private final ByPlace<Best<LostUpdate>> lostUpdates = new ByPlace<>(Best::new);
    private final Set<Span> sites = new HashSet<>();

    /** The variables that have a race which could not be harmless, or that some loop has waited for. */
    private final Set<Slot> harmful = new HashSet<>();

    private final Set<Slot> awaited = new HashSet<>();

    /** A race as it would be if it were harmful. */
    private record Found(Race race, Slot slot) {}

    Races(Evidence evidence, SourceFacts facts) {
        this.evidence = evidence;
        this.facts = facts;
    }

    void race(Word word, ThreadStep earlier, ThreadStep later) {
        sites.add(earlier.at);
        sites.add(later.at);
        Slot slot = word.container.slot(word.slot);
        if (!harmful.contains(slot) && !onlyPublishes(word, earlier, later) && !onlyPublishes(word, later, earlier)) {
            harmful.add(slot);
        }
        WideAccess whole = wider(earlier.access(), later.access());
        Container container = whole == null ? word.container : whole.container;
        int index = whole == null ? word.slot : whole.slot;
        Best<Found> best = races.find(earlier, later, container, index, evidence);
        if (best != null) {
            best.offer(evidence, () -> {
                Wording wording = evidence.wording();
                Variable variable = Evidence.variable(wording.names, container, index);
                Race race = new Race(
                        variable,
                        Evidence.access(earlier),
                        Evidence.access(later),
                        evidence.witness(wording, List.of(earlier, later), Witnesses.Context.CONTENDED),
                        false,
                        Cures.ofRace(variable, container, index, earlier, later, evidence));
                return new Found(race, slot);
            });
        }
    }

    /** Either reference will do for such a read, and .NET sees to it that the object behind the new one is whole. */
    private boolean onlyPublishes(Word word, ThreadStep read, ThreadStep write) {
        Slot slot = word.container.slot(word.slot);
        return read.kind == ThreadStep.Kind.READ
                && read.access() == null
                && write.access() == null
                && slot.type() != null
                && !slot.type().isValueType()
                && !(slot.symbol() instanceof FieldSymbol field && field.isLibrary())
                && (write.isUnderLock() || write.kind == ThreadStep.Kind.UPDATE)
                && !facts.isLoopTest(read);
    }

    private static WideAccess wider(WideAccess first, WideAccess second) {
        return first == null || (second != null && second.words.size() > first.words.size()) ? second : first;
    }

    void awaited(Slot slot) {
        awaited.add(slot);
    }

    void lostUpdate(ThreadStep read, ThreadStep lost, ThreadStep write) {
        Word word = (Word) write.resource;
        Best<LostUpdate> best = lostUpdates.find(lost, write, word.container, word.slot, evidence);
        if (best != null) {
            best.offer(evidence, () -> {
                Wording wording = evidence.wording();
                Variable variable = Evidence.variable(wording.names, word.container, word.slot);
                return new LostUpdate(
                        variable,
                        Evidence.access(write),
                        Evidence.access(lost),
                        evidence.witness(wording, List.of(read, lost, write), Witnesses.Context.CONTENDED),
                        Cures.ofLostUpdate(variable, word, write.isAtomic(), evidence));
            });
        }
    }

    boolean hasOneAt(Span site) {
        return !sites.isEmpty() && sites.contains(site);
    }

    boolean hasHarmful() {
        return !harmful.isEmpty();
    }

    int count() {
        return (hasHarmful() ? races.all().size() : 0) + lostUpdates.all().size();
    }

    /** The harmful ones come first. No race is harmless in a program that can fail. */
    List<Race> races(boolean anyFails) {
        List<Race> all = new ArrayList<>();
        for (Best<Found> best : races.all()) {
            Race race = best.get().race();
            Slot slot = best.get().slot();
            boolean isHarmless = !anyFails
                    && !harmful.contains(slot)
                    && !awaited.contains(slot)
                    && !race.variable().insideLibrary();
            all.add(
                    isHarmless
                            ? new Race(race.variable(), race.first(), race.second(), race.witness(), true, null)
                            : race);
        }
        // An array that a collection has outgrown, or has yet to install, has no name and says nothing new.
        Set<Set<Integer>> insideLibrary = new HashSet<>();
        all.stream().filter(race -> race.variable().insideLibrary()).forEach(race -> insideLibrary.add(lines(race)));
        all.removeIf(race -> !race.variable().insideLibrary()
                && race.variable().path().contains("#")
                && insideLibrary.contains(lines(race)));
        all.sort(Comparator.comparing(Race::harmless));
        return all;
    }

    private static Set<Integer> lines(Race race) {
        return new HashSet<>(List.of(race.first().line(), race.second().line()));
    }

    List<LostUpdate> lostUpdates() {
        return lostUpdates.all().stream().map(Best::get).toList();
    }
}
