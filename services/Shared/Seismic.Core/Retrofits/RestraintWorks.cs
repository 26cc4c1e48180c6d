using Seismic.Codes;
using Seismic.Core.Buildings;
using Seismic.Core.Buildings.Readers;
using Seismic.Core.Geometry;
using Seismic.Core.Input;
using Seismic.Core.Materials;
using Seismic.Core.Members;

namespace Seismic.Core.Retrofits;

/// <summary>Puts a retrofit's ties and ring beams on walls whose masonry has already been strengthened.</summary>
internal sealed class RestraintWorks(Building asIs, WallSet walls, Works works)
{
    public void AddTies(TiesInput input, Fields ties)
    {
        ties.RefuseBoth("rod", "capacity_kn");
        if (input is { Rod: null, HasCapacityKn: false })
        {
            ties.Problem("", Words.Of("retrofit.give_rod_capacity_kn", "give the rod, or its capacity_kn."));
        }

        TieSteel? steel = input.Rod is null ? null : TieSteel.Read(ties.Child("rod"));
        double given = ties.OptionalNumber("capacity_kn", TieSteel.Capacities) ?? 0;
        foreach ((string id, int storey) in walls.Places(ties, input.Walls, input.Storeys, asIs.StoreyCount))
        {
            Wall wall = walls[id];
            Anchorage[] ends = [AnchorageAt(wall, storey, 0), AnchorageAt(wall, storey, wall.Length)];
            double length = wall.Length + ends.Sum(end => end.Thickness) / 2;
            double capacity = steel is null ? given : ends.Min(end => steel.Capacity(end));
            walls.Replace(
                wall.With(storey, section =>
                    section.WithTie(capacity, length * (steel?.Strain(capacity) ?? TieSteel.UnknownStrain))
                )
            );
            works.Take(id, storey, "ties/length_m", Words.Of("retrofit.ties_length", "Ties: length"), length, "m");
            works.Take(
                id,
                storey,
                "ties/plates",
                Words.Of("retrofit.ties_anchor_plates", "Ties: anchor plates"),
                ends.Length,
                ""
            );
            if (steel is not null)
            {
                works.Take(
                    id,
                    storey,
                    "ties/steel_kg",
                    Words.Of("retrofit.ties_steel_bars_plates", "Ties: steel of bars and plates"),
                    steel.Count * Bars.Area(steel.DiameterMm) * length * Bars.Density + ends.Length * steel.PlateMass,
                    "kg"
                );
                works.Describe(id, storey, steel.Describe(ends.MinBy(end => steel.Capacity(end))));
            }
        }
    }

    public void AddRingBeam(RingBeamInput input, Fields ringBeam)
    {
        foreach (Wall wall in walls.AddRingBeam(input, ringBeam, asIs.StoreyCount))
        {
            if (wall[input.Storey] is { RingBeam: { } beam } section)
            {
                // A stirrup's two legs run up its depth and across its width.
                double steel =
                    beam.TopSteel + beam.BottomSteel + beam.StirrupsPerMetre * (beam.Depth + section.BareThickness);
                works.Take(
                    wall.Id,
                    input.Storey,
                    "ring_beam/length_m",
                    Words.Of("retrofit.ring_beam_length", "Ring beam: length"),
                    wall.Length,
                    "m"
                );
                works.Take(
                    wall.Id,
                    input.Storey,
                    "ring_beam/concrete_m3",
                    Words.Of("retrofit.ring_beam_concrete", "Ring beam: concrete"),
                    wall.Length * beam.Depth * section.Thickness,
                    "m³"
                );
                works.Take(
                    wall.Id,
                    input.Storey,
                    "ring_beam/steel_kg",
                    Words.Of("retrofit.ring_beam_bars_stirrups", "Ring beam: bars and stirrups"),
                    wall.Length * steel * Bars.Density,
                    "kg"
                );
            }
        }
    }

    public void TieGables(GableTyingInput input, Fields tying)
    {
        double? capacity = tying.OptionalNumber("anchor_capacity_kn_m", Bounds.LineCapacity);
        List<Wall> chosen = walls.Select(tying, input.Walls, wall => wall.Gable is { TiedToRoof: false });
        if (input.Walls.Count == 0 && chosen.Count == 0)
        {
            tying.Problem(
                "walls",
                Words.Of("retrofit.no_wall_gable_not", "no wall has a gable that is not tied already.")
            );
        }

        foreach (Wall wall in chosen)
        {
            if (wall.Gable is not { } gable)
            {
                tying.Problem("walls", Words.Of("retrofit.wall_no_gable", $"wall '{wall.Id}' has no gable."));
            }
            else if (asIs.FloorsAt(wall.ToStorey).Count == 0)
            {
                tying.Problem(
                    "walls",
                    Words.Of(
                        "retrofit.storey_no_roof_tie",
                        $"storey {wall.ToStorey} has no roof to tie the gable of wall '{wall.Id}' to."
                    )
                );
            }
            else
            {
                walls.Replace(wall with { Gable = gable with { TiedToRoof = true, AnchorCapacity = capacity } });
                works.Take(
                    wall.Id,
                    wall.ToStorey,
                    "gable_tying/length_m",
                    Words.Of("retrofit.gable_tying_length_slope", "Gable tying: length of slope"),
                    gable.SlopeLength,
                    "m"
                );
            }
        }
    }

    // The plate bears on the wall that crosses this one's end, or on its own end where none does.
    private Anchorage AnchorageAt(Wall wall, int storey, double end)
    {
        Vec2 point = wall.Axis.At(end);
        (WallLine Line, Panel Panel)[] crossing =
        [
            .. asIs
                .Plan.Touching(storey, point)
                .Where(near => near.Line.Axis.Obliquity(wall.Axis) >= WallPlan.LeastSquareness),
        ];
        WallStorey section = crossing
            .Select(near => walls[near.Panel.Wall.Id][storey])
            .DefaultIfEmpty(wall[storey])
            .OrderBy(each => each.Masonry.Tau0 * each.Thickness)
            .First();
        bool RunsOn(WallLine line, int level, double by) =>
            line.PanelAt(level, line.Axis.Along(point) + by, WallPlan.Snap) is not null;
        double clear = wall[storey].Thickness + section.Thickness;
        return new Anchorage(
            section.Masonry.Design(asIs.ConfidenceFactor * CheckedMasonry.Seismic),
            section.Thickness,
            AtSide: !crossing.Any(near => RunsOn(near.Line, storey, clear) && RunsOn(near.Line, storey, -clear)),
            AtTop: !crossing.Any(near => RunsOn(near.Line, storey + 1, 0))
        );
    }
}
