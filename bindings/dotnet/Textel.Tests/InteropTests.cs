using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Text.RegularExpressions;
using static Textel.Tests.TestData;

namespace Textel.Tests;

/// <summary>Holds the declarations to include/textel.h, which another tool makes from the same source.</summary>
internal static class InteropTests
{
    private static readonly Assembly Library = typeof(Graphemes).Assembly;
    private static readonly string Header = File.ReadAllText(Path.Combine(Root, "include", "textel.h"));

    /// <summary>Each enumeration by the prefix of its constants.</summary>
    private static readonly Dictionary<string, string> Enumerations = new()
    {
        ["BOUNDARY"] = "BoundaryKind",
        ["CLASS"] = "SegmentClasses",
        ["CUT"] = "CutKind",
        ["DIRECTION"] = "Interop.Direction",
        ["EQUIVALENCE"] = "Equivalence",
        ["LAYOUT"] = "Interop.Layout",
        ["MATCH"] = "MatchKind",
        ["OVERSIZE"] = "OversizePolicy",
        ["ROUNDING"] = "OffsetRounding",
        ["SEEK"] = "Interop.Seek",
        ["SIDE"] = "TruncationSide",
        ["UNIT"] = "TextUnit",
    };

    public static void EveryFunctionIsDeclaredAndUsed()
    {
        string callers = string.Concat(Directory
            .GetFiles(Path.Combine(Root, "bindings", "dotnet", "Textel"), "*.cs", SearchOption.AllDirectories)
            .Where(file => Path.GetFileName(file) != "Native.g.cs")
            .Select(File.ReadAllText));
        Type native = Library.GetType("Textel.Interop.Native")!;
        Match[] functions = InHeader(@"^[a-z].*[ *](textel_\w+)\(([^)]*)\);");
        Check.True(functions.Length > 30, "the header was not understood");
        foreach (Match function in functions)
        {
            string name = function.Groups[1].Value;
            IEnumerable<string> parameters = function.Groups[2].Value.Split(',')
                .Where(parameter => parameter != "void")
                .Select(parameter => parameter.Split(' ').Last());
            Check.Equal(
                parameters,
                native.GetMethod(name, BindingFlags.NonPublic | BindingFlags.Static)?.GetParameters()
                    .Select(parameter => (parameter.ParameterType.IsPointer ? "*" : "") + parameter.Name),
                $"for {name}: run 'make generate-dotnet'");

            // textel_pieces does all that this one does.
            Check.True(name == "textel_piece_batch" || Regex.IsMatch(callers, $@"\b{name}\b"), $"{name} is unused");
        }
    }

    public static void EnumerationsHaveTheValuesOfTheHeader()
    {
        foreach (KeyValuePair<string, string> enumeration in Enumerations)
        {
            IEnumerable<string> theirs = InHeader($@"^#define TEXTEL_{enumeration.Key}_(\w+) (\d+)")
                .Select(constant => $"{constant.Groups[1].Value.Replace("_", "")} {constant.Groups[2]}");
            IEnumerable<string> ours = Enum.GetValues(Library.GetType($"Textel.{enumeration.Value}")!).Cast<object>()
                .Where(member => member is not SegmentClasses.None)
                .Select(member => $"{member.ToString()!.ToUpperInvariant()} {(int)member}");
            Check.Equal(theirs.OrderBy(name => name), ours.OrderBy(name => name));
        }
    }

    public static void TheLoaderAsksForThisVersion()
    {
        Type loader = Library.GetType("Textel.Interop.Loader")!;
        foreach (string part in new[] { "Major", "Minor" })
        {
            Check.Equal(
                Integer(InHeader($@"^#define TEXTEL_VERSION_{part.ToUpperInvariant()} (\d+)")[0].Groups[1].Value),
                loader.GetField(part, BindingFlags.NonPublic | BindingFlags.Static)!.GetRawConstantValue());
        }
    }

#if NET
    public static void TheAssemblyHoldsItsSymbols()
    {
        using var file = new System.Reflection.PortableExecutable.PEReader(File.OpenRead(Library.Location));
        Check.True(file.ReadDebugDirectory().Any(entry => entry.Type.ToString() == "EmbeddedPortablePdb"));
    }
#endif

    private static Match[] InHeader(string pattern) =>
        [.. Regex.Matches(Header, pattern, RegexOptions.Multiline).Cast<Match>()];
}
