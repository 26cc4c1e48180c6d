using System.IO.Pipelines;
using Google.Protobuf;
using Grpc.Core;

namespace Seismic.Reporting.Service;

/// <summary>Sends a file to the Gateway in parts, while it is being written.</summary>
internal sealed class JobFileWriter(CallInvoker gateway, string job)
{
    private const int PartBytes = 1 << 20;

    public async Task WriteAsync(
        string name,
        string mediaType,
        Func<Stream, Task> write,
        CancellationToken cancellation
    )
    {
        var pipe = new Pipe(
            new PipeOptions(
                pauseWriterThreshold: 2 * PartBytes,
                resumeWriterThreshold: PartBytes,
                minimumSegmentSize: 1 << 16,
                useSynchronizationContext: false
            )
        );
        async Task ProduceAsync()
        {
            try
            {
                await write(pipe.Writer.AsStream(leaveOpen: true));
                await pipe.Writer.CompleteAsync();
            }
            catch (Exception fault)
            {
                // The reader meets the same fault, and sends no last part.
                await pipe.Writer.CompleteAsync(fault);
            }
        }

        Task producing = Task.Run(ProduceAsync, CancellationToken.None);
        await using (Stream written = pipe.Reader.AsStream())
        {
            byte[] buffer = new byte[PartBytes];
            string upload = Guid.NewGuid().ToString("N");
            for (int part = 0, length = PartBytes; length == PartBytes; part++)
            {
                length = await written.ReadAtLeastAsync(buffer, PartBytes, throwOnEndOfStream: false, cancellation);
                var request = new StoreFileRequest
                {
                    JobId = job,
                    Name = name,
                    MediaType = mediaType,
                    Content = UnsafeByteOperations.UnsafeWrap(buffer.AsMemory(0, length)),
                    Upload = upload,
                    Part = part,
                    Last = length < PartBytes,
                };
                await new WorkerService.WorkerServiceClient(gateway).StoreFileAsync(
                    request,
                    cancellationToken: cancellation
                );
            }
        }

        await producing;
    }
}
