using Seismic.Codes.Ntc2018;
using Seismic.Core.Buildings;
using Seismic.Core.Buildings.Readers;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Kind = Seismic.V1.Intervention.KindOneofCase;

namespace Seismic.Core.Retrofits.Kinds;

/// <summary>A slab or a second boarding that stiffens a storey's floors in their plane.</summary>
internal sealed class FloorStiffeningKind : RetrofitKind
{
    private static readonly Words Area = Words.Of("retrofit.floor_stiffening_area", "Floor stiffening: area");

    public override Kind Case => Kind.FloorStiffening;

    public override Words Name => Words.Of("retrofit.kind_floor_stiffening", "floor stiffening");

    public override Placement Placement => Placement.Floors;

    public override Kind Family => Case;

    public override bool NeedsEngineersValues => false;

    public override MechanismEffect OnMechanisms => MechanismEffect.WeightOnly;

    public override FrameEffect OnFrame => FrameEffect.WholeStorey;

    public override P100Credit CreditInP100(Intervention intervention, int level)
    {
        if (intervention.FloorStiffening.Diaphragm == Diaphragm.Rigid && level != 1)
        {
            return P100Credit.Full;
        }

        return new P100Credit
        {
            Limit = Words.Of(
                "retrofit.floor_stiffening_in_p100",
                "R3 gives credit for a stiffened floor only if it is rigid, and only at level 2."
            ),
        };
    }

    public override IEnumerable<PossiblePlace> PlacesIn(BuildingPlaces places, Intervention size, bool isRequired)
    {
        bool CanTake(Floor floor) => isRequired || floor.Diaphragm != Diaphragm.Rigid;
        IEnumerable<int> storeys = places.Storeys.Where(storey => places.Building.FloorsAt(storey).Any(CanTake));
        return BuildingPlaces.FromInside(storeys.Select(storey => new Place(storey)));
    }

    public override void Apply(RetrofitDraft retrofit, Intervention intervention, Fields fields)
    {
        Diaphragm diaphragm = fields.RequiredChoice<Diaphragm>("diaphragm");
        if (diaphragm == Diaphragm.None)
        {
            fields.Problem(
                "diaphragm",
                Words.Of("retrofit.floor_diaphragm_needed", "a stiffened floor is rigid or flexible.")
            );
        }

        MembraneStiffness stiffness = FloorReader.ReadStiffness(fields, diaphragm);
        double load = fields.Number("added_load_kn_m2", new Bounds(0, 10));
        double? shearCapacity = fields.OptionalNumber("shear_capacity_kn_m", Bounds.LineCapacity);
        bool IsStiffer(Floor floor) => floor.Diaphragm == Diaphragm.Rigid || floor.Stiffness.Shear > stiffness.Shear;
        Floor Stiffened(Floor floor) =>
            floor with
            {
                Diaphragm = diaphragm,
                Stiffness = stiffness,
                ShearCapacity = shearCapacity ?? floor.ShearCapacity,
                Actions = floor.Actions + new Actions(Structural: load),
                Load = floor.Load + load,
                UltimateLoad = floor.UltimateLoad + LoadFactors.Structural * load,
            };
        foreach (int storey in retrofit.Floors.Storeys(fields, intervention.FloorStiffening.Storeys))
        {
            if (!retrofit.Floors.Stiffened.Add(storey))
            {
                fields.Problem(
                    "storeys",
                    Words.Of(
                        "retrofit.floor_stiffened_twice",
                        $"the floor of storey {storey} is stiffened twice in this retrofit."
                    )
                );
            }

            if (diaphragm == Diaphragm.Flexible && retrofit.AsIs.FloorsAt(storey).Any(IsStiffer))
            {
                fields.Problem(
                    "diaphragm",
                    Words.Of(
                        "retrofit.floor_stiffer_already",
                        $"the floor of storey {storey} is stiffer than this already."
                    )
                );
            }

            double area = retrofit.AsIs.FloorsAt(storey).Sum(floor => floor.Outline.Area);
            retrofit.Works.Take("", storey, "floor_stiffening/area_m2", Area, area, "m²");
            retrofit.Floors.Change(storey, Stiffened);
        }
    }
}
