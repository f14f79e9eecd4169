// Tuples convert and compare element by element, through nullables too.
int a = 1, b = 2;
(long, double) wide = (a, b);
(int, int)? maybe = (a, b);
(long, object)? boxed = maybe;
var nine = (1, 2, 3, 4, 5, 6, 7, 8, last: 9);
nine.last++;
Console.WriteLine($"{wide} {boxed} {nine.Item9} {((byte, byte))(a, b)}");
Console.WriteLine($"{maybe == (1, 2)} {(1, (2, "x")) == (1L, (2, null))} {(a, b) != default}");
