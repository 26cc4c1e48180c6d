using Seismic.Codes.Circolare2019;
using Seismic.Core.Buildings;
using Seismic.Core.Geometry;

namespace Seismic.Pushover.Meshing;

/// <summary>Where a pier's tributary load stands, in m from its axis along the line.</summary>
/// <param name="Carried">The eccentricity with which the pier carries it down.</param>
/// <param name="Applied">
/// The same, unless the load overhangs the end of the wall: the frame must then find it a way.
/// </param>
internal readonly record struct RestEccentricity(double Carried, double Applied)
{
    public bool Overhangs => Applied != Carried;
}

/// <summary>
/// Places the tributary loads of a line on its piers. A pier above keeps its true position, as far as the pier below
/// readily carries it there; the masonry over the openings brings the rest to that point.
/// </summary>
internal sealed class RestLoads
{
    private readonly Dictionary<PierLoads, RestEccentricity> _eccentricities = new(ReferenceEqualityComparer.Instance);

    /// <param name="storeys">From <see cref="Building.PiersOn"/>.</param>
    /// <param name="supportedShare">Of a pier's strength.</param>
    public RestLoads(
        IReadOnlyList<IReadOnlyList<PierLoads>> storeys,
        Building building,
        Func<PierLoads, double> supportedShare
    )
    {
        for (int storey = storeys.Count - 2; storey >= 1; storey--)
        {
            IReadOnlyList<PierLoads> piers = storeys[storey];
            foreach ((int index, PierLoads pier) in piers.Index())
            {
                double actual = Eccentricity(pier, storeys[storey + 1]);
                double furthest = supportedShare(pier) * Furthest(pier, building);
                double carried = Math.Clamp(actual, -furthest, furthest);
                PierLoads? beside = piers.ElementAtOrDefault(index + Math.Sign(actual));
                bool atWallEnd = beside is null || !Adjoin(pier.Pier.Tributary, beside.Pier.Tributary);
                bool overhangs = atWallEnd && Math.Abs(actual) > pier.Pier.Span.Length / 4 + Interval.Tolerance;
                _eccentricities[pier] = new RestEccentricity(carried, overhangs ? actual : carried);
            }
        }
    }

    public RestEccentricity this[PierLoads pier] => _eccentricities[pier];

    /// <summary>
    /// The loads on a node that leave each pier with its tributary force: those of the piers below, less those that
    /// the piers above bring. A negative one is weight that passes to another pier.
    /// </summary>
    public IEnumerable<(double Position, double Weight)> On(RigidZone zone)
    {
        const double Nothing = 1e-9;
        var below = zone.Below.Select(pier =>
            (At: pier.Pier.Span.Middle + this[pier].Applied, Weight: pier.AtMidHeight)
        );
        var above = zone.Above.Select(pier =>
            (At: pier.Pier.Span.Middle + this[pier].Carried, Weight: -pier.AtMidHeight)
        );
        return below
            .Concat(above)
            .GroupBy(load => Math.Round(load.At / Nothing))
            .Select(place => (Position: place.First().At, Weight: place.Sum(load => load.Weight)))
            .Where(load => Math.Abs(load.Weight) > Nothing);
    }

    private static bool Adjoin(Interval a, Interval b) => a.Contains(b.Start) || a.Contains(b.End);

    // Half of M / N by NTC [7.8.2], and less in a pier that is too slender to attract that moment.
    private static double Furthest(PierLoads loads, Building building)
    {
        double strength = loads.Pier.Panel.Section.Masonry.Design(building.ConfidenceFactor).Compression;
        double crushing = loads.AtMidHeight / PierStrength.CrushingLoad(loads.Pier.Area, strength);
        double length = loads.Pier.Span.Length;
        double height = building.Heights(loads.Pier.Panel.Storey).Length;
        return length / 4 * Math.Max(0, 1 - crushing) * Math.Min(1, length / height);
    }

    private double Eccentricity(PierLoads pier, IReadOnlyList<PierLoads> above)
    {
        double moment = 0;
        foreach (PierLoads upper in above.Where(upper => upper.Pier.Span.Overlaps(pier.Pier.Tributary)))
        {
            Interval part = upper.Pier.Span.Intersect(pier.Pier.Tributary);
            double arm = part.Middle - pier.Pier.Span.Middle;
            double share = part.Length / upper.Pier.Span.Length;
            moment += share * (upper.AtBase * arm + upper.AtMidHeight * this[upper].Carried);
        }

        return pier.AtMidHeight > 0 ? moment / pier.AtMidHeight : 0;
    }
}
