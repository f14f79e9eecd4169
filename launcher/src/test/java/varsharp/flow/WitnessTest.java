package varsharp.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import varsharp.api.Diagnostic;
import varsharp.api.SourceFile;
import varsharp.bound.Body;
import varsharp.compiler.Compilation;
import varsharp.compiler.CompilerOptions;
import varsharp.diagnostics.Diagnostics;

class WitnessTest {
    @Property(tries = 60, seed = "4", shrinking = ShrinkingMode.OFF)
    void eachWitnessIsAPathWithoutAnAssignment(@ForAll long seed) {
        FlowGraph graph = graphOf(String.join("\n", RandomProgram.lines(seed)));
        List<AssignmentError> errors = AssignmentCheck.errors(graph);
        Statistics.collect(errors.isEmpty());
        Statistics.coverage(coverage -> coverage.check(false).percentage(share -> share > 80));
        for (AssignmentError error : errors) {
            Witness witness = Witness.of(error);
            assertThat(witness.path().getFirst()).matches(node -> declares(node, error.slot()));
            assertThat(witness.path().getLast()).isIn(error.node().predecessors());
            assertThat(witness.path()).noneMatch(node -> isBarrier(node));
            assertThat(witness.path()).noneMatch(node -> assigns(node, witness.leaf()));
            assertConnected(witness.path());
        }
    }

    private static FlowGraph graphOf(String source) {
        Compilation compilation =
                Compilation.of(List.of(new SourceFile("Program.cs", source)), new CompilerOptions(10, true));
        assertThat(compilation.diagnostics()).filteredOn(Diagnostic::isError).allMatch(Diagnostic::hasWitness);
        Body body = compilation.body(compilation.entryPoint().containingType().method("Run", 1));
        return new FlowAnalysis(10, Set.of())
                .solve(body, new VariableUsage(new FieldUsage()), new Observations(false), new Diagnostics());
    }

    private static boolean isBarrier(FlowNode node) {
        return node.step() == FlowStep.Plain.DEAD || node.step() == FlowStep.Plain.IMPOSSIBLE;
    }

    private static boolean declares(FlowNode node, FlowSlot slot) {
        return node.step() instanceof FlowStep.Statement statement
                && statement.span().contains(slot.variable().span());
    }

    /** Judges by names and edges alone, so that it does not rest on the solver's states. */
    private static boolean assigns(FlowNode node, FlowSlot leaf) {
        if (node.step() instanceof FlowStep.Use use && use.isCall()) {
            return !isReachedUnassigned(use.function().exit(), leaf, new HashSet<>());
        }
        return node.step() instanceof FlowStep.Write write
                && (leaf.name() + ".").startsWith(write.slot().name() + ".");
    }

    private static boolean isReachedUnassigned(FlowNode node, FlowSlot leaf, Set<FlowNode> seen) {
        if (isBarrier(node) || assigns(node, leaf) || !seen.add(node)) {
            return false;
        }
        return node.step() == FlowStep.Plain.ENTER
                || node.predecessors().stream().anyMatch(earlier -> isReachedUnassigned(earlier, leaf, seen));
    }

    /** Each step follows an edge, or enters a finally block from which the path later goes on where it left off. */
    private static void assertConnected(List<FlowNode> path) {
        Deque<FlowNode> leftOff = new ArrayDeque<>();
        for (int i = 1; i < path.size(); i++) {
            FlowNode from = path.get(i - 1);
            FlowNode to = path.get(i);
            if (to.step() instanceof FlowStep.Through passage) {
                assertThat(from).isSameAs(passage.end());
                assertThat(to.predecessors()).containsExactly(leftOff.pop());
            } else if (from.successors().stream()
                    .anyMatch(next -> next.step() instanceof FlowStep.Through passage && passage.start() == to)) {
                leftOff.push(from);
            } else {
                assertThat(to).isIn(from.successors());
            }
        }
        assertThat(leftOff).isEmpty();
    }
}
