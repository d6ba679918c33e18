using System;
using System.Collections.Generic;
using System.IO;
using System.Runtime.CompilerServices;
using System.Text;
#if !NET
using System.ComponentModel;
using System.Runtime.InteropServices;
#endif

namespace Textel.Interop;

/// <summary>
/// Loads the native library once and checks its version. The runtime searches first, so single-file apps,
/// Native AOT, Unity's plug-in folders and a resolver of the user's own all keep their usual rules.
/// </summary>
internal static class Loader
{
    // The oldest library that has every function in use. It is not the assembly's version, which a build may set.
    private const int Major = 1;
    private const int Minor = 2;

    // A failure is kept, not thrown: from here it would reach callers inside a TypeInitializationException.
    private static readonly string? Failure = Load();

    // Without this the runtime may load before the program has had the chance to set a resolver.
    static Loader()
    {
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Require()
    {
        if (Failure is not null)
        {
            Fail();
        }
    }

    private static void Fail() => throw new DllNotFoundException(Failure);

    private static unsafe string? Load()
    {
        var tried = new List<string>();
        using var fallback = new Fallback();
        try
        {
            PreloadOnWindows(tried);
            fallback.Install();
            string found = new(Native.textel_version());
            if (Version.TryParse(found.Split('-', '+')[0], out Version? version)
                && version.Major == Major
                && version.Minor >= Minor)
            {
                fallback.BindAll();
                return null;
            }

            tried.Add($"The runtime's search loaded version {found}, which this assembly cannot use.");
        }
        catch (Exception error) when (error is TypeLoadException or BadImageFormatException)
        {
            tried.Add($"The runtime's search for '{Native.Library}': {error.GetType().Name}: {error.Message.Trim()}");
        }

        tried.AddRange(fallback.Tried);
        return Explain(tried);
    }

    /// <summary>
    /// .NET Framework does not know the runtimes folder. Once a module is loaded, Windows finds it by name.
    /// </summary>
    private static void PreloadOnWindows(List<string> tried)
    {
#if !NET
        foreach (string path in Places.IsWindows ? Places.Libraries() : [])
        {
            if (LoadLibraryW(path) != IntPtr.Zero)
            {
                return;
            }

            tried.Add($"{path}: {new Win32Exception().Message}");
        }

        [DllImport("kernel32", CharSet = CharSet.Unicode, ExactSpelling = true, SetLastError = true)]
        static extern IntPtr LoadLibraryW(string path);
#endif
    }

    private static string Explain(List<string> tried)
    {
        foreach (string folder in Places.Folders())
        {
            string[] names = [Native.Library + ".so", Native.Library + ".dylib", Native.Library + ".dll"];
            string? present = Array.Find(names, name => File.Exists(Path.Combine(folder, name)));
            tried.Add(present is null
                ? $"{folder} has none of {string.Join(", ", names)}."
                : $"{Path.Combine(folder, present)} is there, but may be for another system, processor or version.");
        }

        var message = new StringBuilder("Textel could not load its native library. It tried:").AppendLine();
        foreach (string attempt in tried)
        {
            message.Append("- ").AppendLine(attempt);
        }

        return message.ToString()
            + $"Put {Native.Library} {Major}.{Minor} or a later {Major}.x beside Textel.dll, built "
            + $"for this {IntPtr.Size * 8}-bit process and its system. It is in the package's runtimes folder. "
            + "'make dist' builds it from source for this machine, and 'make dist-all' for every platform.";
    }
}
