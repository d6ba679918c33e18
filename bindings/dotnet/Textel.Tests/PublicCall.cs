using System;
using System.Collections;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Runtime.ExceptionServices;

namespace Textel.Tests;

/// <summary>A public method or constructor with valid arguments, found by reflection so that none is missed.</summary>
internal sealed class PublicCall(MethodBase method)
{
    private static readonly Func<string, int> Length = text => text.Length;

    public ParameterInfo[] Parameters { get; } = method.GetParameters();

    /// <summary>Those of the library's classes and of its limits. Reflection cannot pass spans.</summary>
    public static IEnumerable<PublicCall> All() => typeof(Graphemes).Assembly.GetExportedTypes()
        .Where(type => type.IsClass
            ? type != typeof(Globalization.TextElementEnumerator)
            : type == typeof(TextLimits) || type == typeof(MeasuredLimits))
        .Where(type => !type.IsSubclassOf(typeof(Delegate)))
        .SelectMany(type => type.GetMembers().Where(member => member.DeclaringType == type))
        .OfType<MethodBase>()
        .Select(method => new PublicCall(method))
        .Where(call => !call.Parameters.Any(parameter => parameter.ParameterType.Name.Contains("Span")));

    /// <summary>Makes the call, with <paramref name="value"/> for one parameter if one is given.</summary>
    public void Invoke(ParameterInfo? changed = null, object? value = null)
    {
        object?[] arguments = [.. Parameters.Select(each => each == changed ? value : Sample(each))];
        try
        {
            object? result = method is ConstructorInfo constructor
                ? constructor.Invoke(arguments)
                : method.Invoke(method.IsStatic ? null : Target(), arguments);

            // A bad argument must be refused by the call itself, and not at the first step of its result.
            if (changed is null && result is IEnumerable items)
            {
                items.GetEnumerator().MoveNext();
            }
        }
        catch (TargetInvocationException error)
        {
            ExceptionDispatchInfo.Capture(error.InnerException!).Throw();
        }
    }

    public override string ToString() => $"{method.DeclaringType!.Name}.{method.Name}";

    private object Target() => method.Name == nameof(TextSplitter.Format)
        ? new TextSplitter(TextLimits.Graphemes(3))
        : Sample(method.DeclaringType!);

    private static object Sample(ParameterInfo parameter) =>
        parameter.Name == "maxLength" ? 2 : Sample(parameter.ParameterType);

    private static object Sample(Type type) => type.Name switch
    {
        nameof(String) or nameof(Object) => "text",
        nameof(Int32) => 1,
        "Int32[]" => new[] { 1, 2 },
        "Int64[]" => new long[8],
        "Char[]" => "text".ToCharArray(),
        nameof(TextLimits) => TextLimits.Graphemes(3),
        nameof(MeasuredLimits) => TextLimits.Measured(3, Length),
        "Nullable`1" => Sample(Nullable.GetUnderlyingType(type)!),
#if NET
        "IAsyncEnumerable`1" => SegmentBufferTests.Slowly(["text"]),
#endif
        "Func`2" => Length,
        nameof(TextSplitter) => new TextSplitter(TextLimits.Measured(3, Length)),
        nameof(Needle) => new Needle("x"),
        nameof(TextReader) => new StringReader("text"),
        nameof(CultureInfo) => CultureInfo.InvariantCulture,
        nameof(Alphabet) => new Alphabet("cs"),
        nameof(BoundaryScanner) => new BoundaryScanner(),
        nameof(SegmentBuffer) => new SegmentBuffer(BoundaryKind.Word),
        nameof(EquivalenceComparer) => EquivalenceComparer.Loose,
        nameof(Globalization.StringInfo) => new Globalization.StringInfo("text"),
        _ => Activator.CreateInstance(type)!,
    };
}
