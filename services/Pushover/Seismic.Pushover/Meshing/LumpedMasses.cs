using Seismic.Codes;
using Seismic.Core.Geometry;

namespace Seismic.Pushover.Meshing;

/// <summary>Gathers the weights of a level into one mass for each node.</summary>
internal sealed class LumpedMasses
{
    // t.
    private const double LeastMass = 1e-9;

    private readonly Dictionary<FrameNode, List<Part>> _parts = new(ReferenceEqualityComparer.Instance);

    /// <param name="weight">kN.</param>
    /// <param name="length">Over which it is spread, m.</param>
    public void Add(FrameNode node, Vec2 position, double weight, double length = 0)
    {
        if (weight > 0)
        {
            _parts.TryAdd(node, []);
            _parts[node].Add(new Part(position, weight / Units.Gravity, length));
        }
    }

    public IEnumerable<FrameMass> ByNode() =>
        _parts
            .OrderBy(entry => entry.Key.Id)
            .Select(entry => Lump(entry.Key, entry.Value))
            .Where(mass => mass.MassT >= LeastMass);

    private static FrameMass Lump(FrameNode node, List<Part> parts)
    {
        double mass = parts.Sum(part => part.Mass);
        Vec2 origin = parts[0].Position;
        Vec2 moment = parts.Aggregate(default(Vec2), (sum, part) => sum + (part.Position - origin) * part.Mass);
        Vec2 centre = origin + moment * (1 / mass);
        double Inertia(Part part) =>
            part.Mass * (Math.Pow((part.Position - centre).Length, 2) + part.Length * part.Length / 12);
        return new FrameMass
        {
            Node = node.Id,
            PositionM = centre.ToPlanPoint(),
            MassT = mass,
            InertiaTM2 = node.Fixed.Contains(Freedom.Rz) ? 0 : parts.Sum(Inertia),
        };
    }

    private readonly record struct Part(Vec2 Position, double Mass, double Length);
}
