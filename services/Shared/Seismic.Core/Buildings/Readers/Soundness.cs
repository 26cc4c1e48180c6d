using NetTopologySuite.Index.Strtree;
using Seismic.Core.Geometry;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Interval = Seismic.Core.Geometry.Interval;

namespace Seismic.Core.Buildings.Readers;

/// <summary>Checks that the parts of a building, each sound alone, stand up together.</summary>
internal static class Soundness
{
    public static void Check(Building building, Findings findings)
    {
        WarnOfMissingFloors(building, findings);
        foreach (int storey in Enumerable.Range(1, building.StoreyCount))
        {
            bool hasColumns = building.Skeleton?.Columns.Any(column => column.Storey == storey) ?? false;
            if (!hasColumns && !building.Walls.Any(wall => wall.Has(storey)))
            {
                findings.Problem(
                    $"storeys[{storey - 1}]",
                    Words.Of("building.storey_without_walls", $"storey {storey} has no wall.")
                );
            }

            CheckFloors(building.FloorsAt(storey), findings);
            foreach (WallLine line in building.Plan.Lines)
            {
                CheckOverlaps(line, storey, findings);
                CheckFootings(line, storey, findings);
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
        foreach (Problem problem in building.LoadFindings.Problems.DistinctBy(problem => problem.Path))
        {
            findings.Problem(problem.Path, problem.MessageWords);
        }

        building.LoadFindings.Warnings.ForEach(findings.Warn);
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
                    "building.beam_unsupported",
                    $"this end of the beam rests on nothing: no wall of storey {beam.Storey} passes through "
                        + $"{point.InWords}."
                )
            );
        }
    }

    private static void WarnOfMissingFloors(Building building, Findings findings)
    {
        List<string> bare =
        [
            .. from storey in Enumerable.Range(1, building.StoreyCount)
            where building.FloorsAt(storey).Count == 0
            select $"{storey}",
        ];
        findings.WarnOfEach(
            "no-floor",
            bare,
            one: storey =>
                Words.Of(
                    "building.storey_without_floor",
                    $"Storey {storey} has no floor or roof: nothing loads or joins its walls at the top."
                ),
            many: storeys =>
                Words.Of(
                    "building.storeys_without_floor",
                    $"Storeys {storeys} have no floor or roof: nothing loads or joins their walls at the top."
                )
        );
    }

    private static void CheckFloors(IReadOnlyList<Floor> floors, Findings findings)
    {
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
                .FirstOrDefault(candidate => Outlines.Overlap(floor.Outline, candidate.Outline));
            if (other is not null)
            {
                findings.Problem(
                    $"{floor.Path}.outline_m",
                    Words.Of(
                        "building.floors_overlap",
                        $"the floor overlaps {other.Path}, so the load there would count twice."
                    )
                );
            }
        }
    }

    private static void CheckOverlaps(WallLine line, int storey, Findings findings)
    {
        IReadOnlyList<Panel> panels = line.Panels(storey);
        foreach ((Panel first, Panel second) in panels.Zip(panels.Skip(1)))
        {
            double overlap = first.Span.Intersect(second.Span).Length;
            bool isLowestShared = storey == Math.Max(first.Wall.FromStorey, second.Wall.FromStorey);
            if (overlap > WallPlan.Snap && isLowestShared)
            {
                findings.Problem(
                    second.Wall.Path,
                    Words.Of(
                        "building.walls_overlap",
                        $"wall '{second.Wall.Id}' overlaps wall '{first.Wall.Id}' for {overlap:0.##} m at "
                            + $"storey {storey}."
                    )
                );
            }
        }
    }

    /// <summary>A wall that starts above the ground needs a wall under it, with no gable.</summary>
    private static void CheckFootings(WallLine line, int storey, Findings findings)
    {
        IReadOnlyList<Panel> below = line.Panels(storey - 1);
        foreach (Panel panel in line.Panels(storey).Where(panel => storey > 1 && panel.Wall.FromStorey == storey))
        {
            Interval unsupported = panel
                .Span.Without(below.Select(under => under.Span))
                .FirstOrDefault(gap => gap.Length > panel.Reach);
            Panel? gabled = below.FirstOrDefault(under =>
                under.Wall.Gable is not null && under.Span.Overlaps(panel.Span)
            );
            if (unsupported.Length > 0)
            {
                Interval alongWall = panel.Wall.Axis.Project(line.Axis, unsupported);
                findings.Problem(
                    $"{panel.Wall.Path}.from_storey",
                    Words.Of(
                        "building.wall_unsupported",
                        $"wall '{panel.Wall.Id}' stands on nothing: storey {storey - 1} has no wall under it "
                            + $"from {alongWall.InWords}."
                    )
                );
            }
            else if (gabled is not null)
            {
                findings.Problem(
                    $"{gabled.Wall.Path}.gable",
                    Words.Of("building.wall_over_gable", $"wall '{panel.Wall.Id}' stands where this gable is.")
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
                        "building.openings_leave_no_pier",
                        $"the openings of storey {panel.Storey} leave no pier at least {Pier.Narrowest} m wide."
                    )
                );
            }
        }
    }
}
