using Google.Protobuf;
using Seismic.Core.Messages;
using Seismic.ServiceDefaults;
using Spectre.Console;

namespace Seismic.Cli.Terminal;

/// <summary>
/// Standard output for results, standard error for progress and problems. Text is never read as markup.
/// </summary>
internal sealed record Screen
{
    private const int WidthWhenRedirected = 150;

    private const int ProgressLines = 4;

    private readonly IAnsiConsole _results;
    private readonly IAnsiConsole _progress;

    public Screen(TextWriter output, TextWriter error, bool outputIsTerminal = false, bool errorIsTerminal = false)
    {
        Out = output;
        Error = error;
        _results = ConsoleOn(output, outputIsTerminal);
        _progress = ConsoleOn(error, errorIsTerminal);
    }

    public TextWriter Out { get; }

    public TextWriter Error { get; }

    public Language Language { get; init; } = Language.English;

    public static Screen OfProcess() =>
        new(Console.Out, Console.Error, !Console.IsOutputRedirected, !Console.IsErrorRedirected);

    public void Line(Words text) => Out.WriteLine(Printable(Language.Say(text)));

    public void Json(IMessage message) => Out.Write(ResultJson.Format(message));

    /// <summary>Lines on standard error: what was done, and what went wrong.</summary>
    public void Notify(params IEnumerable<Words> lines)
    {
        foreach (Words line in lines)
        {
            Error.WriteLine(Printable(Language.Say(line)));
        }
    }

    public void Wrote(params IEnumerable<string> paths) =>
        Notify(paths.Select(path => Words.Of("terminal.wrote", $"Wrote {path}")));

    public void Warn(Words message) => Notify(Words.Of("terminal.warning", $"Warning: {message}"));

    /// <summary>Each different warning once.</summary>
    public void Warn(IEnumerable<Warning> warnings)
    {
        foreach (Words message in warnings.Select(warning => warning.MessageWords).Distinct())
        {
            Warn(message);
        }
    }

    public void Table(Words[] headers, IEnumerable<TableCell[]> rows)
    {
        var bold = new Style(decoration: Decoration.Bold);
        Table table = new Table().Border(TableBorder.Rounded);
        foreach (Words header in headers)
        {
            table.AddColumn(new TableColumn(TextOf(header, bold)));
        }

        foreach (TableCell[] row in rows)
        {
            table.AddRow(row.Select(cell => TextOf(cell.Text, StyleOf(cell.Outcome))));
        }

        _results.Write(table);
    }

    /// <summary>A row for each item.</summary>
    public void Table<T>(Words[] headers, IEnumerable<T> items, Func<T, TableCell[]> row) =>
        Table(headers, items.Select(row));

    /// <summary>
    /// Shows a job's progress while <paramref name="watch"/> runs: a bar at a terminal, a line at each quarter
    /// elsewhere.
    /// </summary>
    public Task<Job> FollowAsync(Func<Action<Job>, Task<Job>> watch) =>
        _progress.Profile.Capabilities is { Interactive: true, Ansi: true }
            ? FollowWithBarAsync(watch)
            : FollowWithLinesAsync(watch);

    private Task<Job> FollowWithBarAsync(Func<Action<Job>, Task<Job>> watch)
    {
        ProgressColumn[] columns =
        [
            new TaskDescriptionColumn(),
            new ProgressBarColumn(),
            new PercentageColumn(),
            new ElapsedTimeColumn(),
        ];
        Progress progress = _progress.Progress().AutoClear(true).Columns(columns);
        return progress.StartAsync(display =>
        {
            ProgressTask bar = display.AddTask(Language.Say(JobState.Queued), maxValue: 1);
            return watch(job =>
            {
                bar.Description = Language.Say(job.State);
                bar.Value = job.Progress;
            });
        });
    }

    private Task<Job> FollowWithLinesAsync(Func<Action<Job>, Task<Job>> watch)
    {
        (JobState, int)? shown = null;
        return watch(job =>
        {
            (JobState, int) reached = (job.State, (int)(ProgressLines * job.Progress));
            if (reached != shown)
            {
                shown = reached;
                Error.WriteLine($"{Language.Say(job.State)} {100 * job.Progress:0}%");
            }
        });
    }

    private Text TextOf(Words words, Style style) => new(Printable(Language.Say(words)), style);

    private static Style StyleOf(Outcome outcome) =>
        outcome switch
        {
            Outcome.Verified => new Style(Color.Green),
            Outcome.NotVerified => new Style(Color.Red),
            _ => Style.Plain,
        };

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
