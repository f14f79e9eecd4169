using System;
using System.Text.RegularExpressions;

// The digits are a checksum of the file's path.
static void Show(object text) => Console.WriteLine(Regex.Replace(text.ToString(), "<[^>]*>F[0-9A-F]{64}__", "<file>F__"));
Show(typeof(Hidden).Name);
Show(new Hidden());
Show(typeof(Hidden.Inner).FullName);
Show(typeof(Box<Hidden>));
Show(new Point(1));
Console.WriteLine(nameof(Hidden) + " " + typeof(Hidden).Name.Split('>')[0]);

file class Hidden { public class Inner { } }
file class Box<T> { }
file record Point(int X);
