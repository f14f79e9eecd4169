using System;
var service = new Greeter(new Fixed(new DateTimeOffset(2024, 1, 1, 9, 0, 0, TimeSpan.Zero)));
Console.WriteLine(service.Greet());
long start = TimeProvider.System.GetTimestamp();
Console.WriteLine(TimeProvider.System.GetElapsedTime(start) >= TimeSpan.Zero);
class Greeter(TimeProvider time) { public string Greet() => time.GetUtcNow().Hour switch { < 12 => "Morning", < 18 => "Afternoon", _ => "Evening" }; }
class Fixed(DateTimeOffset now) : TimeProvider { public override DateTimeOffset GetUtcNow() => now; }
