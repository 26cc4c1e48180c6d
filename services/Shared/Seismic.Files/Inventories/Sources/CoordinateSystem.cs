using System.Globalization;
using System.Text.RegularExpressions;
using Seismic.Core.Geometry;
using Seismic.Core.Messages;

namespace Seismic.Files.Inventories.Sources;

/// <summary>
/// The coordinate systems that Italian offices use. The projection is our own, as the libraries for it are under the
/// LGPL.
/// </summary>
/// <param name="Meridian">The central one of a transverse Mercator, degrees; null for latitude and longitude.</param>
internal sealed partial record CoordinateSystem(
    GeodeticDatum Datum,
    double? Meridian = null,
    double Scale = 0.9996,
    double FalseEasting = 500_000,
    double FalseNorthing = 0,
    bool IsWebMercator = false
)
{
    public const string Known =
        "EPSG:4326, 4258, 6706, 4230, 4265, 3003, 3004, 23032-23034, 25832-25834, 32632-32634, 6707-6709, "
        + "7791-7795, 6875, 6876, 3857";

    public static CoordinateSystem Wgs84 { get; } = new(GeodeticDatum.Wgs84);

    public bool IsProjected => Meridian is not null || IsWebMercator;

    /// <summary>From an EPSG code in any of its spellings, or a usual name. Null when it is not known.</summary>
    public static CoordinateSystem? Named(string text) =>
        Spelling.Fold(text) switch
        {
            "wgs84" or "etrs89" or "rdn2008" => Wgs84,
            var name when name.EndsWith("crs84", StringComparison.Ordinal) => Wgs84,
            "ed50" => Of(4230),
            "gaussboagaovest" or "gaussboagawest" => Of(3003),
            "gaussboagaest" or "gaussboagaeast" => Of(3004),
            _ => Code().Match(text) is { Success: true } code
                ? Of(int.Parse(code.Groups[1].Value, CultureInfo.InvariantCulture))
                : null,
        };

    /// <summary>From a shapefile's .prj. Null when its datum or projection is not known.</summary>
    public static CoordinateSystem? FromWellKnownText(string text)
    {
        string folded = Spelling.Fold(text);
        bool Says(params string[] words) => words.Any(word => folded.Contains(word, StringComparison.Ordinal));
        double? Parameter(string name) =>
            Parameters().Matches(text).FirstOrDefault(match => Spelling.Fold(match.Groups[1].Value) == name)
                is { } found
                ? double.Parse(found.Groups[2].Value, CultureInfo.InvariantCulture)
                : null;
        GeodeticDatum? datum =
            Says("montemario", "roma40", "rome1940") ? GeodeticDatum.Roma40
            : Says("european1950", "europeandatum1950", "ed50") ? GeodeticDatum.Ed50
            : Says("wgs1984", "wgs84", "rdn2008", "etrs", "etrf", "igm95", "grs1980") ? GeodeticDatum.Wgs84
            : null;
        return datum is null || !Says("primemgreenwich") ? null
            : !Says("projcs") ? new CoordinateSystem(datum)
            : Says("mercatorauxiliarysphere", "pseudomercator") ? Of(3857)
            : Says("transversemercator")
            && Says("unitmeter", "unitmetre")
            && Parameter("latitudeoforigin") is null or 0
            && Parameter("centralmeridian") is { } meridian
                ? new CoordinateSystem(
                    datum,
                    meridian,
                    Parameter("scalefactor") ?? 1,
                    Parameter("falseeasting") ?? 0,
                    Parameter("falsenorthing") ?? 0
                )
            : null;
    }

    /// <returns>WGS84 degrees.</returns>
    public (double Latitude, double Longitude) ToWgs84(double east, double north)
    {
        (double latitude, double longitude) =
            IsWebMercator
                ? (
                    double.RadiansToDegrees(Math.Atan(Math.Sinh(north / Datum.Axis))),
                    double.RadiansToDegrees(east / Datum.Axis)
                )
            : Meridian is { } meridian ? Unproject(east - FalseEasting, north - FalseNorthing, meridian)
            : (north, east);
        return Datum.ToWgs84(latitude, longitude);
    }

    private static CoordinateSystem? Of(int code)
    {
        static CoordinateSystem Utm(GeodeticDatum datum, int zone) => new(datum, 6 * zone - 183);
        return code switch
        {
            4326 or 4258 or 6706 => Wgs84,
            4230 => new CoordinateSystem(GeodeticDatum.Ed50),
            4265 => new CoordinateSystem(GeodeticDatum.Roma40),
            3003 => new CoordinateSystem(GeodeticDatum.Roma40, 9, FalseEasting: 1_500_000),
            3004 => new CoordinateSystem(GeodeticDatum.Roma40, 15, FalseEasting: 2_520_000),
            >= 23032 and <= 23034 => Utm(GeodeticDatum.Ed50, code % 100),
            (>= 25832 and <= 25834) or (>= 32632 and <= 32634) => Utm(GeodeticDatum.Wgs84, code % 100),
            >= 6707 and <= 6709 => Utm(GeodeticDatum.Wgs84, code - 6707 + 32),
            >= 7791 and <= 7793 => Utm(GeodeticDatum.Wgs84, code - 7791 + 32),
            6875 or 7794 => new CoordinateSystem(GeodeticDatum.Wgs84, 12, 0.9985, 7_000_000),
            6876 or 7795 => new CoordinateSystem(GeodeticDatum.Wgs84, 12, 1, 3_000_000),
            3857 => new CoordinateSystem(GeodeticDatum.Wgs84, IsWebMercator: true),
            _ => null,
        };
    }

    [GeneratedRegex(@"(?:^|\D)([0-9]{4,5})(?:[.,]0+)?$")]
    private static partial Regex Code();

    [GeneratedRegex("""PARAMETER\s*\[\s*"([^"]{1,60})"\s*,\s*(-?[0-9]{1,12}(?:\.[0-9]*)?)""", RegexOptions.IgnoreCase)]
    private static partial Regex Parameters();

    // Krüger's series to the third power of n, good to a millimetre over Italy.
    private (double Latitude, double Longitude) Unproject(double east, double north, double meridian)
    {
        double n = Datum.Flattening / (2 - Datum.Flattening),
            n2 = n * n,
            n3 = n2 * n;
        double radius = Scale * Datum.Axis / (1 + n) * (1 + n2 / 4 + n2 * n2 / 64);
        ReadOnlySpan<double> beta = [n / 2 - 2 * n2 / 3 + 37 * n3 / 96, n2 / 48 + n3 / 15, 17 * n3 / 480],
            delta = [2 * n - 2 * n2 / 3 - 2 * n3, 7 * n2 / 3 - 8 * n3 / 5, 56 * n3 / 15];
        double xi = north / radius;
        double eta = east / radius;
        double xiOnSphere = xi;
        double etaOnSphere = eta;
        for (int j = 1; j <= beta.Length; j++)
        {
            xiOnSphere -= beta[j - 1] * Math.Sin(2 * j * xi) * Math.Cosh(2 * j * eta);
            etaOnSphere -= beta[j - 1] * Math.Cos(2 * j * xi) * Math.Sinh(2 * j * eta);
        }

        double conformal = Math.Asin(Math.Sin(xiOnSphere) / Math.Cosh(etaOnSphere)),
            latitude = conformal;
        for (int j = 1; j <= delta.Length; j++)
        {
            latitude += delta[j - 1] * Math.Sin(2 * j * conformal);
        }

        return (
            double.RadiansToDegrees(latitude),
            meridian + double.RadiansToDegrees(Math.Atan2(Math.Sinh(etaOnSphere), Math.Cos(xiOnSphere)))
        );
    }
}
