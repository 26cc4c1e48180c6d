using System.Collections;
using System.Collections.Concurrent;
using System.Globalization;
using System.Reflection;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Seismic.Core;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.ServiceDefaults.Rpc;

/// <summary>Finds what protobuf's parser keeps aside in silence: fields and choices that this version lacks.</summary>
internal static class UnknownFields
{
    private static readonly ConcurrentDictionary<Type, FieldInfo> Holders = [];

    public static List<Problem> In(IMessage message)
    {
        var findings = new Findings();
        CheckMessage(message, "", findings);
        return findings.Problems;
    }

    private static void CheckMessage(IMessage message, string path, Findings findings)
    {
        foreach (int number in NumbersIn(message).Distinct().TakeWhile(_ => !findings.IsFull))
        {
            if (message.Descriptor.FindFieldByNumber(number) is { } known)
            {
                findings.Problem(
                    Fields.Join(path, known.Name),
                    Words.Of("service.wrong_type", "was sent as another type than the contract's.")
                );
            }
            else
            {
                findings.Problem(
                    path,
                    Words.Of(
                        "service.unknown_field",
                        $"field {number} of {message.Descriptor.Name} is not known to this server, version "
                            + $"{Product.Version}."
                    )
                );
            }
        }

        foreach (FieldDescriptor field in message.Descriptor.Fields.InDeclarationOrder())
        {
            if (field.FieldType is FieldType.Message or FieldType.Enum && !findings.IsFull)
            {
                CheckField(field, field.Accessor.GetValue(message), path, findings);
            }
        }
    }

    private static void CheckField(FieldDescriptor field, object? value, string parent, Findings findings)
    {
        if (value is IList items)
        {
            for (int index = 0; index < items.Count; index++)
            {
                CheckValue(field, items[index], $"{Fields.Join(parent, field.Name)}[{index}]", findings);
            }
        }
        else if (value is not null)
        {
            CheckValue(field, value, Fields.Join(parent, field.Name), findings);
        }
    }

    private static void CheckValue(FieldDescriptor field, object? value, string path, Findings findings)
    {
        if (value is IMessage child)
        {
            CheckMessage(child, path, findings);
        }
        else if (value is Enum choice)
        {
            int number = Convert.ToInt32(choice, CultureInfo.InvariantCulture);
            if (field.EnumType.FindValueByNumber(number) is null)
            {
                findings.Problem(
                    path,
                    Words.Of(
                        "service.unknown_choice",
                        $"choice {number} of {field.EnumType.Name} is not known to this server, version "
                            + $"{Product.Version}."
                    )
                );
            }
        }
    }

    private static IEnumerable<int> NumbersIn(IMessage message)
    {
        if (Holders.GetOrAdd(message.GetType(), HolderOf).GetValue(message) is not UnknownFieldSet unknown)
        {
            yield break;
        }

        byte[] encoded = new byte[unknown.CalculateSize()];
        using (var output = new CodedOutputStream(encoded))
        {
            unknown.WriteTo(output);
        }

        using var input = new CodedInputStream(encoded);
        while (input.ReadTag() is var tag and not 0)
        {
            yield return WireFormat.GetTagFieldNumber(tag);
            input.SkipLastField();
        }
    }

    // The library has no accessor for them, and parsing the request again would copy up to 500 MB.
    private static FieldInfo HolderOf(Type message) =>
        message.GetField("_unknownFields", BindingFlags.Instance | BindingFlags.NonPublic)
        ?? throw new InvalidOperationException($"The generated class {message.Name} has no _unknownFields.");
}
