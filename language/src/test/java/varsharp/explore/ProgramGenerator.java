package varsharp.explore;

import java.util.List;
import java.util.SplittableRandom;

/** Writes small programs whose threads use a few of the ways to share and to synchronize, one statement to a line. */
final class ProgramGenerator {
    private static final String DECLARATIONS = """
            struct Pair { public int A, B; }
            class Late { public static int Value; static Late() { Value = P.x + 1; } }
            class Table { public static int[] Cells = { 1, 2 }; }
            partial class P
            {
                public static int x, y, r0, r1, r2;
                static long wide;
                static Pair pair;
                static volatile bool flag;
                static readonly object a = new object(), b = new object();
                static readonly SemaphoreSlim permits = new SemaphoreSlim(1);
                static readonly ManualResetEventSlim manual = new ManualResetEventSlim();
                static readonly AutoResetEvent auto = new AutoResetEvent(false);
                static readonly CancellationTokenSource source = new CancellationTokenSource();
                static P() { }
            }
            """;

    /** Each program draws on two themes, so that its threads meet. R is the thread's result, and N its number. */
    private static final List<List<String>> THEMES = List.of(
            List.of("x = N;", "x++;", "R += x;", "y = x;", "if (y == 0) x = N;", "R += Table.Cells[1]++;"),
            List.of("wide = -N;", "R += (int)(wide >> 31);", "Interlocked.Add(ref wide, N);"),
            List.of("pair = new Pair { A = N, B = N };", "pair.B = 7;", "{ var p = pair; R += p.A * 8 + p.B; }"),
            List.of(
                    "lock (a) x += N;",
                    "lock (a) lock (b) { }",
                    "lock (b) lock (a) R += x;",
                    "if (Monitor.TryEnter(a)) { R++; Monitor.Exit(a); }"),
            List.of("flag = true;", "if (flag) R += x;", "while (!flag) { }", "while (x == 0 && y == 0) { }", "y = N;"),
            List.of(
                    "R += Interlocked.Increment(ref x);",
                    "R += Interlocked.CompareExchange(ref x, N, 0);",
                    "Volatile.Write(ref x, N);",
                    "R += Volatile.Read(ref x);"),
            List.of("permits.Wait();", "permits.Release();", "if (permits.Wait(5)) R++;", "R += permits.CurrentCount;"),
            List.of("manual.Set();", "manual.Wait();", "manual.Reset();", "auto.Set();", "auto.WaitOne();"),
            List.of("lock (a) if (x == 0) Monitor.Wait(a);", "lock (a) { x = N; Monitor.Pulse(a); }"),
            List.of(
                    "source.Cancel();",
                    "try { permits.Wait(source.Token); } catch (OperationCanceledException) { R++; }",
                    "permits.Release();"),
            List.of("Console.Write(N);", "Console.Write(x);", "if (x != 0) throw new Exception();", "R += Late.Value;"),
            List.of("Task.Run(() => { x += N; }).Wait();", "Task.Run(() => { y = N; });", "Thread.Sleep(N);"));

    private ProgramGenerator() {}

    static String generate(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<List<String>> themes =
                List.of(pick(THEMES, random), random.nextBoolean() ? THEMES.getFirst() : pick(THEMES, random));
        int threads = 2 + random.nextInt(2);
        StringBuilder main = new StringBuilder("partial class P { static void Main() {\n");
        StringBuilder joins = new StringBuilder();
        for (int thread = 0; thread < threads; thread++) {
            main.append("var t").append(thread).append(" = new Thread(() => { int r = 0;\n");
            for (int count = 1 + random.nextInt(threads == 2 ? 3 : 2); count > 0; count--) {
                String statement = pick(themes.get(random.nextInt(3) / 2), random);
                main.append(statement.replaceAll("\\bR\\b", "r").replaceAll("\\bN\\b", "" + (thread + 1)))
                        .append('\n');
            }
            main.append("if (r != 0) r").append(thread).append(" = r; });\n");
            if (random.nextInt(8) == 0) {
                main.append("t").append(thread).append(".IsBackground = true;\n");
            } else {
                joins.append("t").append(thread).append(".Join();\n");
            }
            main.append("t").append(thread).append(".Start();\n");
        }
        return main + joins.toString() + "Console.Write($\"|{x} {r0} {r1} {r2}\"); } }\n" + DECLARATIONS;
    }

    private static <T> T pick(List<T> choices, SplittableRandom random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
