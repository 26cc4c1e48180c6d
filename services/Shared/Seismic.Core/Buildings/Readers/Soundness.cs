using NetTopologySuite.Index.Strtree;
using Seismic.Core.Geometry;
using Seismic.Core.Input;
using Interval = Seismic.Core.Geometry.Interval;

namespace Seismic.Core.Buildings.Readers;

/// <summary>Checks that the parts of a building, each sound alone, stand up together.</summary>
internal static class Soundness
{
    public static void Check(Building building, Findings findings)
    {
        foreach (int storey in Enumerable.Range(1, building.StoreyCount))
        {
            if (
                !building.Walls.Any(wall => wall.Has(storey))
                && building.Skeleton?.Columns.Any(column => column.Storey == storey) != true
            )
            {
                findings.Problem(
                    $"storeys[{storey - 1}]",
                    Words.Of("building.storey_no_wall", $"storey {storey} has no wall.")
                );
            }

            CheckFloors(building.FloorsAt(storey), storey, findings);
            foreach (WallLine line in building.Plan.Lines)
            {
                CheckWalls(line, storey, findings);
            }
        }

        foreach (Beam beam in building.Beams)
        {
            CheckSeat(building, beam, "from_m", beam.Axis.Origin, findings);
            CheckSeat(building, beam, "to_m", beam.Axis.At(beam.Length), findings);
        }

        if (building.Skeleton is { } skeleton && !SkeletonSoundness.Check(building, skeleton, findings))
        {
            return;
        }

        WallGaps.Warn(building, findings);
        building
            .LoadFindings.Problems.DistinctBy(problem => problem.Path)
            .ToList()
            .ForEach(problem => findings.Problem(problem.Path, problem.MessageWords));
        building.LoadFindings.Warnings.ForEach(warning => findings.Warn(warning.Code, warning.MessageWords));
        foreach (WallLine line in building.Plan.Lines.TakeWhile(_ => !findings.IsFull))
        {
            CheckPiers(building, line, findings);
        }
    }

    private static void CheckSeat(Building building, Beam beam, string end, Vec2 point, Findings findings)
    {
        if (!building.Plan.Touching(beam.Storey, point).Any())
        {
            findings.Problem(
                $"{beam.Path}.{end}",
                Words.Of(
                    "building.end_beam_rests_nothing",
                    $"this end of the beam rests on nothing: no wall of storey {beam.Storey} passes through {point.InWords}."
                )
            );
        }
    }

    private static void CheckFloors(IReadOnlyList<Floor> floors, int storey, Findings findings)
    {
        const double SharedEdge = 0.05;
        if (floors.Count == 0)
        {
            findings.Warn(
                "no-floor",
                Words.Of(
                    "building.storey_no_floor_roof",
                    $"Storey {storey} has no floor or roof: nothing loads or joins its walls at the top."
                )
            );
        }

        var earlier = new STRtree<int>();
        for (int index = 0; index < floors.Count; index++)
        {
            earlier.Insert(floors[index].Outline.EnvelopeInternal, index);
        }

        for (int index = 1; index < floors.Count && !findings.IsFull; index++)
        {
            Floor floor = floors[index];
            Floor? other = earlier
                .Query(floor.Outline.EnvelopeInternal)
                .Where(found => found < index)
                .Order()
                .Select(found => floors[found])
                .FirstOrDefault(candidate =>
                    floor.Outline.Intersection(candidate.Outline).Area
                    > SharedEdge * Math.Min(floor.Outline.Area, candidate.Outline.Area)
                );
            if (other is not null)
            {
                findings.Problem(
                    $"{floor.Path}.outline_m",
                    Words.Of(
                        "building.floor_overlaps_load_there",
                        $"the floor overlaps {other.Path}, so the load there would count twice."
                    )
                );
            }
        }
    }

    private static void CheckWalls(WallLine line, int storey, Findings findings)
    {
        IReadOnlyList<Panel> panels = line.Panels(storey);
        foreach (
            (Panel first, Panel second) in panels
                .Zip(panels.Skip(1))
                .Where(pair => pair.First.Span.Intersect(pair.Second.Span).Length > WallPlan.Snap)
        )
        {
            if (storey == Math.Max(first.Wall.FromStorey, second.Wall.FromStorey))
            {
                findings.Problem(
                    second.Wall.Path,
                    Words.Of(
                        "building.wall_overlaps_wall_m",
                        $"wall '{second.Wall.Id}' overlaps wall '{first.Wall.Id}' for {first.Span.Intersect(second.Span).Length:0.##} m at storey {storey}."
                    )
                );
            }
        }

        foreach (Panel panel in panels.Where(panel => storey > 1 && panel.Wall.FromStorey == storey))
        {
            Interval unsupported = panel
                .Span.Without(line.Panels(storey - 1).Select(below => below.Span))
                .FirstOrDefault(gap => gap.Length > panel.Reach);
            if (unsupported.Length > 0)
            {
                findings.Problem(
                    $"{panel.Wall.Path}.from_storey",
                    Words.Of(
                        "building.wall_stands_nothing_storey",
                        $"wall '{panel.Wall.Id}' stands on nothing: "
                            + $"storey {storey - 1} has no wall under it from {panel.Wall.Axis.Project(line.Axis, unsupported).InWords}."
                    )
                );
            }
            else if (
                line.Panels(storey - 1)
                    .FirstOrDefault(below => below.Wall.Gable is not null && below.Span.Overlaps(panel.Span)) is
                { } gabled
            )
            {
                findings.Problem(
                    $"{gabled.Wall.Path}.gable",
                    Words.Of("building.wall_stands_where_gable", $"wall '{panel.Wall.Id}' stands where this gable is.")
                );
            }
        }
    }

    private static void CheckPiers(Building building, WallLine line, Findings findings)
    {
        List<Pier>[] storeys =
        [
            .. Enumerable.Range(0, building.StoreyCount + 1).Select(storey => Pier.LayOut(line, storey).Piers),
        ];
        foreach (Panel panel in Enumerable.Range(1, building.StoreyCount).SelectMany(line.Panels))
        {
            if (!storeys[panel.Storey].Any(pier => pier.Tributary.Overlaps(panel.Span)))
            {
                findings.Problem(
                    $"{panel.Wall.Path}.openings",
                    Words.Of(
                        "building.openings_storey_leave_no",
                        $"the openings of storey {panel.Storey} leave no pier at least {Pier.Narrowest} m wide."
                    )
                );
            }
        }
    }
}
