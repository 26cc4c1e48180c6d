using System.Text.RegularExpressions;
using Google.Protobuf.Reflection;

namespace Seismic.Evidence.Reference;

/// <summary>
/// The comment of an input field. It gives the meaning, then "Range …." if it has one, and last either "Default …." or
/// "Required[ …]." if it has either. A part that is absent is empty.
/// </summary>
internal sealed partial record KeyComment(string Meaning, string Range, string Default, string Required)
{
    public static KeyComment Of(FieldDescriptor field)
    {
        GroupCollection parts = Form().Match(TextOf(field)).Groups;
        return new KeyComment(
            parts["meaning"].Value,
            parts["range"].Value,
            parts["default"].Value,
            parts["required"].Value
        );
    }

    /// <summary>The comment above a declaration, as one line.</summary>
    public static string TextOf(DescriptorBase declared)
    {
        string comment = declared.Declaration?.LeadingComments ?? "";
        return string.Join(' ', comment.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries));
    }

    [GeneratedRegex(
        @"^(?<meaning>.*?)(?:(?:^| )Range (?<range>.+?)\.)?"
            + @"(?:(?:^| )(?:Default (?<default>.+)|(?<required>Required.*))\.)?$"
    )]
    private static partial Regex Form();
}
