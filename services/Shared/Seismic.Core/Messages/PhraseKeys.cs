using Google.Protobuf.Reflection;

namespace Seismic.Core.Messages;

/// <summary>The keys that are not written out where their words are made.</summary>
internal static class PhraseKeys
{
    /// <summary>Its one argument, and nothing else.</summary>
    public const string Verbatim = "verbatim";

    /// <summary>Its first argument stands between the others.</summary>
    public const string Join = "join";

    /// <summary>Its one argument, with a capital letter.</summary>
    public const string Capital = "capital";

    /// <summary>Its one argument is an English text that version 0.1.0 stored.</summary>
    public const string Unkeyed = "unkeyed";

    /// <summary>`choice.mechanism_kind_simple_overturning`.</summary>
    public static string Of<T>(T choice)
        where T : struct, Enum => OfChoice(Names.Full(choice));

    /// <inheritdoc cref="Of{T}(T)"/>
    public static string Of(EnumValueDescriptor choice) => OfChoice(choice.Name);

    private static string OfChoice(string fullName) => $"choice.{fullName.ToLowerInvariant()}";
}
