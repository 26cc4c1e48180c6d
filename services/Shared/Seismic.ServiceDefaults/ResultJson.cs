using Google.Protobuf;

namespace Seismic.ServiceDefaults;

/// <summary>Protobuf JSON with the fields' original names, as `--json` and `result.json` have it.</summary>
internal static class ResultJson
{
    private static readonly JsonFormatter Formatter = new(
        JsonFormatter.Settings.Default.WithPreserveProtoFieldNames(true).WithFormatDefaultValues(true).WithIndentation()
    );

    public static string Format(IMessage message) => Formatter.Format(message).ReplaceLineEndings("\n") + "\n";

    /// <summary>The one message that a job's result holds.</summary>
    public static IMessage Content(JobResult result) =>
        (IMessage)JobResult.Descriptor.Oneofs[0].Accessor.GetCaseFieldDescriptor(result).Accessor.GetValue(result);
}
