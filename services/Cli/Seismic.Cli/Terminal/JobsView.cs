using Seismic.Core.Messages;
using static Seismic.Cli.Terminal.TableCell;

namespace Seismic.Cli.Terminal;

internal static class JobsView
{
    public static void Show(this Screen screen, IEnumerable<Job> jobs) =>
        screen.Table(
            [
                Words.Of("terminal.job", "Job"),
                Words.Of("terminal.kind", "Kind"),
                Words.Of("terminal.name", "Name"),
                Words.Of("terminal.state", "State"),
                Words.Of("terminal.progress", "Progress"),
                Words.Of("terminal.submitted", "Submitted (UTC)"),
            ],
            jobs,
            job =>
                [
                    Name(job.Id),
                    Words.Of(job.Kind),
                    Name(job.Name),
                    Words.Of(job.State),
                    Name($"{100 * job.Progress:0}%"),
                    Name($"{job.SubmittedAt.ToDateTime():yyyy-MM-dd HH:mm:ss}"),
                ]
        );

    /// <summary>Why a job failed, which can take several lines.</summary>
    public static void Show(this Screen screen, JobFailure failure)
    {
        string[] lines = screen.Language.Say(failure.MessageWords).Split('\n');
        screen.Notify(lines.Select(Words.Name));
    }
}
