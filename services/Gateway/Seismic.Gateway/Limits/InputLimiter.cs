using Grpc.Core;
using Seismic.ServiceDefaults;

namespace Seismic.Gateway.Limits;

/// <summary>
/// Bounds the inputs that this Gateway holds in memory at once. Calls are counted, since a call's size is known only
/// when it has arrived. Large inputs also share one budget of heap, whether they are in a call or being planned.
/// </summary>
internal sealed class InputLimiter : IDisposable
{
    /// <summary>Up to this an input needs no permit.</summary>
    public const long SmallBytes = 1_000_000;

    /// <summary>Past this an input is a large one. No building is.</summary>
    public const long MediumBytes = 16_000_000;

    private const string LargeVariable = "SEISMIC_LARGE_INPUTS";
    private const int MostMediumCalls = 8;

    // The largest input is screened within this heap. Any large one may have the most rows allowed, so each counts for
    // those rows, and for the copies of its bytes that are made as it is read.
    private const long LargestHeap = 3L << 30;
    private const long HeapOfMostRows = 1_200_000_000;
    private const int Copies = 4;

    private readonly SemaphoreSlim _mediumCalls = new(MostMediumCalls);
    private readonly SemaphoreSlim _largeCalls;

    public InputLimiter(Settings settings)
    {
        int largeInputs = settings.Number(LargeVariable, 1, 1000) ?? 1;
        _largeCalls = new SemaphoreSlim(largeInputs);
        Heap = new MemoryBudget(largeInputs * LargestHeap);
    }

    public MemoryBudget Heap { get; }

    public static RpcException Busy() =>
        new(
            new Status(
                StatusCode.Unavailable,
                $"the server is busy with other large inputs ({LargeVariable}); try again in a minute."
            )
        );

    /// <summary>What an input of this size takes of <see cref="Heap"/>. Only a large one takes any.</summary>
    public static long HeapFor(long bytes) =>
        bytes > MediumBytes ? Math.Min(HeapOfMostRows + Copies * bytes, LargestHeap) : 0;

    /// <returns>What counts the calls with an input of this size; null for a small one.</returns>
    public SemaphoreSlim? CallsFor(long bytes) =>
        bytes switch
        {
            > MediumBytes => _largeCalls,
            > SmallBytes => _mediumCalls,
            _ => null,
        };

    public void Dispose()
    {
        _mediumCalls.Dispose();
        _largeCalls.Dispose();
    }
}
