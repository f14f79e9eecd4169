using System;
using System.Linq.Expressions;

Expression<Func<int, string, string>> one = (n, s) => $"{n,3:D2} and {{{s}}}";
Expression<Func<int, string>> many = n => $"{n}{n}{n}{n}";
Expression<Func<string, string>> texts = s => $"<{s}>";
Expression<Func<string>> constant = () => $"plain";
Console.WriteLine($"{one}\n{many}\n{texts}\n{constant}");
Console.WriteLine(one.Compile()(1, "a") + Expression.Lambda<Func<int, string>>(many.Body, many.Parameters).Compile()(2));
