using Seismic.Core.Geometry;

namespace Seismic.Pushover.Model;

/// <summary>A part that never yields: a link, a floor panel, or a member across its wall.</summary>
/// <param name="Matrix">Row-major, over its equations.</param>
internal sealed record ElasticBlock(int[] Equations, double[] Matrix)
{
    public static ElasticBlock Of(IReadOnlyList<Spring> springs, Freedoms freedoms)
    {
        GeneralisedDisplacement[] displacements =
        [
            .. springs.Select(spring => freedoms.Displacement(spring.NodeTerms)),
        ];
        int[] equations = [.. displacements.SelectMany(displacement => displacement.Equations).Distinct().Order()];
        double[] matrix = new double[equations.Length * equations.Length];
        foreach ((Spring spring, GeneralisedDisplacement displacement) in springs.Zip(displacements))
        {
            int[] places = [.. displacement.Equations.Select(equation => Array.BinarySearch(equations, equation))];
            for (int i = 0; i < places.Length; i++)
            {
                for (int j = 0; j < places.Length; j++)
                {
                    matrix[places[i] * equations.Length + places[j]] +=
                        spring.Stiffness * displacement.Factors[i] * displacement.Factors[j];
                }
            }
        }

        return new ElasticBlock(equations, matrix);
    }

    public static Spring[] Springs(FrameLink link, Freedoms freedoms)
    {
        Vec3 point = Vec3.From(link.PositionM);
        Vec3 direction = Vec3.From(link.Direction).Unit;
        return
        [
            new Spring(
                [freedoms.Movement(link.NodeI, point, -direction), freedoms.Movement(link.NodeJ, point, direction)],
                link.StiffnessKnM
            ),
        ];
    }

    /// <summary>
    /// A lowest-order virtual element (Beirão da Veiga and others, 2013): the mean strain over the polygon, and a
    /// spring on each corner's departure from it. It needs no triangles, so it takes any outline and favours no
    /// diagonal.
    /// </summary>
    public static Spring[] Springs(FrameMembrane membrane, Freedoms freedoms)
    {
        IList<int> nodes = membrane.Nodes;
        Vec3[] points = [.. nodes.Select(id => Vec3.From(freedoms.Node(id).PositionM))];
        Vec2 centre = points.Aggregate(default(Vec2), (sum, point) => sum + point.Plan) * (1.0 / points.Length);
        Vec2[] corners = [.. points.Select(point => point.Plan - centre)];
        Vec2 Next(int corner, int by) => corners[(corner + by + corners.Length) % corners.Length];
        double signedArea = corners.Select((corner, index) => corner.Cross(Next(index, 1))).Sum() / 2;
        double area = Math.Abs(signedArea);
        Vec2[] gradients =
        [
            .. corners.Select((_, index) => (Next(index, -1) - Next(index, 1)).Left * (0.5 / signedArea)),
        ];
        NodeTerm[] Measure(Func<int, Vec2> weight) =>
            [.. nodes.Select((id, index) => freedoms.Movement(id, points[index], Vec3.From(weight(index))))];

        Vec2 span = Vec2.FromAngle(membrane.SpanAngleDeg);
        Vec2 across = span.Left;
        NodeTerm[] strainAlong = Measure(corner => span * gradients[corner].Dot(span));
        NodeTerm[] strainAcross = Measure(corner => across * gradients[corner].Dot(across));
        NodeTerm[] shearStrain = Measure(corner =>
            span * gradients[corner].Dot(across) + across * gradients[corner].Dot(span)
        );
        Spring Departure(int at, Vec2 direction)
        {
            double Weight(int corner) =>
                (corner == at ? 1 : 0) - 1.0 / corners.Length - gradients[corner].Dot(corners[at]);
            return new Spring(Measure(corner => direction * Weight(corner)), membrane.ShearStiffnessKnM);
        }

        return
        [
            new Spring(strainAlong, area * membrane.SpanStiffnessKnM),
            new Spring(strainAcross, area * membrane.CrossStiffnessKnM),
            new Spring(shearStrain, area * membrane.ShearStiffnessKnM),
            .. Enumerable
                .Range(0, corners.Length)
                .SelectMany(at => new[] { Departure(at, span), Departure(at, across) }),
        ];
    }
}
