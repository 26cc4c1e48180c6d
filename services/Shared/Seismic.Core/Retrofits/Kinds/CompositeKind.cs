using Seismic.Core.Input;
using Seismic.Core.Messages;
using Kind = Seismic.V1.Intervention.KindOneofCase;

namespace Seismic.Core.Retrofits.Kinds;

/// <summary>A composite system on a wall's faces, which acts by the engineer's own factors.</summary>
internal sealed class CompositeKind : RetrofitKind
{
    public override Kind Case => Kind.Composite;

    public override Words Name => Words.Of("retrofit.kind_composite", "composite");

    public override Placement Placement => Placement.Walls;

    public override Kind Family => Case;

    public override bool NeedsEngineersValues => true;

    public override MechanismEffect OnMechanisms => MechanismEffect.OwnWall;

    public override FrameEffect OnFrame => FrameEffect.OwnMember;

    public override P100Credit CreditInP100(Intervention intervention, int level)
    {
        if (!intervention.Composite.HasStiffnessFactor && !intervention.Composite.HasDriftFactor)
        {
            return P100Credit.ByForeignFactors;
        }

        return P100Credit.ByForeignFactors with
        {
            Limit = Words.Of("retrofit.composite_in_p100", "R3 gives no credit for a composite's stiffness or drift."),
        };
    }

    public override IEnumerable<PossiblePlace> PlacesIn(BuildingPlaces places, Intervention size, bool isRequired)
    {
        bool IsFromOutside(Place place) => size.Composite.Faces == 1 && places.IsOuter(place.Wall);
        return places.WallStoreys.Select(place => new PossiblePlace(place, IsInside: !IsFromOutside(place)));
    }

    public override void Apply(RetrofitDraft retrofit, Intervention intervention, Fields fields)
    {
        CompositeInput input = intervention.Composite;
        MasonryWorks masonry = retrofit.Masonry;
        string system = Names.Short(fields.RequiredChoice<CompositeSystem>("system"));
        CompositeFactors factors = ReadFactors(fields);
        double faces = fields.Option("faces", new Bounds(1, 2), 2);
        if (factors with { Weight = 0 } == new CompositeFactors())
        {
            fields.Problem(
                "shear_factor",
                Words.Of(
                    "retrofit.composite_factor_needed",
                    "give this or another factor, from the system's qualification."
                )
            );
        }

        string quantity = $"{system.ToLowerInvariant()}/area_m2";
        Words description = Words.Of("retrofit.composite_area", $"{system}: area of the faces");
        var places = retrofit.Walls.Places(fields, input.Walls, input.Storeys, retrofit.AsIs.StoreyCount);
        foreach ((string wall, int storey) in places)
        {
            if (masonry[wall, storey].Composite is not null)
            {
                fields.Problem(
                    "walls",
                    Words.Of(
                        "retrofit.composite_twice",
                        $"storey {storey} of wall '{wall}' has a composite system twice in this retrofit."
                    )
                );
            }

            masonry[wall, storey] = masonry[wall, storey] with { Composite = factors };
            retrofit.Works.Take(wall, storey, quantity, description, faces * masonry.NetArea(wall, storey), "m²");
        }

        fields.Findings.Warn(
            "engineer-s-factors",
            Words.Of(
                "retrofit.composite_own_factors",
                $"{system} acts by the engineer's own factors, on top of any other treatment and with no "
                    + $"limit from Table C8.5.II. It gives no strength out of plane."
            )
        );
    }

    private static CompositeFactors ReadFactors(Fields composite)
    {
        var range = new Bounds(1, 5);
        return new CompositeFactors(
            composite.Option("compression_factor", range, 1),
            composite.Option("shear_factor", range, 1),
            composite.Option("stiffness_factor", range, 1),
            composite.Option("drift_factor", new Bounds(1, 3), 1),
            composite.Option("added_weight_kn_m2", new Bounds(0, 5), 0)
        );
    }
}
