using NetTopologySuite.Geometries;
using Seismic.Core.Geometry;
using Seismic.Core.Input;
using Interval = Seismic.Core.Geometry.Interval;

namespace Seismic.Core.Buildings.Readers;

/// <summary>Checks that the concrete frames fit together, and with the floors and the walls.</summary>
internal static class SkeletonSoundness
{
    private const double ShortestClear = 0.3,
        OnFloor = 0.5;

    /// <summary>Refuses what the analyses of concrete do not cover.</summary>
    public static void CheckOptions(BuildingInput input, Fields file, KnowledgeLevel level)
    {
        if (level == KnowledgeLevel.Lc1)
        {
            file.Problem(
                "knowledge_level",
                Words.Of(
                    "building.concrete_building_lc1_may",
                    "a concrete building at LC1 may have only a linear analysis (C8.5.4.2), and this program runs a non-linear one: it needs LC2 or LC3."
                )
            );
        }

        (bool Given, string Path)[] masonryOnly =
        [
            (input.Site?.Romania is not null, "site.romania"),
            (input.Analysis?.Linear is not null, "analysis.linear"),
            (input.Frame is not null, "frame"),
            .. input.Retrofits.Select((retrofit, index) => (retrofit.Frame is not null, $"retrofits[{index}].frame")),
        ];
        foreach ((_, string path) in masonryOnly.Where(option => option.Given))
        {
            file.Problem(
                path,
                Words.Of("building.applies_only_building_no", "applies only to a building with no `concrete`.")
            );
        }
    }

    /// <returns>Whether they do, and can be given their loads.</returns>
    public static bool Check(Building building, Skeleton skeleton, Findings findings)
    {
        // A line that runs through every storey would otherwise raise one problem in each.
        HashSet<string> faulty = [];
        void Problem(string path, string message)
        {
            if (faulty.Add(path))
            {
                findings.Problem(path, message);
            }
        }

        foreach (Floor floor in building.Floors.Where(floor => floor.Diaphragm != Diaphragm.Rigid))
        {
            Problem($"{floor.Path}.diaphragm", "must be rigid in a building with concrete frames.");
        }

        foreach (
            int storey in Enumerable
                .Range(1, building.StoreyCount)
                .Where(storey => Floor.Bodies(building.FloorsAt(storey)).Count != 1)
        )
        {
            Problem(
                $"storeys[{storey - 1}]",
                $"storey {storey} needs floors that form one body. Units with a gap between them go in separate files."
            );
        }

        foreach (IGrouping<int, Column> storey in skeleton.Columns.GroupBy(column => column.Storey))
        {
            IReadOnlyList<Floor> floors = building.FloorsAt(storey.Key);
            foreach ((int index, Column column) in storey.Index())
            {
                if (
                    floors.Count > 0
                    && !floors.Any(floor =>
                        floor.Outline.IsWithinDistance(new Point(column.At.ToCoordinate()), OnFloor)
                    )
                )
                {
                    Problem(
                        $"{column.Path}.at_m",
                        $"column '{column.Id}' meets no floor at the top of storey {column.Storey}."
                    );
                }
                else if (
                    storey
                        .Take(index)
                        .FirstOrDefault(other =>
                            other.Cut(new Axis(column.At, column.Along)) is { Length: > 0 } cut && cut.Contains(0)
                        ) is
                    { } other
                )
                {
                    Problem($"{column.Path}.at_m", $"column '{column.Id}' stands inside column '{other.Id}'.");
                }
                else if (
                    building.Heights(column.Storey).Length
                        - skeleton
                            .SpansOn(column)
                            .Concat(skeleton.SpansOn(column with { Storey = column.Storey - 1 }))
                            .Select(span => span.Section.Depth)
                            .DefaultIfEmpty()
                            .Max()
                    < ShortestClear
                )
                {
                    Problem(
                        column.Path,
                        $"the beams leave column '{column.Id}' no clear height at storey {column.Storey}."
                    );
                }
            }
        }

        HashSet<(int, string?, string?)> joined = [];
        foreach (BeamSpan span in skeleton.Spans)
        {
            foreach (
                (string key, string? column, Vec2 point) in new[]
                {
                    ("from_m", span.Start, span.Axis.Origin),
                    ("to_m", span.End, span.Axis.At(span.Length)),
                }
            )
            {
                if (column is null && !building.Plan.Touching(span.Storey, point).Any())
                {
                    Problem(
                        $"{span.Path}.{key}",
                        $"this end of the beam rests on nothing: no column or wall of storey {span.Storey} is at {point}."
                    );
                }
            }

            if (skeleton.Clear(span).Length is < ShortestClear or > 30)
            {
                Problem(
                    span.Path,
                    $"span {span.Name} is {skeleton.Clear(span).Length:0.##} m clear at storey {span.Storey}; a beam spans from {ShortestClear} to 30 m."
                );
            }
            else if (
                building.Walls.FirstOrDefault(wall =>
                    wall.Has(span.Storey)
                    && span.Axis.Meet(wall.Axis) is var at
                    && at > OnFloor
                    && at < span.Length - OnFloor
                    && wall.Span.Contains(wall.Axis.Along(span.Axis.At(at)))
                ) is
                { } crossed
            )
            {
                Problem(
                    span.Path,
                    $"the beam runs across wall '{crossed.Id}' at storey {span.Storey}: end it there, and start another."
                );
            }
            else if (
                span is { Start: not null, End: not null }
                && !(joined.Add((span.Storey, span.Start, span.End)) && joined.Add((span.Storey, span.End, span.Start)))
            )
            {
                Problem(
                    span.Path,
                    $"another beam already joins columns '{span.Start}' and '{span.End}' at storey {span.Storey}."
                );
            }
        }

        foreach (Infill infill in skeleton.Infills)
        {
            if (infill.Panel.Height > building.Heights(infill.Storey).Length + Interval.Tolerance)
            {
                Problem($"{infill.Path}.leaf.height_m", $"is more than the height of storey {infill.Storey}.");
            }
            else if (
                infill.Storey > 1
                && skeleton.Under(infill).Sum(under => under.Loaded.Length)
                    < Math.Max(infill.Length - OnFloor, infill.Length / 2)
            )
            {
                Problem(
                    infill.Path,
                    $"infill '{infill.Id}' of storey {infill.Storey} does not stand on concrete beams all along. A partition on the floor belongs in its g2_kn_m2."
                );
            }
        }

        return faulty.Count == 0;
    }
}
