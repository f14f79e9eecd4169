package varsharp.flow.escape;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/**
 * Writes well-typed programs that pass refs, spans and ref structs around at random, so that the only errors in them are
 * those of ref safety. Each statement has a line of its own.
 */
final class RefProgram {
    private static final String SHARED = """
            using System.Diagnostics.CodeAnalysis;
            struct Point {
                public int X;
                @[UnscopedRef] public ref int Own => ref X;
                @[UnscopedRef] public Span<int> AsSpan() => new Span<int>(ref X);
            }
            ref struct Window {
                public Span<int> Items;
                @public ref int Target;
                public Window(Span<int> items) { Items = items; }
                public Window(ref int target, Span<int> items) { Items = items; }
                public Span<int> View { get => Items; set => Items = value; }
                public ref int First => ref Items[0];
                public void Keep(Span<int> items) { }
                public void Mark(ref int target) { }
                public readonly void Peek(Span<int> items) { }
                @public void Count(scoped Span<int> items) { }
                @public void Hold([UnscopedRef] ref int target) { }
                public void Deconstruct(out Span<int> items, out int count) { items = default; count = 0; }
            }
            static class Lib {
                public static int Shared;
                public static int[] Heap;
                public static Point Origin;
                public static ref Span<int> SomeSpan() => throw null;
                public static ref Window SomeWindow() => throw null;
                public static ref int Either(ref int a, ref int b) => ref a;
                public static ref int Seen(in int a, ref int b) => ref b;
                public static ref int Found(out int a, Span<int> items) => throw null;
                public static ref Point Same(ref Point point) => ref point;
                public static ref Span<int> Other(ref Span<int> a, Span<int> b) => ref a;
                public static Span<int> Over(ref int a) => default;
                public static Span<int> Join(Span<int> a, in Span<int> b) => a;
                public static Span<int> Taken(out Span<int> a, Span<int> b) { a = b; return b; }
                public static void Cut(Span<int> whole, out Span<int> part) => part = whole;
                public static void Bind(ref int a, out Span<int> part) => part = default;
                public static void Swap(ref Span<int> a, ref Span<int> b) { }
                public static void Fill(ref Window window, Span<int> items) { }
                @public static ref int Second(scoped ref int a, ref int b) => ref b;
                @public static Span<int> Last(scoped Span<int> a, Span<int> b) => b;
                @public static void Look(scoped ref Span<int> a, scoped Span<int> b) { }
            }
            """;

    private static final Pattern HOLE = Pattern.compile("%[ISWPsw]");
    private static final String INT = "int";
    private static final String SPAN = "Span<int>";
    private static final String WINDOW = "Window";
    private static final String POINT = "Point";
    private static final List<String> TYPES = List.of(INT, INT, SPAN, SPAN, SPAN, WINDOW, POINT);

    private record Variable(String name, String type, boolean isRef) {}

    private final Random random;
    private final boolean isModern;
    private final List<Variable> visible = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private int names;

    private RefProgram(long seed, boolean isModern) {
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.isModern = isModern;
    }

    /** A program in C# 12, or in C# 10. In the forms below, those with an {@code @} need C# 11 or 12. */
    static String of(long seed, boolean isModern) {
        return new RefProgram(seed, isModern).program();
    }

    /** Writes programs to compare with the C# compiler. The arguments are a folder, the first seed, a count, and 10 or 12. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        long first = Long.parseLong(arguments[1]);
        for (long seed = first; seed < first + Long.parseLong(arguments[2]); seed++) {
            Files.writeString(folder.resolve("refs" + seed + ".cs"), of(seed, !arguments[3].equals("10")));
        }
        Files.writeString(folder.resolve("langversion"), arguments[3] + "\n");
    }

    private String program() {
        text.append(isModern ? SHARED.replace("@", "") : SHARED.replaceAll("@.*", ""));
        String owner = pick("class", "struct", "ref struct");
        line(owner + " Owner {");
        line("int number; Point point;" + (owner.equals("ref struct") ? " Span<int> kept;" : ""));
        visible.addAll(List.of(new Variable("number", INT, false), new Variable("point", POINT, false)));
        if (owner.equals("ref struct")) {
            visible.add(new Variable("kept", SPAN, false));
        }
        String result = pick("void", "ref int", "ref int", SPAN, SPAN, WINDOW, "ref " + SPAN);
        String attribute = owner.equals("class") ? "" : pick("", "", "", "@[UnscopedRef] ");
        List<String> parameters = new ArrayList<>(List.of("bool c"));
        List<String> outputs = new ArrayList<>();
        for (int count = random.nextInt(4); count > 0; count--) {
            parameters.add(parameter(outputs));
        }
        line(attribute + result + " M(" + String.join(", ", parameters) + ") {");
        outputs.forEach(output -> line(output + " = default;"));
        statements(result, 0);
        line(exit(result));
        line("} }");
        return text.toString();
    }

    private String parameter(List<String> outputs) {
        String type = TYPES.get(random.nextInt(TYPES.size()));
        String modifier = pick(
                "",
                "",
                "ref ",
                "ref ",
                "out ",
                "@scoped ref ",
                "@[UnscopedRef] ref ",
                "@[UnscopedRef] out ",
                type.equals(SPAN) || type.equals(WINDOW) ? "@scoped " : "");
        String name = declare(type, modifier.endsWith("ref ") || modifier.endsWith("out "));
        if (modifier.endsWith("out ")) {
            outputs.add(name);
        }
        return modifier + type + " " + name;
    }

    private void statements(String result, int depth) {
        for (int count = 1 + random.nextInt(depth == 0 ? 5 : 3); count > 0; count--) {
            if (depth < 2 && random.nextInt(6) == 0) {
                block(result, depth);
            } else {
                line(random.nextInt(5) < 3 ? declaration() : transfer());
            }
        }
    }

    private void block(String result, int depth) {
        int outside = visible.size();
        line(
                switch (random.nextInt(4)) {
                    case 0 -> "foreach (ref int " + fill("%n in %s) {", INT, false);
                    case 1 -> "if (" + fill("%w is { Items: var %n }) {", SPAN, false);
                    default -> "if (c) {";
                });
        statements(result, depth + 1);
        if (random.nextInt(3) == 0) {
            line(exit(result));
        }
        line("}");
        visible.subList(outside, visible.size()).clear();
    }

    private String exit(String result) {
        return fill(
                switch (result) {
                    case "void" -> "return;";
                    case "ref int" -> "return ref %I;";
                    case SPAN -> "return %s;";
                    case WINDOW -> "return %w;";
                    default -> "return ref %S;";
                });
    }

    private String declaration() {
        return switch (random.nextInt(9)) {
            case 0 -> fill("int %n = 0;", INT, false);
            case 1 -> fill("Point %n = default;", POINT, false);
            case 2, 3 ->
                fill(pick("ref int %n = ref %I;", "ref int %n = ref %I;", "@scoped ref int %n = ref %I;"), INT, true);
            case 4 -> fill(pick("Window %n = %w;", "Window %n = %w;", "@scoped Window %n = %w;"), WINDOW, false);
            case 5 -> fill(pick("ref Span<int> %n = ref %S;", "@scoped ref Span<int> %n = ref %S;"), SPAN, true);
            default ->
                fill(
                        pick(
                                "Span<int> %n = %s;",
                                "Span<int> %n = %s;",
                                "Span<int> %n = stackalloc int[1];",
                                "Span<int> %n = default;",
                                "@scoped Span<int> %n = %s;",
                                "@Span<int> %n = [1, 2];",
                                "Lib.Cut(%s, out var %n);",
                                "Lib.Bind(ref %I, out var %n);",
                                "(Span<int> %n, _) = %w;"),
                        SPAN,
                        false);
        };
    }

    private String transfer() {
        Variable alias = any(pick(INT, INT, SPAN), true);
        if (alias != null && random.nextInt(3) == 0) {
            return fill(alias.name() + (alias.type().equals(INT) ? " = ref %I;" : " = ref %S;"));
        }
        return fill(pick(
                "%S = %s;",
                "%S = %s;",
                "%W = %w;",
                "%W.View = %s;",
                "@%W.Target = ref %I;",
                "%W.Keep(%s);",
                "%W.Mark(ref %I);",
                "%W.Peek(%s);",
                "@%W.Count(%s);",
                "@%W.Hold(ref %I);",
                "Lib.Cut(%s, out %S);",
                "Lib.Bind(ref %I, out %S);",
                "Lib.Swap(ref %S, ref %S);",
                "Lib.Fill(ref %W, %s);",
                "@Lib.Look(ref %S, %s);"));
    }

    /** The variable that {@code %n} declares comes into scope after the rest is written. */
    private String fill(String form, String type, boolean isRef) {
        String filled = fill(form);
        return filled.replace("%n", declare(type, isRef));
    }

    private String fill(String form) {
        return fill(form, 0);
    }

    /** A capital stands for a variable, and a small letter for any value: of int, span, window or point. */
    private String fill(String form, int depth) {
        return HOLE.matcher(form)
                .replaceAll(hole -> fill(
                        expression(hole.group().charAt(1), depth > 2 || random.nextInt(5) < 2 + depth), depth + 1));
    }

    private String expression(char kind, boolean isSimple) {
        return switch (kind) {
            case 'I' ->
                isSimple
                        ? named(INT, pick("Lib.Shared", "Lib.Heap[0]"))
                        : pick(
                                "%P.X",
                                "%S[0]",
                                "%W.First",
                                "@%W.Target",
                                "@%P.Own",
                                "Lib.Either(ref %I, ref %I)",
                                "Lib.Seen(in %I, ref %I)",
                                "Lib.Seen(1, ref %I)",
                                "Lib.Found(out %I, %s)",
                                "@Lib.Second(ref %I, ref %I)",
                                "(c ? ref %I : ref %I)");
            case 'P' -> isSimple ? named(POINT, "Lib.Origin") : "Lib.Same(ref %P)";
            case 'S' ->
                isSimple
                        ? named(SPAN, "Lib.SomeSpan()")
                        : pick("%W.Items", "Lib.Other(ref %S, %s)", "(c ? ref %S : ref %S)");
            case 'W' -> named(WINDOW, "Lib.SomeWindow()");
            case 's' ->
                isSimple
                        ? named(SPAN, "new Span<int>(Lib.Heap)")
                        : pick(
                                "%S",
                                "%s.Slice(1)",
                                "%s[1..]",
                                "%w.View",
                                "%w.Items",
                                "(stackalloc int[1])",
                                "(c ? %s : %s)",
                                "(c switch { true => %s, _ => %s })",
                                "Lib.Over(ref %I)",
                                "Lib.Join(%s, in %S)",
                                "Lib.Join(%s, %s)",
                                "Lib.Taken(out %S, %s)",
                                "@Lib.Last(%s, %s)",
                                "@new Span<int>(ref %I)",
                                "@%P.AsSpan()");
            default ->
                isSimple
                        ? named(WINDOW, "default(Window)")
                        : pick(
                                "new Window(%s)",
                                "new Window(ref %I, %s)",
                                "new Window { Items = %s }",
                                "@new Window { Target = ref %I }",
                                "(%w with { Items = %s })");
        };
    }

    private String named(String type, String otherwise) {
        Variable variable = any(type, false);
        return variable == null || random.nextInt(8) == 0 ? otherwise : variable.name();
    }

    private Variable any(String type, boolean mustBeRef) {
        List<Variable> fitting = visible.stream()
                .filter(each -> each.type().equals(type) && (each.isRef() || !mustBeRef))
                .toList();
        return fitting.isEmpty()
                ? null
                : fitting.get(Math.max(random.nextInt(fitting.size()), random.nextInt(fitting.size())));
    }

    private String declare(String type, boolean isRef) {
        visible.add(new Variable("v" + ++names, type, isRef));
        return visible.getLast().name();
    }

    private String pick(String... forms) {
        List<String> allowed = Arrays.stream(forms)
                .filter(form -> isModern || !form.startsWith("@"))
                .toList();
        return allowed.get(random.nextInt(allowed.size())).replace("@", "");
    }

    private void line(String code) {
        text.append(code).append('\n');
    }
}
