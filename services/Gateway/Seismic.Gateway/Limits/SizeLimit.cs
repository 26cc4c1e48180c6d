using Grpc.Core;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Files.Inventories;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Gateway.Limits;

/// <summary>
/// The limits on an input's size. Passing one is RESOURCE_EXHAUSTED, by whichever route the input came.
/// </summary>
internal static class SizeLimit
{
    public static RpcException Passed(long limitBytes, string file = "")
    {
        var problem = new Problem
        {
            File = Spelling.Shorten(file),
            Path = file.Length == 0 ? "input" : "",
            MessageWords = Words.Of(
                "job.over_limit_mb",
                $"{(file.Length == 0 ? "" : "the file ")}is over the limit of {limitBytes / 1_000_000} MB."
            ),
        };
        return RpcProblems.ToRpc([problem], Google.Rpc.Code.ResourceExhausted);
    }

    /// <summary>Every file that an input can hold.</summary>
    public static IEnumerable<InputFile> FilesOf(JobInput? input) =>
        input switch
        {
            { Upload: { } upload } => upload.Files,
            { Portfolio: { } portfolio } => portfolio.Attachments.Prepend(portfolio.Inventory).OfType<InputFile>(),
            _ => [],
        };

    /// <returns>What the input takes in memory once its zips are open.</returns>
    public static long Measure(JobInput? input)
    {
        long unzipped = FilesOf(input).Sum(Bundle.SizeUnzipped);
        return unzipped > Bundle.MostBytes
            ? throw Passed(Bundle.MostBytes)
            : Math.Max(unzipped, input?.CalculateSize() ?? 0);
    }

    /// <summary>For a YAML or JSON file, or a force table.</summary>
    public static InputFile RequireSmall(InputFile file) =>
        file.Content.Length <= InputLimits.FileBytes ? file : throw Passed(InputLimits.FileBytes, file.Name);
}
