using Seismic.Core.Buildings;
using Seismic.Core.Buildings.Readers;
using Seismic.Core.Input;
using Seismic.Core.Materials;
using Seismic.Core.Retrofits;
using Seismic.Core.Sites;

namespace Seismic.Core.BuildingFiles;

/// <param name="GivenFrame">The engineer's own frame, in place of the one built from the walls.</param>
/// <param name="Path">Where the state stands in the input; empty for the building as it is.</param>
internal sealed record BuildingState(
    string Name,
    string Path,
    Building Building,
    Frame? GivenFrame,
    UpgradeCase UpgradeCase
);

/// <summary>A building file once it has been checked: the building as it is, then under each retrofit.</summary>
internal sealed record BuildingFile(
    string Name,
    bool IsSchool,
    IReadOnlyList<BuildingState> States,
    IReadOnlyList<Masonry> Materials,
    Findings Findings
)
{
    public const string AsIs = "as-is";

    /// <summary>A building under NTC 2018.</summary>
    /// <exception cref="InvalidInputException">With every problem found.</exception>
    public static BuildingFile Read(BuildingInput input) => Read(input, file => ReadItalianSite(input, file)).File;

    /// <summary>A building under the code of its site's country.</summary>
    /// <exception cref="InvalidInputException">With every problem found.</exception>
    public static BuildingFile ReadInAnyCountry(BuildingInput input) =>
        RomanianBuildingFile.Describes(input) ? RomanianBuildingFile.Read(input).File : Read(input);

    /// <param name="readBasis">Reads the site, and whatever else belongs to the code of its country.</param>
    /// <exception cref="InvalidInputException">With every problem found.</exception>
    public static (BuildingFile File, TBasis Basis) Read<TBasis>(BuildingInput input, Func<Fields, TBasis> readBasis)
    {
        var findings = new Findings();
        var file = new Fields(input, "", findings);
        file.CheckFormatVersion();
        string name = file.Text("name");
        TBasis basis = readBasis(file);
        bool withinLimits = IsWithinLimits(input, file);
        KnowledgeLevel level = file.Option("knowledge_level", KnowledgeLevel.Lc1);
        double confidenceFactor = HeritageConfidence.Read(file, level);
        Dictionary<string, Masonry?> materials = ReadMaterials(file, level, confidenceFactor);
        double[] levels = ReadLevels(file);
        int storeys = levels.Length - 1;
        if (!withinLimits || storeys == 0)
        {
            throw new InvalidInputException(findings.Problems);
        }

        WallSet walls = ReadWalls(file, new WallReader(levels, materials));
        walls.AddTies(file, storeys);
        walls.AddRingBeams(file, storeys);
        List<Floor> floors = FloorReader.ReadFloors(input, file, storeys);
        List<Beam> beams =
        [
            .. file.Each<BeamInput>("beams").Select(beam => FloorReader.ReadBeam(beam.Fields, storeys)).OfType<Beam>(),
        ];
        List<Vault> vaults = new VaultReader(levels, walls, materials).ReadAll(file, floors);
        var settings = AnalysisSettings.Read(
            file.Child("analysis"),
            confidenceFactor,
            MechanismRule.ReadAll(file, storeys, walls.Contains),
            hasConcrete: input.Concrete is not null
        );
        CheckCriteria(file.Child("analysis"), settings, walls.Readable);
        Skeleton? skeleton = null;
        if (input.Concrete is not null)
        {
            SkeletonSoundness.CheckOptions(input, file, level);
            skeleton = new SkeletonReader(file.Child("concrete"), storeys).Read(confidenceFactor);
        }

        var asIs = new Building(levels, walls.Readable, floors, beams, confidenceFactor, settings)
        {
            Vaults = vaults,
            Skeleton = skeleton,
            Statics = input.Walls.Count > 0 ? StaticSettings.Read(input, file) : StaticSettings.Default,
        };

        // With a wall or a height missing, the loads would go to the wrong places and raise problems that are not there.
        if (
            asIs.Walls.Count == input.Walls.Count
            && (
                input.Concrete is null
                    ? asIs.Walls.Count > 0
                    : skeleton is not null && floors.Count == input.Floors.Count
            )
            && beams.Count == input.Beams.Count
            && !double.IsNaN(levels[^1])
        )
        {
            Soundness.Check(asIs, findings);
        }

        List<BuildingState> states =
        [
            new(AsIs, "", asIs, FrameChecks.Read(file, input.Frame, storeys), UpgradeCase.Unspecified),
        ];
        if (!double.IsNaN(levels[^1]) && (input.Concrete is null || skeleton is not null))
        {
            ReadRetrofits(file, new RetrofitReader(asIs, walls), states);
        }

        findings.ThrowIfAny();
        return (new BuildingFile(name, input.School, states, [.. materials.Values.OfType<Masonry>()], findings), basis);
    }

    /// <summary>A pier at each wall storey, and for each opening another pier and a spandrel.</summary>
    public static long EstimateMembers(BuildingInput input) =>
        SkeletonReader.EstimateMembers(input)
        + input.Beams.Count
        + input.Walls.Sum(wall =>
            Math.Clamp(
                (long)(wall.HasToStorey ? wall.ToStorey : input.Storeys.Count)
                    - (wall.HasFromStorey ? wall.FromStorey : 1)
                    + 1,
                1,
                InputLimits.Storeys
            )
            + (input.RingBeams.Count > 0 ? 3L : 2L) * wall.Openings.Count
        );

    private static SiteRequest ReadItalianSite(BuildingInput input, Fields file)
    {
        IEnumerable<Fields> states = file.Each<RetrofitInput>("retrofits")
            .Select(retrofit => retrofit.Fields)
            .Prepend(file);
        foreach (Fields state in states.Where(state => state.Has("p100") && !RomanianBuildingFile.Describes(input)))
        {
            state.Problem(
                "p100",
                Words.Of("building.applies_only_romanian_site", "applies only to a Romanian site: give site.romania.")
            );
        }

        return SiteRequest.ReadFrom(file);
    }

    private static bool IsWithinLimits(BuildingInput input, Fields file)
    {
        const int MostOfEachKind = 2000;
        (string Field, long Count, int Limit, string Noun)[] limits =
        [
            ("storeys", input.Storeys.Count, InputLimits.Storeys, "storeys"),
            (input.Concrete is null ? "walls" : "concrete", EstimateMembers(input), InputLimits.Members, "members"),
            ("retrofits", input.Retrofits.Count, InputLimits.Retrofits, "retrofits"),
            ("floors", input.Floors.Count, MostOfEachKind, "floors"),
            ("ties", input.Ties.Count, MostOfEachKind, "entries"),
            ("ring_beams", input.RingBeams.Count, MostOfEachKind, "entries"),
            ("mechanisms", input.Mechanisms.Count, MostOfEachKind, "entries"),
        ];
        foreach ((string field, long count, int limit, string noun) in limits.Where(entry => entry.Count > entry.Limit))
        {
            file.Problem(field, Words.Of("building.over_limit", $"{count} {noun} is over the limit of {limit}."));
        }

        return limits.All(entry => entry.Count <= entry.Limit);
    }

    private static double[] ReadLevels(Fields file)
    {
        List<double> levels = [0];
        file.Require("storeys");
        foreach ((_, Fields storey) in file.Each<StoreyInput>("storeys"))
        {
            levels.Add(levels[^1] + storey.Number("height_m", Bounds.StoreyHeight));
        }

        return [.. levels];
    }

    private static Dictionary<string, Masonry?> ReadMaterials(
        Fields file,
        KnowledgeLevel level,
        double confidenceFactor
    )
    {
        Dictionary<string, Masonry?> materials = [];
        if (!file.Has("concrete") || file.Has("walls"))
        {
            file.Require("materials");
        }

        foreach ((MaterialInput input, Fields material) in file.Each<MaterialInput>("materials"))
        {
            Masonry? masonry = MasonryReader.Read(material, level, confidenceFactor);
            if (material.Require("id") && !materials.TryAdd(input.Id.Trim(), masonry))
            {
                material.Problem(
                    "id",
                    Words.Of("building.there_another_material", $"there is another material '{input.Id}'.")
                );
            }
        }

        return materials;
    }

    private static WallSet ReadWalls(Fields file, WallReader reader)
    {
        OrderedDictionary<string, Wall?> walls = [];
        if (!file.Has("concrete"))
        {
            file.Require("walls");
        }

        foreach (
            (WallInput input, Fields fields) in file.Each<WallInput>("walls").TakeWhile(_ => !file.Findings.IsFull)
        )
        {
            Wall? wall = reader.Read(input, fields);
            if (fields.Has("id") && !walls.TryAdd(wall?.Id ?? input.Id.Trim(), wall))
            {
                fields.Problem("id", Words.Of("building.there_another_wall", $"there is another wall '{input.Id}'."));
            }
        }

        return new WallSet(walls);
    }

    private static void CheckCriteria(Fields analysis, AnalysisSettings settings, IReadOnlyList<Wall> walls)
    {
        foreach (Masonry masonry in walls.Select(wall => wall.Storeys[0].Masonry).Distinct())
        {
            if (
                !masonry.HasRegularBond
                && settings.ShearCriteria.Count > 0
                && !settings.ShearCriteria.Contains(ShearCriterion.DiagonalIrregular)
            )
            {
                analysis.Problem(
                    "shear_criteria",
                    Words.Of(
                        "building.material_irregular_bond_list",
                        $"material '{masonry.Id}' has an irregular bond, so the list needs diagonal_irregular."
                    )
                );
            }
            else if (
                masonry is { HasRegularBond: true, Fb: null }
                && settings.ShearCriteria.Contains(ShearCriterion.DiagonalRegular)
            )
            {
                analysis.Findings.Warn(
                    "no-unit-strength",
                    Words.Of(
                        "building.material_no_unit_strength",
                        $"Material '{masonry.Id}' has no unit_strength_mpa, so its diagonal strength is not limited by [C8.7.1.18]."
                    )
                );
            }
        }
    }

    private static void ReadRetrofits(Fields file, RetrofitReader reader, List<BuildingState> states)
    {
        foreach ((RetrofitInput input, Fields retrofit) in file.Each<RetrofitInput>("retrofits"))
        {
            string name = retrofit.Text("name");
            if (retrofit.Require("name") && states.Any(state => state.Name == name))
            {
                retrofit.Problem("name", Words.Of("building.name_taken", $"the name '{name}' is taken."));
            }

            if (states[0].GivenFrame is not null && input.Frame is null)
            {
                retrofit.Problem(
                    "frame",
                    Words.Of(
                        "building.required_when_building_own",
                        "is required when the building has its own frame, so that both states are modelled alike."
                    )
                );
            }

            Building building = reader.Read(retrofit);
            states.Add(
                new BuildingState(
                    name,
                    retrofit.Path,
                    building,
                    FrameChecks.Read(retrofit, input.Frame, building.StoreyCount),
                    retrofit.Choice("upgrade_case", UpgradeCase.Unspecified)
                )
            );
        }
    }
}
