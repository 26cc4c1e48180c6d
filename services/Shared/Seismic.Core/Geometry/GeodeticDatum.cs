namespace Seismic.Core.Geometry;

/// <summary>An ellipsoid, and the Helmert transformation that takes its coordinates to WGS84.</summary>
/// <param name="Axis">Semi-major, m.</param>
/// <param name="Shift">m.</param>
/// <param name="Rotation">Seconds of arc, by the position-vector convention.</param>
/// <param name="ScaleChange">Parts per million.</param>
internal sealed record GeodeticDatum(
    double Axis,
    double Flattening,
    (double X, double Y, double Z) Shift = default,
    (double X, double Y, double Z) Rotation = default,
    double ScaleChange = 0
)
{
    /// <summary>ETRS89 and RDN2008 lie within a metre of it.</summary>
    public static GeodeticDatum Wgs84 { get; } = new(6_378_137, 1 / 298.257223563);

    /// <summary>With the mean shift for western Europe.</summary>
    public static GeodeticDatum Ed50 { get; } = new(6_378_388, 1 / 297.0, (-87, -98, -121));

    /// <summary>
    /// Monte Mario, with the transformation for the peninsula; on the islands it is tens of metres off.
    /// </summary>
    public static GeodeticDatum Roma40 { get; } =
        new(6_378_388, 1 / 297.0, (-104.1, -49.1, -9.9), (0.971, -2.917, 0.714), -11.68);

    private double Eccentricity2 => Flattening * (2 - Flattening);

    /// <summary>Degrees, for a point on the ellipsoid.</summary>
    public (double Latitude, double Longitude) ToWgs84(double latitude, double longitude) =>
        this == Wgs84 ? (latitude, longitude) : Wgs84.Geographic(Moved(Geocentric(latitude, longitude), 1), latitude);

    public (double Latitude, double Longitude) FromWgs84(double latitude, double longitude) =>
        Geographic(Moved(Wgs84.Geocentric(latitude, longitude), -1), latitude);

    // The angles are so small that the inverse is the same transformation with its signs changed.
    private (double X, double Y, double Z) Moved((double X, double Y, double Z) at, int sense)
    {
        double scale = 1 + sense * ScaleChange * 1e-6;
        double radians = sense * double.DegreesToRadians(1.0 / 3600);
        return (
            sense * Shift.X + scale * (at.X + radians * (Rotation.Y * at.Z - Rotation.Z * at.Y)),
            sense * Shift.Y + scale * (at.Y + radians * (Rotation.Z * at.X - Rotation.X * at.Z)),
            sense * Shift.Z + scale * (at.Z + radians * (Rotation.X * at.Y - Rotation.Y * at.X))
        );
    }

    private (double X, double Y, double Z) Geocentric(double latitude, double longitude)
    {
        (double sine, double cosine) = Math.SinCos(double.DegreesToRadians(latitude));
        double normal = Axis / Math.Sqrt(1 - Eccentricity2 * sine * sine);
        return (
            normal * cosine * Math.Cos(double.DegreesToRadians(longitude)),
            normal * cosine * Math.Sin(double.DegreesToRadians(longitude)),
            normal * (1 - Eccentricity2) * sine
        );
    }

    private (double Latitude, double Longitude) Geographic((double X, double Y, double Z) at, double nearLatitude)
    {
        double latitude = double.DegreesToRadians(nearLatitude);
        for (int round = 0; round < 4; round++)
        {
            double sine = Math.Sin(latitude);
            latitude = Math.Atan2(
                at.Z + Eccentricity2 * sine * Axis / Math.Sqrt(1 - Eccentricity2 * sine * sine),
                double.Hypot(at.X, at.Y)
            );
        }

        return (double.RadiansToDegrees(latitude), double.RadiansToDegrees(Math.Atan2(at.Y, at.X)));
    }
}
