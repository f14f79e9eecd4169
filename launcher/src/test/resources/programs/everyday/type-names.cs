using System;
using System.Collections.Generic;

namespace Zoo.Animals
{
    public abstract class Animal
    {
        public enum Diet { Plants, Meat }
        public class Tag<T> { public class Inner<U> { } }
        public override string ToString() => base.ToString() + "!";
    }

    public class Lion : Animal, IComparable { public int CompareTo(object o) => 0; }

    class Program
    {
        static void Describe<T>(T value) => Console.WriteLine($"{typeof(T).Name} holds {value?.GetType().FullName ?? "null"}, default {default(T)?.ToString() ?? "null"}");

        static void Main()
        {
            Describe<Animal>(new Lion());
            Describe(Animal.Diet.Meat);
            Describe<int?>(3);
            Describe<int?>(null);
            Describe(new int[0, 0][]);
            Describe(3 / 2f);
            Console.WriteLine(new Lion());
            Console.WriteLine(new Animal.Tag<int>.Inner<List<string>>());
            Type t = typeof(Lion);
            Console.WriteLine($"{t.Namespace} {t.IsClass} {t.IsSubclassOf(typeof(Animal))} {t.BaseType.IsAbstract} {typeof(int).IsPrimitive} {typeof(Animal.Diet).IsEnum} {Enum.GetUnderlyingType(typeof(Animal.Diet))}");
            Console.WriteLine($"{Nullable.GetUnderlyingType(typeof(long?))} {typeof(List<int>).GetGenericTypeDefinition() == typeof(List<>)} {typeof(string[]).GetElementType()} {Type.GetTypeCode(typeof(double))}");
            Console.WriteLine(Convert.ChangeType("12", typeof(int)) is int and 12);
            Console.WriteLine(nameof(Zoo.Animals) + nameof(List<int>.Count) + (1, "x").GetType().Name + new Action(Main));
        }
    }
}
