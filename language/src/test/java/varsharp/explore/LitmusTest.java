package varsharp.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import varsharp.api.Exploration;
import varsharp.api.Exploration.Ending;
import varsharp.api.Options.MemoryModel;

/**
 * The classic litmus tests. What x64 allows is what the x86_64 catalogue of herdtools7 lists, and what .NET allows is what
 * its aarch64 catalogue does, with a volatile write as a release, a volatile read as the weaker acquire, and no read of a
 * write that has not yet run. The rows that a catalogue lacks are model-labelled.
 */
class LitmusTest {
    /**
     * A name, the threads, the outcome in question, and the models that allow it. {@code x=1} writes, {@code a=x} reads,
     * a capital letter makes the access volatile, and {@code F} is a full fence.
     */
    private static final String TESTS = """
            SB               | x=1 a=y / y=1 b=x              | a=0 b=0         | X64 DOTNET
            SB+fence+po      | x=1 F a=y / y=1 b=x            | a=0 b=0         | X64 DOTNET
            SB+fences        | x=1 F a=y / y=1 F b=x          | a=0 b=0         |
            SB+rfi-pos       | x=1 c=x a=y / y=1 d=y b=x      | a=0 b=0 c=1 d=1 | X64 DOTNET
            SB+fence+rel-acq | x=1 F a=y / Y=1 b=X            | a=0 b=0         | X64 DOTNET
            MP               | x=1 y=1 / a=y b=x              | a=1 b=0         | DOTNET
            MP+fence+po      | x=1 F y=1 / a=y b=x            | a=1 b=0         | DOTNET
            MP+po+fence      | x=1 y=1 / a=y F b=x            | a=1 b=0         | DOTNET
            MP+fences        | x=1 F y=1 / a=y F b=x          | a=1 b=0         |
            MP+rel+acq       | x=1 Y=1 / a=Y b=x              | a=1 b=0         |
            LB               | a=x y=1 / b=y x=1              | a=1 b=1         |
            R                | x=1 y=1 / y=2 a=x              | y=2 a=0         | X64 DOTNET
            R+fence+po       | x=1 F y=1 / y=2 a=x            | y=2 a=0         | X64 DOTNET
            R+po+fence       | x=1 y=1 / y=2 F a=x            | y=2 a=0         | DOTNET
            R+fences         | x=1 F y=1 / y=2 F a=x          | y=2 a=0         |
            S                | x=2 y=1 / a=y x=1              | x=2 a=1         | DOTNET
            S+fence+po       | x=2 F y=1 / a=y x=1            | x=2 a=1         | DOTNET
            S+po+fence       | x=2 y=1 / a=y F x=1            | x=2 a=1         | DOTNET
            S+fences         | x=2 F y=1 / a=y F x=1          | x=2 a=1         |
            2+2W             | x=2 y=1 / y=2 x=1              | x=2 y=2         | DOTNET
            2+2W+fence+po    | x=2 F y=1 / y=2 x=1            | x=2 y=2         | DOTNET
            2+2W+fences      | x=2 F y=1 / y=2 F x=1          | x=2 y=2         |
            CoRR             | x=1 / a=x b=x                  | a=1 b=0         |
            CoWR             | x=1 a=x / x=2                  | a=2 x=1         |
            CoRW             | a=x x=1 / x=2                  | a=2 x=2         |
            CoWW             | x=1 x=2 / a=x                  | x=1             |
            WRC              | x=1 / a=x y=1 / b=y c=x        | a=1 b=1 c=0     | DOTNET
            WRC+rel+acq      | x=1 / a=x Y=1 / b=Y c=x        | a=1 b=1 c=0     |
            RWC              | x=1 / a=x b=y / y=1 c=x        | a=1 b=0 c=0     | X64 DOTNET
            RWC+po+fence     | x=1 / a=x b=y / y=1 F c=x      | a=1 b=0 c=0     | DOTNET
            WRW+WR           | x=1 / a=x y=1 / y=2 b=x        | a=1 y=2 b=0     | X64 DOTNET
            WRR+2W           | x=2 / a=x b=y / y=1 x=1        | a=2 b=0 x=2     | DOTNET
            IRIW             | x=1 / y=1 / a=x b=y / c=y d=x  | a=1 b=0 c=1 d=0 | DOTNET
            IRIW+acqs        | x=1 / y=1 / a=X b=y / c=Y d=x  | a=1 b=0 c=1 d=0 |
            """;

    @ParameterizedTest
    @EnumSource(MemoryModel.class)
    void eachModelAllowsWhatIsPublished(MemoryModel model) {
        List<String[]> tests = TESTS.lines().map(line -> line.split("\\|", -1)).toList();
        Set<String> expected = new TreeSet<>();
        Set<String> found = new TreeSet<>();
        try (Bench bench = new Bench(source(tests), model)) {
            for (String[] test : tests) {
                String name = test[0].strip();
                Exploration report = bench.explore(name);
                assertThat(report.isComplete()).as(name).isTrue();
                if (test[3].contains(model.name())) {
                    expected.add(name);
                }
                if (report.outcomes().stream()
                        .map(Ending::output)
                        .anyMatch(output -> words(output).containsAll(words(test[2])))) {
                    found.add(name);
                }
            }
        }
        assertThat(found).isEqualTo(expected);
    }

    private static List<String> words(String text) {
        return List.of(text.strip().split(" +"));
    }

    private static String source(List<String[]> tests) {
        StringBuilder source = new StringBuilder("""
                int x = 0, y = 0, a = 0, b = 0, c = 0, d = 0;
                void Run(params ThreadStart[] bodies)
                {
                    var threads = new Thread[bodies.Length];
                    for (int i = 0; i < bodies.Length; i++) (threads[i] = new Thread(bodies[i])).Start();
                    foreach (var thread in threads) thread.Join();
                    Console.Write($"x={x} y={y} a={a} b={b} c={c} d={d}");
                }
                """);
        for (String[] test : tests) {
            String threads = Stream.of(test[1].split("/"))
                    .map(thread -> words(thread).stream()
                            .map(LitmusTest::statement)
                            .collect(Collectors.joining(" ", "() => { ", " }")))
                    .collect(Collectors.joining(", "));
            source.append("if (args[0] == \"%s\") Run(%s);\n".formatted(test[0].strip(), threads));
        }
        return source.toString();
    }

    private static String statement(String access) {
        String plain = access.toLowerCase(Locale.ROOT);
        if (access.equals("F")) {
            return "Interlocked.MemoryBarrier();";
        }
        if (Character.isUpperCase(access.charAt(0))) {
            return "Volatile.Write(ref %c, %c);".formatted(plain.charAt(0), plain.charAt(2));
        }
        return access.equals(plain)
                ? access + ";"
                : "%c = Volatile.Read(ref %c);".formatted(plain.charAt(0), plain.charAt(2));
    }
}
