using System.CommandLine;
using System.Globalization;
using System.Text.RegularExpressions;
using Seismic.Assessment.Design;
using Seismic.Cli.Hosting;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Files.Designs;
using Seismic.Files.Yaml;
using Seismic.Gateway.Plans;

namespace Seismic.Cli.Commands;

internal sealed partial class DesignCommand
{
    private static readonly Words Targets = Words.Of(
        "design.targets",
        "ζE at SLV, such as 0.8; a gain in risk classes, such as 2-classes; improvement, for NTC 8.4.2; or "
            + "upgrade, for NTC 8.4.3"
    );

    private readonly Argument<string> _file = new("FILE") { Description = "A building file, YAML or JSON." };
    private readonly Option<string> _target = new("--target")
    {
        Description = $"{Targets.English}. Default: the brief's.",
        HelpName = "TARGET",
    };
    private readonly Option<string> _folder = new("--out")
    {
        Description = "Where retrofitted.yaml, the bill and the report go. Default: out/, the file's name and -design.",
        HelpName = "DIR",
    };
    private readonly Option<string> _brief = new("--brief")
    {
        Description = "A file of the works to forbid, to require and to offer.",
        HelpName = "FILE",
    };
    private readonly Option<string> _prices = new("--prices")
    {
        Description = "A price list. Default: illustrative prices.",
        HelpName = "FILE",
    };
    private readonly Option<string[]> _forbid = new("--forbid")
    {
        Description = "Kinds of intervention to leave out, with commas between them.",
        HelpName = "plaster,...",
    };
    private readonly Option<string[]> _listed = new("--listed")
    {
        Description = "A wall that no work may touch. It can be repeated.",
        HelpName = "WALL",
    };
    private readonly Option<bool> _noInside = new("--no-inside-works")
    {
        Description = "Only what can be done from outside.",
    };
    private readonly Option<int?> _effort = new("--effort")
    {
        Description = $"How long to search, in assessments of the building. Default: {DesignFile.DefaultEffort}.",
        HelpName = "N",
    };
    private readonly ReportFlags _report = new();

    public static Command Create(CommonOptions common) => new DesignCommand().With(common);

    [GeneratedRegex(@"^([0-9]{1,3})[- ]?class(es)?$")]
    private static partial Regex Classes();

    private static InputDocument? Open(string? path) => path is null ? null : UserFiles.Open(path);

    private Command With(CommonOptions common)
    {
        var command = new Command(
            "design",
            "Find the cheapest retrofit that reaches a target. Example: seismic design examples/house.yaml --target 0.8"
        )
        {
            _file,
            _target,
            _folder,
            _brief,
            _prices,
            _forbid,
            _listed,
            _noInside,
            _effort,
        };
        return _report.AddTo(command).Does((parsed, cancellation) => RunAsync(common, parsed, cancellation));
    }

    private async Task RunAsync(CommonOptions common, ParseResult parsed, CancellationToken cancellation)
    {
        string path = parsed.GetRequiredValue(_file);
        InputDocument building = UserFiles.Open(path);
        UserFiles.ReadBuilding(building, path, DesignFile.ReadBuilding);
        var documents = new DesignDocuments(building, Open(parsed.GetValue(_brief)), Open(parsed.GetValue(_prices)));
        var input = new JobInput();
        try
        {
            input.Design = documents.Read(BriefOf(parsed), _report.Read(parsed));
        }
        catch (InvalidInputException fault)
        {
            throw InFlags(fault);
        }

        string folder = MakeFolder(parsed, path);
        var bookmark = new Bookmark(folder, input);
        EmbeddedRole role = bookmark.IsResumed ? EmbeddedRole.Resuming : EmbeddedRole.Jobs;
        await using PlatformClient platform = await common.ConnectAsync(parsed, role, cancellation);
        var run = new JobRun(common, parsed, platform);
        await run.SubmitAsync(input, problems => InFlags(documents.Locate(problems)), folder, bookmark, cancellation);
    }

    private string MakeFolder(ParseResult parsed, string path)
    {
        string byDefault = Path.Combine("out", $"{Path.GetFileNameWithoutExtension(path)}-design");
        string folder = UserFiles.MakeFolder(parsed.GetValue(_folder) ?? byDefault);
        if (Path.GetFullPath(path) == Path.GetFullPath(Path.Combine(folder, "retrofitted.yaml")))
        {
            throw InvalidInputException.At(
                _folder.Name,
                Words.Of("design.output_replaces_input", $"the design would replace '{path}'; choose another folder.")
            );
        }

        return folder;
    }

    private DesignBrief BriefOf(ParseResult parsed)
    {
        var brief = new DesignBrief { Target = parsed.GetValue(_target) is { } target ? TargetOf(target) : null };
        Prohibition[] rules =
        [
            new() { Kinds = { (parsed.GetValue(_forbid) ?? []).SelectMany(kinds => kinds.Split(',')) } },
            new() { Walls = { parsed.GetValue(_listed) ?? [] } },
            new() { Inside = parsed.GetValue(_noInside) },
        ];
        brief.Forbid.Add(rules.Where(rule => !rule.Equals(new Prohibition())));
        if (parsed.GetValue(_effort) is { } effort)
        {
            brief.Effort = effort;
        }

        return brief.Target is null && parsed.GetValue(_brief) is null
            ? throw InvalidInputException.At(
                _target.Name,
                Words.Of("design.target_flag_missing", $"is required: {Targets}.")
            )
            : brief;
    }

    private DesignTarget TargetOf(string given)
    {
        string text = given.Trim().ToLowerInvariant();
        if (Classes().Match(text) is { Success: true } gain)
        {
            return new DesignTarget { RiskClasses = int.Parse(gain.Groups[1].Value, CultureInfo.InvariantCulture) };
        }

        if (double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double zeta))
        {
            return new DesignTarget { ZetaE = zeta };
        }

        return text switch
        {
            "improvement" or "8.4.2" => new DesignTarget { Code = CodeTarget.Improvement },
            "upgrade" or "8.4.3" => new DesignTarget { Code = CodeTarget.Upgrade },
            _ => throw InvalidInputException.At(
                _target.Name,
                Words.Of("design.target_flag_unknown", $"'{Spelling.Shorten(given)}' is not one of: {Targets}.")
            ),
        };
    }

    // A problem of the brief that stands in no file came from a flag.
    private InvalidInputException InFlags(InvalidInputException fault) =>
        new(
            fault.Problems.Select(problem => new Problem(problem)
            {
                Path = problem.Path.Split('.', '[') switch
                {
                    [DesignFile.BriefPath, "target", ..] => _target.Name,
                    [DesignFile.BriefPath, "effort"] => _effort.Name,
                    [DesignFile.BriefPath, "forbid", _, "kinds", ..] => _forbid.Name,
                    [DesignFile.BriefPath, "forbid", _, "walls", ..] => _listed.Name,
                    _ => problem.Path,
                },
            })
        );
}
