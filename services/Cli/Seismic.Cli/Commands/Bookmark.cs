using System.Security.Cryptography;
using Google.Protobuf;

namespace Seismic.Cli.Commands;

/// <summary>
/// A file beside the results that holds a running job's request identifier, so that the same input submitted again is
/// the same job.
/// </summary>
internal sealed class Bookmark
{
    private readonly string _path;

    public Bookmark(string folder, JobInput input)
    {
        _path = Path.Combine(folder, ".unfinished");
        string hash = Convert.ToHexStringLower(SHA256.HashData(input.ToByteArray()));
        string kept = File.Exists(_path) ? File.ReadAllText(_path) : "";
        IsResumed = kept.StartsWith(hash, StringComparison.Ordinal);
        RequestId = IsResumed ? kept : $"{hash}-{Guid.NewGuid():N}";
        File.WriteAllText(_path, RequestId);
    }

    public string RequestId { get; }

    public bool IsResumed { get; }

    public void Remove() => File.Delete(_path);
}
