using Grpc.Core;
using Seismic.ServiceDefaults;

namespace Seismic.Gateway.Limits;

/// <summary>
/// Bounds the inputs that this Gateway holds in memory at once, whether they are arriving or being read.
/// </summary>
internal sealed class InputLimiter(Settings settings) : IDisposable
{
    /// <summary>Up to this an input needs no place.</summary>
    public const long SmallBytes = 1_000_000;

    /// <summary>Past this an input is a large one. No building is.</summary>
    public const long MediumBytes = 16_000_000;

    private const string LargeVariable = "SEISMIC_LARGE_INPUTS";
    private const int MostMedium = 8;

    private readonly SemaphoreSlim _medium = new(MostMedium);
    private readonly SemaphoreSlim _large = new(settings.Number(LargeVariable, 1, 1000) ?? 1);

    public static RpcException Busy() =>
        new(
            new Status(
                StatusCode.Unavailable,
                $"the server is busy with other large inputs ({LargeVariable}); try again in a minute."
            )
        );

    /// <returns>What limits the inputs of this size; null for a small one.</returns>
    public SemaphoreSlim? PermitsFor(long bytes) =>
        bytes switch
        {
            > MediumBytes => _large,
            > SmallBytes => _medium,
            _ => null,
        };

    public void Dispose()
    {
        _medium.Dispose();
        _large.Dispose();
    }
}
