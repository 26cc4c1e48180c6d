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

    public Screen Screen => surroundings.Screen;

    /// <summary>An option that takes an enum's short name in any letter case.</summary>
    public static Option<T> Choice<T>(string name, string description)
        where T : struct, Enum
    {
        T[] choices = [.. Enum.GetValues<T>().Skip(1)];
        string Spelling(T choice) =>
            Names.Short(choice) is var text && text is { Length: <= 2 } or "III" ? text : text.ToLowerInvariant();
        return new Option<T>(name)
        {
            Description = description,
            HelpName = string.Join('|', choices.Select(Spelling)),
            CustomParser = result =>
            {
                T chosen = choices.FirstOrDefault(choice =>
                    Names.Short(choice).Equals(result.Tokens[0].Value, StringComparison.OrdinalIgnoreCase)
                );
                if (chosen.Equals(default(T)))
                {
                    result.AddError(
                        $"{name}: '{result.Tokens[0].Value}' is not one of {string.Join(", ", choices.Select(Spelling))}."
                    );
                }

                return chosen;
            },
        };
    }

    /// <summary>An option that takes a number. A comma is refused, since it could be a decimal mark or a thousands one.</summary>
    public static Option<double?> Number(string name, string unit, string description) =>
        new(name)
        {
            Description = description,
            HelpName = unit,
            CustomParser = result =>
            {
                if (
                    !double.TryParse(
                        result.Tokens[0].Value,
                        NumberStyles.Float,
                        CultureInfo.InvariantCulture,
                        out double value
                    ) || !double.IsFinite(value)
                )
                {
                    result.AddError(
                        $"{name}: '{result.Tokens[0].Value}' is not a number; write decimals with a point."
                    );
                }

                return value;
            },
        };

    public void AddTo(RootCommand root)
    {
        root.Add(_json);
        root.Add(_server);
    }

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
        platform.Policy.Retrying = () => Screen.Errors(["The server does not answer; trying again."]);
        return platform;
    }

    /// <summary>Prints a result as JSON if that was asked for, and else for people.</summary>
    public void Print(ParseResult parsed, IMessage result, Action<Screen> forPeople)
    {
        if (WantsJson(parsed))
        {
            Screen.Json(result);
        }
        else
        {
            forPeople(Screen);
        }
    }
}
