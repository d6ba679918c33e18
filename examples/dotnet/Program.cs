// Shows the clusters and words of the UTF-8 text on standard input, its length in each unit, a naive cut beside a safe
// one, and a preview. Then it shows other jobs, each on a sample.

using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text;
using Textel;

string text;
try
{
    using var input = new MemoryStream();
    Console.OpenStandardInput().CopyTo(input);
    text = new UTF8Encoding(false, throwOnInvalidBytes: true).GetString(input.ToArray());
}
catch (DecoderFallbackException)
{
    Console.Error.WriteLine("demo: the text is not valid UTF-8");
    return 1;
}

// This encoder writes U+FFFD for the lone surrogate that a naive cut leaves.
using var output = new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false));
output.WriteLine($"text: {text}");

output.Write("clusters:");
foreach (TextSlice cluster in text.EnumerateGraphemes())
{
    output.Write($" {cluster.Start}[{cluster}]");
}

output.WriteLine();
SegmentEnumerable words = Boundaries.Enumerate(text, BoundaryKind.NaturalWord);
output.WriteLine($"words:{string.Concat(words.Select(word => $" {word.Start}[{word}]"))}");
output.WriteLine(
    $"length: {text.CountGraphemes()} clusters, {CodePoints.Count(text)} code points, " +
    $"{text.Length} UTF-16 units, {TextMeasure.Count(text, TextUnit.Utf8)} UTF-8 bytes, " +
    $"{Columns.Count(text)} columns");

int naive = text.EnumerateGraphemes()
    .Where(cluster => cluster.Length > 1)
    .Select(cluster => cluster.Start + 1)
    .FirstOrDefault(text.Length / 2);
int safe = Graphemes.FloorBoundary(text, naive);
output.WriteLine($"naive cut at {naive}: {text[..naive]}");
output.WriteLine($"safe cut at {safe}: {text[..safe]}");
output.WriteLine($"preview in 10 columns: {text.TruncateToFit(TextLimits.Columns(10), cut: CutKind.Wrap)}");

const string Coloured = "\u001B[31mdisk is full\u001B[0m";
var messages = new TextSplitter(TextLimits.Utf16Units(30), CutKind.Markdown).Trimmed();
Show("sentences", Boundaries.Enumerate("Ask Dr. Lee today. She knows.", BoundaryKind.NaturalSentence).AsStrings());
Show("Thai words", Boundaries.Enumerate("แมวกินปลา", BoundaryKind.NaturalWord).AsStrings());
output.WriteLine(
    $"coloured text: {TerminalText.Count(Coloured)} columns, stripped: {TerminalText.StripEscapes(Coloured)}");
Show("help in 16 columns", "Print each file name".WrapFormatted(TextLimits.Columns(16), "-v  ", "    "));
Show("Markdown in 30 units", messages.Format("```py\nalpha = 1\nbeta = 22\ngamma = 3\n```"));
output.WriteLine($"lenient search for 1/2: {TextSearch.Find("add ½ cup", "1/2", Equivalence.Lenient)}");
return 0;

void Show(string job, IEnumerable<string> pieces) =>
    output.WriteLine($"{job}: {string.Concat(pieces.Select(piece => $"[{piece.Replace("\n", "\\n")}]"))}");
