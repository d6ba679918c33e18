using System;
using System.Collections.Generic;
using System.Linq;

namespace Textel.Tests;

/// <summary>The class of a kind of boundary, such as Words. Finding members by name holds all to one shape.</summary>
internal sealed class Kind(BoundaryKind kind)
{
    private readonly Type? _class = typeof(Graphemes).Assembly.GetType($"Textel.{kind}s");
    private readonly Dictionary<string, Delegate> _methods = [];

    public bool HasClass => _class is not null;

    public bool IsCharacter => kind is BoundaryKind.Grapheme or BoundaryKind.CodePoint;

    public T Method<T>(string name)
        where T : Delegate
    {
        if (!_methods.TryGetValue(name, out Delegate? method) || method is not T)
        {
            _methods[name] = method = Delegate.CreateDelegate(typeof(T), _class!, name);
        }

        return (T)method;
    }

    public int[] Boundaries(string text) => Method<Func<string, int[]>>("GetBoundaries")(text);

    public T Query<T>(string name, string text, int index) => Method<Func<string, int, T>>(name)(text, index);

    /// <summary>Every segment, in the order walked.</summary>
    public IEnumerable<TextSlice> Walk(string text, bool forward) => IsCharacter
        ? Method<Func<string, CharacterEnumerable>>(Walker(forward))(text)
        : Segments(text, SegmentClasses.All, forward);

    public IEnumerable<TextSlice> Segments(string text, SegmentClasses classes, bool forward = true) =>
        Method<Func<string, SegmentClasses, SegmentEnumerable>>(Walker(forward))(text, classes);

    /// <summary>The boundaries that a walk reaches, without the one that it starts from.</summary>
    public IEnumerable<int> Steps(string text, bool forward) =>
        Walk(text, forward).Select(slice => forward ? slice.End : slice.Start);

    /// <summary>A walk backwards cuts the text at a boundary, and relies on that moving no earlier one.</summary>
    public void CheckPrefixes(string text)
    {
        int[] all = Boundaries(text);
        for (int i = 1; i < all.Length - 1; i++)
        {
            if (!Boundaries(text.Substring(0, all[i])).SequenceEqual(all.Take(i + 1)))
            {
                Check.True(false, $"{kind} in the first {all[i]} units of {Check.Show(text)}");
            }
        }
    }

    public static string Walker(bool forward) => forward ? "Enumerate" : "EnumerateBackward";
}
