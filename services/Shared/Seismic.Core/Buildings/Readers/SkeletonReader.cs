using Seismic.Codes.Ntc2018;
using Seismic.Core.Concrete;
using Seismic.Core.Geometry;
using Seismic.Core.Input;
using Seismic.Core.Materials;
using Seismic.Core.Messages;

namespace Seismic.Core.Buildings.Readers;

/// <summary>Reads the key `concrete` of a building file.</summary>
internal sealed class SkeletonReader(Fields concrete, int storeys)
{
    private const int MostOfEachKind = 1000;

    // Of a line of beams or of infills, m.
    private static readonly Bounds LineLength = new(0.5, 500);

    private readonly Dictionary<string, ConcreteSection?> _sections = [];

    /// <summary>Two for each storey of a column, and about as many spans.</summary>
    public static long EstimateMembers(BuildingInput input) =>
        4L * (input.Concrete?.Columns.Count ?? 0) * input.Storeys.Count;

    /// <summary>Null once a problem is noted.</summary>
    public Skeleton? Read(double confidenceFactor)
    {
        int problems = concrete.Findings.Problems.Count;
        Dictionary<string, ConcreteMaterial> materials = [];
        foreach ((string id, _, Fields material) in Named<ConcreteMaterialInput>("materials", 1))
        {
            materials[id] = ConcreteMaterial.Read(material, confidenceFactor);
        }

        foreach ((string id, _, Fields section) in Named<ConcreteSectionInput>("sections", 1))
        {
            ConcreteMaterial? material =
                materials.Count == 1 && !section.Has("material")
                    ? materials.Values.Single()
                    : Find(materials, "materials", section, "material", section.Text("material"));
            _sections[id] = ConcreteSection.Read(section, material);
        }

        List<Column> columns =
        [
            .. Named<ConcreteColumnInput>("columns", 1)
                .SelectMany(column => ReadColumn(column.Id, column.Input, column.Fields)),
        ];
        ILookup<int, Column> byStorey = columns.ToLookup(column => column.Storey);
        List<BeamSpan> spans =
        [
            .. Named<ConcreteBeamInput>("beams", 0)
                .SelectMany(beam => ReadBeam(beam.Id, beam.Input, beam.Fields, byStorey))
                .Take(InputLimits.Members + 1),
        ];
        if (spans.Count > InputLimits.Members)
        {
            concrete.Problem(
                "beams",
                Words.Of(
                    "building.spans_over_limit",
                    $"their spans are over the limit of {InputLimits.Members} members."
                )
            );
        }

        List<Infill> infills =
        [
            .. Named<InfillInput>("infills", 0)
                .SelectMany(infill => ReadInfill(infill.Id, infill.Input, infill.Fields)),
        ];
        var skeleton = new Skeleton(
            [.. materials.Values],
            columns,
            spans,
            infills,
            Braces: [],
            ShearCapacity.ReadCap(concrete),
            concrete.Option("damage_drift", new Bounds(0.001, 0.01), 0.005),
            concrete.Option("second_order", SecondOrder.PDelta) == SecondOrder.PDelta
        );
        return concrete.Findings.Problems.Count == problems ? skeleton : null;
    }

    /// <param name="list">The key of the list that <paramref name="known"/> was read from.</param>
    private static T? Find<T>(Dictionary<string, T> known, string list, Fields owner, string key, string id)
        where T : class?
    {
        if (!known.TryGetValue(id.Trim(), out T? found))
        {
            owner.Problem(
                key,
                id.Length == 0
                    ? Words.Of("input.required", "is required.")
                    : Words.Of(
                        "building.not_in_concrete_list",
                        $"there is no '{Spelling.Shorten(id)}' among the concrete's {list}."
                    )
            );
        }

        return found;
    }

    private static (Axis Axis, double Length)? ReadLine(Fields line)
    {
        Vec2 from = line.Point("from_m");
        Vec2 to = line.Point("to_m");
        double length = (to - from).Length;
        if (length < LineLength.Min || length > LineLength.Max)
        {
            line.Problem(
                "to_m",
                Words.Of(
                    "building.line_length",
                    $"the line is {length:0.###} m long; it must be from {LineLength.Min} to {LineLength.Max} m."
                )
            );
        }

        return LineLength.Contains(length) ? (Axis.Through(from, to), length) : null;
    }

    private IEnumerable<Infill> ReadInfill(string id, InfillInput input, Fields infill)
    {
        InfillPanel panel = InfillPanel.Read(infill.Child("leaf"));
        double solid = 1 - infill.Number("opening_share", new Bounds(0, 0.9));
        int[] chosen = infill.Storeys(input.Storeys, storeys);
        return ReadLine(infill) is var (axis, length)
            ? chosen.Select(storey => new Infill(id, infill.Path, storey, axis, length, panel, solid))
            : [];
    }

    private List<(string Id, T Input, Fields Fields)> Named<T>(string key, int least)
        where T : Google.Protobuf.IMessage
    {
        List<(string Id, T Input, Fields Fields)> items =
        [
            .. concrete
                .Each<T>(key, least, MostOfEachKind)
                .Select(item => (item.Fields.Text("id"), item.Item, item.Fields)),
        ];
        HashSet<string> taken = [];
        foreach ((string id, _, Fields fields) in items.Where(item => item.Fields.Require("id") && !taken.Add(item.Id)))
        {
            fields.Problem(
                "id",
                Words.Of("building.repeated_in_concrete_list", $"'{id}' stands twice among the {key}.")
            );
        }

        return items;
    }

    private IEnumerable<Column> ReadColumn(string id, ConcreteColumnInput input, Fields column)
    {
        Vec2 at = column.Point("at_m");
        Vec2 along = Vec2.FromAngle(column.Number("angle_deg", Bounds.Angle));
        int top = input.HasToStorey ? column.Count("to_storey", 1, storeys) ?? 0 : storeys;
        column.RefuseBoth("section", "section_by_storey");
        string key = input.SectionByStorey.Count > 0 ? "section_by_storey" : "section";
        if (input.SectionByStorey.Count > 0 && input.SectionByStorey.Count != top)
        {
            column.Problem(
                key,
                Words.Of("building.section_count", $"needs one section for each of the column's {top} storeys.")
            );
            yield break;
        }

        for (int storey = 1; storey <= top; storey++)
        {
            string sectionId = input.SectionByStorey.Count > 0 ? input.SectionByStorey[storey - 1] : input.Section;
            ConcreteSection? section = Find(_sections, "sections", column, key, sectionId);
            if (section is null || !SuitsColumn(section, input.Wall, column, key))
            {
                yield break;
            }

            yield return new Column(id, column.Path, storey, at, along, section with { IsWall = input.Wall });
        }
    }

    /// <summary>False once the problem is noted.</summary>
    private static bool SuitsColumn(ConcreteSection section, bool isWall, Fields column, string key)
    {
        if (Math.Abs(section.TopSteel - section.BottomSteel) > 1e-9)
        {
            column.Problem(
                key,
                Words.Of("building.column_bars_unequal", "a column's section needs as many bars_top as bars_bottom.")
            );
            return false;
        }

        if (!isWall && ConcreteWallShape.IsWall(section.Depth, section.Width))
        {
            column.Problem(
                "wall",
                Words.Of(
                    "building.section_is_wall",
                    "a section more than four times as long as it is thick is a wall (NTC 7.4.4.5): write `wall: true`."
                )
            );
            return false;
        }

        if (isWall && section.Depth < section.Width)
        {
            column.Problem(
                key,
                Words.Of(
                    "building.wall_section_turned",
                    "a wall's length is its section's depth_m, and its thickness is width_m."
                )
            );
            return false;
        }

        return true;
    }

    /// <summary>
    /// The columns along a line of beams, in order. An end with no column rests on masonry, and has no id.
    /// </summary>
    private static List<(string? Id, double At)> SupportsOf(Axis axis, double length, IEnumerable<Column> columns)
    {
        List<(Column Column, Interval Cut)> met =
        [
            .. columns
                .Select(column => (Column: column, Cut: column.Cut(axis, WallPlan.Snap)))
                .Where(hit => hit.Cut.Length > 0 && hit.Cut.End >= 0 && hit.Cut.Start <= length)
                .OrderBy(hit => hit.Cut.Middle),
        ];
        List<(string? Id, double At)> supports = [.. met.Select(hit => (hit.Column.Id, hit.Cut.Middle))];
        if (!met.Any(hit => hit.Cut.Contains(0)))
        {
            supports.Insert(0, (null, 0));
        }

        if (!met.Any(hit => hit.Cut.Contains(length)))
        {
            supports.Add((null, length));
        }

        return supports;
    }

    private IEnumerable<BeamSpan> ReadBeam(
        string id,
        ConcreteBeamInput input,
        Fields beam,
        ILookup<int, Column> columns
    )
    {
        int[] chosen = beam.Storeys(input.Storeys, storeys);
        ConcreteSection? section = Find(_sections, "sections", beam, "section", input.Section);
        if (ReadLine(beam) is not var (axis, length) || section is null)
        {
            yield break;
        }

        foreach (int storey in chosen)
        {
            List<(string? Id, double At)> supports = SupportsOf(axis, length, columns[storey]);
            foreach (var (start, end) in supports.Zip(supports.Skip(1)))
            {
                Axis fromStart = axis with { Origin = axis.At(start.At) };
                yield return new BeamSpan(
                    id,
                    beam.Path,
                    storey,
                    fromStart,
                    end.At - start.At,
                    section,
                    start.Id,
                    end.Id
                );
            }
        }
    }
}
