int a = -5; long b = -7; double c = 0.5; float f = -1.5f; bool t = true; string s = "x"; uint u = 4000000000; (int, int) p = (1, 2);
for (int k = 0; k < 3; k++) {
 for (int i = 0; i < 300000; i++) { a -= i & 1; b += a; c += 0.25; f = -f; t = !t; u++; p.Item1 += p.Item2; if (i == 299999) s += k; }
 Console.WriteLine($"{a} {b} {c} {f} {t} {s} {u} {p}");
}
int n = 0; try { while (true) { n++; c -= 1; a = 100 / (900000 - n); } } catch (DivideByZeroException) { Console.WriteLine($"{n} {c} {a}"); }
