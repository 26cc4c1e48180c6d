using System.CommandLine;
using System.Globalization;
using Google.Protobuf;
using Seismic.Cli.Hosting;
using Seismic.Cli.Terminal;
using Seismic.Core.Messages;
using Seismic.ServiceDefaults;

namespace Seismic.Cli.Commands;

/// <summary>The options that every command takes, and what they lead to.</summary>
internal sealed class CommonOptions(Surroundings surroundings)
{
    private readonly Option<bool> _json = new("--json")
    {
        Description = "Print only the result, as JSON.",
        Recursive = true,
    };
    private readonly Option<string> _server = new("--server")
    {
        Description = "A running platform to use. Default: SEISMIC_SERVER, else this process.",
        HelpName = "URL",
        Recursive = true,
    };

    /// <summary>An option that takes an enum's short name in any letter case.</summary>
    /// <param name="spell">Default codes in capitals, and words in lower case.</param>
    public static Option<T> Choice<T>(string name, string description, Func<T, string>? spell = null)
        where T : struct, Enum
    {
        string[] spellings = [.. Choices<T>().Select(spell ?? Spell)];
        return new Option<T>(name)
        {
            Description = description,
            HelpName = string.Join('|', spellings),
            CustomParser = result =>
            {
                string typed = result.Tokens[0].Value;
                T? chosen = Find<T>(typed);
                if (chosen is null)
                {
                    result.Refuse(
                        name,
                        Words.Of("terminal.unknown_choice", $"'{typed}' is not one of {string.Join(", ", spellings)}.")
                    );
                }

                return chosen ?? default;
            },
        };
    }

    /// <summary>An enum's values, less the unspecified one.</summary>
    public static IEnumerable<T> Choices<T>()
        where T : struct, Enum => Enum.GetValues<T>().Skip(1);

    /// <summary>The value with that short name, in any letter case.</summary>
    public static T? Find<T>(string? typed)
        where T : struct, Enum =>
        Choices<T>()
            .Where(choice => Names.Short(choice).Equals(typed, StringComparison.OrdinalIgnoreCase))
            .Cast<T?>()
            .FirstOrDefault();

    /// <summary>
    /// An option that takes a number. A comma is refused, since it could be a decimal mark or a thousands one.
    /// </summary>
    public static Option<double?> Number(string name, string unit, string description) =>
        new(name)
        {
            Description = description,
            HelpName = unit,
            CustomParser = result =>
            {
                string typed = result.Tokens[0].Value;
                bool isNumber = double.TryParse(
                    typed,
                    NumberStyles.Float,
                    CultureInfo.InvariantCulture,
                    out double value
                );
                if (!isNumber || !double.IsFinite(value))
                {
                    result.Refuse(
                        name,
                        Words.Of("terminal.not_a_number", $"'{typed}' is not a number; write decimals with a point.")
                    );
                }

                return value;
            },
        };

    public void AddTo(RootCommand root)
    {
        root.Add(_json);
        root.Add(_server);
        root.Add(LanguageFlag.Create());
    }

    /// <summary>The terminal, in the language that the command line asks for.</summary>
    public Screen ScreenOf(ParseResult parsed) =>
        surroundings.Screen with
        {
            Language = Language.Of(LanguageFlag.Read(parsed.RootCommandResult)),
        };

    public bool WantsJson(ParseResult parsed) => parsed.GetValue(_json);

    public Settings SettingsOf(ParseResult parsed) =>
        surroundings.Settings.With(PlatformClient.ServerVariable, parsed.GetValue(_server));

    public async Task<PlatformClient> ConnectAsync(
        ParseResult parsed,
        EmbeddedRole role,
        CancellationToken cancellation
    )
    {
        PlatformClient platform = await PlatformClient.OpenAsync(SettingsOf(parsed), role, cancellation);
        platform.Policy.Retrying = () =>
            ScreenOf(parsed).Notify(Words.Of("terminal.retrying", "The server does not answer; trying again."));
        return platform;
    }

    /// <summary>Prints a result as JSON if that was asked for, and else for people.</summary>
    public void Print(ParseResult parsed, IMessage result, Action<Screen> forPeople)
    {
        if (WantsJson(parsed))
        {
            ScreenOf(parsed).Json(result);
        }
        else
        {
            forPeople(ScreenOf(parsed));
        }
    }

    private static string Spell<T>(T choice)
        where T : struct, Enum
    {
        string name = Names.Short(choice);
        bool isCode = name is { Length: <= 2 } or "III";
        return isCode ? name : name.ToLowerInvariant();
    }
}
