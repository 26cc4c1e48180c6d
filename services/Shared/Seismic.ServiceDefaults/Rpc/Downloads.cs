using Grpc.Core;

namespace Seismic.ServiceDefaults.Rpc;

internal static class Downloads
{
    public static async Task<ReadOnlyMemory<byte>> ReadFileAsync(this JobService.JobServiceClient jobs, string job, JobFile file, CancellationToken cancellation)
    {
        using var content = new MemoryStream((int)Math.Clamp(file.SizeBytes, 0, RpcSetup.LargestMessage));
        using AsyncServerStreamingCall<DownloadFileResponse> download = jobs.DownloadFile(new DownloadFileRequest { Id = job, Name = file.Name }, cancellationToken: cancellation);
        await foreach (DownloadFileResponse part in download.ResponseStream.ReadAllAsync(cancellation))
        {
            part.Chunk.WriteTo(content);
        }

        return content.GetBuffer().AsMemory(0, (int)content.Length);
    }
}
