using Grpc.Core;

namespace Seismic.Gateway.Store;

/// <summary>What is wrong with a store that waiting will not mend.</summary>
internal sealed record StoreFault(StatusCode Code, string Message)
{
    /// <summary>Tells such a status from another with the same code.</summary>
    private const string Trailer = "seismic-store-fault";

    /// <param name="store">Names it, and where it is.</param>
    public static StoreFault Full(string store) =>
        new(StatusCode.ResourceExhausted, $"{store} cannot grow: its disk is full. Make room there.");

    public static StoreFault ReadOnly(string store) =>
        new(StatusCode.FailedPrecondition, $"{store} is read-only. Let this program write there.");

    public static StoreFault Unusable(string store, string cause) =>
        new(
            StatusCode.FailedPrecondition,
            $"{store} cannot be written or read ({cause}). Check that its disk has room and may be written."
        );

    public static StoreFault Damaged(string store) =>
        new(StatusCode.DataLoss, $"{store} is damaged. Restore a backup, or move it away to start an empty one.");

    public static bool IsReportedBy(RpcException status) => status.Trailers.Get(Trailer) is not null;

    public RpcException ToRpc() => new(new Status(Code, Message), new Metadata { { Trailer, "true" } });
}
