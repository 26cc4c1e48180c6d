using Seismic.Core.Buildings;
using Seismic.Core.Input;
using Seismic.Core.Materials;
using Seismic.Core.Messages;

namespace Seismic.Core.BuildingFiles;

/// <summary>A Romanian building as it is, or under one retrofit.</summary>
/// <param name="Settings">With this state's R1 and R2.</param>
/// <param name="Retrofit">Null for the building as it is.</param>
internal sealed record RomanianState(
    Building Building,
    Building AsIs,
    RomanianGround Site,
    P100Settings Settings,
    PierEnds Piers,
    RetrofitInput? Retrofit
);

/// <summary>A building file with a Romanian site, once it has been read.</summary>
/// <param name="States">In the order of the file's own.</param>
internal sealed record RomanianBuildingFile(BuildingFile File, IReadOnlyList<RomanianState> States)
{
    // Of analyses that P100-3 does not run.
    private static readonly string[] ItalianKeys = ["analysis", "mechanisms", "frame", "school", "wind"];
    private static readonly string[] ItalianWarnings =
    [
        "floor-stiffness-unconfirmed",
        "resisto-untested-masonry",
        "resisto-without-ring-beam",
        "no-unit-strength",
        "q-star-ignored",
        "hollow-clay-drift",
        "drift-above-code",
        "head-joints-assumed",
        "unfilled-head-joints",
        "unfilled-no-unit-strength",
    ];

    private static readonly string[] ItalianMaterialKeys = [.. DriftLimits.Keys, HeadJointRule.Key];

    private static readonly RecentFiles<RomanianBuildingFile> Recent = new(ReadAfresh);

    public static bool Describes(BuildingInput input) => input.Site?.Romania is not null;

    /// <exception cref="InvalidInputException">With every problem found.</exception>
    public static RomanianBuildingFile Read(BuildingInput input) => Recent.Read(input);

    /// <summary>As a check, which takes only the building as it is. Null once its problems are noted.</summary>
    public static RomanianBuildingFile? Read(BuildingInput input, Fields check)
    {
        try
        {
            RomanianBuildingFile read = Read(input);
            check.Findings.Warnings.AddRange(read.File.Findings.Warnings);
            check.Findings.Assumptions.AddRange(read.File.Findings.Assumptions);
            if (input.Retrofits.Count > 0)
            {
                check.Findings.Warn(
                    "retrofits-not-assessed",
                    Words.Of(
                        "building.retrofits_not_assessed",
                        "A check takes the building as it is; an assessment takes its retrofits too."
                    )
                );
            }

            return read;
        }
        catch (InvalidInputException fault)
        {
            foreach (Problem problem in fault.Problems)
            {
                check.Problem(problem.Path, problem.MessageWords);
            }

            return null;
        }
    }

    private static RomanianBuildingFile ReadAfresh(BuildingInput input)
    {
        (BuildingFile file, (RomanianGround site, List<P100Settings> settings, PierEnds piers)) = BuildingFile.Read(
            input,
            fields => ReadBasis(input, fields)
        );
        file.Findings.Warnings.RemoveAll(warning => ItalianWarnings.Contains(warning.Code));
        file.Findings.Assumptions.RemoveAll(option => option.Path.Split('.')[0] is "analysis" or "wind");
        RomanianState StateOf(BuildingState state, int index) =>
            new(
                state.Building,
                file.States[0].Building,
                site,
                settings[index],
                piers,
                input.Retrofits.ElementAtOrDefault(index - 1)
            );
        return new RomanianBuildingFile(file, [.. file.States.Select(StateOf)]);
    }

    private static (RomanianGround Site, List<P100Settings> OfStates, PierEnds Piers) ReadBasis(
        BuildingInput input,
        Fields file
    )
    {
        RomanianGround site = ReadSite(file.Child("site"));
        Fields options = file.Child("p100");
        var asIs = P100Settings.Read(options);
        if (input.Materials.Any(material => !material.HasFmMpa))
        {
            file.Findings.Warn(
                "italian-masonry-table",
                Words.Of(
                    "building.italian_masonry_table",
                    "A masonry takes its strength from the Italian table, which does not hold in Romania: "
                        + "give its fm_mpa."
                )
            );
        }

        IEnumerable<string> ofMaterials = file.Each<MaterialInput>("materials")
            .SelectMany(material => ItalianMaterialKeys.Where(material.Fields.Has));
        file.Findings.WarnOfEach(
            "italian-key",
            ItalianKeys.Where(file.Has).Concat(ofMaterials),
            one: key =>
                Words.Of(
                    "building.italian_key",
                    $"The key {key} belongs to the Italian analyses, and changes nothing here."
                ),
            many: keys =>
                Words.Of(
                    "building.italian_keys",
                    $"The keys {keys} belong to the Italian analyses, and change nothing here."
                )
        );

        List<P100Settings> ofStates =
        [
            asIs,
            .. file.Each<RetrofitInput>("retrofits").Select(retrofit => asIs.Rescored(retrofit.Fields.Child("p100"))),
        ];
        return (site, ofStates, options.Option("piers", PierEnds.Cantilever));
    }

    private static RomanianGround ReadSite(Fields site)
    {
        if (!site.Require("romania"))
        {
            return new RomanianGround(double.NaN, double.NaN, 0);
        }

        IEnumerable<string> keys = SiteInput.Descriptor.Fields.InDeclarationOrder().Select(field => field.Name);
        foreach (string italian in keys.Where(key => key != "romania" && site.Has(key)))
        {
            site.Problem(
                italian,
                Words.Of(
                    "building.key_of_italian_site",
                    "belongs to an Italian site; a Romanian one has only the key romania."
                )
            );
        }

        return RomanianGround.Read(site.Child("romania"));
    }
}
