package varsharp.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Writes a well-typed program whose only errors are reads of unassigned variables. Each read is a statement on a line
 * of its own. A run follows pseudo-random conditions, and ends when they are used up.
 */
final class RandomProgram {
    private static final String PRELUDE = """
            struct Pair { public int X, Y; }
            class Program
            {
                static uint state;
                static int fuel;
                static bool Test()
                {
                    if (--fuel < 0) throw new TimeoutException();
                    state = state * 1664525 + 1013904223;
                    return state >> 31 == 0;
                }
                static bool Try(out int v) { v = 1; return Test(); }
                static int? Maybe() => Test() ? 1 : null;
                static void Fail() { if (Test()) throw new FormatException(); }
                static void Use(object v) { }
                static void Main()
                {
                    for (uint seed = 0; seed < 12; seed++)
                    {
                        (state, fuel) = (seed * 2654435761, 40);
                        try { Run(out _); } catch (Exception) { }
                    }
                }
            """;
    private static final List<String> LOCALS = List.of("a", "b", "c", "p.X", "p.Y");

    private final Random random;
    private final List<String> lines = new ArrayList<>();
    private int names;

    /** What may be written at a point: how much deeper it may nest, which jumps, and whether calls of F. */
    private record Place(int depth, List<String> jumps, boolean mayCall) {
        Place inner(String... moreJumps) {
            List<String> all = new ArrayList<>(jumps);
            all.addAll(List.of(moreJumps));
            return new Place(depth - 1, all, mayCall);
        }

        Place withOnly(String... allowed) {
            return new Place(depth - 1, List.of(allowed), mayCall);
        }
    }

    private RandomProgram(long seed) {
        random = new Random(seed);
    }

    static List<String> lines(long seed) {
        RandomProgram program = new RandomProgram(seed);
        program.write();
        return program.lines;
    }

    private void write() {
        lines.addAll(PRELUDE.lines().toList());
        add("static void Run(out int result) {", "result = 0;", "int a, b, c;", "Pair p;");
        Place top = new Place(3, List.of("return;", "if (Test()) goto first;", "goto last;"), true);
        statement(top);
        add("first:");
        block(top);
        block(top);
        add("last: ;");
        LOCALS.forEach(local -> add("Use(" + local + ");"));
        add("void F()");
        block(new Place(1, List.of("return;"), false));
        add("}", "}");
    }

    private void add(String... more) {
        lines.addAll(List.of(more));
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String condition(int depth) {
        return switch (random.nextInt(depth == 0 ? 3 : 9)) {
            case 0 -> "Test()";
            case 1 -> "Try(out " + pick(LOCALS) + ")";
            case 2 -> "(Maybe() ?? (" + pick(LOCALS) + " = 2)) > 1";
            case 3, 4 -> "(" + condition(depth - 1) + " && " + condition(depth - 1) + ")";
            case 5 -> "(" + condition(depth - 1) + " || " + condition(depth - 1) + ")";
            case 6 -> "!(" + condition(depth - 1) + ")";
            case 7 -> "(" + condition(depth - 1) + " ? " + condition(depth - 1) + " : " + random.nextBoolean() + ")";
            default -> "Maybe()?.Equals(Try(out " + pick(LOCALS) + ")) == false";
        };
    }

    private void block(Place at) {
        add("{");
        for (int i = random.nextInt(1, 4); i > 0; i--) {
            statement(at);
        }
        if (!at.jumps().isEmpty() && random.nextInt(5) == 0) {
            add(pick(at.jumps()));
        }
        add("}");
    }

    private void headed(String head, Place body) {
        add(head);
        block(body);
    }

    private void statement(Place at) {
        if (at.depth() <= 0 || random.nextBoolean()) {
            String local = pick(LOCALS);
            String read = "Use(" + local + ");";
            add(pick(List.of(
                    local + " = 3;",
                    local + " = 4;",
                    read,
                    read,
                    "Use(p);",
                    at.mayCall() ? "F();" : "Fail();",
                    "Fail();")));
            return;
        }
        Place loop = at.inner("break;", "continue;");
        switch (random.nextInt(9)) {
            case 0 -> headed("if (" + condition(2) + ")", at.inner());
            case 1 -> {
                headed("if (" + condition(2) + ")", at.inner());
                headed("else", at.inner());
            }
            case 2 -> headed("while (" + condition(2) + ")", loop);
            case 3 -> {
                headed("do", loop);
                add("while (" + condition(1) + ");");
            }
            case 4 -> headed("foreach (int item" + names++ + " in new int[Maybe() ?? 0])", loop);
            case 5 -> {
                headed("switch (Maybe()) { case 1 when " + condition(1) + ":", at.inner("break;"));
                headed(pick(List.of("break;", "goto case null;")) + " case null:", at.inner("break;"));
                add("break; }");
            }
            case 6 -> {
                headed("try", at.inner());
                headed("catch (FormatException)", at.inner());
            }
            case 7 -> {
                headed("try", at.inner());
                headed("finally", at.withOnly());
            }
            default -> {
                headed("if (Test()) new Action(() =>", at.withOnly("return;"));
                add(")();");
            }
        }
    }
}
