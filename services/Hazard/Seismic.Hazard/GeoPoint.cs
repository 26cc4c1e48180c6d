using Seismic.Core.Geometry;
using Seismic.Core.Messages;

namespace Seismic.Hazard;

/// <summary>Degrees north and east.</summary>
internal readonly record struct GeoPoint(double Latitude, double Longitude)
{
    private const double EarthRadius = 6_371_000;

    public GeoPoint Swapped => new(Longitude, Latitude);

    /// <summary>Along the great circle, m.</summary>
    public double DistanceTo(GeoPoint other)
    {
        static double Haversine(double degrees) => Math.Pow(Math.Sin(double.DegreesToRadians(degrees) / 2), 2);
        double cosines =
            Math.Cos(double.DegreesToRadians(Latitude)) * Math.Cos(double.DegreesToRadians(other.Latitude));
        return 2
            * EarthRadius
            * Math.Asin(
                Math.Sqrt(Haversine(other.Latitude - Latitude) + cosines * Haversine(other.Longitude - Longitude))
            );
    }

    /// <summary>East and north to a nearby point, m.</summary>
    public Vec2 OffsetTo(GeoPoint other) =>
        new Vec2(
            double.DegreesToRadians(other.Longitude - Longitude) * Math.Cos(double.DegreesToRadians(Latitude)),
            double.DegreesToRadians(other.Latitude - Latitude)
        ) * EarthRadius;

    public GeoPoint FromWgs84ToEd50()
    {
        (double latitude, double longitude) = GeodeticDatum.Ed50.FromWgs84(Latitude, Longitude);
        return new GeoPoint(latitude, longitude);
    }

    public Words InWords => Words.Of("hazard.position", $"latitude {Latitude:0.#####}, longitude {Longitude:0.#####}");
}
