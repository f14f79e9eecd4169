using System;
using System.Collections.Generic;
using System.Linq;

enum Department { Sales, Engineering, Support }

class Employee
{
    public int Id { get; set; }
    public string Name { get; set; }
    public Department Department { get; set; }
    public decimal Salary { get; set; }
    public int? ManagerId { get; set; }
    public List<string> Skills { get; } = new List<string>();
}

class Program
{
    static void Main()
    {
        var staff = new List<Employee>
        {
            new Employee { Id = 1, Name = "Iris", Department = Department.Engineering, Salary = 91000, Skills = { "C#", "SQL" } },
            new Employee { Id = 2, Name = "Omar", Department = Department.Engineering, Salary = 78500.50m, ManagerId = 1, Skills = { "C#" } },
            new Employee { Id = 3, Name = "Wen", Department = Department.Sales, Salary = 52000, ManagerId = 1 },
            new Employee { Id = 4, Name = "Abe", Department = Department.Sales, Salary = 52000, ManagerId = 3, Skills = { "SQL" } },
        };

        var summary = from e in staff
                      group e by e.Department into g
                      let total = g.Sum(x => x.Salary)
                      orderby total descending
                      select new { Department = g.Key, Count = g.Count(), Total = total, Mean = g.Average(x => x.Salary) };
        foreach (var row in summary) Console.WriteLine(row);

        var bosses = from e in staff
                     join m in staff on e.ManagerId equals m.Id into managers
                     from m in managers.DefaultIfEmpty()
                     orderby e.Salary, e.Name
                     select $"{e.Name} -> {m?.Name ?? "nobody"}";
        bosses.ToList().ForEach(Console.WriteLine);

        var skills = from e in staff from s in e.Skills where e.Salary > 50000 group e.Name by s;
        foreach (IGrouping<string, string> g in skills) Console.WriteLine(g.Key + ": " + string.Join("/", g));

        foreach (Department d in Enum.GetValues(typeof(Department)))
            Console.WriteLine($"{d,-12}{(int)d} {staff.Any(e => e.Department == d)}");
        Console.WriteLine(staff.Select(e => e.Salary).Distinct().OrderByDescending(s => s).Skip(1).FirstOrDefault());
        Console.WriteLine(staff.Max(e => e.ManagerId));
        try { staff.Single(e => e.Salary == 52000); }
        catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
    }
}
