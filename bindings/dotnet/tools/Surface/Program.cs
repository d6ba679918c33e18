// Holds the public API to its baseline: a released line must stay as it is, and new lines pass.
// Usage: Surface check|record BASELINE-FOLDER MODERN-ASSEMBLY FRAMEWORK-ASSEMBLY

using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Reflection;

if (args is not [("check" or "record") and var command, var folder, var modernPath, var frameworkPath])
{
    Console.Error.WriteLine("Usage: Surface check|record BASELINE-FOLDER MODERN-ASSEMBLY FRAMEWORK-ASSEMBLY");
    return 2;
}

string[] modern = Describe(modernPath);
string[] framework = Describe(frameworkPath);
string everywhereFile = Path.Combine(folder, "all-frameworks.txt");
string modernFile = Path.Combine(folder, "net8.0-only.txt");
string[] everywhere = File.ReadAllLines(everywhereFile);
string[] released = [.. everywhere, .. File.ReadAllLines(modernFile)];

// A library compiled against netstandard2.0 may run with the net8.0 assembly, so that must have it all.
string[] broken = [.. everywhere.Except(framework).Union(released.Concat(framework).Except(modern))];
if (broken.Length > 0)
{
    Console.Error.WriteLine("Removed from the public API, changed, or missing from net8.0:");
    Array.ForEach(broken, line => Console.Error.WriteLine($"  {line}"));
    return 1;
}

if (command == "record")
{
    File.WriteAllLines(everywhereFile, framework);
    File.WriteAllLines(modernFile, modern.Except(framework));
}

Console.WriteLine($"C# API: {released.Length} released lines hold, and {modern.Except(released).Count()} are new");
return 0;

static string[] Describe(string path)
{
    Assembly assembly = Assembly.LoadFile(Path.GetFullPath(path));
    return [assembly.FullName!, .. assembly.GetExportedTypes().SelectMany(Lines).Order(StringComparer.Ordinal)];
}

static IEnumerable<string> Lines(Type type)
{
    string kind = type.IsEnum ? $"enum of {Enum.GetUnderlyingType(type).Name}"
        : type.IsValueType ? $"{Marks(type.CustomAttributes, "IsReadOnly", "IsByRefLike")}struct"
        : type.IsAbstract && type.IsSealed ? "static class"
        : $"{(type.IsSealed ? "sealed " : type.IsAbstract ? "abstract " : "")}class of {type.BaseType!.Name}";
    yield return $"{type.FullName}: {kind}";

    // A private field decides whether a program may use stackalloc, a pointer or 'where T : unmanaged'.
    if (type.IsValueType && !type.IsEnum && IsUnmanaged(type))
    {
        yield return $"{type.FullName}: unmanaged";
    }

    // Those of an enumeration depend on the runtime.
    foreach (Type contract in type.IsEnum ? [] : type.GetInterfaces())
    {
        yield return $"{type.FullName}: implements {Name(contract)}";
    }

    const BindingFlags Declared = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance
        | BindingFlags.Static | BindingFlags.DeclaredOnly;
    foreach (MemberInfo member in type.GetMembers(Declared))
    {
        if (member is FieldInfo { IsSpecialName: false } field && (field.IsPublic || field.IsFamily))
        {
            string value = field.IsLiteral ? $" = {field.GetRawConstantValue()}" : "";
            yield return $"{type.FullName}.{field.Name}: {Name(field.FieldType)}{value}";
        }
        else if (member is MethodBase method && (method.IsPublic || method.IsFamily))
        {
            yield return $"{type.FullName}.{Signature(method)}";
        }
    }
}

static bool IsUnmanaged(Type type) => type.IsPrimitive || type.IsPointer || type.IsFunctionPointer
    || (type.IsValueType && type.GetFields(BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance)
        .All(field => IsUnmanaged(field.FieldType)));

static string Signature(MethodBase method) =>
    $"{method.Name}({Marks(method.CustomAttributes, "Extension")}"
    + $"{string.Join(", ", method.GetParameters().Select(Parameter))})"
    + (method is MethodInfo { ReturnParameter: var result } ? $": {TypeOf(result)}" : "")
    + (method.IsStatic ? ", static" : method.IsVirtual && !method.IsFinal ? ", virtual" : "")
    + (method.IsFamily ? ", protected" : "");

static string Parameter(ParameterInfo parameter) =>
    $"{Marks(parameter.CustomAttributes, "ParamArray", "Out", "In")}{TypeOf(parameter)} {parameter.Name}"
    + (parameter.HasDefaultValue ? $" = {parameter.DefaultValue ?? "default"}" : "");

static string TypeOf(ParameterInfo parameter) => Name(parameter.ParameterType)
    + (!parameter.ParameterType.IsValueType
        && new NullabilityInfoContext().Create(parameter).ReadState == NullabilityState.Nullable ? "?" : "");

static string Name(Type type) => type.IsGenericType
    ? $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GetGenericArguments().Select(Name))}>"
    : type.Name;

// The modifiers that the compiler records as attributes.
static string Marks(IEnumerable<CustomAttributeData> attributes, params string[] names) => string.Concat(names
    .Where(name => attributes.Any(attribute => attribute.AttributeType.Name == $"{name}Attribute"))
    .Select(name => $"[{name}] "));
