// Prints the resource varsharp/dotnet/net-10.txt, in the format that DotNetNames.java describes.
// Run it on .NET 10, with the folder of that framework's reference assemblies as its argument.
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Runtime.CompilerServices;

static class ListDotNetNames
{
    // Only the types of these namespaces can be in varsharp's library, so only their members are ever asked about.
    static readonly string[] Detailed =
    {
        "System", "System.Collections", "System.Collections.Concurrent", "System.Collections.Generic",
        "System.Collections.ObjectModel", "System.Diagnostics", "System.Globalization", "System.IO", "System.Linq",
        "System.Numerics", "System.Runtime.CompilerServices", "System.Runtime.ExceptionServices", "System.Text",
        "System.Text.RegularExpressions", "System.Threading", "System.Threading.Tasks", "System.Threading.Channels",
        "System.Collections.Immutable", "System.Collections.Specialized", "System.ComponentModel", "System.Timers",
    };

    static void Main(string[] args)
    {
        var types = Directory.GetFiles(args[0], "*.dll")
            .Select(file => Assembly.Load(Path.GetFileNameWithoutExtension(file)))
            .SelectMany(assembly => assembly.GetExportedTypes().Concat(Forwarded(assembly)))
            .Where(type => type != null && (type.IsPublic || (type.IsVisible && IsDetailed(type))))
            .Distinct();
        foreach (string line in types.Select(Line).Distinct().OrderBy(line => line, StringComparer.Ordinal))
        {
            Console.WriteLine(line);
        }
    }

    static Type[] Forwarded(Assembly assembly)
    {
        try
        {
            return assembly.GetForwardedTypes();
        }
        catch (ReflectionTypeLoadException partial)
        {
            return partial.Types;
        }
    }

    static string Line(Type type)
    {
        var flags = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;
        var members = type.GetMembers(flags)
            .Where(member => IsVisible(member) && (IsDetailed(type) || IsExtension(member)))
            .Where(member => member.DeclaringType == type || !IsDetailed(member.DeclaringType))
            .Select(Entry)
            .Distinct()
            .OrderBy(entry => entry, StringComparer.Ordinal);
        return string.Join(" ", members.Prepend(Key(type)));
    }

    static string Key(Type type)
    {
        int tick = type.Name.IndexOf('`');
        string path = string.Join(".", type.FullName.Split('+').Select(part => part.Split('`')[0]));
        return tick < 0 ? path : path + type.Name[tick..];
    }

    static bool IsDetailed(Type type) =>
        Detailed.Contains(type.Namespace) || type.Name is "Expression" or "Expression`1" or "LambdaExpression";

    static bool IsExtension(MemberInfo member) =>
        member is MethodInfo && member.IsDefined(typeof(ExtensionAttribute))
        && !member.DeclaringType.Namespace.Contains("Intrinsics");

    static bool IsVisible(MemberInfo member) => member switch
    {
        MethodBase method => IsCallable(method) && (method is ConstructorInfo || !method.IsSpecialName),
        PropertyInfo property => property.GetAccessors(true).Any(IsCallable),
        FieldInfo field => (field.IsPublic || field.IsFamily) && !field.IsSpecialName,
        EventInfo declared => IsCallable(declared.AddMethod),
        Type nested => nested.IsNestedPublic,
        _ => false,
    };

    static bool IsCallable(MethodBase method) =>
        (method.IsPublic || method.IsFamily || method.IsFamilyOrAssembly)
        && !method.GetParameters().Any(parameter => parameter.ParameterType.IsPointer);

    static string Entry(MemberInfo member) => member switch
    {
        MethodBase method => method.Name + Parameters(method.GetParameters()),
        PropertyInfo indexer when indexer.GetIndexParameters().Length > 0 =>
            "this[]" + Parameters(indexer.GetIndexParameters()),
        _ => member.Name.Split('`')[0],
    };

    static string Parameters(IEnumerable<ParameterInfo> parameters) =>
        "(" + string.Join(",", parameters.Select(parameter => Mark(parameter) + Name(parameter.ParameterType))) + ")";

    static string Mark(ParameterInfo parameter)
    {
        if (parameter.Position == 0 && IsExtension(parameter.Member))
        {
            return "+";
        }
        if (parameter.IsDefined(typeof(ParamArrayAttribute)))
        {
            return "~";
        }
        return parameter.IsOptional ? "?" : "";
    }

    static string Name(Type type)
    {
        if (type.HasElementType)
        {
            return Name(type.GetElementType()) + (type.IsArray ? "[]" : "");
        }
        return type.IsGenericParameter ? "*" : type.Name;
    }
}
