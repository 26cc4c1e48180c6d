using System.Collections;
using System.Globalization;
using System.Net;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.ServiceDefaults;

/// <summary>
/// The environment variables that configure a process. A refusal names the variable and never repeats a secret.
/// </summary>
internal sealed class Settings(IReadOnlyDictionary<string, string> variables)
{
    public const string ServiceTokenVariable = "SEISMIC_SERVICE_TOKEN",
        BindVariable = "SEISMIC_BIND";
    private const int ShortestSecret = 32;

    public IEnumerable<KeyValuePair<string, string>> All => variables;

    public SeismicHome Home => SeismicHome.At(Text(SeismicHome.Variable));

    public IPAddress Bind =>
        Text(BindVariable) is not { } text ? IPAddress.Loopback
        : IPAddress.TryParse(text, out IPAddress? address) ? address
        : throw InvalidInputException.At(
            BindVariable,
            Words.Of("service.bad_ip_address", $"'{text}' is not an IP address, such as 0.0.0.0.")
        );

    /// <summary>How many cores a worker uses.</summary>
    public int Threads => Number("SEISMIC_THREADS", 1, 1024) ?? Environment.ProcessorCount;

    /// <summary>The pace at which workers report, from which the Gateway's other waits follow.</summary>
    public TimeSpan Heartbeat => TimeSpan.FromSeconds(Number("SEISMIC_HEARTBEAT_SECONDS", 1, 300) ?? 5);

    public static Settings FromEnvironment() =>
        new(
            Environment
                .GetEnvironmentVariables()
                .Cast<DictionaryEntry>()
                .ToDictionary(entry => (string)entry.Key, entry => entry.Value as string ?? "")
        );

    public Settings With(string name, string? value) =>
        value is null ? this : new(new Dictionary<string, string>(variables) { [name] = value });

    public string? Text(string name) => variables.GetValueOrDefault(name)?.Trim() is { Length: > 0 } text ? text : null;

    public string Required(string name) =>
        Text(name) ?? throw InvalidInputException.At(name, Words.Of("service.not_set", "is not set."));

    public string? Secret(string name) =>
        Text(name) is { } text && (text.Length < ShortestSecret || text.Any(letter => letter is <= ' ' or > '~'))
            ? throw InvalidInputException.At(
                name,
                Words.Of(
                    "service.weak_secret",
                    $"needs at least {ShortestSecret} letters, digits or signs, with no spaces; `openssl rand "
                        + $"-hex 32` makes one."
                )
            )
            : Text(name);

    public int? Number(string name, int least, int most) =>
        Text(name) is not { } text ? null
        : int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int value)
        && value >= least
        && value <= most
            ? value
        : throw InvalidInputException.At(
            name,
            Words.Of("service.not_whole_number", $"'{text}' is not a whole number from {least} to {most}.")
        );

    public int? Port(string name) => Number(name, 0, ushort.MaxValue);
}
