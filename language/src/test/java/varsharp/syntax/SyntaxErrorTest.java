package varsharp.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One mistake gives one error, with a code and position that Roslyn gives. A tilde stands for a line break. */
class SyntaxErrorTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            int x = 1 ~F(x);                | 2:10 CS1002
            int x = 1 int y = 2;            | 2:11 CS1002
            int x = ;                       | 2:9 CS1525
            F(x;                            | 2:4 CS1026
            F(1 2);                         | 2:5 CS1003
            if x > 1 { } else { }           | 2:4 CS1003
            if (true) ; { } else { }        | 2:17 CS8641
            string s = "abc;~int y;         | 2:12 CS1010
            char c = 'ab'; char d = '';     | 2:10 CS1012, 2:25 CS1011
            string s = "\\q";               | 2:13 CS1009
            for (int i = 0, i < 3, i++) { } | 2:19 CS1002
            foreach (x in y) { }            | 2:12 CS0230
            foreach (var x : y) { }         | 2:16 CS1515
            int a[] = {1};                  | 2:6 CS0650
            int[3] a;                       | 2:4 CS0270
            int[] a = new int[];            | 2:18 CS1586
            var a = new int[2][3];          | 2:20 CS0178
            var a = new int;                | 2:16 CS1526
            try { }                         | 2:7 CS1524
            switch (1) { case 1 break; }    | 2:21 CS1003
            int class = 3;                  | 2:5 CS1001
            static int x = 1;               | 2:1 CS0106
            var v = 99999999999999999999;   | 2:9 CS1021
            /* abc                          | 2:1 CS1035
            var s = $"{a ? 1 : 2}";         | 2:12 CS8361
            var q = from a in b where c;    | 2:28 CS0742
            int x = ;~F();~int y = ;        | 2:9 CS1525, 4:9 CS1525
            """)
    void inAMethod(String statement, String expected) {
        assertThat(Trees.problems("class P { void M() {\n" + statement.replace('~', '\n') + "\n}\n}\n"))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class P { int x~int y; }            | 1:16 CS1002
            class P { Console.WriteLine("a"); } | 1:28 CS1519
            class P { void M() { if (a) { }     | 1:32 CS1513
            struct P { const P(int a) { } }     | 1:19 CS1001
            class P { } }                       | 1:13 CS1022
            class P { } int x;                  | 1:13 CS8803
            namespace N { int x; }              | 1:19 CS0116
            class P { int X { get; set } }      | 1:28 CS8180
            class P { void M() { } ; }          | 1:24 CS1597
            class P { } using System;           | 1:13 CS1529
            class P extends Q { }               | 1:9 CS1514
            using System~class P { }            | 1:13 CS1002
            class P { }~#define X               | 2:2 CS1032
            class P { }~#if X~                  | 3:1 CS1027
            class P { }~#error stop             | 2:8 CS1029
            """)
    void inAFile(String text, String expected) {
        assertThat(Trees.problems(text.replace('~', '\n'))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            unsafe { int* p = &x; *p = 1; }                   | 1:1 VS1001
            int* p = null;                                    | 1:4 VS1001
            fixed (char* p = s) { }                           | 1:1 VS1001
            class P { unsafe void M(int* p) { p->X = 1; } }   | 1:11 VS1001
            extern alias Old;                                 | 1:1 VS1007
            """)
    void unsupportedCodeIsRefusedAndNotCalledWrong(String text, String expected) {
        assertThat(Trees.problems(text)).isEqualTo(expected);
    }

    @Test
    void aMissingNameSaysThatTheWordIsAKeyword() {
        assertThat(Trees.diagnostics("int base = 2;"))
                .singleElement()
                .asString()
                .contains("the keyword 'base'");
    }
}
