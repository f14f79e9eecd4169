package varsharp.flow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import varsharp.bound.BinaryOperator;
import varsharp.bound.Expr;
import varsharp.bound.Pattern;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.FlowProblem;
import varsharp.symbols.Constant;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.SpecialType;

/** Which cases of a switch some value reaches, and whether every value matches one. */
final class Coverage {
    private final List<Row> rows;
    private final BitSet forAnyValue;
    private final BitSet forOperand;

    /** A case or arm. The guard may be null. */
    record Row(Pattern pattern, Expr guard) {
        /** Only a constant guard has a known value. */
        private boolean guardIs(boolean truth) {
            return guard == null
                    ? truth
                    : guard instanceof Expr.Literal literal
                            && Boolean.valueOf(truth).equals(literal.constant().value());
        }
    }

    private Coverage(List<Row> rows, BitSet forAnyValue, BitSet forOperand) {
        this.rows = rows;
        this.forAnyValue = forAnyValue;
        this.forOperand = forOperand;
    }

    static Coverage of(Expr operand, LocalSymbol input, List<Row> rows) {
        Search search = new Search(input, null, rows);
        BitSet reached = search.run();
        if (input.type().isError() || search.formulas.sawError()) {
            reached.set(0, rows.size());
        }
        boolean constant = operand instanceof Expr.Literal && !operand.type().isNullable();
        return new Coverage(
                rows, reached, constant ? new Search(input, ((Expr.Literal) operand).constant(), rows).run() : reached);
    }

    static boolean matches(Constant value, LocalSymbol input, Pattern pattern) {
        return new PatternFormulas(input, value).of(pattern) == Formula.Known.TRUE;
    }

    /** Whether no value of the input's type reaches the row, which is an error. */
    boolean isCovered(int row) {
        return !forAnyValue.get(row);
    }

    /** Whether every value of the input's type matches some row. */
    boolean coversType() {
        return isCovered(rows.size());
    }

    /** Whether a number, a string or a named value of an enum fits no pattern. Other inputs are not judged. */
    boolean plainlyMisses(LocalSymbol input) {
        if (coversType()) {
            return false;
        }
        if (input.type() instanceof NamedType type && type.isEnum()) {
            return type.enumMembers().stream()
                    .anyMatch(member -> member.constant() != null
                            && rows.stream().noneMatch(row -> matches(member.constant(), input, row.pattern())));
        }
        List<Row> unguarded = new ArrayList<>();
        for (Row row : rows) {
            unguarded.add(new Row(row.pattern(), null));
        }
        if (input.type().is(SpecialType.STRING)) {
            unguarded.add(
                    new Row(new Pattern.Compare(input.span(), input, BinaryOperator.EQUAL, Constant.NULL, null), null));
        } else if (!input.type().special().isSimple()) {
            return false;
        }
        return new Search(input, null, unguarded).run().get(unguarded.size());
    }

    /** Whether the operand, which may be a constant, can reach the row. One that has an error counts as reached. */
    boolean canMatch(int row) {
        return forOperand.get(row) || isCovered(row);
    }

    /** Whether the operand, which may be a constant, always matches some row. */
    boolean isExhaustive() {
        return !forOperand.get(rows.size());
    }

    void reportCovered(FlowProblem problem, Diagnostics diagnostics) {
        for (int row = 0; row < rows.size(); row++) {
            if (isCovered(row)) {
                diagnostics.report(problem, rows.get(row).pattern().span());
            }
        }
    }

    /** Splits the values by one test after another, until in each part it is known which row matches first. */
    private static final class Search {
        /** The problem is as hard as satisfiability, so after this much work the open rows count as reached. */
        private static final int WORK_PER_ROW = 20_000;

        private final List<Open> all = new ArrayList<>();
        private final BitSet reached = new BitSet();
        private final PatternFormulas formulas;
        private long workLeft;

        private record Open(int row, Formula formula, boolean isFinal) {}

        Search(LocalSymbol input, Constant known, List<Row> rows) {
            formulas = new PatternFormulas(input, known);
            for (Row row : rows) {
                all.add(new Open(all.size(), formulas.of(row.pattern()), row.guardIs(true)));
            }
            all.add(new Open(all.size(), Formula.Known.TRUE, true));
            workLeft = (long) WORK_PER_ROW * all.size();
        }

        /** The rows that are reached; the one after the last stands for matching none. */
        BitSet run() {
            explore(all);
            return reached;
        }

        private void explore(List<Open> rows) {
            workLeft -= rows.size();
            List<Open> open = stillOpen(rows);
            if (workLeft < 0) {
                open.forEach(row -> reached.set(row.row()));
            } else if (!open.isEmpty()) {
                Formula.Test test = pivot(open);
                explore(given(open, test, true));
                explore(given(open, test, false));
            }
        }

        /** Drops the rows that are decided, and those that can hide no row that has yet to be reached. */
        private List<Open> stillOpen(List<Open> rows) {
            List<Open> open = new ArrayList<>();
            for (Open row : rows) {
                boolean matches = row.formula() == Formula.Known.TRUE;
                if (matches && open.isEmpty()) {
                    reached.set(row.row());
                } else if (row.formula() != Formula.Known.FALSE) {
                    open.add(row);
                }
                if (matches && row.isFinal()) {
                    break;
                }
            }
            while (!open.isEmpty() && reached.get(open.getLast().row())) {
                open.removeLast();
            }
            return open;
        }

        /** A long list of constants is halved, and not walked. */
        private static Formula.Test pivot(List<Open> rows) {
            Formula.Test first = rows.getFirst().formula().firstTest();
            Formula.Test middle = rows.get(rows.size() / 2).formula().firstTest();
            return middle instanceof Formula.Below && middle.subject() == first.subject() ? middle : first;
        }

        private static List<Open> given(List<Open> rows, Formula.Test test, boolean outcome) {
            List<Open> remaining = new ArrayList<>(rows.size());
            for (Open row : rows) {
                remaining.add(new Open(row.row(), row.formula().given(test, outcome), row.isFinal()));
            }
            return remaining;
        }
    }
}
