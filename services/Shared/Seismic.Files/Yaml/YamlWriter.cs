using System.Collections;
using System.Globalization;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Seismic.Core.Messages;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Seismic.Files.Yaml;

/// <summary>Writes a message as YAML that reads back to the same message, with each small item on one line.</summary>
internal static class YamlWriter
{
    public static string Write(IMessage message)
    {
        using var text = new StringWriter { NewLine = "\n" };
        var emitter = new Emitter(text);
        emitter.Emit(new StreamStart());
        emitter.Emit(new DocumentStart());
        WriteMessage(emitter, message);
        emitter.Emit(new DocumentEnd(isImplicit: true));
        emitter.Emit(new StreamEnd());
        return text.ToString();
    }

    public static IEnumerable<(FieldDescriptor Field, object Value)> Given(IMessage message) =>
        from field in message.Descriptor.Fields.InDeclarationOrder()
        let value = field.Accessor.GetValue(message)
        where
            field.HasPresence
                ? field.Accessor.HasValue(message)
                : value switch
                {
                    IList list => list.Count > 0,
                    string text => text.Length > 0,
                    _ => Convert.ToDouble(value, CultureInfo.InvariantCulture) != 0 || message is SpacePoint,
                }
        select (field, value);

    private static bool HoldsItems(IMessage message) =>
        Given(message)
            .Any(entry =>
                entry.Field.FieldType == FieldType.Message && (entry.Value is not IMessage child || HoldsItems(child))
            );

    private static void WriteMessage(Emitter emitter, IMessage message)
    {
        emitter.Emit(
            new MappingStart(
                AnchorName.Empty,
                TagName.Empty,
                isImplicit: true,
                HoldsItems(message) ? MappingStyle.Block : MappingStyle.Flow
            )
        );
        foreach ((FieldDescriptor field, object value) in Given(message))
        {
            emitter.Emit(new Scalar(field.Name));
            if (value is not IList items)
            {
                WriteValue(emitter, field, value);
                continue;
            }

            emitter.Emit(
                new SequenceStart(
                    AnchorName.Empty,
                    TagName.Empty,
                    isImplicit: true,
                    field.FieldType == FieldType.Message ? SequenceStyle.Block : SequenceStyle.Flow
                )
            );
            foreach (object item in items)
            {
                WriteValue(emitter, field, item);
            }

            emitter.Emit(new SequenceEnd());
        }

        emitter.Emit(new MappingEnd());
    }

    private static void WriteValue(Emitter emitter, FieldDescriptor field, object value)
    {
        if (value is IMessage child)
        {
            WriteMessage(emitter, child);
            return;
        }

        emitter.Emit(
            value switch
            {
                string text => new Scalar(
                    AnchorName.Empty,
                    TagName.Empty,
                    text,
                    ScalarStyle.DoubleQuoted,
                    isPlainImplicit: true,
                    isQuotedImplicit: true
                ),
                bool flag => new Scalar(flag ? "true" : "false"),
                Enum choice => new Scalar(
                    Names.InFile(
                        field.EnumType.FindValueByNumber(Convert.ToInt32(choice, CultureInfo.InvariantCulture))
                    )
                ),
                _ => new Scalar(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
            }
        );
    }
}
