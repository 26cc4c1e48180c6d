using Grpc.Core;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Files.Inventories.Sources;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Gateway.Limits;

/// <summary>
/// The limits on an input's size. Passing one is RESOURCE_EXHAUSTED, by whichever route the input came.
/// </summary>
internal static class SizeLimit
{
    public static RpcException Passed(long limitBytes, string file = "")
    {
        long megabytes = limitBytes / 1_000_000;
        Problem problem = file.Length == 0 ? new() { Path = "input" } : new() { File = Spelling.Shorten(file) };
        problem.MessageWords =
            file.Length == 0
                ? Words.Of("job.input_too_large", $"is over the limit of {megabytes} MB.")
                : Words.Of("job.file_too_large", $"the file is over the limit of {megabytes} MB.");
        return RpcProblems.ToRpc([problem], Google.Rpc.Code.ResourceExhausted);
    }

    /// <returns>The bytes of an input's files once its zips are open.</returns>
    public static long Unzipped(IEnumerable<InputFile> files)
    {
        long bytes = files.Sum(Bundle.SizeUnzipped);
        return bytes > Bundle.MostBytes ? throw Passed(Bundle.MostBytes) : bytes;
    }

    /// <summary>For a YAML or JSON file, or a force table.</summary>
    public static InputFile RequireSmall(InputFile file) =>
        file.Content.Length <= InputLimits.FileBytes ? file : throw Passed(InputLimits.FileBytes, file.Name);
}
