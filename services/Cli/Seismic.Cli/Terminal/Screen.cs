using Google.Protobuf;
using Seismic.Core.Messages;
using Seismic.ServiceDefaults;
using Spectre.Console;

namespace Seismic.Cli.Terminal;

/// <summary>Standard output for results, standard error for progress and problems. Text is never read as markup.</summary>
internal sealed class Screen
{
    private const int WidthWhenRedirected = 150;

    private readonly IAnsiConsole _results,
        _progress;

    public Screen(TextWriter output, TextWriter error, bool outputIsTerminal = false, bool errorIsTerminal = false)
    {
        Out = output;
        Error = error;
        _results = ConsoleOn(output, outputIsTerminal);
        _progress = ConsoleOn(error, errorIsTerminal);
    }

    public TextWriter Out { get; }

    public TextWriter Error { get; }

    public static Screen OfProcess() =>
        new(Console.Out, Console.Error, !Console.IsOutputRedirected, !Console.IsErrorRedirected);

    /// <summary>A table cell, coloured by an outcome that its text or its row also states.</summary>
    public static Text Cell(string text, Outcome outcome = Outcome.Unspecified) =>
        new(
            Printable(text),
            outcome switch
            {
                Outcome.Verified => new Style(Color.Green),
                Outcome.NotVerified => new Style(Color.Red),
                _ => Style.Plain,
            }
        );

    public void Line(string text = "") => Out.WriteLine(Printable(text));

    public void Json(IMessage message) => Out.Write(ResultJson.Format(message));

    public void Errors(IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            Error.WriteLine(Printable(line));
        }
    }

    public void Warnings(IEnumerable<string> messages) => Errors(messages.Select(message => $"Warning: {message}"));

    public void Table(string[] headers, IEnumerable<Text[]> rows)
    {
        Table table = new Table()
            .Border(TableBorder.Rounded)
            .AddColumns([
                .. headers.Select(header => new TableColumn(
                    new Text(Printable(header), new Style(decoration: Decoration.Bold))
                )),
            ]);
        foreach (Text[] row in rows)
        {
            table.AddRow(row);
        }

        _results.Write(table);
    }

    /// <summary>Shows a job's progress while <paramref name="watch"/> runs: a bar at a terminal, a line at each quarter elsewhere.</summary>
    public Task<Job> FollowAsync(Func<Action<Job>, Task<Job>> watch)
    {
        if (_progress.Profile.Capabilities is { Interactive: true, Ansi: true })
        {
            return _progress
                .Progress()
                .AutoClear(true)
                .Columns(
                    new TaskDescriptionColumn(),
                    new ProgressBarColumn(),
                    new PercentageColumn(),
                    new ElapsedTimeColumn()
                )
                .StartAsync(display =>
                {
                    ProgressTask bar = display.AddTask(Names.Plain(JobState.Queued), maxValue: 1);
                    return watch(job => (bar.Description, bar.Value) = (Names.Plain(job.State), job.Progress));
                });
        }

        (JobState, int)? shown = null;
        return watch(job =>
        {
            if (shown != (shown = (job.State, (int)(4 * job.Progress))))
            {
                Error.WriteLine($"{Names.Plain(job.State)} {100 * job.Progress:0}%");
            }
        });
    }

    // An escape character in a name must not reach the terminal.
    private static string Printable(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    private static IAnsiConsole ConsoleOn(TextWriter writer, bool isTerminal)
    {
        IAnsiConsole console = AnsiConsole.Create(
            new AnsiConsoleSettings
            {
                Out = new AnsiConsoleOutput(writer),
                Ansi = isTerminal ? AnsiSupport.Detect : AnsiSupport.No,
                Interactive = isTerminal ? InteractionSupport.Yes : InteractionSupport.No,
                Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
            }
        );
        console.Profile.Width = isTerminal && console.Profile.Width > 0 ? console.Profile.Width : WidthWhenRedirected;
        return console;
    }
}
