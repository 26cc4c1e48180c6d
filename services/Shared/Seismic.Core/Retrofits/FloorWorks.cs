using Seismic.Core.Buildings;
using Seismic.Core.Buildings.Readers;
using Seismic.Core.Input;

namespace Seismic.Core.Retrofits;

/// <summary>Ties a retrofit's floors to their walls, and stiffens them.</summary>
internal sealed class FloorWorks(Building asIs, Works works)
{
    private readonly Floor[] _floors = [.. asIs.Floors];
    private readonly HashSet<int> _stiffened = [];

    public IReadOnlyList<Floor> Floors => _floors;

    public void Tie(FloorTyingInput input, Fields tying)
    {
        double? capacity = tying.OptionalNumber("anchor_capacity_kn_m", Bounds.LineCapacity);
        foreach (int storey in Storeys(tying, input.Storeys))
        {
            HashSet<string> loose =
            [
                .. _floors.Where(floor => floor.Storey == storey && NeedsAnchors(floor)).Select(floor => floor.Path),
            ];
            foreach (WallLine line in asIs.Plan.Lines)
            {
                foreach (Panel panel in line.Panels(storey))
                {
                    double length = asIs.Contacts(line, storey)
                        .Where(contact => contact.Floors.Any(floor => loose.Contains(floor.Path)))
                        .Sum(contact => contact.Span.Intersect(panel.Span).Length);
                    if (length > 0)
                    {
                        works.Take(
                            panel.Wall.Id,
                            storey,
                            "floor_tying/length_m",
                            Words.Of("retrofit.floor_tying_length_wall", "Floor tying: length of wall"),
                            length,
                            "m"
                        );
                    }
                }
            }

            Change(storey, floor => NeedsAnchors(floor) ? Anchored(floor, capacity) : floor);
        }
    }

    /// <summary>A floor that is tied already takes new anchors only if the strength of its own is limited.</summary>
    public static bool NeedsAnchors(Floor floor) => !floor.TiedToWalls || floor.AnchorCapacity is not null;

    public void Stiffen(FloorStiffeningInput input, Fields stiffening)
    {
        Diaphragm diaphragm = stiffening.RequiredChoice<Diaphragm>("diaphragm");
        if (diaphragm == Diaphragm.None)
        {
            stiffening.Problem(
                "diaphragm",
                Words.Of("retrofit.stiffened_floor_rigid_flexible", "a stiffened floor is rigid or flexible.")
            );
        }

        MembraneStiffness stiffness = FloorReader.ReadStiffness(stiffening, diaphragm);
        double load = stiffening.Number("added_load_kn_m2", new Bounds(0, 10));
        double? shearCapacity = stiffening.OptionalNumber("shear_capacity_kn_m", Bounds.LineCapacity);
        foreach (int storey in Storeys(stiffening, input.Storeys))
        {
            if (!_stiffened.Add(storey))
            {
                stiffening.Problem(
                    "storeys",
                    Words.Of(
                        "retrofit.floor_storey_stiffened_twice",
                        $"the floor of storey {storey} is stiffened twice in this retrofit."
                    )
                );
            }

            if (
                asIs.FloorsAt(storey)
                    .Any(floor =>
                        diaphragm == Diaphragm.Flexible
                        && (floor.Diaphragm == Diaphragm.Rigid || floor.Stiffness.Shear > stiffness.Shear)
                    )
            )
            {
                stiffening.Problem(
                    "diaphragm",
                    Words.Of(
                        "retrofit.floor_storey_stiffer_than",
                        $"the floor of storey {storey} is stiffer than this already."
                    )
                );
            }

            works.Take(
                "",
                storey,
                "floor_stiffening/area_m2",
                Words.Of("retrofit.floor_stiffening_area", "Floor stiffening: area"),
                asIs.FloorsAt(storey).Sum(floor => floor.Outline.Area),
                "m²"
            );
            Change(storey, floor =>
                floor with
                {
                    Diaphragm = diaphragm,
                    Stiffness = stiffness,
                    ShearCapacity = shearCapacity ?? floor.ShearCapacity,
                    Actions = floor.Actions + new Actions(Structural: load),
                    Load = floor.Load + load,
                    UltimateLoad = floor.UltimateLoad + SkeletonLoads.StructuralFactor * load,
                }
            );
        }
    }

    private static Floor Anchored(Floor floor, double? capacity) =>
        floor with
        {
            TiedToWalls = true,
            AnchorCapacity = floor.AnchorCapacity > capacity ? floor.AnchorCapacity : capacity,
        };

    private int[] Storeys(Fields item, IList<int> chosen)
    {
        int[] storeys = [.. item.Storeys(chosen, asIs.StoreyCount).Where(storey => asIs.FloorsAt(storey).Count > 0)];
        if (storeys.Length == 0 && item.Findings.Problems.Count == 0)
        {
            item.Problem(
                "storeys",
                Words.Of("retrofit.none_these_storeys_floor", "none of these storeys has a floor.")
            );
        }

        return storeys;
    }

    private void Change(int storey, Func<Floor, Floor> change)
    {
        foreach (int index in Enumerable.Range(0, _floors.Length).Where(index => _floors[index].Storey == storey))
        {
            _floors[index] = change(_floors[index]);
        }
    }
}
