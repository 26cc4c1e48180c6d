using System.CommandLine;
using System.Globalization;
using Seismic.Core.Messages;
using Timestamp = Google.Protobuf.WellKnownTypes.Timestamp;

namespace Seismic.Cli.Commands;

/// <summary>The options that filter a list of jobs.</summary>
internal sealed class JobFilterFlags
{
    private static readonly string[] TimeFormats = ["yyyy-MM-dd", "yyyy-MM-dd'T'HH:mmK", "yyyy-MM-dd'T'HH:mm:ss.FFFK"];

    private readonly Option<JobState> _state = CommonOptions.Choice<JobState>(
        "--state",
        "Only the jobs in this state."
    );
    private readonly Option<JobKind> _kind = CommonOptions.Choice<JobKind>("--kind", "Only the jobs of this kind.");
    private readonly Option<string> _name = new("--name")
    {
        Description = "Only those whose name holds this.",
        HelpName = "TEXT",
    };
    private readonly Option<string> _key = new("--key")
    {
        Description = "Only those that this key submitted.",
        HelpName = "ID",
    };
    private readonly Option<Timestamp?> _since = Time(
        "--since",
        "Only those submitted then or later. UTC, unless it has an offset."
    );
    private readonly Option<Timestamp?> _before = Time("--before", "Only those submitted earlier.");

    public Command AddTo(Command command)
    {
        foreach (Option option in (Option[])[_state, _kind, _name, _key, _since, _before])
        {
            command.Add(option);
        }

        return command;
    }

    public ListJobsRequest Read(ParseResult parsed)
    {
        var request = new ListJobsRequest
        {
            NameContains = parsed.GetValue(_name) ?? "",
            KeyId = parsed.GetValue(_key) ?? "",
            SubmittedSince = parsed.GetValue(_since),
            SubmittedBefore = parsed.GetValue(_before),
        };
        if (parsed.GetValue(_state) is var state and not JobState.Unspecified)
        {
            request.States.Add(state);
        }

        if (parsed.GetValue(_kind) is var kind and not JobKind.Unspecified)
        {
            request.Kinds.Add(kind);
        }

        return request;
    }

    private static Option<Timestamp?> Time(string name, string description) =>
        new(name)
        {
            Description = description,
            HelpName = "DATE",
            CustomParser = result =>
            {
                string text = result.Tokens[0].Value;
                if (
                    DateTimeOffset.TryParseExact(
                        text,
                        TimeFormats,
                        CultureInfo.InvariantCulture,
                        DateTimeStyles.AssumeUniversal,
                        out var time
                    )
                )
                {
                    return Timestamp.FromDateTimeOffset(time);
                }

                result.Refuse(
                    name,
                    Words.Of(
                        "terminal.not_a_date",
                        $"'{text}' is not a date such as 2026-03-31, or a time such as 2026-03-31T14:30."
                    )
                );
                return null;
            },
        };
}
