using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using static Textel.Tests.TestData;
#if NET
using System.Threading;
using System.Threading.Tasks;
#endif

namespace Textel.Tests;

internal static class SegmentBufferTests
{
    private const BoundaryKind Sentence = BoundaryKind.NaturalSentence;

    public static void AnyTokensGiveTheSegmentsOfTheWholeText()
    {
        var random = new Random(25);
        foreach (BoundaryKind kind in Values<BoundaryKind>())
        {
            var buffer = new SegmentBuffer(kind);
            foreach (string text in RandomTexts(60).Concat(RandomTexts(120, Prose)))
            {
                string[] whole = Parts(text, Boundaries.GetBoundaries(text, kind));
                foreach (int longest in new[] { 1, 6, 300 })
                {
                    string[] segments = Feed(buffer, Tokens(text, longest, random));
                    Check.True(whole.SequenceEqual(segments), $"{kind} by {longest} in {Check.Show(text)}");
                }

                Check.True(whole.SequenceEqual(buffer.Read(new StringReader(text))), $"{kind} from a reader");
            }
        }
    }

    public static void ASentenceComesWithTheNextOnesFirstWord()
    {
        var buffer = new SegmentBuffer(Sentence);
        Check.Equal(Array.Empty<string>(), buffer.Append("It costs 3."));
        Check.Equal(new[] { "It costs 3.50 now. " }, buffer.Append("x50 now. We \uD83Dx".ToCharArray(), 1, 12));
        Check.Equal(4, buffer.PendingLength);
        Check.Equal(Array.Empty<string>(), buffer.Append("\uDE80"));
        Check.Equal(new[] { "We \U0001F680" }, buffer.Flush());
        Check.Equal(Array.Empty<string>(), buffer.Flush());
#if NET
        Check.Equal(new[] { "Stop! " }, buffer.Append("xStop! We leftx".AsSpan(1, 13)));
#endif
    }

    public static void NoSegmentIsOverTheMostAndNothingIsLost()
    {
        var random = new Random(26);
        foreach (BoundaryKind kind in Values<BoundaryKind>())
        {
            foreach (string text in RandomTexts(60))
            {
                int most = random.Next(2, 40);
                string[] segments = Feed(new SegmentBuffer(kind, most), Tokens(text, 50, random));
                Check.True(string.Concat(segments) == text, Check.Show(text));
                Check.True(segments.All(segment => segment.Length > 0 && segment.Length <= most), $"{kind} in {most}");
                Check.Equal(CodePoints.Count(text), segments.Sum(segment => CodePoints.Count(segment)));
            }
        }
    }

    public static void AnEndlessSentenceIsCutBetweenClusters()
    {
        string[] segments = Feed(new SegmentBuffer(Sentence), Enumerable.Repeat(Astronaut, 30_000));
        Check.Equal(new[] { 65_535, 65_535, 18_930 }, segments.Select(segment => segment.Length));
        Check.Equal(new[] { "e\u0301", "\u0301" }, Feed(new SegmentBuffer(Sentence, 2), ["e\u0301\u0301"]));
        Check.Equal(new[] { "ab" }, Feed(new SegmentBuffer(Sentence, int.MaxValue), ["a", "", "b"]));
        Check.Throws<ArgumentOutOfRangeException>(() => _ = new SegmentBuffer(Sentence, 1), "maxLength");
    }

    public static void AReaderIsReadOnlyAsNeededAndLeftOpen()
    {
        var reader = new StringReader(Repeat("It rained. ", 1000));
        Check.Equal("It rained. ", new SegmentBuffer(Sentence).Read(reader).First());
        Check.True(reader.ReadToEnd().Length > 5000);
    }

#if NET
    public static void TokensMayComeAsynchronously()
    {
        string[] tokens = ["It ra", "ined. We ", "left. Go \uD83D", "\uDE80"];
        var buffer = new SegmentBuffer(Sentence);
        Check.Equal(
            new[] { "It rained. ", "We left. ", "Go \U0001F680" },
            buffer.ReadAsync(Slowly(tokens)).ToBlockingEnumerable());

        using var stop = new CancellationTokenSource();
        using IEnumerator<string> spoken =
            buffer.ReadAsync(Slowly(tokens), stop.Token).ToBlockingEnumerable().GetEnumerator();
        Check.True(spoken.MoveNext());
        stop.Cancel();
        Check.Throws<OperationCanceledException>(() => spoken.MoveNext());
        Check.Equal(new[] { "We " }, buffer.Flush());
    }

    internal static async IAsyncEnumerable<string> Slowly(string[] tokens)
    {
        foreach (string token in tokens)
        {
            await Task.Yield();
            yield return token;
        }
    }
#endif

    private static string[] Feed(SegmentBuffer buffer, IEnumerable<string> tokens) =>
        [.. tokens.SelectMany(token => buffer.Append(token)), .. buffer.Flush()];

    private static IEnumerable<string> Tokens(string text, int longest, Random random)
    {
        for (int at = 0, length; at < text.Length; at += length)
        {
            length = Math.Min(random.Next(longest + 1), text.Length - at);
            yield return text.Substring(at, length);
        }
    }
}
