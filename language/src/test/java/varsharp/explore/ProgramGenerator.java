package varsharp.explore;

import java.util.List;
import java.util.SplittableRandom;

/** Writes small programs whose threads use a few of the ways to share and to synchronize, one statement to a line. */
final class ProgramGenerator {
    private static final String DECLARATIONS = """
            class Box { public int Value; }
            struct Pair { public int A, B; }
            class Late { public static int Value; static Late() { Value = P.x + 1; } }
            class Table { public static int[] Cells = { 1, 2 }; }
            partial class P
            {
                public static int x, y, r0, r1, r2, sum, unread;
                static volatile int u, v;
                static Box box;
                static int Total { get; set; }
                static int[] cells = new int[2];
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
            List.of("Task.Run(() => { x += N; }).Wait();", "Task.Run(() => { y = N; });", "Thread.Sleep(N);"),
            List.of(
                    "lock (a) sum += N;",
                    "lock (b) sum++;",
                    "lock (a) Total += N;",
                    "lock (a) { Total++; R += Total; }",
                    "lock (a) { sum += x; cells[1]--; }",
                    "lock (a) R += sum;",
                    "Interlocked.Increment(ref sum);",
                    "Interlocked.Add(ref cells[1], N);",
                    "lock (a) if (sum == 0) sum += 5;",
                    "while (!flag) unread++;",
                    "flag = true;"),
            List.of(
                    "for (int i = 0; i < 2; i++) lock (a) { if (sum == N) break; sum = sum * 2 + N; }",
                    "try { if (Volatile.Read(ref sum) == 0) goto done#; R += 3; } finally { Interlocked.Exchange(ref sum, 0); } R++; done#: ;",
                    "R += u * 2 + Interlocked.Exchange(ref sum, N);",
                    "u = v + N;",
                    "v = u + 1;"),
            List.of(
                    "lock (a) box = new Box { Value = 4 };",
                    "{ var seen = box; if (seen != null) R += seen.Value; }",
                    "lock (a) { box = new Box(); box.Value = 2; }",
                    "System.Diagnostics.Debug.Assert(box == null || u == 0);",
                    "u = N;"),
            List.of(
                    "Task.Run(() => { if (u == 0) throw new Exception(); });",
                    "u = N;",
                    "Environment.ExitCode = N;",
                    "Task.Run(async () => { await Task.Yield(); u += N; }).Wait();",
                    "if (Task.Run(() => v = N).IsCompleted) R++;",
                    "{ var task = Task.Run(() => u = N); if (u != 0 && !task.IsCompleted) R += 2; }"));

    /** The accesses and fences whose order a weak memory loosens. */
    private static final List<String> SHARING = List.of(
            "x = N;",
            "y = N;",
            "u = N;",
            "v = N;",
            "R = R * 4 + x;",
            "R = R * 4 + y;",
            "R = R * 4 + u;",
            "R = R * 4 + v;",
            "x = N; R = R * 4 + y;",
            "y = N; R = R * 4 + x;",
            "u = N; R = R * 4 + v;",
            "v = N; R = R * 4 + u;",
            "Interlocked.MemoryBarrier();",
            "Interlocked.Exchange(ref x, N + 2);",
            "lock (a) { }",
            "while (u == 0) { }",
            "while (y == 0) { }");

    private ProgramGenerator() {}

    static String generate(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<List<String>> themes =
                List.of(pick(THEMES, random), random.nextBoolean() ? THEMES.getFirst() : pick(THEMES, random));
        return generate(themes, random);
    }

    static String generateSharing(long seed) {
        return generate(List.of(SHARING, SHARING), new SplittableRandom(seed));
    }

    private static String generate(List<List<String>> themes, SplittableRandom random) {
        int threads = 2 + random.nextInt(2);
        StringBuilder main = new StringBuilder("partial class P { static void Main() {\n");
        StringBuilder joins = new StringBuilder();
        for (int thread = 0; thread < threads; thread++) {
            main.append("var t").append(thread).append(" = new Thread(() => { int r = 0;\n");
            for (int count = 1 + random.nextInt(threads == 2 ? 3 : 2); count > 0; count--) {
                String statement =
                        pick(themes.get(random.nextInt(3) / 2), random).replace("#", "" + count);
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
        return main + joins.toString() + "Console.Write($\"|{x} {y} {sum} {r0} {r1} {r2}\"); } }\n" + DECLARATIONS;
    }

    private static <T> T pick(List<T> choices, SplittableRandom random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
