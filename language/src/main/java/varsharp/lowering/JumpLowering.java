package varsharp.lowering;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import varsharp.bound.BinaryOperator;
import varsharp.bound.Label;
import varsharp.bound.Pattern;
import varsharp.bound.Stmt;
import varsharp.nodes.Blocks;
import varsharp.nodes.StepNode;
import varsharp.nodes.ValueNode;
import varsharp.runtime.Kind;

/** Labels, the jumps to them, and {@code switch}. A jump is a completion code that the node of its target ends. */
final class JumpLowering {
    /** Statements with labels among them, run as a loop over the stretches between the labels. */
    private final class Labelled {
        final Storage stretch = lowering.allocator.permanent(Kind.INT);
        final int again = newCode();

        /** The stretch being lowered. */
        int current;
    }

    private record Goto(Labelled block, int stretch) {}

    private final Lowering lowering;
    private final IdentityHashMap<Label, Integer> codes = new IdentityHashMap<>();
    private final IdentityHashMap<Label, Goto> gotos = new IdentityHashMap<>();
    private int nextCode = StepNode.FIRST_LABEL;

    JumpLowering(Lowering lowering) {
        this.lowering = lowering;
    }

    int newCode() {
        return nextCode++;
    }

    int code(Label label) {
        Integer code = codes.get(label);
        if (code == null) {
            code = newCode();
            codes.put(label, code);
        }
        return code;
    }

    StepNode jump(Label target) {
        Goto position = gotos.get(target);
        if (position == null) {
            return new Blocks.Jump(null, code(target));
        }
        Labelled block = position.block();
        StepNode loopHead = position.stretch() <= block.current ? lowering.rules.loopHead(block, false) : null;
        return new Blocks.Jump(
                lowering.control.block(block.stretch.set(Nodes.integer(position.stretch())), loopHead), block.again);
    }

    StepNode labelled(List<Stmt> statements) {
        return labelled(() -> null, statements);
    }

    /** {@code opening} is lowered once the labels are known, and runs before the statements. */
    private StepNode labelled(Supplier<StepNode> opening, List<Stmt> statements) {
        Control control = lowering.control;
        Labelled block = new Labelled();
        int top = lowering.allocator.frameTop();
        List<List<Stmt>> stretches = new ArrayList<>(List.of(new ArrayList<>()));
        for (Stmt statement : statements) {
            if (statement instanceof Stmt.Labeled labeled) {
                gotos.put(labeled.label(), new Goto(block, stretches.size()));
                stretches.add(new ArrayList<>());
            }
            stretches.getLast().add(statement);
        }
        // No jump leads to the stretch before the first label, so it stays out of the loop.
        StepNode lead = control.block(opening.get(), lowering.statements.straight(stretches.getFirst(), 0));
        List<StepNode> pass = new ArrayList<>();
        for (block.current = 1; block.current < stretches.size(); block.current++) {
            ValueNode reached = block.current == stretches.size() - 1
                    ? Nodes.truth(true)
                    : Nodes.compare(BinaryOperator.LESS_OR_EQUAL, block.stretch.get(), block.current);
            pass.add(control.branch(reached, lowering.statements.straight(stretches.get(block.current), 0), null));
        }
        int done = newCode();
        pass.add(new Blocks.Jump(null, done));
        return control.block(
                block.stretch.set(Nodes.integer(1)),
                new Blocks.Exit(lead, block.again),
                lowering.rules.loopHead(block, true),
                control.loop(Nodes.truth(true), control.block(pass), null, block.again, done)
                        .owningSlots(top, lowering.allocator.frameSize()));
    }

    StepNode switchStatement(Stmt.Switch choice) {
        int mark = lowering.allocator.mark();
        StepNode input = lowering.variables.define(choice.input(), lowering.value(choice.operand()));
        StepNode preparation = lowering.patterns.prepare(patternsOf(choice));
        List<Storage> held = lowering.allocator.release(mark);
        Variables.Scope scope = lowering.variables.open(choice.locals(), choice.span());
        StepNode sections;
        if (hasGoto(choice)) {
            List<Stmt> statements = new ArrayList<>();
            for (Stmt.Section section : choice.sections()) {
                statements.add(new Stmt.Labeled(section.span(), section.label()));
                statements.addAll(section.statements());
            }
            sections = labelled(() -> dispatch(choice, held, true), statements);
        } else {
            sections = dispatch(choice, held, false);
        }
        return lowering.control.block(input, preparation, scope.around(new Blocks.Exit(sections, code(choice.exit()))));
    }

    private static List<Pattern> patternsOf(Stmt.Switch choice) {
        List<Pattern> patterns = new ArrayList<>();
        for (Stmt.Section section : choice.sections()) {
            for (Stmt.Case label : section.cases()) {
                if (label.pattern() != null) {
                    patterns.add(label.pattern());
                }
            }
        }
        return patterns;
    }

    private boolean hasGoto(Stmt.Switch choice) {
        for (Stmt.Section section : choice.sections()) {
            if (lowering.instantiation.usage.isJumpedTo(section.label())) {
                return true;
            }
            for (Stmt statement : section.statements()) {
                if (statement instanceof Stmt.Labeled) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Tests the cases in order. A section's code is in its branch, unless something else has to reach it too. */
    private StepNode dispatch(Stmt.Switch choice, List<Storage> input, boolean jumps) {
        List<ValueNode> conditions = new ArrayList<>();
        List<StepNode> branches = new ArrayList<>();
        Stmt.Section fallback = null;
        int otherwise = newCode();
        for (Stmt.Section section : choice.sections()) {
            ValueNode condition = null;
            for (Stmt.Case label : section.cases()) {
                if (label.pattern() == null) {
                    fallback = section;
                } else {
                    ValueNode matches = lowering.patterns.matches(label.pattern(), label.guard());
                    condition = condition == null ? matches : lowering.control.or(condition, matches);
                }
            }
            if (condition != null) {
                conditions.add(condition);
                branches.add(section == fallback ? new Blocks.Jump(null, otherwise) : enter(section, input, jumps));
            }
        }
        StepNode cases = new Blocks.Exit(lowering.control.choice(conditions, branches), otherwise);
        StepNode last = fallback != null
                ? enter(fallback, input, jumps)
                : new Blocks.Jump(lowering.allocator.empty(input), code(choice.exit()));
        return lowering.control.block(cases, last);
    }

    /** No section's end is reachable, so each leaves by a jump. */
    private StepNode enter(Stmt.Section section, List<Storage> input, boolean jumps) {
        StepNode code = jumps ? jump(section.label()) : lowering.statements.straight(section.statements(), 0);
        return lowering.control.block(lowering.allocator.empty(input), code);
    }
}
