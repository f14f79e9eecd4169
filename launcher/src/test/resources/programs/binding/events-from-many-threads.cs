// Subscribing to a field-like event is atomic, so no handler is lost.
var bell = new Bell();
int rings = 0;
Action handler = () => rings++;
Parallel.For(0, 4, _ => { for (int i = 0; i < 300; i++) bell.Rang += handler; });
Parallel.For(0, 4, _ => { for (int i = 0; i < 100; i++) bell.Rang -= handler; });
bell.Ring();
Console.WriteLine(rings);
class Bell { public event Action Rang; public void Ring() => Rang?.Invoke(); }
