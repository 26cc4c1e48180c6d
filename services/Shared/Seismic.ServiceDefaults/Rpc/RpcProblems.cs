using Google.Protobuf.WellKnownTypes;
using Google.Rpc;
using Grpc.Core;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.ServiceDefaults.Rpc;

/// <summary>Carries input problems across gRPC, as our own detail and as the standard BadRequest.</summary>
internal static class RpcProblems
{
    // The details travel in a trailer, and clients refuse more than a few kilobytes of those.
    private const int MostBytes = 2600;

    public static RpcException ToRpc(IReadOnlyList<Problem> problems, Code code = Code.InvalidArgument)
    {
        int size = 0;
        List<Problem> sent =
        [
            .. problems.TakeWhile((problem, index) => (size += problem.CalculateSize()) <= MostBytes || index == 0),
        ];
        if (sent.Count < problems.Count)
        {
            sent.Add(
                new Problem
                {
                    File = sent[^1].File,
                    MessageWords = Words.Of(
                        "service.more_problems_follow",
                        $"{problems.Count - sent.Count} more problems follow."
                    ),
                }
            );
        }

        var violations = new BadRequest
        {
            FieldViolations =
            {
                sent.Select(problem => new BadRequest.Types.FieldViolation
                {
                    Field = problem.Path,
                    Description = problem.Message,
                }),
            },
        };
        return new Google.Rpc.Status
        {
            Code = (int)code,
            Message =
                InvalidInputException.Describe(sent[0])
                + (problems.Count > 1 ? $" (and {problems.Count - 1} more)" : ""),
            Details = { Any.Pack(new Problems { Problems_ = { sent } }), Any.Pack(violations) },
        }.ToRpcException();
    }

    /// <summary>Null when the fault is not the input's.</summary>
    public static IReadOnlyList<Problem>? FromRpc(RpcException fault) =>
        fault.Trailers.GetRpcStatus(ignoreParseError: true)?.GetDetail<Problems>()?.Problems_;
}
