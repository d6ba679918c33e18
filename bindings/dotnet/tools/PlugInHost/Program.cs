// A program that knows nothing of Textel, and loads it from another folder as hosts load their plug-ins.
// Usage: PlugInHost ASSEMBLY MODE   or   PlugInHost ASSEMBLY resolver LIBRARY
//
//   default, context   the default load context, or a plain one     unloading        calls while and after it unloads
//   preloaded          one that gives no help, like .NET Framework  only-unloading   likewise, with none before
//   collectible        one that is unloaded, and must be collected  exit             calls as the process ends

using System;
using System.Linq;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

const string Success = "The plug-in works.";
string mode = args[1];
bool unloads = mode is "collectible" or "unloading" or "only-unloading";

WeakReference loaded = Run();
for (int i = 0; unloads && loaded.IsAlive; i++)
{
    Require(i < 50, "the context was not unloaded");
    GC.Collect();
    GC.WaitForPendingFinalizers();
}

if (mode != "exit")
{
    Console.WriteLine(Success);
}

[MethodImpl(MethodImplOptions.NoInlining)]
WeakReference Run()
{
    AssemblyLoadContext context =
        mode == "default" ? AssemblyLoadContext.Default : new("plug-in", isCollectible: unloads || mode == "exit");
    Assembly textel = context.LoadFromAssemblyPath(args[0]);
    if (mode == "resolver")
    {
        NativeLibrary.SetDllImportResolver(
            textel, (name, _, _) => name == "libtextel" ? NativeLibrary.Load(args[2]) : IntPtr.Zero);
    }

    if (mode == "preloaded")
    {
        // .NET Framework has no such event, so the library must be found without it.
        context.ResolvingUnmanagedDll += (_, name) => throw new DllNotFoundException($"{name} was not loaded by path");
    }

    // The runtime looks for the library again for each function, so each of these calls has its own.
    if (mode != "only-unloading")
    {
        Expect(textel, "Graphemes", "Count", 2);
        Expect(textel, "Graphemes", "Reverse", "xe\u0301");
    }

    if (mode is "unloading" or "only-unloading" or "exit")
    {
        CleanUpWhenUnloading(context, textel, mode == "exit" ? Success : "Cleaned up.");
    }

    if (unloads)
    {
        context.Unload();
    }

    if (mode is "unloading" or "only-unloading")
    {
        Expect(textel, "TextSearch", "RemoveAccents", "ex");
    }

    return new WeakReference(context, trackResurrection: true);
}

static void CleanUpWhenUnloading(AssemblyLoadContext context, Assembly textel, string message) =>
    context.Unloading += _ =>
    {
        Expect(textel, "Graphemes", "CountDistinct", 2);
        Console.WriteLine(message);
    };

static void Expect(Assembly textel, string type, string name, object answer)
{
    MethodInfo method = textel.GetType($"Textel.{type}")!.GetMethods()
        .First(each => each.Name == name && each.GetParameters()[0].ParameterType == typeof(string));
    object[] arguments = ["e\u0301x", .. method.GetParameters().Skip(1).Select(_ => Type.Missing)];
    Require(answer.Equals(method.Invoke(null, arguments)), $"a wrong answer from {type}.{name}");
}

static void Require(bool condition, string otherwise)
{
    if (!condition)
    {
        Console.Error.WriteLine(otherwise);
        Environment.Exit(1);
    }
}
