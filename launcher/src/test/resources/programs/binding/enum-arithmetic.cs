// Enums compute in their underlying type, also when nullable.
Level level = 0;
level++;
level += 2;
level &= ~Level.Mid;
Level? maybe = level;
maybe++;
Console.WriteLine($"{level} {maybe} {Level.High - Level.Low} {~Level.Low} {maybe > Level.Low}");
maybe = null;
Console.WriteLine($"[{maybe + 1}] {maybe < Level.Low} {maybe ?? Level.High}");

enum Level : byte { Low = 1, Mid = Low + 1, High = Low | Mid }
