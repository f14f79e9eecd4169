package varsharp.trace;

import java.util.List;
import java.util.Random;

/** Generates programs that tie and untie a heap in every way that the model knows. */
final class HeapPrograms {
    private static final String SUPPORT = """
            class Node
            {
                public Node Left, Right;
                public Pair Both;
                public Func<Node> Maker;
                public Node Get() => Left;
            }
            class Mortal : Node
            {
                public bool Returns;
                ~Mortal() { if (Returns) Program.shared = this; }
            }
            struct Pair { public Node First; public int Count; }
            class Program
            {
                public static Node shared;
                static event Func<Node> Asked;
                static TaskCompletionSource<int> signal = new();
                static Node Second(Node first, Node second) { first = null; return second; }
                static Func<Node> Keep(Node kept, Node other) { Func<Node> f = () => other; return () => kept; }
                static void Move(ref Node from, out Node to) { shared = null; to = from; from = null; }
                static Node Fail(Node lost) { var held = new Node { Left = lost }; throw new Carrier { Load = held }; }
                static IEnumerable<Node> Walk(Node at) { while (true) { var seen = at; at = at?.Left; yield return seen; } }
                static async Task Later(Node kept) { var own = new Node(); await signal.Task; own.Left = kept; }
                class Carrier : Exception { public Node Load; }
                static void Main()
                {
                    Node a = new(), b = new(), c = new();
                    var cells = new Node[2];
                    var list = new List<Node>();
                    Pair pair = default;
                    object box = null;
                    Func<Node> maker = null;
                    IEnumerator<Node> walk = null;
                    var weak = new WeakReference<Node>(null);
            """;

    private static final List<String> PLACES = List.of("a", "b", "c", "shared", "cells[0]", "cells[1]", "pair.First");

    /** In these, {@code $} stands for a place, {@code #} for a value and {@code @} for more statements. */
    private static final List<String> VALUES = List.of(
            "$",
            "$",
            "null",
            "new Node()",
            "new Node { Left = #, Right = # }",
            "new Mortal { Left = # }",
            "new Mortal { Returns = true }",
            "$?.Left",
            "$?.Both.First",
            "Second(#, #)",
            "maker?.Invoke()",
            "Asked?.Invoke()",
            "list.FirstOrDefault()",
            "(box as Pair?)?.First");

    private static final List<String> STATEMENTS = List.of(
            "$ = #;",
            "$ = #;",
            "$ = null;",
            "($ ?? new Node()).Left = #;",
            "($ ?? new Node()).Right = $;",
            "($ ?? new Node()).Both = pair;",
            "pair = new Pair { First = # };",
            "box = pair;",
            "box = null;",
            "cells = new Node[] { #, # };",
            "cells = new Node[70];",
            "list.Add(#);",
            "list.Clear();",
            "maker = Keep(#, #);",
            "Keep(#, #);",
            "maker = null;",
            "($ ?? new Node()).Maker = maker;",
            "Asked += ($ ?? new Node()).Get;",
            "Asked += maker;",
            "Asked = null;",
            "Move(ref $, out $);",
            "Move(ref new Node { Left = # }.Left, out $);",
            "walk = Walk(#).GetEnumerator();",
            "walk?.MoveNext();",
            "walk?.Dispose();",
            "walk = null;",
            "_ = Later(#);",
            "signal.SetResult(0); signal = new();",
            "signal = new();",
            "GC.Collect();",
            "weak.SetTarget(#);",
            "weak.TryGetTarget(out $);",
            "try { Second(#, Fail(#)); } catch (Carrier e%) { $ = e%.Load; } finally { @ }",
            "{ Node n% = #; maker = () => n%; @ }",
            "{ ref Node r% = ref $; @ r% = #; }",
            "for (int i% = 0; i% < 2; i%++) { Node n% = #; n% ??= new Node(); n%.Maker = () => i% > 0 ? n% : null; @ }",
            "foreach (var n% in Walk(#).Take(2)) { @ }");

    private final Random random;
    private int names;

    private HeapPrograms(long seed) {
        random = new Random(seed);
    }

    static String generate(long seed, int statements) {
        HeapPrograms generator = new HeapPrograms(seed);
        StringBuilder program = new StringBuilder(SUPPORT);
        for (int i = 0; i < statements; i++) {
            program.append(generator.expand(generator.pick(STATEMENTS), 0)).append('\n');
        }
        return program.append("}\n}\n").toString();
    }

    private String expand(String template, int depth) {
        StringBuilder text = new StringBuilder();
        String number = Integer.toString(names++);
        for (int i = 0; i < template.length(); i++) {
            char c = template.charAt(i);
            text.append(
                    switch (c) {
                        case '$' -> pick(PLACES);
                        case '#' -> depth > 2 ? pick(PLACES) : expand(pick(VALUES), depth + 1);
                        case '@' -> depth > 1 ? "" : expand(pick(STATEMENTS) + pick(PLACES) + " = #;", depth + 1);
                        case '%' -> number;
                        default -> String.valueOf(c);
                    });
        }
        return text.toString();
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
