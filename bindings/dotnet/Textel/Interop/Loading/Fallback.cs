using System;
using System.Collections.Generic;
using System.Reflection;
using System.Runtime.InteropServices;
#if NET
using System.Runtime.Loader;
#endif

namespace Textel.Interop;

/// <summary>
/// Finds the library of a plug-in on modern .NET, where the runtime knows only the program's runtimes folder. It is
/// asked after a resolver of the user's own and the usual search have both failed.
/// </summary>
/// <remarks>
/// The runtime holds a context until it is unloaded, so a handler left on it would hold this assembly for ever. Nor can
/// it go at the Unloading event, since clean-up code runs after that. So in a collectible context it lasts only until
/// <see cref="Dispose"/>, and <see cref="BindAll"/> leaves the runtime nothing to ask later.
/// </remarks>
internal sealed class Fallback : IDisposable
{
    private static readonly Assembly Textel = typeof(Fallback).Assembly;

    private IntPtr _library;
    private Action? _uninstall;

    public List<string> Tried { get; } = [];

    public void BindAll()
    {
        if (_uninstall is null || _library == IntPtr.Zero)
        {
            return;
        }

        foreach (MethodInfo function in typeof(Native).GetMethods(BindingFlags.NonPublic | BindingFlags.Static))
        {
            Marshal.Prelink(function);
        }
    }

    public void Dispose() => _uninstall?.Invoke();

#if NET
    public void Install()
    {
        if (AssemblyLoadContext.GetLoadContext(Textel) is { } context)
        {
            context.ResolvingUnmanagedDll += Resolve;
            if (context.IsCollectible)
            {
                _uninstall = () => context.ResolvingUnmanagedDll -= Resolve;
            }
        }
    }

    private static IntPtr Load(string path) => NativeLibrary.Load(path);
#else
    // The netstandard2.0 assembly runs on modern .NET too, but can name its types only by reflection.
    public void Install()
    {
        Type? type = typeof(object).Assembly.GetType("System.Runtime.Loader.AssemblyLoadContext");
        if (type?.GetEvent("ResolvingUnmanagedDll") is not { } resolving
            || type.GetMethod("GetLoadContext")?.Invoke(null, [Textel]) is not { } context)
        {
            return;
        }

        Func<Assembly, string, IntPtr> resolve = Resolve;
        resolving.AddEventHandler(context, resolve);
        if (type.GetProperty("IsCollectible")?.GetValue(context) is true)
        {
            _uninstall = () => resolving.RemoveEventHandler(context, resolve);
        }
    }

    private static IntPtr Load(string path)
    {
        MethodInfo load = typeof(object).Assembly.GetType("System.Runtime.InteropServices.NativeLibrary", true)
            .GetMethod("Load", [typeof(string)]);
        return ((Func<string, IntPtr>)load.CreateDelegate(typeof(Func<string, IntPtr>)))(path);
    }
#endif

    /// <summary>The runtime asks for each function. The first time is inside the loader, on one thread.</summary>
    private IntPtr Resolve(Assembly asker, string name)
    {
        if (asker != Textel || name != Native.Library)
        {
            return IntPtr.Zero;
        }

        foreach (string path in _library == IntPtr.Zero ? Places.Libraries() : [])
        {
            try
            {
                return _library = Load(path);
            }
            catch (Exception error) when (error is DllNotFoundException or BadImageFormatException)
            {
                Tried.Add($"{path}: {error.Message.Trim()}");
            }
        }

        return _library;
    }
}
