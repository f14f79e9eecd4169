using System;
using System.Collections.Generic;

namespace LibrarySystem
{
    [Flags]
    enum Genre { None = 0, Fiction = 1, History = 2, Science = 4 }

    class Book
    {
        public string Title;
        public Genre Genre;
        public DateTime? Due;
    }

    internal class Program
    {
        static List<Book> books = new List<Book>();
        static readonly DateTime Today = new DateTime(2023, 3, 20);

        private static void Main(string[] args)
        {
            bool running = true;
            do
            {
                Console.ForegroundColor = ConsoleColor.Yellow;
                Console.Write("> ");
                Console.ResetColor();
                string[] command = (Console.ReadLine() ?? "quit").Split(new char[] { ':' }, 3);
                switch (command[0].Trim().ToLower())
                {
                    case "add":
                        books.Add(new Book { Title = command[1], Genre = (Genre)Enum.Parse(typeof(Genre), command[2], true) });
                        goto case "count";
                    case "count":
                        Console.WriteLine(books.Count + " book" + (books.Count == 1 ? "" : "s"));
                        break;
                    case "lend":
                        Book found = books.Find(b => b.Title.IndexOf(command[1], StringComparison.OrdinalIgnoreCase) >= 0);
                        try
                        {
                            found.Due = Today.AddDays(int.Parse(command[2]));
                            Console.WriteLine("Due {0:dddd, MMMM d} ({1} days)", found.Due, (found.Due.Value - Today).TotalDays);
                        }
                        catch (FormatException e) { Console.WriteLine(e.Message); }
                        catch (NullReferenceException e) { Console.WriteLine(e.Message); }
                        break;
                    case "list":
                        books.Sort((x, y) => x.Title.CompareTo(y.Title));
                        foreach (var b in books)
                            Console.WriteLine($"{b.Title} [{b.Genre}] {b.Genre.HasFlag(Genre.Science)} {b.Due?.ToShortDateString()}");
                        break;
                    case "quit":
                        running = false;
                        break;
                    default:
                        Console.WriteLine("Unknown command");
                        continue;
                }
            } while (running);
            Environment.Exit(books.Count);
        }
    }
}
