using System;
using System.Collections.Generic;
using System.Linq;
using System.Text;
using System.Threading.Tasks;

namespace ConsoleApp1
{
    struct Student
    {
        public string name;
        public int age;
        public float[] scores;

        public float Average()
        {
            float sum = 0;
            foreach (float s in scores) sum += s;
            return sum / scores.Length;
        }
    }

    class NameComparer : IComparer<Student>, IEqualityComparer<Student>
    {
        public int Compare(Student a, Student b) { return String.Compare(a.name, b.name, true); }
        public bool Equals(Student a, Student b) { return Compare(a, b) == 0; }
        public int GetHashCode(Student s) { return s.name.ToUpper().GetHashCode(); }
    }

    class Program
    {
        static void Birthday(Student s) { s.age++; s.scores[0] = 0; }
        static void Birthday(ref Student s) { s.age++; }

        static void Main(string[] args)
        {
            Student[] group = new Student[3];
            for (int i = 0; i < group.Length; i++)
            {
                group[i].name = Console.ReadLine();
                group[i].age = int.Parse(Console.ReadLine());
                group[i].scores = Console.ReadLine().Split(',').Select(float.Parse).ToArray();
            }
            Birthday(group[0]);
            Birthday(ref group[1]);
            foreach (var s in group.OrderBy(s => s, new NameComparer()))
                Console.WriteLine(s.name + "\t" + s.age + "\t" + s.Average() + "\t" + Math.Round(s.Average(), 1));
            Console.WriteLine(group.Distinct(new NameComparer()).Count());
            Console.WriteLine(group[0]);
            Console.WriteLine("Press any key to exit...");
            Console.Read();
        }
    }
}
