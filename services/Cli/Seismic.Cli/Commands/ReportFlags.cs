using System.CommandLine;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Cli.Commands;

/// <summary>The option --report, for every command that writes a report.</summary>
internal sealed class ReportFlags
{
    private const string None = "none";
    private const string Default = "html";

    private readonly Option<string> _formats = new("--report")
    {
        Description = $"The formats of the report, with commas between them. Default: {Default}.",
        HelpName = "html,pdf,docx|none",
    };

    public Command AddTo(Command command)
    {
        command.Add(_formats);

        return command;
    }

    /// <exception cref="InvalidInputException">A format is unknown.</exception>
    public ReportOptions Read(ParseResult parsed)
    {
        var options = new ReportOptions { Language = LanguageFlag.Read(parsed.RootCommandResult) };
        string[] formats = (parsed.GetValue(_formats) ?? Default).Split(',', StringSplitOptions.TrimEntries);
        bool wantsNone = formats is [string only] && only.Equals(None, StringComparison.OrdinalIgnoreCase);
        if (!wantsNone)
        {
            options.Formats.Add(formats.Select(FormatOf).Distinct());
        }

        return options;
    }

    /// <summary>For a command that writes files only when it is given a folder: no formats without one.</summary>
    public ReportOptions Read(ParseResult parsed, bool hasFolder)
    {
        ReportOptions options = Read(parsed);
        if (hasFolder)
        {
            return options;
        }

        if (options.Formats.Count > 0 && parsed.GetValue(_formats) is not null)
        {
            throw InvalidInputException.At(
                _formats.Name,
                Words.Of("terminal.report_needs_folder", "needs --out, the folder to write to.")
            );
        }

        return new ReportOptions();
    }

    private ReportFormat FormatOf(string typed)
    {
        if (CommonOptions.Find<ReportFormat>(typed) is { } format)
        {
            return format;
        }

        string known = string.Join(", ", CommonOptions.Choices<ReportFormat>().Select(Names.Plain));
        throw InvalidInputException.At(
            _formats.Name,
            Words.Of("terminal.unknown_format", $"'{typed}' is not one of {known}, or none alone.")
        );
    }
}
