package varsharp.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** What an exception says about where it has been. */
class StackTraceTest {
    @Test
    void anUnhandledExceptionNamesEachCallWithItsLineAndRunsNoFinallyBlock() {
        Cli.Result result = Cli.runSource("""
                class Program {
                    static void Divide<T>(int by, ref string note) {
                        Console.Write(1 / by);
                    }
                    static void Main() {
                        string note = null;
                        try { Divide<int>(0, ref note); }
                        finally { Console.Write("finally"); }
                    }
                }
                """, "run");
        assertThat(result).isEqualTo(new Cli.Result(134, "", """
                Unhandled exception. System.DivideByZeroException: Attempted to divide by zero.
                   at Program.Divide[T](Int32 by, String& note) in Program.cs:line 3
                   at Program.Main() in Program.cs:line 7
                """));
    }

    @Test
    void rethrowingKeepsTheTraceAndThrowingTheVariableStartsAnew() {
        Cli.Result result = Cli.runSource("""
                class Program {
                    static void Fail() => throw new Exception();
                    static void Keep() { try { Fail(); } catch { throw; } }
                    static void Lose() { try { Fail(); } catch (Exception e) { throw e; } }
                    static void Main() {
                        try { Keep(); } catch (Exception e) { Console.WriteLine(e.StackTrace); }
                        try { Lose(); } catch (Exception e) { Console.WriteLine(e.StackTrace); }
                        Console.WriteLine(new Exception().StackTrace == null);
                    }
                }
                """, "run");
        assertThat(result.out()).isEqualTo("""
                   at Program.Fail() in Program.cs:line 2
                   at Program.Keep() in Program.cs:line 3
                   at Program.Main() in Program.cs:line 6
                   at Program.Lose() in Program.cs:line 4
                   at Program.Main() in Program.cs:line 7
                True
                """);
    }
}
