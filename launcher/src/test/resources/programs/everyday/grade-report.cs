using System;

class GradeReport
{
    static char Letter(double average)
    {
        switch ((int)average / 10)
        {
            case 10:
            case 9: return 'A';
            case 8: return 'B';
            case 7: return 'C';
            default: return 'F';
        }
    }

    static void Main()
    {
        Console.Write("How many students? ");
        int count = Convert.ToInt32(Console.ReadLine());
        string[] names = new string[count];
        double[,] marks = new double[count, 3];
        for (int i = 0; i < count; i++)
        {
            string[] parts = Console.ReadLine().Split(' ');
            names[i] = parts[0];
            for (int j = 0; j < marks.GetLength(1); j++)
            {
                while (!double.TryParse(parts[j + 1], out marks[i, j]))
                {
                    Console.WriteLine("'{0}' is not a mark", parts[j + 1]);
                    parts[j + 1] = "0";
                }
            }
        }
        Console.WriteLine("\n{0,-10}|{1,8}|{2,6}", "Name", "Average", "Grade");
        Console.WriteLine(new string('-', 26));
        double[] averages = new double[count];
        for (int i = 0; i < count; i++)
        {
            averages[i] = (marks[i, 0] + marks[i, 1] + marks[i, 2]) / 3;
            Console.WriteLine("{0,-10}|{1,8:F2}|{2,6}", names[i].ToUpper(), averages[i], Letter(averages[i]));
        }
        Array.Sort(averages, names);
        Array.Reverse(names);
        Console.WriteLine("Ranking: " + String.Join(" > ", names));
        Console.WriteLine("Best: " + averages[count - 1].ToString("0.0") + ", share " + (1.0 / count).ToString("P1"));
        Console.ReadLine();
    }
}
