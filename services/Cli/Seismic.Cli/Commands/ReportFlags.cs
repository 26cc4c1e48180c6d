using System.CommandLine;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Cli.Commands;

/// <summary>The options --report and --lang, for every command that writes a report.</summary>
internal sealed class ReportFlags
{
    private const string None = "none",
        Default = "html";

    private readonly Option<string> _formats = new("--report")
    {
        Description = $"The formats of the report, with commas between them. Default: {Default}.",
        HelpName = "html,pdf,docx|none",
    };
    private readonly Option<string> _language = new("--lang")
    {
        Description = "The report's language. Default: en.",
        HelpName = "en|it",
    };

    public Command AddTo(Command command)
    {
        command.Add(_formats);
        command.Add(_language);
        return command;
    }

    /// <exception cref="InvalidInputException">A format or the language is unknown.</exception>
    public ReportOptions Read(ParseResult parsed)
    {
        string[] formats = (parsed.GetValue(_formats) ?? Default).Split(',', StringSplitOptions.TrimEntries);
        bool none = formats is [string only] && only.Equals(None, StringComparison.OrdinalIgnoreCase);
        return new ReportOptions
        {
            Formats =
            {
                none
                    ? []
                    : formats.Select(format => Choose<ReportFormat>(_formats, format, ", or none alone")).Distinct(),
            },
            Language = Choose<ReportLanguage>(_language, parsed.GetValue(_language) ?? "en", ""),
        };
    }

    /// <summary>For a command that writes files only when it is given a folder: no formats without one.</summary>
    public ReportOptions Read(ParseResult parsed, bool hasFolder)
    {
        ReportOptions options = Read(parsed);
        return hasFolder ? options
            : options.Formats.Count > 0 && parsed.GetValue(_formats) is not null
                ? throw InvalidInputException.At(
                    _formats.Name,
                    Words.Of("terminal.needs_out_folder_write", "needs --out, the folder to write to.")
                )
            : new ReportOptions();
    }

    private static T Choose<T>(Option option, string text, string otherwise)
        where T : struct, Enum
    {
        T[] choices = [.. Enum.GetValues<T>().Skip(1)];
        return
            Array.FindIndex(choices, choice => Names.Short(choice).Equals(text, StringComparison.OrdinalIgnoreCase))
                is >= 0
                    and int index
            ? choices[index]
            : throw InvalidInputException.At(
                option.Name,
                Words.Of(
                    "terminal.not_one_2",
                    $"'{text}' is not one of {string.Join(", ", choices.Select(Names.Plain))}{otherwise}."
                )
            );
    }
}
