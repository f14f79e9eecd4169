package varsharp.library.regex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import varsharp.library.regex.MatchStep.Label;
import varsharp.numbers.Allowance;

/** Turns a parsed pattern into instructions, keeping what is still to be laid out in a list of its own. */
final class StepLayout {
    private final List<MatchStep> steps = new ArrayList<>();
    private final Deque<Runnable> agenda = new ArrayDeque<>();
    private int registers;

    /** The registers before {@code firstRegister} are the matcher's own. */
    StepLayout(Term pattern, int direction, int firstRegister, Allowance allowance) {
        registers = firstRegister;
        agenda.push(term(pattern, direction));
        for (int turn = 0; !agenda.isEmpty(); turn++) {
            agenda.pop().run();
            allowance.pollAt(turn);
        }
    }

    List<MatchStep> steps() {
        return List.copyOf(steps);
    }

    int registers() {
        return registers;
    }

    private Runnable term(Term term, int direction) {
        return () -> parts(term, direction).reversed().forEach(agenda::push);
    }

    private List<Runnable> parts(Term term, int direction) {
        return switch (term) {
            case Term.Single single -> List.of(step(new MatchStep.Run(single.set(), 1, 1, false, direction)));
            case Term.Anchor anchor -> List.of(step(new MatchStep.At(anchor)));
            case Term.Matched matched -> List.of(step(new MatchStep.Matched(matched.slot())));
            case Term.Reference reference -> List.of(step(new MatchStep.Again(reference, direction)));
            case Term.Sequence(List<Term> parts) ->
                (direction > 0 ? parts : parts.reversed())
                        .stream().map(part -> term(part, direction)).toList();
            case Term.Alternation(List<Term> branches) -> alternation(branches, direction);
            case Term.Repeat repeat -> repeat(repeat, direction);
            case Term.Capture(Term body, int slot, int popped) ->
                List.of(mark(), term(body, direction), step(new MatchStep.Capture(lastRegister(), slot, popped)));
            case Term.Atomic(Term body) ->
                List.of(mark(), term(body, direction), step(new MatchStep.Cut(lastRegister(), false)));
            case Term.Look look -> look(look);
            case Term.Conditional(Term test, Term yes, Term no) ->
                conditional(term(test, direction), term(yes, direction), term(no, direction));
        };
    }

    private List<Runnable> alternation(List<Term> branches, int direction) {
        List<Runnable> parts = new ArrayList<>();
        Label end = new Label();
        for (Term branch : branches.subList(0, branches.size() - 1)) {
            Label next = new Label();
            parts.addAll(List.of(
                    step(new MatchStep.Choose(next)),
                    term(branch, direction),
                    step(new MatchStep.Jump(end)),
                    place(next)));
        }
        parts.addAll(List.of(term(branches.getLast(), direction), place(end)));
        return parts;
    }

    private List<Runnable> repeat(Term.Repeat repeat, int direction) {
        if (repeat.body() instanceof Term.Single(CharSet set)) {
            return List.of(step(new MatchStep.Run(set, repeat.min(), repeat.max(), repeat.lazy(), direction)));
        }
        int register = newRegister();
        Label test = new Label();
        Label exit = new Label();
        return List.of(
                step(new MatchStep.StartLoop(register)),
                place(test),
                step(new MatchStep.Loop(register, repeat.min(), repeat.max(), repeat.lazy(), exit)),
                step(new MatchStep.Turn(register)),
                term(repeat.body(), direction),
                step(new MatchStep.Jump(test)),
                place(exit));
    }

    private List<Runnable> look(Term.Look look) {
        Runnable body = term(look.body(), look.behind() ? -1 : 1);
        return look.negated()
                ? conditional(body, step(new MatchStep.Fail()), () -> {})
                : List.of(mark(), body, step(new MatchStep.Cut(lastRegister(), true)));
    }

    private List<Runnable> conditional(Runnable test, Runnable yes, Runnable no) {
        Label otherwise = new Label();
        Label end = new Label();
        return List.of(
                mark(),
                step(new MatchStep.Choose(otherwise)),
                test,
                step(new MatchStep.Cut(lastRegister(), true)),
                yes,
                step(new MatchStep.Jump(end)),
                place(otherwise),
                no,
                place(end));
    }

    private Runnable mark() {
        return step(new MatchStep.Mark(newRegister()));
    }

    /** Registers come in pairs. */
    private int newRegister() {
        registers += 2;
        return lastRegister();
    }

    private int lastRegister() {
        return registers - 2;
    }

    private Runnable step(MatchStep step) {
        return () -> steps.add(step);
    }

    private Runnable place(Label label) {
        return () -> label.position = steps.size();
    }
}
