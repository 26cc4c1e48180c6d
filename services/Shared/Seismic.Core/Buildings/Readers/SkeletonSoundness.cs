using NetTopologySuite.Geometries;
using Seismic.Core.Geometry;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Interval = Seismic.Core.Geometry.Interval;

namespace Seismic.Core.Buildings.Readers;

/// <summary>Checks that the concrete frames fit together, and with the floors and the walls.</summary>
internal sealed class SkeletonSoundness
{
    // Clear lengths of a member, m.
    private const double ShortestClear = 0.3;
    private const double LongestClear = 30;

    // How far a member may be from what it is taken to meet, m.
    private const double Leeway = 0.5;

    private readonly Building _building;
    private readonly Skeleton _skeleton;
    private readonly Findings _findings;
    private readonly HashSet<string> _faultyPaths = [];

    private SkeletonSoundness(Building building, Skeleton skeleton, Findings findings)
    {
        _building = building;
        _skeleton = skeleton;
        _findings = findings;
    }

    /// <summary>Refuses what the analyses of concrete do not cover.</summary>
    public static void CheckOptions(BuildingInput input, Fields file, KnowledgeLevel level)
    {
        if (level == KnowledgeLevel.Lc1)
        {
            file.Problem(
                "knowledge_level",
                Words.Of(
                    "building.concrete_needs_lc2",
                    "a concrete building at LC1 may have only a linear analysis (C8.5.4.2), and this program "
                        + "runs a non-linear one: it needs LC2 or LC3."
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
                Words.Of("building.only_without_concrete", "applies only to a building with no `concrete`.")
            );
        }
    }

    /// <returns>Whether they do, and can be given their loads.</returns>
    public static bool Check(Building building, Skeleton skeleton, Findings findings)
    {
        var soundness = new SkeletonSoundness(building, skeleton, findings);
        soundness.CheckFloors();
        soundness.CheckColumns();
        soundness.CheckSpans();
        soundness.CheckInfills();
        return soundness._faultyPaths.Count == 0;
    }

    private static bool StandsInside(Column column, Column other)
    {
        Interval cut = other.Cut(new Axis(column.At, column.Along));
        return cut.Length > 0 && cut.Contains(0);
    }

    private static bool RunsAcross(BeamSpan span, Wall wall)
    {
        double at = span.Axis.Meet(wall.Axis);
        return wall.Has(span.Storey)
            && at > Leeway
            && at < span.Length - Leeway
            && wall.Span.Contains(wall.Axis.Along(span.Axis.At(at)));
    }

    // A line that runs through every storey would otherwise raise one problem in each.
    private void Problem(string path, Words message)
    {
        if (_faultyPaths.Add(path))
        {
            _findings.Problem(path, message);
        }
    }

    private void CheckFloors()
    {
        foreach (Floor floor in _building.Floors.Where(floor => floor.Diaphragm != Diaphragm.Rigid))
        {
            Problem(
                $"{floor.Path}.diaphragm",
                Words.Of("building.concrete_needs_rigid_floor", "must be rigid in a building with concrete frames.")
            );
        }

        for (int storey = 1; storey <= _building.StoreyCount; storey++)
        {
            if (Floor.Bodies(_building.FloorsAt(storey)).Count != 1)
            {
                Problem(
                    $"storeys[{storey - 1}]",
                    Words.Of(
                        "building.floors_not_one_body",
                        $"storey {storey} needs floors that form one body. Units with a gap between them go "
                            + $"in separate files."
                    )
                );
            }
        }
    }

    private void CheckColumns()
    {
        foreach (IGrouping<int, Column> storey in _skeleton.Columns.GroupBy(column => column.Storey))
        {
            IReadOnlyList<Floor> floors = _building.FloorsAt(storey.Key);
            foreach ((int index, Column column) in storey.Index())
            {
                CheckColumn(column, floors, storey.Take(index));
            }
        }
    }

    private void CheckColumn(Column column, IReadOnlyList<Floor> floors, IEnumerable<Column> earlier)
    {
        var centre = new Point(column.At.ToCoordinate());
        if (floors.Count > 0 && !floors.Any(floor => floor.Outline.IsWithinDistance(centre, Leeway)))
        {
            Problem(
                $"{column.Path}.at_m",
                Words.Of(
                    "building.column_meets_no_floor",
                    $"column '{column.Id}' meets no floor at the top of storey {column.Storey}."
                )
            );
        }
        else if (earlier.FirstOrDefault(other => StandsInside(column, other)) is { } other)
        {
            Problem(
                $"{column.Path}.at_m",
                Words.Of("building.column_inside_column", $"column '{column.Id}' stands inside column '{other.Id}'.")
            );
        }
        else if (ClearHeight(column) < ShortestClear)
        {
            Problem(
                column.Path,
                Words.Of(
                    "building.column_without_clear_height",
                    $"the beams leave column '{column.Id}' no clear height at storey {column.Storey}."
                )
            );
        }
    }

    /// <summary>Its storey's height, less the deepest beam at either end, m.</summary>
    private double ClearHeight(Column column)
    {
        IEnumerable<BeamSpan> atTop = _skeleton.SpansOn(column);
        IEnumerable<BeamSpan> atFoot = _skeleton.SpansOn(column with { Storey = column.Storey - 1 });
        double deepest = atTop.Concat(atFoot).Select(span => span.Section.Depth).DefaultIfEmpty().Max();
        return _building.Heights(column.Storey).Length - deepest;
    }

    private void CheckSpans()
    {
        HashSet<(int Storey, string From, string To)> joined = [];
        bool JoinsAgain(BeamSpan span) =>
            span is { Start: { } start, End: { } end }
            && (!joined.Add((span.Storey, start, end)) || !joined.Add((span.Storey, end, start)));

        foreach (BeamSpan span in _skeleton.Spans)
        {
            CheckEnd(span, "from_m", span.Start, span.Axis.Origin);
            CheckEnd(span, "to_m", span.End, span.Axis.At(span.Length));
            double clear = _skeleton.Clear(span).Length;
            if (clear is < ShortestClear or > LongestClear)
            {
                Problem(
                    span.Path,
                    Words.Of(
                        "building.span_length",
                        $"span {span.Name} is {clear:0.##} m clear at storey {span.Storey}; a beam spans from "
                            + $"{ShortestClear} to {LongestClear} m."
                    )
                );
            }
            else if (_building.Walls.FirstOrDefault(wall => RunsAcross(span, wall)) is { } crossed)
            {
                Problem(
                    span.Path,
                    Words.Of(
                        "building.beam_across_wall",
                        $"the beam runs across wall '{crossed.Id}' at storey {span.Storey}: end it there, and "
                            + $"start another."
                    )
                );
            }
            else if (JoinsAgain(span))
            {
                Problem(
                    span.Path,
                    Words.Of(
                        "building.span_repeated",
                        $"another beam already joins columns '{span.Start}' and '{span.End}' at storey {span.Storey}."
                    )
                );
            }
        }
    }

    private void CheckEnd(BeamSpan span, string key, string? column, Vec2 point)
    {
        if (column is null && !_building.Plan.Touching(span.Storey, point).Any())
        {
            Problem(
                $"{span.Path}.{key}",
                Words.Of(
                    "building.span_unsupported",
                    $"this end of the beam rests on nothing: no column or wall of storey {span.Storey} is at "
                        + $"{point.InWords}."
                )
            );
        }
    }

    private void CheckInfills()
    {
        foreach (Infill infill in _skeleton.Infills)
        {
            if (infill.Panel.Height > _building.Heights(infill.Storey).Length + Interval.Tolerance)
            {
                Problem(
                    $"{infill.Path}.leaf.height_m",
                    Words.Of("building.infill_too_high", $"is more than the height of storey {infill.Storey}.")
                );
            }
            else if (infill.Storey > 1 && LacksBeams(infill))
            {
                Problem(
                    infill.Path,
                    Words.Of(
                        "building.infill_unsupported",
                        $"infill '{infill.Id}' of storey {infill.Storey} does not stand on concrete beams all "
                            + $"along. A partition on the floor belongs in its g2_kn_m2."
                    )
                );
            }
        }
    }

    private bool LacksBeams(Infill infill)
    {
        double supported = _skeleton.Under(infill).Sum(under => under.Loaded.Length);
        return supported < Math.Max(infill.Length - Leeway, infill.Length / 2);
    }
}
