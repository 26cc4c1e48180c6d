using Grpc.Core;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.ServiceDefaults;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Cli.Hosting;

/// <summary>
/// The platform's gRPC API: that of a running server, or of one started in this process for a single command.
/// </summary>
internal sealed class PlatformClient(Connection connection, EmbeddedPlatform? embedded) : IAsyncDisposable
{
    public const string ServerVariable = "SEISMIC_SERVER";
    public const string KeyVariable = "SEISMIC_API_KEY";

    public JobService.JobServiceClient Jobs { get; } = new(connection.Calls);

    public HazardService.HazardServiceClient Hazard { get; } = new(connection.Calls);

    /// <summary>Its calls are not retried, since a repeat would make a second key.</summary>
    public KeyService.KeyServiceClient Keys { get; } = new(connection.Once);

    public CallPolicy Policy => connection.Policy;

    /// <param name="role">Of the services to start when no server is named.</param>
    public static async Task<PlatformClient> OpenAsync(
        Settings settings,
        EmbeddedRole role,
        CancellationToken cancellation
    )
    {
        if (settings.Text(ServerVariable) is not { } server)
        {
            EmbeddedPlatform embedded = await EmbeddedPlatform.StartAsync(settings, role, cancellation);
            return new PlatformClient(embedded.Connection, embedded);
        }

        string? key = settings.Text(KeyVariable);
        if (key is not null && key.Any(letter => letter is <= ' ' or > '~'))
        {
            throw InvalidInputException.At(
                KeyVariable,
                Words.Of("terminal.malformed_key", "holds a space or a character that no key has.")
            );
        }

        const int WhileItStarts = 12;
        var policy = new CallPolicy(WhileItStarts, CallPolicy.Patient, TimeSpan.FromMinutes(10));
        return new PlatformClient(
            new Connection(Connection.ParseAddress(server, "--server"), key, policy, settings),
            null
        );
    }

    /// <returns>The job once it has ended. A broken watch is taken up again.</returns>
    public Task<Job> WatchAsync(string id, Action<Job> changed, CancellationToken cancellation) =>
        Policy.RunAsync(
            async token =>
            {
                using AsyncServerStreamingCall<WatchJobResponse> watch = Jobs.WatchJob(
                    new WatchJobRequest { Id = id },
                    cancellationToken: token
                );
                Job? last = null;
                await foreach (WatchJobResponse update in watch.ResponseStream.ReadAllAsync(token))
                {
                    Policy.NoteAnswer();
                    last = update.Job;
                    changed(last);
                }

                return last
                    ?? throw new JobEndedException(
                        Words.Of("terminal.server_silent_on_job", $"The server said nothing of job {id}.")
                    );
            },
            cancellation
        );

    /// <returns>The paths written.</returns>
    public async Task<List<string>> DownloadAsync(Job job, string folder, CancellationToken cancellation)
    {
        List<string> written = [];
        foreach (JobFile file in job.Files)
        {
            // The name comes from the server, and must not lead out of the folder.
            string path = Path.Combine(folder, Path.GetFileName(file.Name));
            var request = new DownloadFileRequest { Id = job.Id, Name = file.Name };
            written.Add(
                await Policy.RunAsync(
                    token => WholeFile.WriteAsync(path, target => CopyAsync(request, target, token)),
                    cancellation
                )
            );
        }

        return written;
    }

    public ValueTask DisposeAsync()
    {
        if (embedded is not null)
        {
            return embedded.DisposeAsync();
        }

        connection.Dispose();
        return ValueTask.CompletedTask;
    }

    private async Task CopyAsync(DownloadFileRequest request, Stream target, CancellationToken cancellation)
    {
        using AsyncServerStreamingCall<DownloadFileResponse> download = Jobs.DownloadFile(
            request,
            cancellationToken: cancellation
        );
        await foreach (DownloadFileResponse part in download.ResponseStream.ReadAllAsync(cancellation))
        {
            await target.WriteAsync(part.Chunk.Memory, cancellation);
        }
    }
}
