// A program that the tests build outside the checkout. It keeps to C# 7, as .NET Framework projects do by default.

using System;
using Textel;
using Textel.Globalization;

internal static class Program
{
    private static void Main()
    {
        const string Text = "x\U0001F1EF\U0001F1F5";
        Console.Write(new StringInfo(Text).LengthInTextElements);
        foreach (TextSlice cluster in (Text + "y").PrefixWithin(TextLimits.Graphemes(2)).EnumerateGraphemes())
        {
            Console.Write($" {cluster.Start}:{cluster.Length}");
        }
    }
}
