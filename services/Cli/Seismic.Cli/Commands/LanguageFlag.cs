using System.CommandLine;
using System.CommandLine.Parsing;
using Seismic.Core.Messages;

namespace Seismic.Cli.Commands;

/// <summary>The option --lang, which every command takes.</summary>
internal static class LanguageFlag
{
    private const string Name = "--lang";

    public static Option Create()
    {
        Option<ReportLanguage> option = CommonOptions.Choice<ReportLanguage>(
            Name,
            "The language of the tables, the messages and the report. Default: en.",
            Names.Plain
        );
        option.Recursive = true;
        return option;
    }

    /// <summary>It reads the text as typed, so that a faulty command line can be refused in its language too.</summary>
    /// <param name="parsed">Any part of the command line.</param>
    public static ReportLanguage Read(SymbolResult parsed)
    {
        string? typed = parsed.GetResult(Name)?.Tokens is [Token token] ? token.Value : null;
        return CommonOptions.Find<ReportLanguage>(typed) ?? ReportLanguage.En;
    }

    /// <summary>Refuses an option's value, in the language that was asked for.</summary>
    public static void Refuse(this ArgumentResult value, string option, Words reason) =>
        value.AddError($"{option}: {Language.Of(Read(value)).Say(reason)}");
}
