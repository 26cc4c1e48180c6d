using System.Reflection;
using Google.Protobuf.Reflection;

namespace Seismic.Core.Messages;

/// <summary>Enum values as files and reports spell them: `B` for SOIL_CATEGORY_B.</summary>
internal static class Names
{
    private const string Unspecified = "UNSPECIFIED";

    public static string Short(EnumValueDescriptor value) =>
        value.Name[PrefixLength(value.EnumDescriptor.Values[0].Name)..];

    public static string Short<T>(T value)
        where T : struct, Enum => Table<T>.ShortNames.GetValueOrDefault(value) ?? value.ToString();

    /// <summary>As the contract spells it: MECHANISM_KIND_SIMPLE_OVERTURNING.</summary>
    public static string Full<T>(T value)
        where T : struct, Enum => Table<T>.Prefix + Short(value);

    /// <summary>
    /// "simple overturning" for MECHANISM_KIND_SIMPLE_OVERTURNING. In a message, use <see cref="Words.Of{T}(T)"/>.
    /// </summary>
    public static string Plain<T>(T value)
        where T : struct, Enum => Short(value).Replace('_', ' ').ToLowerInvariant();

    /// <summary>"pier 12 (wall south, storey 1)", or "column A1 (storey 1)".</summary>
    public static Words Of(FrameMember member)
    {
        Words kind = Words.Of(member.Kind);
        string name = member.Name.Length > 0 ? member.Name : $"{member.Id}";
        return member.Wall.Length > 0
            ? Words.Of("general.member_of_wall", $"{kind} {name} (wall {member.Wall}, storey {member.Storey})")
            : Words.Of("general.member_of_storey", $"{kind} {name} (storey {member.Storey})");
    }

    /// <summary>The spelling that the examples use: codes such as LC2 in capitals, words in lower case.</summary>
    public static string InFile(EnumValueDescriptor value)
    {
        string name = Short(value);
        bool isCode = value
            .EnumDescriptor.Values.Skip(1)
            .All(other => Short(other) is { Length: <= 3 } or "WGS84" or "ED50");
        return isCode ? name : name.ToLowerInvariant();
    }

    public static IEnumerable<EnumValueDescriptor> Choices(EnumDescriptor type) => type.Values.Skip(1);

    /// <summary>Takes the short or the full name, in any letter case, with spaces or hyphens for underscores.</summary>
    public static EnumValueDescriptor? Find(EnumDescriptor type, string text)
    {
        string wanted = text.Trim().Replace(' ', '_').Replace('-', '_').ToUpperInvariant();
        return type.Values.FirstOrDefault(value => value.Name == wanted || Short(value) == wanted);
    }

    private static int PrefixLength(string zeroValueName) => zeroValueName.Length - Unspecified.Length;

    private static class Table<T>
        where T : struct, Enum
    {
        public static readonly string Prefix = Original(default)[..^Unspecified.Length];

        public static readonly Dictionary<T, string> ShortNames = Enum.GetValues<T>()
            .ToDictionary(value => value, value => Original(value)[Prefix.Length..]);

        private static string Original(T value) =>
            typeof(T).GetField(value.ToString())?.GetCustomAttribute<OriginalNameAttribute>()?.Name
            ?? throw new InvalidOperationException($"{typeof(T).Name} is not a protobuf enum.");
    }
}
