using Seismic.Core.Buildings;
using Seismic.Core.Buildings.Readers;
using Seismic.Core.Input;
using Seismic.Core.Materials;
using Seismic.Core.Messages;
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

    private static readonly RecentFiles<BuildingFile> Recent = new(ReadAfresh);

    /// <summary>A building under NTC 2018. The same input gives the same object, which is not to be changed.</summary>
    /// <exception cref="InvalidInputException">With every problem found.</exception>
    public static BuildingFile Read(BuildingInput input) => Recent.Read(input);

    /// <summary>For a building that is needed once, and should not push others out of memory.</summary>
    /// <exception cref="InvalidInputException">With every problem found.</exception>
    public static BuildingFile ReadAfresh(BuildingInput input) =>
        Read(input, file => ReadItalianSite(input, file)).File;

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

        // With a wall or a height missing, the loads would go to the wrong places and raise problems that are not
        // there.
        if (IsWhole(asIs, input))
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
    public static long EstimateMembers(BuildingInput input)
    {
        long perOpening = input.RingBeams.Count > 0 ? 3 : 2;
        long MembersOf(WallInput wall)
        {
            long lowest = wall.HasFromStorey ? wall.FromStorey : 1;
            long highest = wall.HasToStorey ? wall.ToStorey : input.Storeys.Count;
            return Math.Clamp(highest - lowest + 1, 1, InputLimits.Storeys) + perOpening * wall.Openings.Count;
        }

        return SkeletonReader.EstimateMembers(input) + input.Beams.Count + input.Walls.Sum(MembersOf);
    }

    /// <summary>Whether every part that carries load could be read.</summary>
    private static bool IsWhole(Building building, BuildingInput input)
    {
        bool hasStructure = input.Concrete is null
            ? building.Walls.Count > 0
            : building.Skeleton is not null && building.Floors.Count == input.Floors.Count;
        return hasStructure
            && building.Walls.Count == input.Walls.Count
            && building.Beams.Count == input.Beams.Count
            && !double.IsNaN(building.Height);
    }

    private static SiteRequest ReadItalianSite(BuildingInput input, Fields file)
    {
        IEnumerable<Fields> states = file.Each<RetrofitInput>("retrofits")
            .Select(retrofit => retrofit.Fields)
            .Prepend(file);
        foreach (Fields state in states.Where(state => state.Has("p100") && !RomanianBuildingFile.Describes(input)))
        {
            state.Problem(
                "p100",
                Words.Of("building.needs_romanian_site", "applies only to a Romanian site: give site.romania.")
            );
        }

        return SiteRequest.ReadFrom(file);
    }

    private static bool IsWithinLimits(BuildingInput input, Fields file)
    {
        const int MostOfEachKind = 2000;
        string structure = input.Concrete is null ? "walls" : "concrete";
        Words entries = Words.Of("building.counted_entries", "entries");
        (string Field, long Count, int Limit, Words Noun)[] limits =
        [
            ("storeys", input.Storeys.Count, InputLimits.Storeys, Words.Of("building.counted_storeys", "storeys")),
            (structure, EstimateMembers(input), InputLimits.Members, Words.Of("building.counted_members", "members")),
            (
                "retrofits",
                input.Retrofits.Count,
                InputLimits.Retrofits,
                Words.Of("building.counted_retrofits", "retrofits")
            ),
            ("floors", input.Floors.Count, MostOfEachKind, Words.Of("building.counted_floors", "floors")),
            ("ties", input.Ties.Count, MostOfEachKind, entries),
            ("ring_beams", input.RingBeams.Count, MostOfEachKind, entries),
            ("mechanisms", input.Mechanisms.Count, MostOfEachKind, entries),
        ];
        foreach ((string field, long count, int limit, Words noun) in limits.Where(entry => entry.Count > entry.Limit))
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
                    Words.Of("building.material_repeated", $"there is another material '{input.Id}'.")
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
                fields.Problem("id", Words.Of("building.wall_repeated", $"there is another wall '{input.Id}'."));
            }
        }

        return new WallSet(walls);
    }

    private static void CheckCriteria(Fields analysis, AnalysisSettings settings, IReadOnlyList<Wall> walls)
    {
        List<Masonry> used = [.. walls.Select(wall => wall.Storeys[0].Masonry).Distinct()];
        IReadOnlyList<ShearCriterion> criteria = settings.ShearCriteria;
        if (criteria.Count > 0 && !criteria.Contains(ShearCriterion.DiagonalIrregular))
        {
            foreach (Masonry masonry in used.Where(masonry => !masonry.HasRegularBond))
            {
                analysis.Problem(
                    "shear_criteria",
                    Words.Of(
                        "building.criteria_lack_irregular",
                        $"material '{masonry.Id}' has an irregular bond, so the list needs diagonal_irregular."
                    )
                );
            }
        }

        if (criteria.Contains(ShearCriterion.DiagonalRegular))
        {
            IEnumerable<Masonry> unlimited = used.Where(masonry => masonry is { HasRegularBond: true, Fb: null });
            analysis.Findings.WarnOfEach(
                "no-unit-strength",
                unlimited.Select(masonry => $"'{masonry.Id}'"),
                one: name =>
                    Words.Of(
                        "building.material_without_unit_strength",
                        $"Material {name} has no unit_strength_mpa, so its diagonal strength is not limited "
                            + $"by [C8.7.1.18]."
                    ),
                many: names =>
                    Words.Of(
                        "building.materials_without_unit_strength",
                        $"Materials {names} have no unit_strength_mpa, so their diagonal strength is not "
                            + $"limited by [C8.7.1.18]."
                    )
            );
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
                        "building.retrofit_needs_frame",
                        "is required when the building has its own frame, so that both states are modelled alike."
                    )
                );
            }

            Building building = reader.Read(retrofit);
            Frame? frame = FrameChecks.Read(retrofit, input.Frame, building.StoreyCount);
            UpgradeCase upgradeCase = retrofit.Choice("upgrade_case", UpgradeCase.Unspecified);
            states.Add(new BuildingState(name, retrofit.Path, building, frame, upgradeCase));
        }
    }
}
