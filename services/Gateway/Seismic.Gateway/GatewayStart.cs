using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Gateway.Keys;
using Seismic.Gateway.Store;
using Seismic.ServiceDefaults;
using Seismic.ServiceDefaults.Hosting;

namespace Seismic.Gateway;

/// <summary>
/// What must hold before a port opens or a message is taken: the database is ready, and an open address has keys.
/// </summary>
internal sealed partial class GatewayStart(
    JobStore jobs,
    KeyRing keys,
    Settings settings,
    Listeners listeners,
    ILogger<GatewayStart> logger
) : IHostedService
{
    private const string AdminKeyVariable = "SEISMIC_ADMIN_KEY";

    public async Task StartAsync(CancellationToken cancellationToken)
    {
        string? adminKey = listeners.ServesGrpc ? settings.Secret(AdminKeyVariable) : null;
        await jobs.PrepareAsync(cancellationToken);
        if (adminKey is not null && !await AdoptAsync(adminKey, cancellationToken))
        {
            LogRevokedSetting(AdminKeyVariable);
        }

        if (!listeners.IsLoopback && !await keys.AreOnAsync(cancellationToken))
        {
            throw InvalidInputException.At(
                Settings.BindVariable,
                Words.Of(
                    "job.open_address_needs_keys",
                    $"an address other than loopback needs API keys: run `seismic keys create`, or set "
                        + $"{AdminKeyVariable}."
                )
            );
        }

        if (!listeners.IsLoopback && !listeners.UsesTls)
        {
            LogPlainText();
        }
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    private async Task<bool> AdoptAsync(string adminKey, CancellationToken cancellation)
    {
        try
        {
            return await keys.AdoptSettingAsync(adminKey, AdminKeyVariable, cancellation);
        }
        catch (Exception exception) when (jobs.Diagnose(exception) is { } fault)
        {
            throw new IOException(fault.Message, exception);
        }
        catch (DbUpdateException)
        {
            // Another Gateway has just stored it.
            return await keys.AdoptSettingAsync(adminKey, AdminKeyVariable, cancellation);
        }
    }

    [LoggerMessage(LogLevel.Warning, "The key in {Variable} was revoked, and stays so: give it a new value")]
    private partial void LogRevokedSetting(string variable);

    [LoggerMessage(
        LogLevel.Warning,
        "Keys and buildings travel unencrypted: set SEISMIC_TLS_CERTIFICATE and SEISMIC_TLS_KEY, or put a "
            + "TLS proxy in front"
    )]
    private partial void LogPlainText();
}

internal sealed class StoreHealth(JobStore jobs) : IHealthCheck
{
    public async Task<HealthCheckResult> CheckHealthAsync(
        HealthCheckContext context,
        CancellationToken cancellationToken = default
    ) =>
        await jobs.ReadAsync(store => store.Database.CanConnectAsync(cancellationToken))
            ? HealthCheckResult.Healthy()
            : HealthCheckResult.Unhealthy("The job database does not answer.");
}
