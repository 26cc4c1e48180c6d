using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Union;
using Seismic.Core.Buildings;
using Seismic.Core.Records;
using Seismic.Core.Sites;
using Seismic.Pushover.Dynamics;
using Seismic.Pushover.Loading;
using Seismic.Pushover.Model;

namespace Seismic.Pushover.Concrete;

/// <summary>The conditions of NTC 7.2.1, each at its worst storey, in per cent unless it is a ratio.</summary>
internal static class Regularity
{
    private const string Clause = "NTC 7.2.1";

    // NTC asks for near symmetry but gives it no measure, so the Eurocode's is taken.
    private const string SymmetryClause = "EN 1998-1 4.2.3.2";

    // Floors this far apart, as on the two sides of a beam, have no recess between them, m.
    private const double Joint = 0.5;

    public static IEnumerable<V1.Verification> Of(Building building, StructureAnalysis structure, Spectrum spectrum)
    {
        var mitred = new NetTopologySuite.Operation.Buffer.BufferParameters
        {
            JoinStyle = NetTopologySuite.Operation.Buffer.JoinStyle.Mitre,
        };
        Geometry[] plans =
        [
            .. Enumerable
                .Range(1, building.StoreyCount)
                .Select(storey =>
                    UnaryUnionOp
                        .Union([.. building.FloorsAt(storey).Select(floor => floor.Outline.Buffer(Joint, mitred))])
                        .Buffer(-Joint, mitred)
                ),
        ];
        yield return Check(
            "recess",
            Words.Of("concrete_frame.plan_largest_recess_over", "In plan: largest recess, over the floor's area"),
            plans.Max(Recess),
            5
        );
        yield return Results.Verification(
            "sides",
            Words.Of("concrete_frame.plan_ratio_sides", "In plan: ratio of the sides"),
            plans.Max(SideRatio),
            4,
            "",
            Clause
        );
        var elastic = new ElasticFrame(structure.Model);
        StoreyMeasures[] axes =
        [
            .. PushPlan.Axes(structure.Model).Select(axis => new StoreyMeasures(structure, elastic, axis)),
        ];
        FloorTorsion[] floors = [.. axes.SelectMany(axis => axis.Torsion())];
        yield return Results.Verification(
            "eccentricity",
            Words.Of(
                "concrete_frame.plan_eccentricity_stiffness_over",
                "In plan: eccentricity of the stiffness, over the torsional radius"
            ),
            Math.Round(floors.Max(floor => floor.Eccentricity / floor.TorsionalRadius), 6),
            0.3,
            "",
            SymmetryClause
        );
        yield return Results.Verification(
            "torsion",
            Words.Of(
                "concrete_frame.plan_radius_gyration_mass",
                "In plan: radius of gyration of the mass, over the torsional radius"
            ),
            floors.Max(floor => floor.GyrationRadius / floor.TorsionalRadius),
            1,
            "",
            SymmetryClause
        );
        if (plans.Length == 1)
        {
            yield break;
        }

        FrameModel model = structure.Model;
        double[] masses =
        [
            .. model
                .Masses.GroupBy(point => point.Level)
                .OrderBy(level => level.Key)
                .Select(level => level.Sum(point => point.Mass)),
        ];
        int stopped = (building.Skeleton?.Columns ?? [])
            .GroupBy(column => column.Id)
            .Select(column => column.MaxBy(part => part.Storey) ?? column.First())
            .Count(top =>
                top.Storey < plans.Length && plans[top.Storey].IsWithinDistance(new Point(top.At.ToCoordinate()), Joint)
            );
        yield return Results.Verification(
            "continuity",
            Words.Of("concrete_frame.height_columns_stop_under", "In height: columns that stop under a floor"),
            stopped,
            0,
            "",
            Clause
        );
        yield return Check(
            "mass",
            Words.Of("concrete_frame.height_change_mass", "In height: change of mass"),
            Changes(masses).Max(Math.Abs),
            25
        );
        double[] stiffening = [.. axes.SelectMany(axis => Changes(axis.Stiffnesses()))];
        yield return Check(
            "softer",
            Words.Of("concrete_frame.height_fall_stiffness_upwards", "In height: fall of stiffness upwards"),
            Math.Max(0, -stiffening.Min()),
            30
        );
        yield return Check(
            "stiffer",
            Words.Of("concrete_frame.height_rise_stiffness_upwards", "In height: rise of stiffness upwards"),
            Math.Max(0, stiffening.Max()),
            10
        );

        // The top storey of a building with four or more is exempt.
        Envelope[] boxes = [.. plans.SkipLast(plans.Length >= 4 ? 1 : 0).Select(plan => plan.EnvelopeInternal)];
        static double SetBack(Envelope below, Envelope above) =>
            Math.Max(0, 1 - Math.Min(above.Width / below.Width, above.Height / below.Height));
        yield return Check(
            "setback",
            Words.Of("concrete_frame.height_set_back_storey", "In height: set-back from the storey below"),
            boxes.Zip(boxes.Skip(1), SetBack).Max(),
            10
        );
        yield return Check(
            "setback_total",
            Words.Of("concrete_frame.height_set_back_first", "In height: set-back from the first storey"),
            boxes.Max(box => SetBack(boxes[0], box)),
            30
        );

        // The top storey of a framed building with three or more is exempt. The lower of two ratios is the base of their difference.
        bool exempt =
            plans.Length >= 3
            && !model.Frame.Members.Any(member => member.Kind is MemberKind.Pier or MemberKind.ConcreteWall);
        double[] gains =
        [
            .. axes.SelectMany(axis => Changes(axis.CapacityOverDemand(spectrum)).SkipLast(exempt ? 1 : 0)),
        ];
        yield return Check(
            "strength",
            Words.Of("concrete_frame.height_change_capacity_over", "In height: change of capacity over demand"),
            gains.Max(gain => Math.Max(gain, 1 / (1 + gain) - 1)),
            30
        );
    }

    private static V1.Verification Check(string id, string description, double share, double limit) =>
        Results.Verification(id, description, Math.Round(100 * share, 6), limit, "%", Clause);

    private static IEnumerable<double> Changes(double[] upwards) =>
        upwards.Zip(upwards.Skip(1), (below, above) => above / below - 1);

    private static double Recess(Geometry plan)
    {
        Geometry recesses = plan.ConvexHull().Difference(plan);
        return Enumerable
                .Range(0, recesses.NumGeometries)
                .Select(index => recesses.GetGeometryN(index).Area)
                .DefaultIfEmpty()
                .Max() / plan.Area;
    }

    private static double SideRatio(Geometry plan)
    {
        Coordinate[] corners = new MinimumDiameter(plan).GetMinimumRectangle().Coordinates;
        double ratio = corners[0].Distance(corners[1]) / corners[1].Distance(corners[2]);
        return Math.Max(ratio, 1 / ratio);
    }
}
