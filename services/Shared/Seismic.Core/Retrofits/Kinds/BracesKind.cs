using Seismic.Codes;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Buildings;
using Seismic.Core.Concrete;
using Seismic.Core.Input;
using Seismic.Core.Materials;
using Seismic.Core.Messages;
using Kind = Seismic.V1.Intervention.KindOneofCase;

namespace Seismic.Core.Retrofits.Kinds;

/// <summary>Two crossed steel tubes in the bay between two columns.</summary>
internal sealed class BracesKind : ConcreteFrameKind
{
    private const double LeastDiameterOverThickness = 4;

    private static readonly Words Tubes = Words.Of("retrofit.braces_tubes", "Braces: tubes");
    private static readonly Words Steel = Words.Of("retrofit.braces_steel", "Braces: steel, without connections");

    public override Kind Case => Kind.Braces;

    public override Words Name => Words.Of("retrofit.kind_braces", "braces");

    public override Placement Placement { get; } = new Bays();

    public override Kind Family => Case;

    public override bool NeedsEngineersValues => false;

    public override MechanismEffect OnMechanisms => MechanismEffect.None;

    public override FrameEffect OnFrame => FrameEffect.Bracing;

    public override IEnumerable<PossiblePlace> PlacesIn(BuildingPlaces places, Intervention size, bool isRequired)
    {
        BracesInput braces = size.Braces;
        IEnumerable<Place> bays = braces is { FromColumn: "", ToColumn: "" }
            ? places.Spans.Select(BuildingPlaces.BayOf)
            : places.Storeys.Select(storey => Place.Bay(storey, braces.FromColumn.Trim(), braces.ToColumn.Trim()));
        Skeleton? skeleton = places.Building.Skeleton;
        foreach (Place bay in bays)
        {
            if (skeleton?.Find(bay.Member, bay.Storey) is { } one && skeleton.Find(bay.Other, bay.Storey) is { } other)
            {
                yield return new PossiblePlace(
                    bay,
                    IsInside: !places.IsInFacade(bay.Storey, (one.At + other.At) * 0.5)
                );
            }
        }
    }

    protected override void Strengthen(
        RetrofitDraft retrofit,
        Skeleton skeleton,
        Intervention intervention,
        Fields fields
    )
    {
        double diameter = fields.Number("diameter_mm", new Bounds(30, 600)) / Units.MmPerM;
        double thickness = fields.Number("thickness_mm", new Bounds(2, 40)) / Units.MmPerM;
        double fyd = SteelCage.ReadFyd(fields);
        CheckWall(fields, diameter / thickness, fyd * ConcreteMaterial.SteelworkFactor);

        List<Brace> braces = retrofit.Frames.Braces;
        foreach (int storey in fields.Storeys(intervention.Braces.Storeys, retrofit.AsIs.StoreyCount))
        {
            Column? from = skeleton.Find(fields.Text("from_column"), storey);
            Column? to = skeleton.Find(fields.Text("to_column"), storey);
            bool isBraced = braces.Any(brace =>
                brace.Storey == storey && brace.Foot == from?.Id && brace.Head == to?.Id
            );
            if (from is null || to is null || from.Id == to.Id || isBraced)
            {
                fields.Problem(
                    from is null ? "from_column" : "to_column",
                    Words.Of(
                        "retrofit.braces_columns",
                        $"braces need two different columns of storey {storey}, with no other braces between them."
                    )
                );
                return;
            }

            double length = double.Hypot((to.At - from.At).Length, retrofit.AsIs.Heights(storey).Length);
            var tube = new Brace(storey, from.Id, to.Id, length, diameter, thickness, fyd);
            braces.Add(tube);
            braces.Add(tube with { Foot = to.Id, Head = from.Id });
            retrofit.Works.Take("", storey, "braces/tubes", Tubes, 2, "");
            retrofit.Works.Take("", storey, "braces/steel_kg", Steel, 2 * tube.Area * tube.Length * Bars.Density, "kg");
        }
    }

    // A wall thinner than that of class 1 buckles before the tube has yielded far.
    private static void CheckWall(Fields braces, double diameterOverThickness, double fyk)
    {
        if (
            diameterOverThickness < LeastDiameterOverThickness
            || diameterOverThickness > SteelTubeClass.MostSlenderOfClass1(fyk)
        )
        {
            braces.Problem(
                "thickness_mm",
                Words.Of(
                    "retrofit.braces_tube_class",
                    "the diameter over the thickness must be from 4 to 50 · 235 / fyk, as for a tube of class 1."
                )
            );
        }
    }

    /// <summary>An entry names the two columns of one bay.</summary>
    private sealed class Bays() : Placement(null)
    {
        public override IEnumerable<IEnumerable<Place>> Entries(IEnumerable<Place> places) =>
            places.GroupBy(place => (place.Member, place.Other));

        public override Intervention Put(Intervention size, IReadOnlyList<Place> places)
        {
            Intervention placed = base.Put(size, places);
            placed.Braces.FromColumn = places[0].Member;
            placed.Braces.ToColumn = places[0].Other;
            return placed;
        }
    }
}
