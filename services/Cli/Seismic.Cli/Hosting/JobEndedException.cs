using Seismic.Core.Messages;

namespace Seismic.Cli.Hosting;

/// <summary>A job failed or was cancelled, through no fault of its input.</summary>
internal sealed class JobEndedException(Words message) : Exception(message.English)
{
    public Words MessageWords => message;
}
